package dev.rowan;

import dev.rowan.ast.ColumnNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.ValueNode;
import dev.rowan.schema.ColumnDef;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The values of a row to insert; columns that are not set get their defaults. Immutable. Generated code extends it:
 * start from {@code Users.row()}.
 *
 * @param <R> the table's record
 */
public class NewRow<R> {
    final TableRef<R> table;

    /** One for each column of the table; null where it is not set. */
    final @Nullable ExprNode[] values;

    /** The record that it was made from, if any. */
    private final @Nullable R record;

    private NewRow(TableRef<R> table, @Nullable ExprNode[] values, @Nullable R record) {
        this.table = table;
        this.values = values;
        this.record = record;
    }

    /** A copy. */
    protected NewRow(NewRow<R> row) {
        this(row.table, row.values, row.record);
    }

    /** A row with no column set. */
    public static <R> NewRow<R> of(TableRef<R> table) {
        return new NewRow<>(table, new ExprNode[table.width()], null);
    }

    /** The row of a record, without the columns that the database fills: an auto-increment key is one while it is 0 or null. */
    public static <R> NewRow<R> of(TableRef<R> table, R record) {
        List<ColumnDef> columns = table.definition().columns();
        @Nullable ExprNode[] values = new ExprNode[columns.size()];
        for (int i = 0; i < values.length; i++) {
            ColumnDef column = columns.get(i);
            if (!column.readOnly()) {
                ValueNode value = Operands.value(column.type(), table.valueOf(record, i));
                values[i] = column.autoIncrement() && isUnassigned(value.value()) ? null : value;
            }
        }
        return new NewRow<>(table, values, record);
    }

    /** Whether its record has a value in a column, be it one that is not inserted. */
    final boolean recordHasValueIn(ColumnNode column) {
        return record != null
                && !isUnassigned(Operands.value(
                                column.type(), table.column(column.name()).valueIn(record))
                        .value());
    }

    private static boolean isUnassigned(@Nullable Object key) {
        return key == null || (key instanceof Number number && number.doubleValue() == 0);
    }

    /** A copy with this value in a column. */
    public final <T extends @Nullable Object> NewRow<R> set(ColumnRef<R, T> column, T value) {
        @Nullable ExprNode[] changed = values.clone();
        changed[table.outputs().indexOf(table.node().column(column.name()))] =
                Assignments.of(table, column, value).value();
        return new NewRow<>(table, changed, record);
    }
}
