package dev.rowan.conformance.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowan.Row;
import dev.rowan.Select;
import dev.rowan.ast.SetNode;
import dev.rowan.conformance.engine.Engine;
import dev.rowan.conformance.fuzz.RandomSortedQueries.Sorted;
import dev.rowan.conformance.support.OnEachEngine;
import dev.rowan.jdbc.Database;
import dev.rowan.jdbc.OffsetPage;
import dev.rowan.jdbc.Page;
import java.util.ArrayList;
import java.util.List;

/** The pages of a query, joined, equal one fetch of it. */
class PagingPropertiesTest {
    private static final int MOST_PAGES = 9;

    @OnEachEngine
    void thePagesEqualOneFetchForwardsAndBackwards(Database database, Engine engine) {
        KeyTable table = new KeyTable(database, ForeignColumn.of(engine));
        Seeds seeds = new Seeds("Paging on " + engine, 300);
        Database db = seeds.watch(database);
        seeds.check(50, table::load, dice -> compare(db, dice, new RandomSortedQueries(dice, table).next()));
    }

    private static Verdict compare(Database db, Dice dice, Sorted sorted) {
        List<Row> all = db.fetch(sorted.inTotalOrder());
        int size = all.size() / MOST_PAGES + 1 + dice.below(3);
        List<List<Row>> expected = pagesOf(all, size);
        Select<Row> query = sorted.withTies();

        // The manual sends a query whose rows nothing tells apart to fetchOffsetPage.
        boolean mayRepeatRows = query.node() instanceof SetNode set && set.all();
        if (mayRepeatRows || dice.oneIn(6)) {
            requireOffsetPages(db, query, size, expected, all.size());
        } else {
            requireKeysetPages(db, query, size, expected);
        }
        return Verdict.comparedIf(expected.size() > 1);
    }

    /** No rows are one empty page. */
    private static List<List<Row>> pagesOf(List<Row> rows, int size) {
        List<List<Row>> pages = new ArrayList<>();
        for (int start = 0; start == 0 || start < rows.size(); start += size) {
            pages.add(rows.subList(start, Math.min(rows.size(), start + size)));
        }
        return pages;
    }

    private static void requireKeysetPages(Database db, Select<Row> query, int size, List<List<Row>> expected) {
        Page<Row> page = db.fetchPage(query, size, null);
        assertThat(page.items()).as("the first page of %s", expected).isEqualTo(expected.get(0));
        for (int number = 1; number < expected.size(); number++) {
            assertThat(page.next())
                    .as("the cursor to page %d of %s", number, expected)
                    .isPresent();
            page = db.fetchPage(query, size, page.next().orElseThrow());
            assertThat(page.items()).as("page %d of %s", number, expected).isEqualTo(expected.get(number));
        }
        assertThat(page.next()).as("the cursor after the last page").isEmpty();

        for (int number = expected.size() - 2; number >= 0; number--) {
            assertThat(page.previous())
                    .as("the cursor back to page %d of %s", number, expected)
                    .isPresent();
            page = db.fetchPage(query, size, page.previous().orElseThrow());
            assertThat(page.items())
                    .as("page %d of %s, backwards", number, expected)
                    .isEqualTo(expected.get(number));
        }
        assertThat(page.previous()).as("the cursor before the first page").isEmpty();
    }

    private static void requireOffsetPages(
            Database db, Select<Row> query, int size, List<List<Row>> expected, long total) {
        for (int number = 0; number < expected.size(); number++) {
            OffsetPage<Row> page = db.fetchOffsetPage(query, size, number);
            assertThat(page.items())
                    .as("offset page %d of %s", number, expected)
                    .isEqualTo(expected.get(number));
            assertThat(page.total()).as("the total on page %d", number).isEqualTo(total);
        }
    }
}
