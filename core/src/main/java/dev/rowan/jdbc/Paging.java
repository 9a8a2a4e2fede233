package dev.rowan.jdbc;

import dev.rowan.Select;
import dev.rowan.Selection;
import dev.rowan.ast.OrderNode;
import dev.rowan.ast.QueryNode;
import dev.rowan.ast.SelectNode;
import dev.rowan.ast.ValueNode;
import dev.rowan.error.RowanException;
import dev.rowan.render.internal.UnionReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts a query into pages. */
final class Paging<R extends @Nullable Object> {
    private final Runner runner;
    private final Selection<R> selection;
    private final QueryNode query;
    private final int size;

    private record Keyed<R extends @Nullable Object>(R item, List<ValueNode> keys) {}

    Paging(Runner runner, Select<R> select, int size) {
        this.runner = runner;
        this.selection = select.selection();
        this.query = select.node();
        this.size = size;
        if (size < 1) {
            throw new RowanException("A page of " + size + " rows is asked for. Give a size of 1 or more.");
        }
        if (query.isSliced()) {
            throw new RowanException("A page is asked for of a query with its own limit or offset. Leave those out.");
        }
    }

    OffsetPage<R> byOffset(int number) {
        if (number < 0) {
            throw new RowanException("The page number " + number + " is negative. Count from 0.");
        }
        long skipped = (long) number * size;
        // Ties could otherwise fall differently for each page.
        QueryNode ordered = query.withOrderBy(TotalOrder.forOffsets(query));
        List<R> items = runner.fetch(
                query,
                (QueryNode) UnionReader.toRun(
                        ordered.withLimit(ValueNode.of(size)).withOffset(number == 0 ? null : ValueNode.of(skipped)),
                        selection),
                Reading.of(selection));
        boolean isLast = items.size() < size && (number == 0 || !items.isEmpty());
        return new OffsetPage<>(
                items,
                isLast
                        ? skipped + items.size()
                        : runner.fetch(query, Summaries.count(query), row -> row.getLong(0))
                                .get(0),
                size);
    }

    Page<R> byKey(@Nullable String text) {
        List<OrderNode> order = TotalOrder.of(query, runner.settings.driver());
        Cursor from = text == null ? null : Cursor.parse(text, order);
        boolean backward = from != null && from.backward();
        List<Keyed<R>> rows = rowsAfter(from, order);

        boolean hasMore = rows.size() > size;
        List<Keyed<R>> page = rows.subList(0, Math.min(size, rows.size()));
        String onward = hasMore ? new Cursor(page.get(size - 1).keys(), backward, false).format(order) : null;
        String back = from == null
                ? null
                : (page.isEmpty() ? from.reversed() : new Cursor(page.get(0).keys(), !backward, false)).format(order);
        List<R> items = new ArrayList<>();
        page.forEach(row -> items.add(row.item()));
        if (backward) {
            Collections.reverse(items);
        }
        return backward ? new Page<>(items, onward, back) : new Page<>(items, back, onward);
    }

    /** The page's rows and one more, nearest first, each with keys that no other row has. */
    private List<Keyed<R>> rowsAfter(@Nullable Cursor from, List<OrderNode> order) {
        QueryNode sorted = query.withOrderBy(order);
        QueryNode marked = (QueryNode) UnionReader.toRun(sorted, selection);
        Keyset keyset = Keyset.of(marked == sorted ? query : marked, marked.orderBy(), runner.settings);
        boolean amongTies = from != null && from.keys().size() > order.size();
        List<Keyed<R>> rows = amongTies ? List.of() : fetch(keyset, from);
        // A function may make several rows of one, and a view's declared key may be none.
        if (amongTies || rows.stream().map(Keyed::keys).distinct().count() < rows.size()) {
            rows = fetch(keyset.withTiesNumbered(), from);
        }
        for (int i = 0; i < rows.size(); i++) {
            requirePast(from, rows.get(i).keys());
            if (i > 0) {
                requireSortedInFull(rows.get(i - 1).keys(), rows.get(i).keys());
            }
        }
        return rows;
    }

    private List<Keyed<R>> fetch(Keyset keyset, @Nullable Cursor from) {
        SelectNode select = keyset.after(from).withLimit(ValueNode.of(size + 1L));
        int end = select.outputs().size();
        Reading<R> item = Reading.of(selection);
        return runner.fetch(
                query, select, row -> new Keyed<R>(item.read(row), row.losslessValues(end - keyset.keyCount(), end)));
    }

    /** The cursor's own row comes again if its key was read as another value than is stored, and so it would for ever. */
    private static void requirePast(@Nullable Cursor from, List<ValueNode> keys) {
        if (from != null
                && !from.inclusive()
                && keys.subList(0, from.keys().size()).equals(from.keys())) {
            throw new RowanException(
                    "A page would repeat the row of its cursor, because a sort key is not stored as the type that it is declared with. Declare the column's own type, or use fetchOffsetPage.");
        }
    }

    /** Neighbours that differ only past the part of a text that is sorted may be in either order, and no cursor fits between them. */
    private void requireSortedInFull(List<ValueNode> row, List<ValueNode> next) {
        int key = 0;
        while (key < row.size() - 1 && row.get(key).equals(next.get(key))) {
            key++;
        }
        int sorted = runner.settings.driver().sortedCharacters();
        if (row.get(key).value() instanceof String text
                && next.get(key).value() instanceof String other
                && text.regionMatches(true, 0, other, 0, sorted)) {
            throw runner.settings
                    .dialect()
                    .refusal(
                            "sure order of texts whose first " + sorted
                                    + " characters are the same, so pages could lose rows",
                            "Sort by substring(1, " + (sorted - 1) + ").");
        }
    }
}
