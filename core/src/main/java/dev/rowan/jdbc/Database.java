package dev.rowan.jdbc;

import dev.rowan.Command;
import dev.rowan.Expr;
import dev.rowan.Query;
import dev.rowan.Relation;
import dev.rowan.Select;
import dev.rowan.TableRef;
import dev.rowan.ast.QueryNode;
import dev.rowan.ast.SelectNode;
import dev.rowan.ast.SubqueryNode;
import dev.rowan.ast.internal.Trees;
import dev.rowan.error.RowanException;
import dev.rowan.render.Dialect;
import dev.rowan.render.Limits;
import dev.rowan.render.internal.DialectProviders;
import dev.rowan.render.internal.EngineDialect;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collector;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * Runs statements. Immutable and thread-safe; each {@code with…} method gives a configured copy.
 *
 * <pre>{@code
 * Database db = Database.of(dataSource);
 * List<User> adults = db.fetch(selectFrom(Users.TABLE).where(Users.AGE.ge(18)));
 * db.transaction(tx -> tx.execute(deleteFrom(Posts.TABLE).where(Posts.AUTHOR_ID.eq(7))));
 * }</pre>
 *
 * <p>Outside a transaction each call is committed by itself, and is all or nothing. Every exception is a {@link RowanException}.
 */
public final class Database {
    private final Runner runner;

    private Database(Runner runner) {
        this.runner = runner;
    }

    /** Takes a connection for each call. It takes one now, to detect the engine and its version. */
    public static Database of(DataSource source) {
        try (Connection connection = source.getConnection()) {
            return of(source, detect(connection));
        } catch (SQLException e) {
            throw Failure.toConnect(e);
        }
    }

    /** As {@link #of(DataSource)}, for a known dialect and without connecting yet. */
    public static Database of(DataSource source, Dialect dialect) {
        return new Database(new Runner(new Connections.Pooled(source), Settings.of((EngineDialect) dialect)));
    }

    /** Uses one connection, which it never closes. If autocommit is off, calls join the caller's transaction. */
    public static Database of(Connection connection) {
        try {
            return of(connection, detect(connection));
        } catch (SQLException e) {
            throw Failure.toConnect(e);
        }
    }

    /** As {@link #of(Connection)}, for a known dialect. */
    public static Database of(Connection connection, Dialect dialect) {
        return new Database(new Runner(
                new Connections.Single(new Link(connection), new ReentrantLock()),
                Settings.of((EngineDialect) dialect)));
    }

    private static Dialect detect(Connection connection) throws SQLException {
        DatabaseMetaData product = connection.getMetaData();
        return DialectProviders.detect(product.getDatabaseProductName(), product.getDatabaseProductVersion());
    }

    /** The dialect that it writes, at the server's version. */
    public Dialect dialect() {
        return runner.settings.dialect();
    }

    /** Every row, in an unmodifiable list. */
    public <R extends @Nullable Object> List<R> fetch(Query<R> query) {
        return Collections.unmodifiableList(runner.fetch(query, Integer.MAX_VALUE));
    }

    /** Every row, through a collector. */
    public <R extends @Nullable Object, T> T fetch(Query<R> query, Collector<? super R, ?, T> collector) {
        return runner.<R, T>fetch(
                query,
                Reading.of(query.selection()),
                Integer.MAX_VALUE,
                rows -> rows.stream().collect(collector));
    }

    /** The one row. None or several is an error, which undoes an UPDATE or DELETE. */
    public <R extends @Nullable Object> R fetchOne(Query<R> query) {
        return Shapes.single(runner, query, true).get(0);
    }

    /** The one row, or empty if there is none or it is NULL. Several is an error, which undoes an UPDATE or DELETE. */
    public <R extends @Nullable Object> Optional<@NonNull R> fetchOptional(Query<R> query) {
        return Shapes.first(Shapes.single(runner, query, false));
    }

    /** The first row, or empty if there is none or it is NULL. It adds {@code LIMIT 1} unless the query has a limit. */
    public <R extends @Nullable Object> Optional<@NonNull R> fetchFirst(Select<R> query) {
        return Shapes.first(
                runner.fetch(((QueryNode) query.unboundNode()).limit() == null ? query.limit(1) : query, 1));
    }

    /** Each row by its key, in the query's order. A key that repeats is an error. */
    public <R extends @Nullable Object, K extends @Nullable Object> Map<K, R> fetchMap(
            Query<R> query, Function<? super R, ? extends K> key) {
        return this.<R, K, R>fetchMap(query, key, row -> row);
    }

    /** Each row by its value in one of the selected columns. A value that repeats is an error. */
    public <R extends @Nullable Object, K extends @Nullable Object> Map<K, R> fetchMap(Query<R> query, Expr<K> key) {
        return Shapes.byColumn(runner, query, key).toMap();
    }

    /** As {@link #fetchMap(Query, Function)}, with a value made of each row. */
    public <R extends @Nullable Object, K extends @Nullable Object, V extends @Nullable Object> Map<K, V> fetchMap(
            Query<R> query, Function<? super R, ? extends K> key, Function<? super R, ? extends V> value) {
        return Shapes.<R, K, V>byFunction(runner, query, key, value).toMap();
    }

    /** The rows of each key, in the query's order. */
    public <R extends @Nullable Object, K extends @Nullable Object> Map<K, List<R>> fetchGroups(
            Query<R> query, Function<? super R, ? extends K> key) {
        return this.<R, K, R>fetchGroups(query, key, row -> row);
    }

    /** The rows of each value in one of the selected columns, in the query's order. */
    public <R extends @Nullable Object, K extends @Nullable Object> Map<K, List<R>> fetchGroups(
            Query<R> query, Expr<K> key) {
        return Shapes.byColumn(runner, query, key).toGroups();
    }

    /** As {@link #fetchGroups(Query, Function)}, with a value made of each row. */
    public <R extends @Nullable Object, K extends @Nullable Object, V extends @Nullable Object>
            Map<K, List<V>> fetchGroups(
                    Query<R> query, Function<? super R, ? extends K> key, Function<? super R, ? extends V> value) {
        return Shapes.<R, K, V>byFunction(runner, query, key, value).toGroups();
    }

    /** The records of several tables from one query that joins them, whatever it selects. */
    public Joined fetchJoined(Select<?> query, TableRef<?> first, TableRef<?> second, TableRef<?>... more) {
        return Joined.fetch(this, query, Trees.append(List.<TableRef<?>>of(first, second), List.of(more)));
    }

    /** For each record, the rows that a relation leads to, all from one query. */
    public <S, T> Map<S, List<T>> fetchRelated(Collection<? extends S> records, Relation<S, T> relation) {
        return fetchRelated(records, relation, query -> query);
    }

    /** As {@link #fetchRelated(Collection, Relation)}, with the conditions and the order that {@code refine} adds. */
    public <S, T> Map<S, List<T>> fetchRelated(
            Collection<? extends S> records, Relation<S, T> relation, UnaryOperator<Select<T>> refine) {
        return new RelatedRows<>(runner, relation, refine).of(records);
    }

    /** For each record that has one, the one row that a relation leads to. Several is an error. */
    public <S, T> Map<S, T> fetchRelatedOne(Collection<? extends S> records, Relation<S, T> relation) {
        return RelatedRows.single(fetchRelated(records, relation), relation);
    }

    /**
     * A page of a query in its order, found by its keys, so that a late page costs no more than the first.
     *
     * @param cursor from {@link Page#next()} or {@link Page#previous()}; null for the first page
     * @throws InvalidCursorException if the cursor is damaged, or is that of another order
     */
    public <R extends @Nullable Object> Page<R> fetchPage(Select<R> query, int size, @Nullable String cursor) {
        return new Paging<>(runner, query, size).byKey(cursor);
    }

    /** The page of a query with this number, from 0, and the count of all its rows. */
    public <R extends @Nullable Object> OffsetPage<R> fetchOffsetPage(Select<R> query, int size, int number) {
        return new Paging<>(runner, query, size).byOffset(number);
    }

    /** What {@code reader} makes of the JDBC result, whose values are as the driver gives them. */
    public <T extends @Nullable Object> T fetchResultSet(Query<?> query, ResultSetReader<T> reader) {
        return runner.read(query, reader);
    }

    /** How many rows the query gives. */
    public long count(Select<?> query) {
        QueryNode node = query.node();
        return runner.fetch(node, Summaries.count(node), row -> row.getLong(0)).get(0);
    }

    /** Whether the query gives a row. */
    public boolean exists(Select<?> query) {
        QueryNode node = query.node();
        return runner.fetch(
                        node,
                        SelectNode.of(List.of(SubqueryNode.of(SubqueryNode.Use.EXISTS, node))),
                        row -> row.getBoolean(0))
                .get(0);
    }

    /** The rows as they arrive, in constant memory. The stream holds a connection until it is closed or read to its end. */
    public <R extends @Nullable Object> Stream<R> stream(Query<R> query) {
        return runner.stream(query);
    }

    /** Runs a command, and gives the rows that it changed. An INSERT of any size is split as the engine needs. */
    public long execute(Command command) {
        return runner.execute(command);
    }

    /** Runs commands in order, all or none, and gives the rows that they changed. Those with the same SQL go in batches. */
    public long execute(Collection<? extends Command> commands) {
        return runner.execute(commands);
    }

    /** Inserts a row with its associated rows, all or none, and gives its record as it was stored. */
    public <R> R insert(RowTree<R> tree) {
        return transactionResult(tx -> TreeInserts.insert(tx, List.of(tree)).get(0));
    }

    /**
     * Runs a block in a transaction, which commits if the block returns and no statement in it failed. Inside another,
     * it is a savepoint. The block's {@code Database} works only until the block ends.
     */
    public void transaction(Consumer<Database> block) {
        transaction(TransactionOptions.defaults(), block);
    }

    /** As {@link #transaction(Consumer)}. */
    public void transaction(TransactionOptions options, Consumer<Database> block) {
        transactionResult(options, tx -> {
            block.accept(tx);
            return true;
        });
    }

    /** As {@link #transaction(Consumer)}, and gives what the block does. */
    public <T extends @Nullable Object> T transactionResult(Function<Database, T> block) {
        return transactionResult(TransactionOptions.defaults(), block);
    }

    /** As {@link #transactionResult(Function)}. */
    public <T extends @Nullable Object> T transactionResult(TransactionOptions options, Function<Database, T> block) {
        return runner.transaction(options, inside -> block.apply(new Database(inside)));
    }

    /** A copy that sees and writes only the rows that this policy, and every earlier one, lets through. */
    public Database withPolicy(Policy policy) {
        List<Policy> policies = Trees.append(runner.settings.policies(), List.of(policy));
        PolicyCycles.requireNone(policies);
        return with(runner.settings.withPolicies(policies));
    }

    /** A copy without the policies of this name. */
    public Database withoutPolicy(String name) {
        return with(runner.settings.withoutPolicy(name));
    }

    /** A copy that refuses statements past these bounds. */
    public Database withLimits(Limits limits) {
        return with(runner.settings.withLimits(limits));
    }

    /** A copy that also tells this listener of each statement. */
    public Database withListener(StatementListener listener) {
        return with(runner.settings.withListeners(Trees.append(runner.settings.listeners(), List.of(listener))));
    }

    /** A copy that cancels each statement after this long; a stream, if its first rows take so long. */
    public Database withTimeout(Duration timeout) {
        return with(runner.settings.withTimeout(timeout));
    }

    /** A copy that lets bound values into its log, its listeners' events, and the messages of its exceptions. */
    public Database withValuesShown() {
        return with(runner.settings.withValuesShown());
    }

    /**
     * A copy that takes a pooled connection with autocommit off to be in a transaction that someone else will commit,
     * as under JTA. Spring's {@code TransactionAwareDataSourceProxy} is recognised without this.
     */
    public Database withExternalTransactions() {
        return with(runner.settings.withExternalTransactions());
    }

    private Database with(Settings settings) {
        return new Database(new Runner(runner.connections, settings));
    }
}
