package dev.rowan.jdbc;

import dev.rowan.ast.Builtin;
import dev.rowan.ast.CallNode;
import dev.rowan.ast.ColumnNode;
import dev.rowan.ast.ConflictNode;
import dev.rowan.ast.DefaultNode;
import dev.rowan.ast.ExcludedNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.InsertNode;
import dev.rowan.ast.Nodes;
import dev.rowan.ast.Precedence;
import dev.rowan.ast.RawNode;
import dev.rowan.ast.SelectNode;
import dev.rowan.ast.ValueNode;
import dev.rowan.ast.internal.Idioms;
import dev.rowan.ast.internal.UniqueKeys;
import dev.rowan.type.SqlType;
import dev.rowan.type.internal.StoredValues;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Returns the rows of an INSERT by their keys. A driver only guesses the keys of several rows, so those go one by one. */
final class InsertedRows<R extends @Nullable Object> {
    private final Session session;
    private final KeyedRows<R> rows;

    InsertedRows(Session session, KeyedRows<R> rows) {
        this.session = session;
        this.rows = rows;
    }

    List<R> insert(InsertNode original) {
        InsertNode insert = new InsertValues(session).withKeysKnown(original.withReturning(List.of()));
        List<R> written = new ArrayList<>();
        ConflictNode conflict = insert.conflict();
        if (conflict == null) {
            InsertChunks.of(insert, session.settings.dialect()).forEach(chunk -> written.addAll(plain(chunk)));
        } else {
            insert.rows().forEach(row -> written.addAll(upsert(insert.withRows(List.of(row)), conflict)));
        }
        return written;
    }

    private List<R> plain(InsertNode insert) {
        for (List<ColumnNode> key : rows.candidateKeys()) {
            List<List<ExprNode>> values =
                    insert.rows().stream().map(row -> given(insert, row, key)).toList();
            if (values.stream().noneMatch(List::isEmpty)) {
                session.update(insert);
                return rows.read(key, values);
            }
        }
        ColumnNode counter = rows.table.columns().stream()
                .filter(InsertedRows::isAutoIncrement)
                .findFirst()
                .orElseThrow(rows::noKey);
        List<List<ExprNode>> values = new ArrayList<>();
        for (List<ExprNode> row : insert.rows()) {
            BigDecimal generated = session.insertForKey(insert.withRows(List.of(row)));
            List<ExprNode> given = given(insert, row, List.of(counter));
            values.add(
                    given.isEmpty()
                            ? List.of(new ValueNode(SqlType.DECIMAL, Objects.requireNonNull(generated)))
                            : given);
        }
        return rows.read(List.of(counter), values);
    }

    private List<R> upsert(InsertNode single, ConflictNode conflict) {
        List<ColumnNode> key = rows.table.columns(
                conflict.columns().stream().map(ColumnNode::name).toList());
        List<ExprNode> value = given(single, single.rows().get(0), key);
        boolean updates = !conflict.assignments().isEmpty();
        if (!updates || conflict.where() != null || value.isEmpty()) {
            // No count tells an inserted row from one that was left alone, but an error does.
            try {
                return plain(session.settings.driver().lockingRepeatedRow(single.withConflict(null)));
            } catch (UniqueViolationException repeated) {
                // Only that statement is undone. A rollback to a savepoint could give up its lock.
                session.link.failure = null;
                if (!updates) {
                    return skipped(single, key);
                } else if (value.isEmpty()) {
                    throw key.stream().anyMatch(column -> isLeftToRepeat(single, column)) ? rows.noKey() : repeated;
                } else if (!passes(single, conflict, Idioms.pairwiseEqual(key, value))
                        .orElseThrow(() -> repeated)) {
                    return List.of();
                }
            }
        }
        if (conflict.assignments().stream()
                .anyMatch(assignment -> key.contains(assignment.column())
                        && !assignment.value().equals(new ExcludedNode(assignment.column())))) {
            throw rows.noKey();
        }
        // The row has passed the condition under a lock. What remains is that no row of another key is updated.
        session.update(
                conflict.where() == null
                        ? single
                        : single.withConflict(conflict.withWhere(Idioms.pairwiseEqual(key, value))));
        return rows.read(key, List.of(value));
    }

    /** Whether the database gives the column a value that another row may have, and that cannot be known here. */
    private static boolean isLeftToRepeat(InsertNode single, ColumnNode column) {
        return cellOf(single, single.rows().get(0), column) instanceof DefaultNode
                && UniqueKeys.mayRepeatUnasked(Objects.requireNonNull(column.definition()));
    }

    /** The row may have repeated another key than the one that is to be skipped, and then the upsert itself fails. */
    private List<R> skipped(InsertNode single, List<ColumnNode> key) {
        if (!key.isEmpty() && UniqueKeys.of(rows.table).size() > 1) {
            session.update(single);
        }
        return List.of();
    }

    /** Whether the row with the key passes the upsert's condition; empty if there is none, so another key was repeated. */
    private Optional<Boolean> passes(InsertNode single, ConflictNode conflict, ExprNode sameKey) {
        ExprNode condition = Nodes.rewrite(
                Objects.requireNonNull(conflict.where()),
                node -> node instanceof ExcludedNode excluded ? proposed(single, excluded.column()) : node);
        SelectNode test = SelectNode.of(List.of(CallNode.test(Builtin.IS_TRUE, condition)), rows.table)
                .withWhere(sameKey);
        return session
                .fetch(LatestRows.reading(test.withLock(LatestRows.FOR_UPDATE)), row -> row.getBoolean(0))
                .stream()
                .findFirst();
    }

    private ExprNode proposed(InsertNode single, ColumnNode column) {
        ExprNode cell = cellOf(single, single.rows().get(0), column);
        if (cell instanceof DefaultNode) {
            throw session.settings
                    .dialect()
                    .refusal(
                            "RETURNING for an upsert whose condition reads the default of " + column,
                            "Give the column a value.");
        }
        // The checks refuse a comparison with a null that they can see.
        return new RawNode("{0}", List.of(cell), column.type(), Precedence.LOOSEST);
    }

    /** A row's values for a key; empty if the database chooses one of them, or one is null. */
    private static List<ExprNode> given(InsertNode insert, List<ExprNode> row, List<ColumnNode> key) {
        List<ExprNode> values = new ArrayList<>();
        for (ColumnNode column : key) {
            Object stored = cellOf(insert, row, column) instanceof ValueNode value ? value.value() : null;
            if (stored == null
                    || (isAutoIncrement(column) && stored instanceof Number number && number.doubleValue() == 0)) {
                return List.of();
            }
            values.add(new ValueNode(column.type(), StoredValues.fit(column.type(), stored, true)));
        }
        return values;
    }

    /** What a row of an insert gives a column. */
    static ExprNode cellOf(InsertNode insert, List<ExprNode> row, ColumnNode column) {
        int index = insert.columns().indexOf(column);
        return index < 0 ? new DefaultNode(column.type()) : row.get(index);
    }

    private static boolean isAutoIncrement(ColumnNode column) {
        return Objects.requireNonNull(column.definition()).autoIncrement();
    }
}
