package dev.rowan;

import dev.rowan.ast.QueryNode;
import dev.rowan.ast.StatementNode;
import dev.rowan.ast.internal.Trees;
import dev.rowan.ast.internal.UnionOperands;
import dev.rowan.error.RowanException;
import dev.rowan.render.internal.ResultRow;
import dev.rowan.type.RowReader;
import dev.rowan.type.SqlType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads each row of a union as the operand that it comes from does. */
final class UnionSelection<R extends @Nullable Object> extends Composite<R> {
    /** One for each of the united queries. */
    private final List<Selection<? extends R>> operands;

    private UnionSelection(Selection<?> standsFor, List<Selection<? extends R>> operands) {
        super(List.of(standsFor));
        this.operands = operands;
    }

    /** The selection of the union of two queries. */
    static <R extends @Nullable Object> Selection<R> of(Select<R> left, Select<? extends R> right) {
        if (readAlike(left.selection(), right.selection())) {
            return left.selection();
        }
        List<Selection<? extends R>> operands = new ArrayList<>(operandsOf(left));
        for (Selection<? extends R> operand : operandsOf(right)) {
            operands.add(asRowOf(operands.get(0), operand));
        }
        return new UnionSelection<>(underlying(left.selection()), operands);
    }

    /** A table that is made of such a union is read as the union is; any other selection as itself. */
    static <R extends @Nullable Object> Selection<R> orItself(Selection<R> selection) {
        return selection instanceof DerivedTable<R> table && table.selected() instanceof UnionSelection<R> union
                ? new UnionSelection<>(table, union.operands)
                : selection;
    }

    /** What the user selected, for which a union's selection stands. */
    static Selection<?> underlying(Selection<?> selection) {
        return selection instanceof UnionSelection<?> union ? union.parts.get(0) : selection;
    }

    private static <R extends @Nullable Object> List<Selection<? extends R>> operandsOf(Select<R> query) {
        int count = Trees.unitedCount(query.template());
        return query.selection() instanceof UnionSelection<R> union && union.operands.size() == count
                ? union.operands
                : Collections.nCopies(count, query.selection());
    }

    /** A {@link Row} is asked for its values by the first operand's selections, whichever operand it comes from. */
    @SuppressWarnings("unchecked") // Both read a Row.
    private static <R extends @Nullable Object> Selection<? extends R> asRowOf(
            Selection<?> first, Selection<? extends R> operand) {
        if (!(first instanceof RowSelection keys && operand instanceof RowSelection own)) {
            return operand;
        }
        return (Selection<? extends R>) (Selection<?>) keys.readWithMappersOf(own);
    }

    /** False where it cannot be known. */
    private static boolean readAlike(Selection<?> left, Selection<?> right) {

        if (left instanceof DerivedTable<?> table) {
            return readAlike(table.selected(), right);
        } else if (right instanceof DerivedTable<?> table) {
            return readAlike(left, table.selected());
        } else if (left instanceof Expr<?> first && right instanceof Expr<?> second) {
            return convertAlike(first.type(), second.type());
        } else if (left instanceof Mapped<?> first && right instanceof Mapped<?> second) {
            return first.hasMapperOf(second);
        } else if (left instanceof RowSelection first && right instanceof RowSelection second) {
            List<Selection<?>> readers = first.readersFor(second);
            return IntStream.range(0, readers.size()).allMatch(i -> readAlike(first.parts.get(i), readers.get(i)));
        }
        return (left instanceof TableRef<?> && right instanceof TableRef<?>)
                || (left == right && !(left instanceof UnionSelection<?>));
    }

    /** Two columns of one of the user's classes may have different converters. */
    private static boolean convertAlike(SqlType<?> left, SqlType<?> right) {
        Class<?> type = left.javaType();
        return left == right
                || (left.unsized().equals(right.unsized())
                        && (type.isEnum() || type.getName().startsWith("java.") || type.isArray()));
    }

    @Override
    public boolean needsMarks() {
        return true;
    }

    @Override
    public StatementNode marked(StatementNode statement) {
        return super.marked(statement instanceof QueryNode query ? UnionOperands.marked(query) : statement);
    }

    @Override
    public R readMarked(ResultRow row) {
        int operand = row.operand();
        return operand < 0 || operand >= operands.size()
                ? read(row, 0)
                : operands.get(operand).read(row, 0);
    }

    /** With no word of where the row comes from, it can be read only if that makes no difference. */
    @Override
    public R read(RowReader row, int at) {
        R value = operands.get(0).read(row, at);
        for (Selection<? extends R> operand : operands.subList(1, operands.size())) {
            Object other = operand.read(row, at);

            if (!Objects.deepEquals(value, other)
                    && differ(value, other, operands.get(0).read(row, at))) {
                throw new RowanException(
                        "The operands of a union make different values of one row, and here it cannot be told which operand the row comes from. Select a value that tells them apart, such as value(\"post\"), and give every operand the same mapper.");
            }
        }
        return value;
    }

    /** Of values that do not even equal themselves when read again, only the classes can be compared. */
    private static boolean differ(@Nullable Object value, @Nullable Object other, @Nullable Object valueAgain) {
        return value == null
                || other == null
                || value.getClass() != other.getClass()
                || Objects.deepEquals(value, valueAgain);
    }
}
