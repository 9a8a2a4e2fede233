package dev.rowan.dialect.mysql;

import dev.rowan.ast.AggregateNode;
import dev.rowan.ast.Builtin;
import dev.rowan.ast.CallNode;
import dev.rowan.ast.ColumnNode;
import dev.rowan.ast.ConflictNode;
import dev.rowan.ast.DerivedNode;
import dev.rowan.ast.ExcludedNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.InsertNode;
import dev.rowan.ast.JunctionNode;
import dev.rowan.ast.Node;
import dev.rowan.ast.Nodes;
import dev.rowan.ast.OverNode;
import dev.rowan.ast.QueryNode;
import dev.rowan.ast.SelectNode;
import dev.rowan.ast.SourceNode;
import dev.rowan.ast.SubqueryNode;
import dev.rowan.ast.internal.Idioms;
import dev.rowan.ast.internal.Trees;
import dev.rowan.dialect.common.Quantifiers;
import dev.rowan.dialect.common.Templates;
import dev.rowan.render.internal.EngineDialect;
import dev.rowan.type.SqlType;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Works round faults of MySQL 8.0.15. Which release mended each is not known, so they apply before 8.4, and
 * cost only speed.
 */
final class EarlyMySql {
    private EarlyMySql() {}

    static SelectNode lower(SelectNode select) {
        return select.joins().isEmpty() ? countedRowByRow(select) : OuterTables.copied(select, OuterTables::isComputed);
    }

    static ExprNode lower(ExprNode expr) {
        if (expr instanceof OverNode over) {
            return TimeKeys.inWindow(over);
        }
        // A subquery on the left of IN, ANY or ALL crashes the server when the one on the right is optimized away.
        if (expr instanceof CallNode call
                && call.args().size() == 2
                && call.arg(1) instanceof SubqueryNode right
                && Nodes.contains(call.arg(0), SubqueryNode.class::isInstance)) {
            return switch (call.function()) {
                case IN_QUERY, NOT_IN_QUERY -> byExists(call, right.query());
                default -> Quantifiers.lower(call, right);
            };
        }
        return expr;
    }

    /** A subquery there cannot see the table being written, so the server calls its columns unknown. */
    static void requireNoSubqueryOnUpsertedRow(InsertNode insert, EngineDialect dialect) {
        ConflictNode conflict = insert.conflict();
        String table = insert.table().qualifier();
        if (conflict != null && Nodes.contains(conflict, node -> isSubqueryOnRowOf(table, node))) {
            throw dialect.refusal(
                    "upsert whose subquery uses the existing or the excluded row",
                    "Update, and then insert, in a transaction.");
        }
    }

    private static boolean isSubqueryOnRowOf(String table, Node node) {
        return node instanceof SubqueryNode
                && (Trees.uses(node, table) || Nodes.contains(node, ExcludedNode.class::isInstance));
    }

    private static ExprNode byExists(CallNode in, QueryNode query) {
        if (Trees.holds(in.arg(0), node -> node instanceof AggregateNode || node instanceof OverNode)) {
            return in;
        }
        DerivedNode candidates = new DerivedNode(query, Trees.unusedQualifier("q", in), false);
        SelectNode rows = SelectNode.of(List.of(Idioms.literal(1)), candidates);
        ExprNode equal = Idioms.pairwiseEqual(candidates.columns(), Idioms.partsOf(in.arg(0)));
        ExprNode found = Templates.call(
                SqlType.BOOLEAN,
                "CASE WHEN {0} THEN 1 WHEN NOT {1} THEN 0 END",
                SubqueryNode.of(SubqueryNode.Use.EXISTS, rows.withWhere(equal)),
                SubqueryNode.of(SubqueryNode.Use.EXISTS, rows.withWhere(CallNode.test(Builtin.IS_NULL, equal))));
        return in.function() == Builtin.IN_QUERY ? found : CallNode.test(Builtin.NOT, found);
    }

    /** Given COUNT(x) beside COUNT(*) and nothing to filter by, it answers both with the table's size. */
    private static SelectNode countedRowByRow(SelectNode select) {
        SourceNode from = select.from();
        if (from == null
                || !select.groupBy().isEmpty()
                || (select.outputs().get(0) instanceof ColumnNode column
                        && column.qualifier().equals(from.qualifier()))) {
            return select;
        }
        Set<Node> counts = new HashSet<>();
        Nodes.walk(select, node -> {
            if (node instanceof AggregateNode function && function.kind() == AggregateNode.Kind.COUNT) {
                counts.add(function);
            }
            return node == select || !(node instanceof QueryNode);
        });
        return counts.size() < 2
                ? select
                : select.withWhere(JunctionNode.and(select.where(), Templates.test("RAND() >= 0")));
    }
}
