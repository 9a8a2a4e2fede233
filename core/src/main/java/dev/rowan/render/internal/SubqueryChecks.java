package dev.rowan.render.internal;

import dev.rowan.ast.ColumnNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.QueryNode;
import dev.rowan.ast.SelectNode;
import dev.rowan.ast.SetNode;
import dev.rowan.ast.SourceNode;
import dev.rowan.ast.TableNode;
import dev.rowan.ast.internal.Idioms;
import dev.rowan.ast.internal.Trees;
import dev.rowan.error.RowanException;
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
            if (select.outputs().get(i).unaliased() instanceof ColumnNode column
                    && isSlip(checker, column, parts.get(i), select)) {
                throw new RowanException("A subquery on \"" + from.qualifier() + "\" selects " + column
                        + ", which is not a column of its own tables, so its rows would not decide the comparison. Select a column of \""
                        + from.qualifier() + "\", or use exists(subquery).");
            }
        }
    }

    /**
     * A subquery that uses the outer row elsewhere may well mean to. So may one on the column's own table, unless it has the
     * column compared with itself to choose the rows of a write.
     */
    private static boolean isSlip(Checker checker, ColumnNode selected, ExprNode compared, SelectNode select) {
        List<SourceNode> sources = select.sources();
        if (sources.stream().anyMatch(source -> source.qualifier().equalsIgnoreCase(selected.qualifier()))) {
            return false;
        }
        boolean withItself = selected.equals(compared.unaliased());
        boolean ofAnotherTable = selected.table() != null
                && sources.stream()
                        .allMatch(source -> source instanceof TableNode table && !table.isTable(selected.table()));
        boolean suspect =
                ofAnotherTable ? withItself || select.outputs().size() == 1 : withItself && checker.scope.ofWrite;
        return suspect && Trees.freeColumns(select.withOutputs(List.of())).isEmpty();
    }
}
