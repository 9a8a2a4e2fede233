package dev.rowan.conformance.policy;

import static dev.rowan.Sql.deleteFrom;
import static dev.rowan.Sql.insertInto;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowan.Command;
import dev.rowan.Ddl;
import dev.rowan.Row;
import dev.rowan.Select;
import dev.rowan.Upsert;
import dev.rowan.Write;
import dev.rowan.ast.InsertNode;
import dev.rowan.conformance.engine.Engine;
import dev.rowan.conformance.engine.TestDatabase;
import dev.rowan.conformance.fuzz.Dice;
import dev.rowan.conformance.fuzz.Seeds;
import dev.rowan.conformance.fuzz.Verdict;
import dev.rowan.conformance.policy.Shelf.Item;
import dev.rowan.conformance.support.OnEachEngine;
import dev.rowan.error.RowanException;
import dev.rowan.jdbc.Database;
import dev.rowan.jdbc.DatabaseException;
import dev.rowan.jdbc.UniqueViolationException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Under policies, a statement behaves as it does on a database without the hidden rows, and leaves those unchanged. */
class PolicyPropertiesTest {
    private TestDatabase second;
    private Database shared;
    private Database alone;
    private RandomPolicies policies;

    /** What a write gave: a count, and the rows if it was asked to return them. */
    private record Result(long count, List<Row> returned) {}

    @BeforeEach
    void createTables(Database database, Engine engine) {
        second = engine.createDatabase();
        shared = database;
        alone = Database.of(second.dataSource());
        for (Shelf shelf : Shelf.ALL) {
            List.of(shared, alone).forEach(db -> db.execute(Ddl.createTable(shelf.table())));
        }
    }

    @AfterEach
    void dropSecondDatabase() {
        if (second != null) {
            second.close();
        }
    }

    private void load(Dice dice) {
        policies = new RandomPolicies(dice);
        replaceRows(alone, policies::visible);
        replaceRows(shared, shelf -> withHidden(shelf, policies.visible(shelf)));
    }

    private static void replaceRows(Database db, Function<Shelf, List<Item>> items) {
        List<Command> commands = new ArrayList<>();
        for (Shelf shelf : Shelf.ALL) {
            commands.add(deleteFrom(shelf.table()).allRows());
            commands.add(insertInto(shelf.table())
                    .values(items.apply(shelf).stream().map(shelf::rowOf).toList()));
        }
        db.execute(commands);
    }

    private List<Item> withHidden(Shelf shelf, List<Item> items) {
        return Stream.concat(policies.hidden(shelf).stream(), items.stream()).toList();
    }

    @OnEachEngine
    void noQuerySeesAHiddenRow(Engine engine) {
        Seeds seeds = new Seeds("Queries under policies on " + engine, 300);
        Database watched = seeds.watch(shared);
        seeds.check(30, this::load, dice -> compareQuery(policies.applyTo(watched), new RandomReads(dice).query()));
    }

    private Verdict compareQuery(Database filtered, Select<Row> query) {
        List<Row> expected = alone.fetch(query);

        assertThat(filtered.fetch(query)).containsExactlyInAnyOrderElementsOf(expected);
        assertThat(filtered.count(query)).as("count").isEqualTo(expected.size());
        return Verdict.comparedIf(!expected.isEmpty() && hiddenRowsMatter(query, expected));
    }

    private boolean hiddenRowsMatter(Select<Row> query, List<Row> expected) {
        try {
            List<Row> unfiltered = shared.fetch(query);
            return unfiltered.size() != expected.size() || !unfiltered.containsAll(expected);
        } catch (DatabaseException failedOnAHiddenRow) {
            return true;
        }
    }

    @OnEachEngine
    void noWriteTouchesAHiddenRowOrMakesOne(Engine engine) {
        Seeds seeds = new Seeds("Writes under policies on " + engine, 150);
        Database watched = seeds.watch(shared);
        seeds.check(40, dice -> {
            load(dice);
            return compareWrite(policies.applyTo(watched), dice, dice.pick(Shelf.ALL));
        });
    }

    private Verdict compareWrite(Database filtered, Dice dice, Shelf shelf) {
        Write write = new RandomShelfWrites(dice, shelf).next();
        Function<Database, Result> call = callOf(write, shelf, dice);
        List<Item> before = policies.visible(shelf);
        Optional<Result> expected = unlessAKeyRepeats(call);
        // As the manual says, doNothing() skips a row that repeats a hidden key, like any other repeat.
        List<Long> skipped = doesNothingAtAConflict(write) ? hiddenIds(shelf) : List.of();
        List<Item> after = alone.fetch(shelf.items().where(shelf.id().notIn(skipped)));

        if (expected.isEmpty() || after.stream().anyMatch(item -> isForbidden(shelf, item))) {
            assertThatThrownBy(
                            () -> call.apply(filtered),
                            "a write that gives %s beside %s",
                            after,
                            policies.hidden(shelf))
                    .isInstanceOf(RowanException.class)
                    .matches(PolicyPropertiesTest::isRefusal, "is a refusal or a repeated key");
            requireStored(shelf, before);
            return Verdict.COMPARED;
        }
        Result actual = call.apply(filtered);
        requireStored(shelf, after);
        assertThat(actual.returned())
                .containsExactlyInAnyOrderElementsOf(expected.orElseThrow().returned().stream()
                        .filter(row -> !skipped.contains(row.get(shelf.id())))
                        .toList());
        // The manual promises no count for an upsert.
        if (!(write instanceof Upsert<?>)) {
            assertThat(actual.count())
                    .as("count")
                    .isEqualTo(expected.orElseThrow().count());
        }
        return Verdict.comparedIf(before.size() != after.size() || !before.containsAll(after));
    }

    private static Function<Database, Result> callOf(Write write, Shelf shelf, Dice dice) {
        return switch (dice.below(3)) {
            case 0 -> db -> new Result(db.execute(write), List.of());
            case 1 -> db -> new Result(db.execute(List.of(write)), List.of());
            default ->
                db -> {
                    List<Row> returned = db.fetch(write.returning(shelf.table()));
                    return new Result(returned.size(), returned);
                };
        };
    }

    private Optional<Result> unlessAKeyRepeats(Function<Database, Result> call) {
        try {
            return Optional.of(call.apply(alone));
        } catch (UniqueViolationException repeated) {
            return Optional.empty();
        }
    }

    /** Whether the row is outside the policies, or has the key of a hidden one. */
    private boolean isForbidden(Shelf shelf, Item item) {
        return !policies.allows(shelf, item) || hiddenIds(shelf).contains(item.id());
    }

    private List<Long> hiddenIds(Shelf shelf) {
        return policies.hidden(shelf).stream().map(Item::id).toList();
    }

    private static boolean doesNothingAtAConflict(Write write) {
        return write.node() instanceof InsertNode insert
                && insert.conflict() != null
                && insert.conflict().assignments().isEmpty();
    }

    /** Any other error of the database is one that a hidden row has caused, or a fault in the SQL. */
    private static boolean isRefusal(Throwable thrown) {
        return thrown instanceof UniqueViolationException || !(thrown instanceof DatabaseException);
    }

    private void requireStored(Shelf shelf, List<Item> visible) {
        assertThat(shared.fetch(shelf.items()))
                .as("the rows of %s", shelf.table())
                .containsExactlyInAnyOrderElementsOf(withHidden(shelf, visible));
    }
}
