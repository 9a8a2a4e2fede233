package dev.rowan.jdbc;

import dev.rowan.Selection;
import dev.rowan.render.internal.UnionReader;
import org.jspecify.annotations.Nullable;

/** Makes a value of each row of a result. */
interface Reading<R extends @Nullable Object> {
    R read(CheckedRow row);

    /** As a selection reads it, and a union's as the row's own operand does. */
    @SuppressWarnings("unchecked") // A selection reads one type, in either role.
    static <R extends @Nullable Object> Reading<R> of(Selection<R> selection) {
        return selection instanceof UnionReader<?> union && union.needsMarks()
                ? row -> (R) union.readMarked(row)
                : new Of<>(selection);
    }

    /** As a selection reads it, from the first column on. */
    record Of<R extends @Nullable Object>(Selection<R> selection) implements Reading<R> {
        @Override
        public R read(CheckedRow row) {
            return selection.read(row, 0);
        }
    }
}
