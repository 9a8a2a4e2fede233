package dev.rowan.render.internal;

import dev.rowan.ast.QueryNode;
import dev.rowan.error.RowanException;
import dev.rowan.type.RowReader;
import java.util.List;

/** What Rowan's own selections need from a row, beyond what generated mappers do. */
public interface ResultRow extends RowReader {
    /** The rows of the nested list of {@code query} in a column. */
    List<RowReader> getRows(int index, QueryNode query);

    /** Which operand of a union it comes from, counting from 0 through nested unions; -1 if it does not say. */
    int operand();

    /** The error for NULL in a column that must have a value. */
    RowanException unexpectedNull(int index);
}
