package dev.rowan.jdbc;

import dev.rowan.ast.ChangeNode;
import dev.rowan.ast.ColumnNode;
import dev.rowan.ast.ConflictNode;
import dev.rowan.ast.InsertNode;
import dev.rowan.ast.TableNode;
import dev.rowan.ast.WriteNode;
import dev.rowan.ast.internal.Trees;
import dev.rowan.ast.internal.UniqueKeys;
import dev.rowan.error.RowanException;
import dev.rowan.render.Feature;
import dev.rowan.render.internal.EngineDialect;
import dev.rowan.schema.IndexDef;
import dev.rowan.schema.TableDef;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Runs a write as one statement, or else as several that happen all together or not at all. */
final class Writes {
    private final Session session;
    private final EngineDialect dialect;

    Writes(Session session) {
        this.session = session;
        this.dialect = session.settings.dialect();
    }

    /** The key of an upsert that neither the table's declaration nor the engine would vouch for; otherwise none. */
    static Set<String> doubtfulKey(WriteNode write, EngineDialect dialect) {
        ConflictNode conflict = write instanceof InsertNode insert ? insert.conflict() : null;
        if (conflict == null || dialect.isNative(Feature.UPSERT_AMONG_KEYS)) {
            return Set.of();
        }
        Set<String> key =
                conflict.columns().stream().map(ColumnNode::name).collect(Collectors.toCollection(LinkedHashSet::new));
        return UniqueKeys.isDeclared(write.table(), key) ? Set.of() : key;
    }

    /** The rows that it changed. */
    long count(WriteNode write) {
        boolean readsFirst = write instanceof InsertNode insert && InsertValues.dependOnEarlierRows(insert, dialect);
        return readsFirst ? session.atomically(() -> count(partsOf(write))) : count(partsOf(write));
    }

    private long count(List<? extends WriteNode> parts) {
        if (parts.size() <= 1) {
            return parts.isEmpty() ? 0 : session.update(parts.get(0));
        }
        return session.atomically(
                () -> parts.stream().mapToLong(session::update).sum());
    }

    /** What it returns. The caller undoes the write if this throws. */
    <R extends @Nullable Object> List<R> rows(WriteNode write, Reading<R> reading) {
        boolean returns = dialect.canReturn(write);
        List<R> rows = new ArrayList<>();
        for (WriteNode part : partsOf(write)) {
            rows.addAll(returns ? session.fetch(part, reading) : byKey(part, reading));
        }
        return rows;
    }

    private <R extends @Nullable Object> List<R> byKey(WriteNode write, Reading<R> reading) {
        // Refuses whatever the statement itself would be refused for, before any part of it runs.
        session.settings.render(withoutUpsertCondition(write));
        KeyedRows<R> rows = new KeyedRows<>(session, write, reading);
        return write instanceof InsertNode insert
                ? new InsertedRows<>(session, rows).insert(insert)
                : new ChangedRows<>(session, rows).change((ChangeNode) write);
    }

    private List<? extends WriteNode> partsOf(WriteNode write) {
        if (!(write instanceof InsertNode given)) {
            return List.of(write);
        }
        InsertNode insert = withKeyConfirmed(given);
        return InsertChunks.of(
                InsertValues.dependOnEarlierRows(insert, dialect)
                        ? new InsertValues(session).withOwnTableRead(insert)
                        : insert,
                dialect);
    }

    /** With no such key the engine would insert the row again each time, and with one of prefixes it may meet another row. */
    private InsertNode withKeyConfirmed(InsertNode insert) {
        Set<String> columns = doubtfulKey(insert, dialect);
        if (columns.isEmpty()) {
            return insert;
        }
        TableNode table = insert.table();
        IndexDef key = keyOnServer(table, columns);
        if (key == null) {
            throw new RowanException("An upsert names " + columns + ", but " + table
                    + " has no unique key of just those columns. Name the columns of one, or add a unique index.");
        }
        if (!UniqueKeys.hasExpression(key)) {
            return insert;
        }
        TableDef declared =
                table.definition().withIndexes(Trees.append(table.definition().indexes(), List.of(key)));
        return insert.mapChildren(child -> child == table ? TableNode.of(declared, null) : child);
    }

    private @Nullable IndexDef keyOnServer(TableNode table, Set<String> columns) {
        session.link.requireUsable();
        try {
            return session.settings.driver().uniqueKeyOn(session.link.connection, table, columns);
        } catch (SQLException e) {
            throw Failure.of(e, "", session.settings, false);
        }
    }

    /** That condition is tested by a query, which can do more than the upsert itself. */
    private static WriteNode withoutUpsertCondition(WriteNode write) {
        if (!(write instanceof InsertNode insert)) {
            return write;
        }
        ConflictNode conflict = insert.conflict();
        return conflict == null ? insert : insert.withConflict(conflict.withWhere(null));
    }
}
