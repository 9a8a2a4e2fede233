package dev.rowan.dialect.mysql;

import dev.rowan.ast.CastNode;
import dev.rowan.ast.ColumnNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.QueryNode;
import dev.rowan.ast.SelectNode;
import dev.rowan.ast.SubqueryNode;
import dev.rowan.ast.internal.Trees;
import dev.rowan.dialect.common.Templates;
import java.util.List;

/**
 * Where the subquery of IN filters a derived table that MySQL 8.4 has copied, the server may look the value up in an
 * index of the copy and forget the filter. It cannot look up a computed column.
 */
final class FilteredCopies {
    private FilteredCopies() {}

    static SubqueryNode lower(SubqueryNode candidates) {
        if (!(candidates.query() instanceof SelectNode select) || !filtersCopy(select, false)) {
            return candidates;
        }
        SelectNode computed = select.withOutputs(
                select.outputs().stream().map(FilteredCopies::computed).toList());
        return computed.equals(select)
                ? candidates
                : new SubqueryNode(candidates.use(), computed.withOrderBy(List.of()), candidates.type());
    }

    /** A cast may be written as its bare operand. */
    private static ExprNode computed(ExprNode output) {
        ExprNode value = output.unaliased();
        boolean mayBeBare = value instanceof ColumnNode || value instanceof CastNode;
        return mayBeBare ? Templates.call(value.type(), "COALESCE({0})", value) : output;
    }

    private static boolean filtersCopy(SelectNode select, boolean filteredAbove) {
        QueryNode inner = select.from() == null ? null : Trees.queryOf(select.from());
        if (inner == null
                || !select.joins().isEmpty()
                || select.isSliced()
                || !select.distinctOn().isEmpty()
                || Trees.isGrouped(select)) {
            return false;
        }
        boolean filtered = filteredAbove || select.where() != null;
        if (inner instanceof SelectNode single && isMerged(single)) {
            return filtersCopy(single, filtered);
        }
        return filtered;
    }

    private static boolean isMerged(SelectNode derived) {
        return Trees.isPlain(derived)
                && !derived.isSliced()
                && !Trees.outputHolds(derived, SubqueryNode.class::isInstance);
    }
}
