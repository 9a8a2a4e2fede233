package dev.rowan.render.internal;

import dev.rowan.ast.ColumnNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.Nodes;
import dev.rowan.ast.QueryNode;
import dev.rowan.ast.SelectNode;
import dev.rowan.ast.SetNode;
import dev.rowan.ast.SourceNode;
import dev.rowan.ast.TableNode;
import dev.rowan.ast.internal.Idioms;
import dev.rowan.ast.internal.Trees;
import dev.rowan.error.RowanException;
import dev.rowan.schema.TableDef;
import java.util.List;

/** Catches a subquery that selects the outer query's column by mistake. SQL allows it, and it then matches every row. */
final class SubqueryChecks {
    private SubqueryChecks() {}

    /** Checks the query whose rows {@code compared} is compared with. */
    static void requireOwnOutputs(Checker checker, ExprNode compared, QueryNode query) {
        if (query instanceof SetNode set) {
            set.arms().forEach(arm -> requireOwnOutputs(checker, compared, arm));
            return;
        }
        SelectNode select = (SelectNode) query;
        List<ExprNode> parts = Idioms.partsOf(compared);
        SourceNode from = select.from();
        for (int i = 0;
                from != null && i < Math.min(parts.size(), select.outputs().size());
                i++) {
            ExprNode output = select.outputs().get(i).unaliased();
            if (isSlip(checker, output, parts.get(i).unaliased(), select)) {
                ColumnNode column = Trees.freeColumns(output).get(0);

                throw new RowanException("A subquery on \"" + from.qualifier() + "\" selects " + column
                        + ", which is not a column of its own tables, so its rows would not decide the comparison. Select a column of \""
                        + from.qualifier() + "\", or use exists(subquery).");
            }
        }
    }

    /**
     * A subquery that ties its rows to the outer one may well mean to. So may one on the column's own table, unless it has
     * the column compared with itself to choose the rows of a write.
     */
    private static boolean isSlip(Checker checker, ExprNode output, ExprNode compared, SelectNode select) {
        boolean withItself = output.equals(compared);
        if (!withItself && !(output instanceof ColumnNode && select.outputs().size() == 1)) {
            return false;
        }
        List<ColumnNode> selected = Trees.freeColumns(output);
        if (selected.isEmpty() || selected.stream().anyMatch(column -> isOwn(column, select))) {
            return false;
        }
        TableDef table = selected.get(0).table();
        boolean ofAnotherTable = table != null
                && select.sources().stream().noneMatch(source -> Trees.reads(source, TableNode.of(table, null)));
        return (ofAnotherTable || (withItself && checker.scope.ofWrite))
                && !isTiedToOuterRow(select.withOutputs(List.of()));
    }

    private static boolean isTiedToOuterRow(SelectNode clauses) {
        return !Trees.freeColumns(clauses).isEmpty()
                && Nodes.contains(clauses, node -> node instanceof ColumnNode column && isOwn(column, clauses));
    }

    private static boolean isOwn(ColumnNode column, SelectNode select) {
        SourceNode from = select.from();
        return (from != null && from.qualifier().equalsIgnoreCase(column.qualifier()))
                || select.joins().stream()
                        .anyMatch(join -> join.source().qualifier().equalsIgnoreCase(column.qualifier()));
    }
}
