package dev.rowan.jdbc;

import dev.rowan.ast.ExprNode;
import dev.rowan.ast.QueryNode;
import dev.rowan.ast.StatementNode;
import dev.rowan.ast.ValueNode;
import dev.rowan.ast.internal.Outputs;
import dev.rowan.ast.internal.Types;
import dev.rowan.error.RowanException;
import dev.rowan.render.internal.ResultRow;
import dev.rowan.type.RowReader;
import dev.rowan.type.SqlType;
import dev.rowan.type.TypeKind;
import dev.rowan.type.internal.Codec;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row whose every value is checked against its type as it is read, with errors that name the column. */
abstract class CheckedRow implements ResultRow {
    final StatementNode statement;
    final Codec codec;
    private @Nullable List<SqlType<?>> types;

    CheckedRow(StatementNode statement, Codec codec) {
        this.statement = statement;
        this.codec = codec;
    }

    /** The value as its type's kind stores it, or null. */
    abstract @Nullable Object stored(int index, SqlType<?> type);

    /** The fields of the nested list in a column, or null. */
    abstract @Nullable List<@Nullable Object> fields(int index);

    /** The columns from {@code start} to before {@code end}, as values that can be bound again. */
    final List<ExprNode> values(int start, int end) {
        List<ExprNode> values = new ArrayList<>(end - start);
        for (int i = start; i < end; i++) {
            values.add(new ValueNode(typeAt(i), stored(i, typeAt(i))));
        }
        return values;
    }

    /** As {@link #values}, but each in the type that keeps it just as it is stored. */
    final List<ValueNode> losslessValues(int start, int end) {
        List<ValueNode> values = new ArrayList<>(end - start);
        for (int i = start; i < end; i++) {
            SqlType<?> type = losslessType(i, typeAt(i));
            values.add(new ValueNode(type, stored(i, type)));
        }
        return values;
    }

    /** See {@link Codec#losslessType}. */
    SqlType<?> losslessType(int index, SqlType<?> type) {
        return type;
    }

    @Override
    public final <T> T get(int index, SqlType<T> type) {
        T value = getOrNull(index, type);
        if (value == null) {
            throw unexpectedNull(index);
        }
        return value;
    }

    @Override
    public final <T> @Nullable T getOrNull(int index, SqlType<T> type) {
        // A later operand of a union may have more decimals than the selection knows of.
        Object stored = stored(
                index,
                type.kind() == TypeKind.DECIMAL && typeAt(index).kind() == TypeKind.DECIMAL ? typeAt(index) : type);
        try {
            return stored == null ? null : type.fromStored(stored);
        } catch (RowanException e) {
            throw new RowanException(describe(index) + " cannot be read: " + e.getMessage(), e);
        } catch (RuntimeException e) {
            throw new RowanException(
                    describe(index) + " holds a value that " + type.javaType().getSimpleName()
                            + " or its converter refused. Correct the row, or the converter.",
                    e);
        }
    }

    @Override
    public final List<RowReader> getRows(int index, QueryNode query) {
        List<@Nullable Object> fields = fields(index);
        if (fields == null) {
            throw unexpectedNull(index);
        }
        return NestedRow.of(fields, query, codec);
    }

    @Override
    public int operand() {

        for (int i = 0; i < statement.outputs().size(); i++) {
            if (typeAt(i) == Types.OPERAND) {
                return getInt(i);
            }
        }
        return -1;
    }

    @Override
    public final RowanException unexpectedNull(int index) {
        return new RowanException(
                describe(index)
                        + " is NULL, but is read as a value that cannot be null. Make that @Nullable, use orElse(…), or on the outer side of a join select the table's optional().");
    }

    final RowanException unfit(int index, SqlType<?> type, String reason) {
        return new RowanException(describe(index) + " cannot be read as " + type + ": " + reason
                + ". Declare it with a type that holds its values, or correct the row.");
    }

    private SqlType<?> typeAt(int index) {
        if (types == null) {
            types = statement.outputTypes();
        }
        return types.get(index);
    }

    final String describe(int index) {
        String name = Outputs.describe(statement.outputs().get(index), index);
        return Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }
}
