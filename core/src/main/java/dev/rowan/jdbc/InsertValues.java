package dev.rowan.jdbc;

import dev.rowan.ast.ColumnNode;
import dev.rowan.ast.ConflictNode;
import dev.rowan.ast.DefaultNode;
import dev.rowan.ast.ExcludedNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.InsertNode;
import dev.rowan.ast.Node;
import dev.rowan.ast.Nodes;
import dev.rowan.ast.QueryNode;
import dev.rowan.ast.SelectNode;
import dev.rowan.ast.SubqueryNode;
import dev.rowan.ast.internal.Idioms;
import dev.rowan.ast.internal.Trees;
import dev.rowan.render.Feature;
import dev.rowan.render.internal.EngineDialect;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Computes values of an INSERT by queries, before the insert itself runs. */
final class InsertValues {
    private final Session session;

    InsertValues(Session session) {
        this.session = session;
    }

    /** Whether the engine would let a subquery in one row, or in its update, see the rows before it. */
    static boolean dependOnEarlierRows(InsertNode insert, EngineDialect dialect) {
        if (insert.query() == null && insert.rows().size() <= 1) {
            return false;
        }
        boolean rowByRow = dialect.driver().insertsRowByRow();
        if (rowByRow && insert.rows().stream().flatMap(List::stream).anyMatch(cell -> readsOwnTable(cell, insert))) {
            return true;
        }
        ConflictNode conflict = insert.conflict();
        return conflict != null
                && (rowByRow || !dialect.isNative(Feature.SELF_REFERENCING_WRITE))
                && Nodes.contains(conflict, node -> isOneValueOfOwnTable(node, insert));
    }

    /** Whether the node is a subquery on the table being written that has the same value for every row. */
    private static boolean isOneValueOfOwnTable(Node node, InsertNode insert) {
        return node instanceof SubqueryNode subquery
                && (subquery.use() == SubqueryNode.Use.SCALAR || subquery.use() == SubqueryNode.Use.EXISTS)
                && Trees.reads(subquery, insert.table())
                && Trees.freeColumns(subquery).isEmpty()
                && !Nodes.contains(subquery, part -> part instanceof ExcludedNode || Trees.isOpaque(part));
    }

    private static boolean readsOwnTable(ExprNode cell, InsertNode insert) {
        return !Trees.isBound(cell) && Trees.reads(cell, insert.table());
    }

    /** The insert with a value in place of each expression that reads its own table. */
    InsertNode withOwnTableRead(InsertNode insert) {
        Map<ExprNode, ExprNode> values = new HashMap<>();
        InsertNode read = insert.query() != null
                ? insert
                : mapCells(
                        insert,
                        (column, cell) -> readsOwnTable(cell, insert)
                                ? fitted(values.computeIfAbsent(cell, this::evaluate), column, insert)
                                : cell);
        ConflictNode conflict = insert.conflict();
        return conflict == null ? read : read.withConflict((ConflictNode) withSubqueriesRead(conflict, insert));
    }

    private Node withSubqueriesRead(Node node, InsertNode insert) {
        if (node instanceof SubqueryNode subquery && isOneValueOfOwnTable(subquery, insert)) {
            // The checks refuse a comparison with a null that they can see.
            return Idioms.retyped(evaluate(subquery), subquery.type());
        }
        return node.mapChildren(child -> withSubqueriesRead(child, insert));
    }

    /** The insert with values in place of its query, and of each expression in a unique key. */
    InsertNode withKeysKnown(InsertNode insert) {
        QueryNode query = insert.query();
        if (query == null) {
            return mapCells(
                    insert, (column, cell) -> Trees.isBound(cell) || !isInKey(column, insert) ? cell : evaluate(cell));
        }
        List<List<ExprNode>> rows = session.fetch(
                LatestRows.reading(query), row -> row.values(0, insert.columns().size()));
        return mapCells(insert.withQuery(null).withRows(rows), (column, value) -> fitted(value, column, insert));
    }

    private ExprNode evaluate(ExprNode cell) {
        if (cell instanceof DefaultNode) {
            return cell;
        }
        QueryNode query = SelectNode.of(List.of(cell));
        boolean locks = session.settings.dialect().supports(Feature.ROW_LOCK);
        return session.fetch(
                        locks ? LatestRows.reading(query) : query,
                        row -> row.values(0, 1).get(0))
                .get(0);
    }

    /** The engine rounds a computed number to fit its column, where a user's value would be refused. A key must stay a plain value. */
    private static ExprNode fitted(ExprNode value, ColumnNode column, InsertNode insert) {
        return value.type().kind().isNumber() && !value.type().equals(column.type()) && !isInKey(column, insert)
                ? Idioms.retyped(value, value.type())
                : value;
    }

    private static boolean isInKey(ColumnNode column, InsertNode insert) {
        return Trees.keysOf(insert.table()).stream().anyMatch(key -> key.contains(column.name()));
    }

    private static InsertNode mapCells(InsertNode insert, BiFunction<ColumnNode, ExprNode, ExprNode> change) {
        return insert.withRows(insert.rows().stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(i -> change.apply(insert.columns().get(i), row.get(i)))
                        .toList())
                .toList());
    }
}
