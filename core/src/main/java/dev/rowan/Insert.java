package dev.rowan;

import dev.rowan.ast.AssignmentNode;
import dev.rowan.ast.ColumnNode;
import dev.rowan.ast.InsertNode;
import dev.rowan.ast.QueryNode;
import dev.rowan.ast.internal.Trees;
import dev.rowan.ast.internal.UniqueKeys;
import dev.rowan.error.RowanException;
import dev.rowan.schema.ColumnDef;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An INSERT. Immutable.
 *
 * <pre>{@code
 * insertInto(Users.TABLE).set(Users.NAME, "Ada").set(Users.EMAIL, "a@example.com");
 * insertInto(Users.TABLE).values(users).returning(Users.ID);
 * }</pre>
 *
 * @param <R> the table's record
 */
public final class Insert<R> extends Write {
    private final TableRef<R> table;
    private final List<AssignmentNode> inEveryRow;
    private final @Nullable Batch<R> batches;
    private final @Nullable QueryNode source;

    // Immutable, so threads may share the field with no lock: a race only repeats the work.
    private @Nullable InsertNode built;

    /** The rows of one call of {@code values}, linked so that calls in a loop take linear time. */
    private record Batch<R>(List<NewRow<R>> rows, @Nullable Batch<R> earlier) {}

    Insert(TableRef<R> table) {
        this(table, List.of(), null, null);
    }

    private Insert(
            TableRef<R> table,
            List<AssignmentNode> inEveryRow,
            @Nullable Batch<R> batches,
            @Nullable QueryNode source) {
        this.table = table;
        this.inEveryRow = inEveryRow;
        this.batches = batches;
        this.source = source;
    }

    /** Gives a column this value, in every row. */
    public <T extends @Nullable Object> Insert<R> set(ColumnRef<R, T> column, T value) {
        return with(Assignments.of(table, column, value));
    }

    /** As {@link #set(ColumnRef, Object)}, for a whole number. */
    public Insert<R> set(NumberColumn<R, ?> column, long value) {
        return with(Assignments.of(table, column, value));
    }

    /** As {@link #set(ColumnRef, Object)}, for an expression. */
    public <T extends @Nullable Object> Insert<R> set(ColumnRef<R, T> column, Expr<? extends T> value) {
        return with(Assignments.of(table, column, value));
    }

    /** Gives a column NULL. */
    public <T> Insert<R> setNull(ColumnRef<R, @Nullable T> column) {
        return with(Assignments.of(table, column, null));
    }

    /** Gives a column its default. */
    public Insert<R> setDefault(ColumnRef<R, ?> column) {
        return with(Assignments.toDefault(table, column));
    }

    /** Adds the row of a record. An auto-increment key that is 0 or null is left to the database. */
    public Insert<R> values(R record) {
        return withBatch(List.of(NewRow.of(table, record)));
    }

    /** Adds the rows of records, of which there may be any number. */
    public Insert<R> values(Collection<? extends R> records) {
        List<NewRow<R>> rows = new ArrayList<>(records.size());
        for (R record : records) {
            rows.add(NewRow.of(table, record));
        }
        return withBatch(rows);
    }

    /** Adds rows such as {@code Users.row().name("Ada")…}. */
    @SafeVarargs
    public final Insert<R> values(NewRow<R> first, NewRow<R>... more) {
        List<NewRow<R>> rows = new ArrayList<>(List.of(first));
        for (NewRow<R> row : more) {
            rows.add(row);
        }
        return withBatch(rows);
    }

    /** Adds rows such as {@code Users.row().name("Ada")…}, of which there may be any number. */
    public Insert<R> values(Iterable<? extends NewRow<R>> newRows) {
        List<NewRow<R>> rows = new ArrayList<>();
        newRows.forEach(rows::add);
        return withBatch(rows);
    }

    /**
     * INSERT … SELECT: inserts a row for each of the query's, with the expressions given to {@code set}.
     *
     * <pre>{@code
     * insertInto(Archive.TABLE).set(Archive.NAME, Users.NAME).from(selectFrom(Users.TABLE).where(Users.ACTIVE.isFalse()));
     * }</pre>
     */
    public Insert<R> from(Select<?> query) {
        return new Insert<>(table, inEveryRow, batches, query.node());
    }

    /** Starts to say what happens to a row that repeats the unique key with these columns; with none, any key. */
    @SafeVarargs
    public final OnConflict<R> onConflict(ColumnRef<R, ?>... key) {
        List<ColumnNode> columns = new ArrayList<>();
        for (ColumnRef<R, ?> column : key) {
            columns.add(column.node());
        }
        return requireKeysSent(OnConflict.ofColumns(table, template(), columns));
    }

    /** As {@link #onConflict}, for the primary key, unique constraint or unique index with this name. */
    public OnConflict<R> onConflictWith(String constraint) {
        return requireKeysSent(OnConflict.ofName(table, template(), constraint));
    }

    /** A record that was read would get a new key in place of its own, and so be inserted a second time. */
    private OnConflict<R> requireKeysSent(OnConflict<R> upsert) {
        for (ColumnNode column : upsert.key()) {
            ColumnDef definition = column.definition();
            if (definition == null || !definition.readOnly() || !UniqueKeys.getsNewValue(definition)) {
                continue;
            }
            for (Batch<R> batch = batches; batch != null; batch = batch.earlier()) {
                if (batch.rows().stream().anyMatch(row -> row.recordHasValueIn(column))) {
                    throw new RowanException(
                            "An upsert looks for a record by " + column
                                    + ", but only the database may write that column, so the record would be inserted again under a new key. Use update(…).byKey(record) for a record that has its key, or upsert on another key.");
                }
            }
        }
        return upsert;
    }

    private Insert<R> with(AssignmentNode assignment) {
        return new Insert<>(table, Trees.append(inEveryRow, List.of(assignment)), batches, source);
    }

    private Insert<R> withBatch(List<NewRow<R>> rows) {
        return new Insert<>(table, inEveryRow, new Batch<>(rows, batches), source);
    }

    @Override
    InsertNode template() {
        InsertNode node = built;
        if (node == null) {
            node = build();
            built = node;
        }
        return node;
    }

    private InsertNode build() {
        if (batches == null) {
            return InsertRows.ofAssignments(table.node(), inEveryRow, source);
        }
        Deque<List<NewRow<R>>> inOrder = new ArrayDeque<>();
        for (Batch<R> batch = batches; batch != null; batch = batch.earlier()) {
            inOrder.addFirst(batch.rows());
        }
        List<NewRow<R>> rows = new ArrayList<>();
        for (List<NewRow<R>> batch : inOrder) {
            rows.addAll(batch);
        }
        return InsertRows.ofRows(table.node(), inEveryRow, rows).withQuery(source);
    }
}
