package dev.rowan.dialect.mysql;

import dev.rowan.ast.ColumnNode;
import dev.rowan.ast.CteNode;
import dev.rowan.ast.DerivedNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.JoinNode;
import dev.rowan.ast.Node;
import dev.rowan.ast.QueryNode;
import dev.rowan.ast.SelectNode;
import dev.rowan.ast.SourceNode;
import dev.rowan.ast.internal.Outputs;
import dev.rowan.ast.internal.Trees;
import java.util.function.Predicate;

/**
 * Once MySQL has merged a derived table or a CTE into the query, it may forget that an outer join makes that table's
 * computed columns null. A table with a limit is copied instead.
 */
final class OuterTables {
    private OuterTables() {}

    /** The query with a copy of each outer-joined table that has an output which the server would misjudge. */
    static SelectNode copied(SelectNode select, Predicate<ExprNode> misjudged) {
        return select.joins().isEmpty()
                ? select
                : select.mapChildren(child -> child instanceof JoinNode join
                        ? join.mapChildren(part -> copied(select, part, misjudged))
                        : copied(select, child, misjudged));
    }

    /** What 8.0 misjudges. */
    static boolean isComputed(ExprNode output) {
        return !(output.unaliased() instanceof ColumnNode column && column.table() != null);
    }

    /** What 8.4 and 9 still misjudge. */
    static boolean usesNoColumn(ExprNode output) {
        return Trees.freeColumns(output).isEmpty();
    }

    private static Node copied(SelectNode select, Node node, Predicate<ExprNode> misjudged) {
        if (!(node instanceof SourceNode source)
                || !(node instanceof DerivedNode || node instanceof CteNode)
                || !Trees.isOuter(select, source.qualifier())) {
            return node;
        }
        QueryNode query = node instanceof DerivedNode derived ? derived.query() : ((CteNode) node).query();
        if (query.outputs().stream().noneMatch(misjudged)) {
            return node;
        }
        return node instanceof DerivedNode derived
                ? new DerivedNode(Outputs.materialized(query), source.qualifier(), derived.lateral())
                : new DerivedNode(
                        Outputs.materialized(SelectNode.of(source.columns(), source)), source.qualifier(), false);
    }
}
