package dev.rowan.jdbc;

import dev.rowan.Expr;
import dev.rowan.Query;
import dev.rowan.ast.InsertNode;
import dev.rowan.ast.QueryNode;
import dev.rowan.ast.StatementNode;
import dev.rowan.ast.WriteNode;
import dev.rowan.ast.internal.Outputs;
import dev.rowan.error.RowanException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** Results other than lists. */
final class Shapes {
    private Shapes() {}

    /** A list of the query's one row, or if that is not required of none. */
    static <R extends @Nullable Object> List<R> single(Runner runner, Query<R> query, boolean required) {
        StatementNode tree = query.unboundNode();
        if (tree instanceof QueryNode
                || (tree instanceof InsertNode insert && insert.rows().size() == 1)) {
            // The count of one inserted row is wrong only if nothing was written.
            return counted(runner, runner.fetch(query, 2), query, required);
        }
        return runner.fetch(query, Reading.of(query.selection()), 2, rows -> counted(runner, rows, query, required));
    }

    private static <R extends @Nullable Object> List<R> counted(
            Runner runner, List<R> rows, Query<R> query, boolean required) {
        if (rows.size() > 1) {
            throw new RowanException(
                    "The query gave several rows where one was asked for. Narrow it, or use fetch or fetchFirst.\nSQL: "
                            + sqlOf(runner, query));
        }
        if (required && rows.isEmpty()) {
            throw new RowanException(
                    "The query gave no row where one was asked for. If there may be none, use fetchOptional.\nSQL: "
                            + sqlOf(runner, query));
        }
        return rows;
    }

    static <R extends @Nullable Object> Optional<@NonNull R> first(List<R> rows) {
        return rows.isEmpty() ? Optional.empty() : Optional.ofNullable(rows.get(0));
    }

    static <R extends @Nullable Object, K extends @Nullable Object, V extends @Nullable Object>
            Entries<R, K, V> byFunction(
                    Runner runner,
                    Query<R> query,
                    Function<? super R, ? extends K> key,
                    Function<? super R, ? extends V> value) {
        return new Entries<R, K, V>(runner, query, Reading.of(query.selection()), key, value, "key");
    }

    static <R extends @Nullable Object, K extends @Nullable Object> Entries<?, K, R> byColumn(
            Runner runner, Query<R> query, Expr<K> key) {
        int column = Outputs.indexOf(query.selection().outputs(), key.node());
        if (column < 0) {
            throw new RowanException("The key " + key + " is not among the query's columns. Select it.");
        }
        Reading<R> item = Reading.of(query.selection());
        return new Entries<Entry<K, R>, K, R>(
                runner,
                query,
                row -> new Entry<K, R>(key.read(row, column), item.read(row)),
                Entry::key,
                Entry::value,
                Outputs.describe(key.node(), column));
    }

    /** A write may have gone as several statements, and then has no one text in the dialect. */
    private static String sqlOf(Runner runner, Query<?> query) {
        return Failure.shortened(
                query.unboundNode() instanceof WriteNode
                        ? query.toString()
                        : query.render(runner.settings.dialect()).sql());
    }

    private record Entry<K extends @Nullable Object, V extends @Nullable Object>(K key, V value) {}

    /** How to get the key and the value of each of a query's rows. */
    record Entries<R extends @Nullable Object, K extends @Nullable Object, V extends @Nullable Object>(
            Runner runner,
            Query<?> query,
            Reading<R> reading,
            Function<? super R, ? extends K> key,
            Function<? super R, ? extends V> value,
            String keyName) {
        Map<K, V> toMap() {
            return runner.fetch(query, reading, Integer.MAX_VALUE, this::mapOf);
        }

        Map<K, List<V>> toGroups() {
            return runner.fetch(query, reading, Integer.MAX_VALUE, this::groupsOf);
        }

        private Map<K, V> mapOf(List<R> rows) {
            Map<K, V> map = new LinkedHashMap<>();
            for (R row : rows) {
                int before = map.size();
                map.put(key.apply(row), value.apply(row));
                if (map.size() == before) {
                    throw new RowanException("Row " + (before + 1) + " repeats the " + keyName
                            + " of an earlier row, which a map would drop. Use a unique key, or fetchGroups.\nSQL: "
                            + sqlOf(runner, query));
                }
            }
            return Collections.unmodifiableMap(map);
        }

        private Map<K, List<V>> groupsOf(List<R> rows) {
            Map<K, List<V>> groups = new LinkedHashMap<>();
            for (R row : rows) {
                groups.computeIfAbsent(key.apply(row), first -> new ArrayList<>())
                        .add(value.apply(row));
            }
            groups.replaceAll((any, group) -> Collections.unmodifiableList(group));
            return Collections.unmodifiableMap(groups);
        }
    }
}
