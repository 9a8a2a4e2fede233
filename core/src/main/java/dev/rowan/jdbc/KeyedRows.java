package dev.rowan.jdbc;

import dev.rowan.ast.ColumnNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.SelectNode;
import dev.rowan.ast.TableNode;
import dev.rowan.ast.WriteNode;
import dev.rowan.ast.internal.Idioms;
import dev.rowan.ast.internal.Trees;
import dev.rowan.error.RowanException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads what a write returns by the keys of its rows, where the engine has no RETURNING. */
final class KeyedRows<R extends @Nullable Object> {

    final TableNode table;
    private final Session session;
    private final List<ExprNode> outputs;
    private final Reading<R> reading;

    private record Placed<R extends @Nullable Object>(int position, R value) {}

    KeyedRows(Session session, WriteNode write, Reading<R> reading) {
        this.session = session;
        this.table = write.table();
        this.outputs = write.outputs();
        this.reading = reading;
    }

    /** The keys that tell the table's rows apart, the primary key first. */
    List<List<ColumnNode>> candidateKeys() {
        return Keys.of(table);
    }

    RowanException noKey() {
        return session.settings
                .dialect()
                .refusal(
                        "RETURNING for this write, and the rows of " + table + " cannot be found again by a key",
                        "Give the table a primary key, and give that a value unless it is auto-increment.");
    }

    /** The rows with these keys, in their order. */
    List<R> read(List<ColumnNode> key, Collection<List<ExprNode>> values) {
        Map<List<ExprNode>, Integer> positions = new HashMap<>();
        values.forEach(value -> positions.putIfAbsent(Keys.comparable(value), positions.size()));
        // Subqueries among the outputs decide no write, and locks on their rows could deadlock with later writes.
        SelectNode select = SelectNode.of(Trees.append(outputs, key), table)
                .withWhere(Idioms.among(key, values))
                .withLock(LatestRows.FOR_UPDATE);
        int width = select.outputs().size();
        List<Placed<R>> rows = values.isEmpty()
                ? new ArrayList<>()
                : session.fetch(
                        select,
                        row -> new Placed<R>(
                                positions.getOrDefault(
                                        Keys.comparable(row.values(outputs.size(), width)), Integer.MAX_VALUE),
                                reading.read(row)));
        if (rows.size() != positions.size()) {
            throw new RowanException(
                    "Of " + positions.size() + " rows written to " + table + ", " + rows.size()
                            + " were found again by their keys, so the write was undone. Check for a trigger that changes a key.");
        }
        rows.sort(Comparator.comparingInt(Placed::position));
        List<R> ordered = new ArrayList<>(rows.size());
        rows.forEach(row -> ordered.add(row.value()));
        return ordered;
    }
}
