package dev.rowan.dialect.mysql;

import dev.rowan.ast.AggregateNode;
import dev.rowan.ast.ColumnNode;
import dev.rowan.ast.DerivedNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.Node;
import dev.rowan.ast.Nodes;
import dev.rowan.ast.OrderNode;
import dev.rowan.ast.OverNode;
import dev.rowan.ast.SelectNode;
import dev.rowan.ast.SubqueryNode;
import dev.rowan.ast.internal.Outputs;
import dev.rowan.ast.internal.Trees;
import dev.rowan.dialect.common.GroupKeys;
import dev.rowan.dialect.common.Queries;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/**
 * MySQL knows a computed key only where it is a whole output or sort key, and its HAVING does not see every column.
 * MariaDB can crash when it moves a condition on a key from HAVING to WHERE. So in those places the least of a group's
 * equal values stands in.
 */
final class MySqlGrouping {
    private MySqlGrouping() {}

    /**
     * Takes apart what these engines get wrong in one query: DISTINCT of groups takes a null sum for a zero, DISTINCT beside windows drops rows, and windows of groups upset their order.
     */
    static SelectNode inSteps(SelectNode select) {
        boolean grouped = !select.groupBy().isEmpty();
        if (select.distinct()) {
            return grouped || hasWindow(select) ? distinctOutside(select) : select;
        }
        return grouped && !select.orderBy().isEmpty() && select.distinctOn().isEmpty() && hasWindow(select)
                ? Outputs.wrapSorted(select)
                : select;
    }

    private static boolean hasWindow(SelectNode select) {
        return Trees.outputHolds(select, OverNode.class::isInstance);
    }

    static SelectNode distinctOutside(SelectNode select) {
        SelectNode outer = Outputs.wrapSorted(select);
        DerivedNode groups = (DerivedNode) Objects.requireNonNull(outer.from());
        return outer.withFrom(
                        new DerivedNode(((SelectNode) groups.query()).withDistinct(false), groups.qualifier(), false))
                .withDistinct(true);
    }

    static SelectNode lower(SelectNode select) {
        Map<ExprNode, ExprNode> computed = new HashMap<>();
        for (int i = 0; i < select.groupBy().size(); i++) {
            ExprNode key = select.groupBy().get(i);
            if (!(key instanceof ColumnNode)) {
                computed.put(key, leastOf(key));
            }
        }
        SelectNode lowered = select;
        if (!computed.isEmpty()) {
            Predicate<Node> isWholeKey = node -> node instanceof OrderNode key
                    && computed.containsKey(key.expr().unaliased())
                    && !Queries.holdsPlaceholder(key.expr());
            lowered = GroupKeys.replaceUses(
                    GroupKeys.byPosition(select),
                    computed,
                    false,
                    GroupKeys.firstOutputOf(computed.keySet()).or(isWholeKey));
        }
        ExprNode having = lowered.having();
        return having == null ? lowered : withVisibleColumns(lowered, having);
    }

    private static SelectNode withVisibleColumns(SelectNode select, ExprNode having) {
        Map<ExprNode, ExprNode> hidden = new HashMap<>();
        Nodes.walk(having, node -> {
            if (node instanceof ColumnNode column
                    && select.sources().stream()
                            .anyMatch(source -> source.qualifier().equals(column.qualifier()))) {
                hidden.put(column, leastOf(column));
            }
            return !(node instanceof AggregateNode || node instanceof SubqueryNode || Trees.isOpaque(node));
        });
        return hidden.isEmpty() ? select : select.withHaving(Trees.substitute(having, hidden, false));
    }

    static ExprNode leastOf(ExprNode key) {
        return AggregateNode.of(AggregateNode.Kind.MIN, key.type(), key);
    }
}
