package dev.rowan.conformance.fuzz;

import static dev.rowan.Sql.list;
import static dev.rowan.Sql.scalar;
import static dev.rowan.Sql.select;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowan.Expr;
import dev.rowan.Order;
import dev.rowan.Row;
import dev.rowan.Select;
import dev.rowan.Selection;
import dev.rowan.conformance.engine.Engine;
import dev.rowan.conformance.fuzz.RandomSortedQueries.SortedTexts;
import dev.rowan.conformance.support.OnEachEngine;
import dev.rowan.jdbc.Database;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;

/** What gathers a subquery's rows gives what the subquery gives when it is run for each parent, in the same order. */
class NestedListPropertiesTest {
    private static final Samples.Alias PARENT = Samples.as("parent");
    private static final Select<Long> PARENTS = select(PARENT.ID).from(PARENT).where(PARENT.ID.le(4));

    private KeyTable table;

    @BeforeEach
    void createTables(Database db, Engine engine) {
        // As the manual says, a plain row has only 6 digits of MySQL's 4-byte float. A list has them all.
        List<ForeignColumn> foreign = ForeignColumn.of(engine).stream()
                .filter(column -> !column.sqlType().equals("float"))
                .toList();
        table = new KeyTable(db, foreign);
    }

    @OnEachEngine
    void aListEqualsItsSubqueryRunForEachParent(Database database, Engine engine) {
        Seeds seeds = new Seeds("Nested lists on " + engine, 150);
        Database db = seeds.watch(database);
        seeds.check(30, table::load, dice -> compareList(db, dice.random().nextLong()));
    }

    private Verdict compareList(Database db, long seed) {
        Selection<List<Row>> children = list(subquery(seed, UnaryOperator.identity()));
        int longest = 0;
        for (Row parent : db.fetch(PARENTS.andSelect(children))) {
            long id = parent.get(PARENT.ID);
            List<Row> expected = db.fetch(subquery(seed, joinedToParent(id)));
            assertThat(parent.get(children)).as("the list of parent %d", id).isEqualTo(expected);
            longest = Math.max(longest, expected.size());
        }
        return Verdict.comparedIf(longest > 1);
    }

    private Select<Row> subquery(long seed, UnaryOperator<Select<Long>> scope) {
        Dice dice = Dice.of(seed);
        Select<Row> rows = queries(dice, scope).next().inTotalOrder();
        rows = dice.oneIn(3) ? rows.limit(dice.below(6)) : rows;
        return dice.oneIn(5) ? rows.offset(dice.below(3)) : rows;
    }

    @OnEachEngine
    void anOrderedStringAggEqualsItsTextsJoined(Database database, Engine engine) {
        Seeds seeds = new Seeds("Ordered stringAgg on " + engine, 100);
        Database db = seeds.watch(database);
        seeds.check(30, table::load, dice -> compareStringAgg(db, dice));
    }

    private Verdict compareStringAgg(Database db, Dice dice) {
        long seed = dice.random().nextLong();
        boolean grouped = dice.oneIn(2);
        UnaryOperator<Select<Long>> scope =
                grouped ? rows -> rows.crossJoin(PARENT).where(PARENT.ID.in(PARENTS)) : UnaryOperator.identity();
        SortedTexts texts = queries(Dice.of(seed), scope).texts();
        Expr<String> joined = texts.text().stringAgg("|").orderBy(texts.order().toArray(Order[]::new));
        Expr<String> output = grouped ? joined : scalar(texts.rows().reselect(joined));
        Select<Long> parents = grouped ? texts.rows().reselect(PARENT.ID).groupBy(PARENT.ID) : PARENTS;

        Map<Long, String> actual =
                db.fetchMap(parents.andSelect(output), row -> row.get(PARENT.ID), row -> row.get(output));

        int longest = 0;
        for (long id : db.fetch(PARENTS)) {
            SortedTexts own = queries(Dice.of(seed), joinedToParent(id)).texts();
            List<String> expected = db.fetch(own.rows().reselect(own.text()).orderBy(own.order())).stream()
                    .filter(Objects::nonNull)
                    .toList();
            assertThat(actual.get(id))
                    .as("the text of parent %d", id)
                    .isEqualTo(expected.isEmpty() ? null : String.join("|", expected));
            longest = Math.max(longest, expected.size());
        }
        return Verdict.comparedIf(longest > 1);
    }

    private RandomSortedQueries queries(Dice dice, UnaryOperator<Select<Long>> scope) {
        return new RandomSortedQueries(dice, table, RandomQueries.columnsOf(PARENT), scope);
    }

    private static UnaryOperator<Select<Long>> joinedToParent(long id) {
        return rows -> rows.crossJoin(PARENT).where(PARENT.ID.eq(id));
    }
}
