package dev.rowan;

import dev.rowan.error.RowanException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One row of a select with no type of its own. Immutable; rows are equal when their values are.
 *
 * <pre>{@code
 * String name = row.get(Users.NAME);
 * }</pre>
 */
public final class Row {
    private final List<Selection<?>> selected;
    private final @Nullable Object[] values;

    Row(List<Selection<?>> selected, @Nullable Object[] values) {
        this.selected = selected;
        this.values = values;
    }

    /**
     * The value of something that was selected, or of a column of a table that was. A column on the outer side of a
     * join is null where the join found no row.
     */
    @SuppressWarnings({"unchecked", "NullAway"}) // The value was read by this selection, or by an equal one.
    public <T extends @Nullable Object> T get(Selection<T> selection) {
        return (T) find(selection);
    }

    private @Nullable Object find(Selection<?> wanted) {
        for (int i = 0; i < values.length; i++) {
            if (selected.get(i) == wanted || UnionSelection.underlying(selected.get(i)) == wanted) {
                return values[i];
            }
        }
        for (int i = 0; i < values.length; i++) {
            Selection<?> candidate = selected.get(i);
            if (readsTheSame(candidate, wanted)) {
                return values[i];
            }
            int column = candidate instanceof TableRef<?> && wanted instanceof ColumnRef<?, ?> ref
                    ? candidate.outputs().indexOf(ref.node())
                    : -1;
            if (column >= 0) {
                return columnOf((TableRef<?>) candidate, Objects.requireNonNull(values[i]), column);
            }
        }
        throw new RowanException((wanted instanceof Composite<?> ? "That selection" : wanted)
                + " is not in this row. Select it, and pass get(…) the same object that was selected.");
    }

    private static boolean readsTheSame(Selection<?> candidate, Selection<?> wanted) {
        if (candidate instanceof Expr<?> left && wanted instanceof Expr<?> right) {
            return left.node().unaliased().equals(right.node().unaliased())
                    && left.type().javaType() == right.type().javaType();
        }
        // Two functions of the same columns may make different things.
        boolean readsAlike = candidate instanceof TableRef<?> || candidate instanceof OptionalSelection<?>;
        return readsAlike
                && candidate.getClass() == wanted.getClass()
                && candidate.outputs().equals(wanted.outputs());
    }

    @SuppressWarnings("unchecked") // The table read this record.
    private static <R> @Nullable Object columnOf(TableRef<R> table, Object record, int column) {
        return table.valueOf((R) record, column);
    }

    @Nullable
    Object valueAt(int index) {
        return values[index];
    }

    /** The value of the column with this name, under whichever alias its table was read. */
    @Nullable
    Object valueNamed(String column) {
        for (int i = 0; i < values.length; i++) {
            if (selected.get(i) instanceof ColumnRef<?, ?> ref && ref.name().equals(column)) {
                return values[i];
            }
        }
        throw new RowanException("The row has no column \"" + column + "\". Use a row that was read from that table.");
    }

    /** The values in the order in which they were selected. */
    public List<@Nullable Object> values() {
        return Collections.<@Nullable Object>unmodifiableList(Arrays.<@Nullable Object>asList(values));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Row that && Arrays.deepEquals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(values);
    }

    @Override
    public String toString() {
        return "Row" + Arrays.deepToString(values);
    }
}
