package dev.rowan.jdbc;

import dev.rowan.ast.ColumnNode;
import dev.rowan.ast.DefaultNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.InsertNode;
import dev.rowan.ast.QueryNode;
import dev.rowan.ast.SelectNode;
import dev.rowan.ast.internal.Idioms;
import dev.rowan.ast.internal.Trees;
import dev.rowan.render.internal.DriverTraits;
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

    /** Whether the engine would let a subquery in one row see the rows before it. */
    static boolean dependOnEarlierRows(InsertNode insert, DriverTraits driver) {
        return insert.rows().size() > 1
                && driver.insertsRowByRow()
                && insert.rows().stream().flatMap(List::stream).anyMatch(cell -> readsOwnTable(cell, insert));
    }

    private static boolean readsOwnTable(ExprNode cell, InsertNode insert) {
        return !Trees.isBound(cell) && Trees.reads(cell, insert.table());
    }

    /** The insert with a value in place of each expression that reads its own table. */
    InsertNode withOwnTableRead(InsertNode insert) {
        Map<ExprNode, ExprNode> values = new HashMap<>();
        return mapCells(
                insert,
                (column, cell) -> readsOwnTable(cell, insert)
                        ? fitted(values.computeIfAbsent(cell, this::evaluate), column, insert)
                        : cell);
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
        return cell instanceof DefaultNode
                ? cell
                : session.fetch(
                                LatestRows.reading(SelectNode.of(List.of(cell))),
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
