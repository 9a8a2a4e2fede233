package dev.rowan;

import dev.rowan.type.RowReader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Any number of selections, read into a {@link Row}. */
final class RowSelection extends Composite<Row> {
    RowSelection(List<Selection<?>> parts) {
        super(parts);
    }

    static RowSelection of(Selection<?> first, Selection<?> second, Selection<?>[] more) {
        Selection<?>[] parts = new Selection<?>[more.length + 2];
        parts[0] = first;
        parts[1] = second;
        System.arraycopy(more, 0, parts, 2, more.length);
        return new RowSelection(List.of(parts));
    }

    @Override
    public Row read(RowReader row, int at) {
        return read(parts, row, at);
    }

    /** Its own row, as another operand of a union would fill it. */
    Selection<Row> readWithMappersOf(RowSelection other) {
        List<Selection<?>> readers = readersFor(other);
        return new Mapped<>(parts, (row, at) -> read(readers, row, at));
    }

    /** What reads each part: the other's part in its place if both have mappers, and otherwise the part itself. */
    List<Selection<?>> readersFor(RowSelection other) {
        List<Selection<?>> readers = new ArrayList<>(parts);
        for (int i = 0;
                i < Math.min(parts.size(), other.parts.size())
                        && parts.get(i).width() == other.parts.get(i).width();
                i++) {
            if (parts.get(i) instanceof Composite<?> && other.parts.get(i) instanceof Composite<?>) {
                readers.set(i, other.parts.get(i));
            }
        }
        return readers;
    }

    private Row read(List<Selection<?>> readers, RowReader row, int at) {
        @Nullable Object[] values = new Object[readers.size()];
        int column = at;
        for (int i = 0; i < values.length; i++) {
            values[i] = readers.get(i).read(row, column);
            column += readers.get(i).width();
        }
        return new Row(parts, values);
    }
}
