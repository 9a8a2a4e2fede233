package dev.rowan.dialect.mysql;

import dev.rowan.ast.ColumnNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.JunctionNode;
import dev.rowan.ast.QueryNode;
import dev.rowan.ast.SelectNode;
import dev.rowan.ast.SetNode;
import dev.rowan.ast.SubqueryNode;
import dev.rowan.ast.internal.Outputs;
import dev.rowan.ast.internal.Trees;
import dev.rowan.dialect.common.Templates;
import java.util.List;

/** Works round what MySQL 8.4 or 9 keeps from one run of a correlated query to the next. */
final class RepeatedQueries {
    /** The hash table of a join that is an operand of another gets rows that do not belong in it. */
    static final String WITHOUT_HASH_JOINS = "block_nested_loop=off";

    /** The hash table of INTERSECT or EXCEPT keeps its rows. The switch exists from 8.2. */
    static final String WITHOUT_HASHED_SETS = "hash_set_operations=off";

    private static final ExprNode GROUPS_BY_SORTING = Templates.test("COUNT(DISTINCT 1) >= 0");

    private static final ExprNode HAS_ROWS = Templates.test("COUNT(*) > 0");

    private RepeatedQueries() {}

    /** Grouping in a temporary table stops computing its keys, so a distinct aggregate makes the server sort instead. */
    static QueryNode groupedBySorting(QueryNode table) {
        return Trees.freeColumns(table).isEmpty() ? table : sorting(table);
    }

    /** INTERSECT ALL and EXCEPT ALL keep their count of a row if a test stops before their last, so all are counted or copied. */
    static ExprNode readToTheEnd(SubqueryNode tested) {
        if (!(tested.query() instanceof SetNode set)
                || set.kind() == SetNode.Kind.UNION
                || !set.all()
                || Trees.freeColumns(set).isEmpty()) {
            return tested;
        }
        return tested.use() == SubqueryNode.Use.EXISTS
                ? SubqueryNode.of(SubqueryNode.Use.SCALAR, Outputs.wrap(set).withOutputs(List.of(HAS_ROWS)))
                : new SubqueryNode(tested.use(), Outputs.wrap(Outputs.materialized(Outputs.wrap(set))), tested.type());
    }

    private static QueryNode sorting(QueryNode query) {
        if (query instanceof SetNode set) {
            return set.withArms(
                    set.arms().stream().map(RepeatedQueries::sorting).toList());
        }
        SelectNode select = (SelectNode) query;
        return select.groupBy().stream().allMatch(key -> key instanceof ColumnNode column && column.table() != null)
                ? select
                : select.withHaving(JunctionNode.and(select.having(), GROUPS_BY_SORTING));
    }
}
