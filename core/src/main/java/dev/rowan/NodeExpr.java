package dev.rowan;

import dev.rowan.ast.AliasNode;
import dev.rowan.ast.ColumnNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.internal.Outputs;
import dev.rowan.type.RowReader;
import dev.rowan.type.SqlType;
import java.util.List;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * What every expression is: a typed view of a node. No public method is final, since javac then gives each public
 * subclass its own copy, which reflection may call.
 */
abstract non-sealed class NodeExpr<T extends @Nullable Object> implements Expr<T> {
    private final ExprNode node;

    // Mappers ask for it in every row.
    private final SqlType<?> type;

    NodeExpr(ExprNode node) {
        this.node = node;
        this.type = node.type();
    }

    @Override
    public ExprNode node() {
        return node;
    }

    @Override
    @SuppressWarnings("unchecked") // Whoever made this view gave it a node of that type.
    public SqlType<@NonNull T> type() {
        return (SqlType<@NonNull T>) type;
    }

    @Override
    public List<ExprNode> outputs() {
        return List.of(node());
    }

    @Override
    public int width() {
        return 1;
    }

    @Override
    @SuppressWarnings("NullAway") // An outer join makes NULL of any type; each consumer decides whether it may be.
    public T read(RowReader row, int at) {
        return row.getOrNull(at, type());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NodeExpr<?> that && node.equals(that.node);
    }

    @Override
    public int hashCode() {
        return node.hashCode();
    }

    @Override
    public String toString() {
        return node instanceof ColumnNode || node instanceof AliasNode
                ? Outputs.describe(node, 0)
                : "an expression of type " + node.type();
    }
}
