package dev.rowan.jdbc;

import dev.rowan.ColumnRef;
import dev.rowan.Command;
import dev.rowan.Query;
import dev.rowan.SqlStatement;
import dev.rowan.ast.ChangeNode;
import dev.rowan.ast.DdlNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.InsertNode;
import dev.rowan.ast.Nodes;
import dev.rowan.ast.QueryNode;
import dev.rowan.ast.RawStatementNode;
import dev.rowan.ast.StatementNode;
import dev.rowan.ast.SubqueryNode;
import dev.rowan.ast.WriteNode;
import dev.rowan.ast.internal.Trees;
import dev.rowan.error.RowanException;
import dev.rowan.render.Limits;
import dev.rowan.render.internal.BoundSql;
import dev.rowan.render.internal.UnionReader;
import dev.rowan.type.SqlType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Takes a statement through the limits and policies to a connection. */
final class Runner {
    private static final int LARGEST_BATCH = 1000;

    final Connections connections;
    final Settings settings;

    Runner(Connections connections, Settings settings) {
        this.connections = connections;
        this.settings = settings;
    }

    /** At most so many rows of a query; all that a write returns. */
    <R extends @Nullable Object> List<R> fetch(Query<R> query, int atMost) {
        return fetch(query, Reading.of(query.selection()), atMost);
    }

    <R extends @Nullable Object> List<R> fetch(Query<?> query, Reading<R> reading, int atMost) {
        if (query.unboundNode() instanceof QueryNode) {
            return read(prepareToMap(query), reading, atMost);
        }
        Function<Session, List<R>> rows = rowsOf(query, reading);
        return write(mayFailAfterWriting(query) ? session -> session.atomically(() -> rows.apply(session)) : rows);
    }

    /** What {@code shape} makes of at most so many rows. If it throws, a write is undone. */
    <R extends @Nullable Object, T extends @Nullable Object> T fetch(
            Query<?> query, Reading<R> reading, int atMost, Function<List<R>, T> shape) {
        if (!writes(query.unboundNode())) {
            return shape.apply(fetch(query, reading, atMost));
        }
        Function<Session, List<R>> rows = rowsOf(query, reading);
        return on(session -> session.atomically(() -> shape.apply(rows.apply(session))));
    }

    private <R extends @Nullable Object> Function<Session, List<R>> rowsOf(Query<?> query, Reading<R> reading) {
        if (query.unboundNode() instanceof WriteNode write && !isOneStatement(write)) {
            GuardedWrite guarded = guard(query);
            return session -> guarded.rows(session, reading);
        }
        BoundSql sql = prepare(query);
        return session -> session.fetch(sql, reading, Integer.MAX_VALUE);
    }

    /** Reading a row may throw, in a converter or a constructor. A plain 64-bit key cannot, and is spared a transaction. */
    private boolean mayFailAfterWriting(Query<?> query) {
        StatementNode tree = query.unboundNode();
        boolean returnsPlainKey = query.selection() instanceof ColumnRef<?, ?> column
                && column.type() == SqlType.LONG
                && column.table().definition().column(column.name()).autoIncrement();
        return writes(tree) && !(returnsPlainKey && tree instanceof WriteNode write && isOneStatement(write));
    }

    /** Raw SQL is left out of a transaction where it can be, since some statements do not run in one. */
    private static boolean writes(StatementNode tree) {
        return tree instanceof WriteNode
                || (tree instanceof RawStatementNode raw
                        && raw.text().template().toUpperCase(Locale.ROOT).contains("RETURNING"));
    }

    private boolean isOneStatement(WriteNode write) {
        return isSentAsItIs(write) && settings.dialect().canReturn(write);
    }

    /** The rows of a tree that was made from a user's query. */
    <R extends @Nullable Object> List<R> fetch(QueryNode original, QueryNode derived, Reading<R> reading) {
        return read(prepare(original, derived), reading, Integer.MAX_VALUE);
    }

    private <R extends @Nullable Object> List<R> read(BoundSql sql, Reading<R> reading, int atMost) {
        Link link = connections.acquire(settings);
        try {
            return new Session(link, settings).fetch(sql, reading, atMost);
        } finally {
            connections.release(link);
        }
    }

    <T extends @Nullable Object> T read(Query<?> query, ResultSetReader<T> reader) {
        if (query.unboundNode() instanceof WriteNode) {
            throw new RowanException("Not every engine gives a JDBC result for a write. Use fetch(…).");
        }
        BoundSql sql = prepare(query);
        return on(session -> session.read(sql, reader));
    }

    <R extends @Nullable Object> Stream<R> stream(Query<R> query) {
        if (query.unboundNode() instanceof WriteNode) {
            return fetch(query, Integer.MAX_VALUE).stream();
        }
        BoundSql sql = prepareToMap(query);
        Link link = connections.acquire(settings);
        // A shared connection is given back at once, since another thread may close the stream.
        boolean handedOver = false;
        try {
            RowCursor<R> cursor = new RowCursor<>(
                    new Session(link, settings),
                    sql,
                    Reading.of(query.selection()),
                    connections.areSeparate() ? () -> connections.release(link) : () -> {});
            handedOver = connections.areSeparate();
            cursor.open();
            return StreamSupport.stream(cursor, false).onClose(cursor::close);
        } finally {
            if (!handedOver) {
                connections.release(link);
            }
        }
    }

    long execute(Command command) {
        ToLongFunction<Session> plan = plan(command);
        return write(plan::applyAsLong);
    }

    /** Runs of writes with the same text are sent as batches. */
    long execute(Collection<? extends Command> commands) {
        return write(session -> session.atomically(() -> {
            long count = 0;
            List<BoundSql> batch = new ArrayList<>();
            for (Command command : commands) {
                BoundSql sql = batchable(command);
                if (sql == null
                        || batch.size() == LARGEST_BATCH
                        || (!batch.isEmpty() && !batch.get(0).sql().equals(sql.sql()))) {
                    count += flush(session, batch);
                }
                if (sql == null) {
                    count += plan(command).applyAsLong(session);
                } else {
                    batch.add(sql);
                }
            }
            return count + flush(session, batch);
        }));
    }

    /** The command as one statement of a batch; null if it takes several, or its count could not be told. */
    private @Nullable BoundSql batchable(Command command) {
        StatementNode tree = command.unboundNode();
        boolean insertsOneRow = tree instanceof InsertNode insert
                && insert.rows().size() == 1
                && insert.conflict() == null
                && !mayReadRows(insert);
        if (!insertsOneRow && !(tree instanceof ChangeNode)) {
            return null;
        }
        return settings.policies().isEmpty() || guard(command).isProven() ? prepare(command) : null;
    }

    /** A driver may merge a batch of inserts into one statement, whose subqueries would not see the rows before theirs. */
    private static boolean mayReadRows(InsertNode insert) {
        for (ExprNode cell : insert.rows().get(0)) {
            if (!Trees.isBound(cell)
                    && Nodes.contains(cell, node -> node instanceof SubqueryNode || Trees.isOpaque(node))) {
                return true;
            }
        }
        return false;
    }

    private static long flush(Session session, List<BoundSql> batch) {
        long count = batch.isEmpty() ? 0 : batch.size() == 1 ? session.update(batch.get(0)) : session.batch(batch);
        batch.clear();
        return count;
    }

    private ToLongFunction<Session> plan(Command command) {
        StatementNode tree = command.unboundNode();
        if (tree instanceof WriteNode write && !isSentAsItIs(write)) {
            return guard(command)::count;
        }
        BoundSql sql = prepare(command);
        return tree instanceof DdlNode ? session -> define(session, sql.statements()) : session -> session.update(sql);
    }

    private long define(Session session, List<String> statements) {
        Supplier<Long> script = () -> {
            statements.forEach(session::define);
            return 0L;
        };
        if (settings.driver().rollsBackDdl()) {
            return session.atomically(script);
        }
        if (new Transactions(session.link, settings).isOpen()) {
            throw settings.dialect()
                    .refusal(
                            "DDL inside a transaction, which it would commit",
                            "Run it before or after the transaction.");
        }
        return script.get();
    }

    <T extends @Nullable Object> T transaction(TransactionOptions options, Function<Runner, T> block) {
        for (int attempt = 0; ; attempt++) {
            try {
                return on(session ->
                        new Transactions(session.link, settings).run(options, () -> inBlock(session.link, block)));
            } catch (RuntimeException failure) {
                if (!Transactions.waitToRetry(options, attempt, failure)) {
                    throw failure;
                }
            }
        }
    }

    private <T extends @Nullable Object> T inBlock(Link link, Function<Runner, T> block) {
        Connections.Block inside = new Connections.Block(link);
        try {
            return block.apply(new Runner(inside, settings));
        } finally {
            inside.end();
        }
    }

    /** Whether the rendering that the statement remembers will do. */
    private boolean isSentAsItIs(WriteNode write) {
        return settings.policies().isEmpty()
                && Writes.doubtfulKey(write, settings.dialect()).isEmpty()
                && !(write instanceof InsertNode insert && mayTakeSeveralStatements(insert));
    }

    private boolean mayTakeSeveralStatements(InsertNode insert) {
        return insert.query() == null
                ? insert.rows().size() != 1
                : InsertValues.dependOnEarlierRows(insert, settings.dialect());
    }

    private GuardedWrite guard(SqlStatement write) {
        checkLimits(write.unboundNode());
        return new GuardedWrite((WriteNode) write.node(), settings);
    }

    /** As {@link #prepare}, with what the query's selection needs to know of each row. */
    private BoundSql prepareToMap(Query<?> query) {
        if (!(query.selection() instanceof UnionReader<?> union && union.needsMarks())) {
            return prepare(query);
        }
        StatementNode tree = query.node();
        return prepare(tree, union.marked(tree));
    }

    /** A rendering under a policy is never remembered, since a statement may be shared between tenants. */
    private BoundSql prepare(SqlStatement statement) {
        checkLimits(statement.unboundNode());
        return settings.policies().isEmpty()
                ? (BoundSql) statement.render(settings.dialect())
                : settings.render(PolicyFilters.apply(statement.node(), settings.policies()));
    }

    private BoundSql prepare(StatementNode original, StatementNode derived) {
        checkLimits(original);
        return settings.render(PolicyFilters.apply(derived, settings.policies()));
    }

    private void checkLimits(StatementNode statement) {
        if (settings.limits() != Limits.none()) {
            settings.limits().check(statement);
        }
    }

    private <T extends @Nullable Object> T write(Function<Session, T> work) {
        return on(session -> new Transactions(session.link, settings).withConstraints(() -> work.apply(session)));
    }

    private <T extends @Nullable Object> T on(Function<Session, T> work) {
        Link link = connections.acquire(settings);
        try {
            return work.apply(new Session(link, settings));
        } finally {
            connections.release(link);
        }
    }
}
