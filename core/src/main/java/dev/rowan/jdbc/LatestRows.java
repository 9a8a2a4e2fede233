package dev.rowan.jdbc;

import dev.rowan.ast.DerivedNode;
import dev.rowan.ast.JoinNode;
import dev.rowan.ast.Node;
import dev.rowan.ast.QueryNode;
import dev.rowan.ast.RowLock;
import dev.rowan.ast.SelectNode;
import dev.rowan.ast.TableNode;

/**
 * Makes a query that stands in for a part of a write read what the write would: the latest rows, and not its
 * transaction's snapshot. A query does so only for the tables that it locks itself, and not for its subqueries'.
 */
final class LatestRows {
    private static final RowLock SHARED = new RowLock(false, RowLock.OnLocked.WAIT);
    private static final RowLock EXCLUSIVE = new RowLock(true, RowLock.OnLocked.WAIT);

    private LatestRows() {}

    /** The query, with a shared lock on all that it reads. */
    static QueryNode reading(QueryNode query) {
        return query.mapChildren(LatestRows::shared);
    }

    /** As {@link #reading}, but the rows of its own tables are locked for update. */
    static SelectNode forUpdate(SelectNode select) {
        return select.mapChildren(LatestRows::sharedUnlessOwn).withLock(EXCLUSIVE);
    }

    private static Node sharedUnlessOwn(Node clause) {
        if (clause instanceof JoinNode) {
            return clause.mapChildren(LatestRows::sharedUnlessOwn);
        }
        return clause instanceof TableNode ? clause : shared(clause);
    }

    /** A grouped query or an operand cannot lock, but a derived table in it can, and the engine merges that away. */
    private static Node shared(Node node) {
        return node instanceof TableNode table
                ? new DerivedNode(SelectNode.of(table.columns(), table).withLock(SHARED), table.qualifier(), false)
                : node.mapChildren(LatestRows::shared);
    }
}
