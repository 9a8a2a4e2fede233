package dev.rowan.jdbc;

import dev.rowan.ast.DerivedNode;
import dev.rowan.ast.JoinNode;
import dev.rowan.ast.Node;
import dev.rowan.ast.Nodes;
import dev.rowan.ast.QueryNode;
import dev.rowan.ast.RowLock;
import dev.rowan.ast.SelectNode;
import dev.rowan.ast.SetNode;
import dev.rowan.ast.TableNode;
import dev.rowan.ast.internal.Idioms;

/**
 * Makes a query that stands in for a part of a write read what the write would: the latest rows, and not its
 * transaction's snapshot. A query does so only for the tables that it locks itself, and not for its subqueries'.
 */
final class LatestRows {
    static final RowLock FOR_UPDATE = new RowLock(true, RowLock.OnLocked.WAIT);

    private LatestRows() {}

    /** The query, with a shared lock on all that it reads and does not lock already. */
    static QueryNode reading(QueryNode query) {
        return (QueryNode) Nodes.rewrite(query, LatestRows::locked);
    }

    private static Node locked(Node node) {
        if (node instanceof SetNode set) {
            return set.withArms(set.arms().stream().map(LatestRows::asOperand).toList());
        }
        return node instanceof SelectNode select
                        && select.lock() == null
                        && select.sources().stream().anyMatch(TableNode.class::isInstance)
                ? select.withLock(Idioms.LATEST_ROWS)
                : node;
    }

    /** An operand cannot lock, but a derived table in it can, and the engine merges that away. */
    private static QueryNode asOperand(QueryNode operand) {
        return operand instanceof SelectNode select && select.lock() != null
                ? select.withLock(null).mapChildren(LatestRows::lockedAsTable)
                : operand;
    }

    private static Node lockedAsTable(Node clause) {
        if (clause instanceof JoinNode) {
            return clause.mapChildren(LatestRows::lockedAsTable);
        }
        return clause instanceof TableNode table
                ? new DerivedNode(
                        SelectNode.of(table.columns(), table).withLock(Idioms.LATEST_ROWS), table.qualifier(), false)
                : clause;
    }
}
