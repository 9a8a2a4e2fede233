package dev.rowan.jdbc;

import dev.rowan.ast.AssignmentNode;
import dev.rowan.ast.ChangeNode;
import dev.rowan.ast.ColumnNode;
import dev.rowan.ast.DefaultNode;
import dev.rowan.ast.DeleteNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.JoinNode;
import dev.rowan.ast.JunctionNode;
import dev.rowan.ast.SelectNode;
import dev.rowan.ast.UpdateNode;
import dev.rowan.ast.internal.Idioms;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Returns the rows of an UPDATE or DELETE by locking them first, and then changing just those. */
final class ChangedRows<R extends @Nullable Object> {
    private final Session session;
    private final KeyedRows<R> rows;

    ChangedRows(Session session, KeyedRows<R> rows) {
        this.session = session;
        this.rows = rows;
    }

    List<R> change(ChangeNode change) {
        List<ColumnNode> key = rows.candidateKeys().stream().findFirst().orElseThrow(rows::noKey);
        Map<List<ExprNode>, List<ExprNode>> newKeys = lock(change, key);
        if (newKeys.isEmpty()) {
            return List.of();
        }
        ExprNode locked = Idioms.among(key, newKeys.keySet());
        if (change instanceof DeleteNode) {
            List<R> deleted = rows.read(key, newKeys.keySet());
            session.update(DeleteNode.of(change.table()).withWhere(locked));
            return deleted;
        }
        // The condition is still needed where it pairs the rows with those of other tables.
        session.update(change.withReturning(List.of())
                .withWhere(JunctionNode.and(change.sources().isEmpty() ? null : change.where(), locked)));
        return rows.read(key, newKeys.values());
    }

    /** The key of each row that will change, and its key afterwards. */
    private Map<List<ExprNode>, List<ExprNode>> lock(ChangeNode change, List<ColumnNode> key) {
        List<ExprNode> keysBeforeAndAfter = new ArrayList<>(key);
        key.forEach(column -> keysBeforeAndAfter.add(valueAfter(change, column)));
        SelectNode select = SelectNode.of(keysBeforeAndAfter, change.table())
                .withJoins(change.sources().stream()
                        .map(source -> JoinNode.of(JoinNode.Kind.CROSS, source, null))
                        .toList())
                .withWhere(change.where());
        Map<List<ExprNode>, List<ExprNode>> newKeys = new LinkedHashMap<>();
        for (List<ExprNode> both : session.fetch(
                LatestRows.reading(select.withLock(LatestRows.FOR_UPDATE)), row -> row.values(0, 2 * key.size()))) {
            newKeys.put(both.subList(0, key.size()), both.subList(key.size(), both.size()));
        }
        return newKeys;
    }

    private ExprNode valueAfter(ChangeNode change, ColumnNode column) {
        for (AssignmentNode assignment :
                change instanceof UpdateNode update ? update.assignments() : List.<AssignmentNode>of()) {
            if (assignment.column().name().equals(column.name())) {
                if (assignment.value() instanceof DefaultNode) {
                    throw rows.noKey();
                }
                return assignment.value();
            }
        }
        return column;
    }
}
