package dev.rowan.render.internal;

import dev.rowan.type.RowReader;
import org.jspecify.annotations.Nullable;

/** The selection of a union whose operands make their rows into values in different ways. */
public interface UnionReader<R extends @Nullable Object> {
    /** How many queries are united, counting through nested unions. */
    int operandCount();

    /** Reads a row as the operand at a position from 0 does. */
    R readAs(int operand, RowReader row);
}
