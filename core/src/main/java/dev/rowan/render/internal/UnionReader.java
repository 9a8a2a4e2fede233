package dev.rowan.render.internal;

import dev.rowan.ast.StatementNode;
import org.jspecify.annotations.Nullable;

/** A selection that may hold a union whose operands make their rows into values in different ways. */
public interface UnionReader<R extends @Nullable Object> {
    /** Whether it does, and so needs to be told which operand each row comes from. */
    boolean needsMarks();

    /** The statement as it is run: with the columns that tell it so. */
    StatementNode marked(StatementNode statement);

    /** Reads a whole row of such a statement. */
    R readMarked(ResultRow row);

    /** What is run for a selection's statement. */
    static StatementNode toRun(StatementNode statement, Object selection) {
        return selection instanceof UnionReader<?> reader && reader.needsMarks() ? reader.marked(statement) : statement;
    }
}
