package dev.rowan;

import dev.rowan.ast.ExprNode;
import dev.rowan.ast.StatementNode;
import dev.rowan.ast.internal.UnionOperands;
import dev.rowan.render.internal.ResultRow;
import dev.rowan.render.internal.UnionReader;
import java.util.List;

/** A selection made of others. */
abstract non-sealed class Composite<T> implements Selection<T>, UnionReader<T> {
    final List<Selection<?>> parts;
    private final List<ExprNode> outputs;

    Composite(List<Selection<?>> parts) {
        this(parts, outputsOf(parts));
    }

    Composite(List<Selection<?>> parts, List<ExprNode> outputs) {
        this.parts = parts;
        this.outputs = outputs;
    }

    private static List<ExprNode> outputsOf(List<Selection<?>> parts) {
        int width = 0;
        for (int i = 0; i < parts.size(); i++) {
            width += parts.get(i).width();
        }
        ExprNode[] outputs = new ExprNode[width];
        int next = 0;
        for (int i = 0; i < parts.size(); i++) {
            if (parts.get(i) instanceof NodeExpr<?> expr) {
                outputs[next++] = expr.node();
            } else {
                for (ExprNode output : parts.get(i).outputs()) {
                    outputs[next++] = output;
                }
            }
        }
        return List.of(outputs);
    }

    @Override
    public final List<ExprNode> outputs() {
        return outputs;
    }

    @Override
    public boolean needsMarks() {
        for (int i = 0; i < parts.size(); i++) {
            if (parts.get(i) instanceof Composite<?> part && part.needsMarks()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public StatementNode marked(StatementNode statement) {
        return UnionOperands.withListsMarked(statement);
    }

    @Override
    public T readMarked(ResultRow row) {
        return read(row, 0);
    }
}
