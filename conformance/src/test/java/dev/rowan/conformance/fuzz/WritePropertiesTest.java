package dev.rowan.conformance.fuzz;

import static dev.rowan.Sql.row;
import static dev.rowan.Sql.selectFrom;
import static dev.rowan.conformance.fuzz.WrittenTables.withoutGeneratedKeys;
import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import dev.rowan.Query;
import dev.rowan.Upsert;
import dev.rowan.Write;
import dev.rowan.ast.DeleteNode;
import dev.rowan.conformance.engine.Engine;
import dev.rowan.conformance.engine.TestDatabase;
import dev.rowan.conformance.fuzz.RandomWrites.Targeted;
import dev.rowan.conformance.support.OnEachEngine;
import dev.rowan.conformance.support.Pools;
import dev.rowan.error.RowanException;
import dev.rowan.jdbc.ConflictException;
import dev.rowan.jdbc.ConstraintViolationException;
import dev.rowan.jdbc.Database;
import dev.rowan.jdbc.DatabaseException;
import dev.rowan.render.UnsupportedFeatureException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;

/** A write has one effect, however it is sent. */
class WritePropertiesTest {
    private WrittenTables tables;
    private Engine engine;

    /** The seed of the rows, and whether the call is in a transaction that has read other rows before they came. */
    private record Start(long rows, boolean afterStaleRead) {}

    /** What a call did; it has no result if it broke a constraint. */
    private record Effect<T>(List<Object> before, List<Object> after, Optional<T> result) {
        List<Object> added() {
            return after.stream().filter(row -> !before.contains(row)).toList();
        }

        List<Object> removed() {
            return before.stream().filter(row -> !after.contains(row)).toList();
        }

        boolean changedRows() {
            return !added().isEmpty() || !removed().isEmpty();
        }
    }

    @BeforeEach
    void createTables(Database db, Engine engine) {
        this.tables = new WrittenTables(db);
        this.engine = engine;
    }

    @OnEachEngine
    void returningChangesNothingAndGivesWhatWasWritten(Database database) {
        Seeds seeds = new Seeds("Returning on " + engine, 100);
        Database db = seeds.watch(database);
        seeds.check(40, unlessInConflict(dice -> compareReturning(db, start(dice), new RandomWrites(dice, 0).next())));
    }

    private Verdict compareReturning(Database db, Start start, Targeted targeted) {
        Write write = targeted.write();
        Effect<Long> plain = run(db, start, session -> session.execute(write));
        Effect<List<?>> returning = run(db, start, session -> session.fetch(write.returning(targeted.table())));

        requireSameEffect(returning, plain);
        if (returning.result().isPresent()) {
            List<Object> returned = List.copyOf(returning.result().orElseThrow());
            requireWritten(returned, write, returning);
            if (!(write instanceof Upsert<?>)) {
                assertThat(returned)
                        .as("rows returned")
                        .hasSize(plain.result().orElseThrow().intValue());
            }
        }
        return Verdict.comparedIf(plain.changedRows());
    }

    private static void requireWritten(List<Object> returned, Write write, Effect<?> effect) {
        if (write.node() instanceof DeleteNode) {
            assertThat(returned).as("rows returned").containsExactlyInAnyOrderElementsOf(effect.removed());
            return;
        }
        assertThat(effect.added()).as("rows written, among those returned").isSubsetOf(returned);
        // An upsert that has a key twice also returns the row as it was in between.
        if (!(write instanceof Upsert<?>)) {
            assertThat(returned).as("rows returned").doesNotHaveDuplicates().isSubsetOf(effect.after());
        }
    }

    @OnEachEngine
    void commandsDoTogetherWhatTheyDoOneByOne(Database database, TestDatabase server) {
        try (HikariDataSource rewriting = Pools.open(server, config -> {
            config.addDataSourceProperty("reWriteBatchedInserts", "true");
            config.addDataSourceProperty("rewriteBatchedStatements", "true");
        })) {
            Seeds seeds = new Seeds("Batches on " + engine, 100);
            List<Database> drivers = List.of(seeds.watch(database), seeds.watch(Database.of(rewriting)));
            seeds.check(40, unlessInConflict(dice -> compareBatch(dice.pick(drivers), start(dice), commands(dice))));
        }
    }

    /** Neighbours mostly have the same SQL, so that they go in one JDBC batch. */
    private static List<Write> commands(Dice dice) {
        List<Write> commands = new ArrayList<>();
        long shape = dice.random().nextLong();
        for (int size = 2 + dice.below(3); commands.size() < size; shape += dice.oneIn(5) ? 1 : 0) {
            commands.add(
                    new RandomWrites(Dice.of(shape), commands.size()).next().write());
        }
        return commands;
    }

    private Verdict compareBatch(Database db, Start start, List<Write> commands) {
        Effect<Long> oneByOne = run(
                db,
                start,
                session -> session.transactionResult(
                        tx -> commands.stream().mapToLong(tx::execute).sum()));
        Effect<Long> together = run(db, start, session -> session.execute(commands));

        requireSameEffect(together, oneByOne);
        // The manual promises no count for an upsert.
        if (commands.stream().noneMatch(Upsert.class::isInstance)) {
            assertThat(together.result()).as("count").isEqualTo(oneByOne.result());
        }
        return Verdict.comparedIf(oneByOne.changedRows());
    }

    @OnEachEngine
    void aCallThatThrowsHasWrittenNothing(Database database) {
        Seeds seeds = new Seeds("Failed calls on " + engine, 60);
        Database db = seeds.watch(database);
        seeds.check(40, dice -> failWhileReading(db, dice, new RandomWrites(dice, 0).next()));
    }

    private Verdict failWhileReading(Database db, Dice dice, Targeted targeted) {
        tables.load(dice.random().nextLong());
        List<Object> before = tables.contents();
        Write write = targeted.write();
        Query<?> rows = write.returning(targeted.table());
        try {
            switch (dice.below(6)) {
                case 0 -> db.fetch(write.returning(row(targeted.table(), WritePropertiesTest::reject)));
                case 1 -> db.fetch(rows, Collectors.mapping(WritePropertiesTest::reject, Collectors.toList()));
                case 2 -> db.fetchGroups(rows, WritePropertiesTest::reject);
                case 3 -> db.fetchMap(rows, record -> "one key for all rows");
                case 4 -> db.fetchOptional(rows);
                default -> db.fetchOne(rows);
            }
            return Verdict.TRIVIAL;
        } catch (RowanException | IllegalStateException thrown) {
            assertThat(tables.contents()).as("rows after %s", thrown).containsExactlyInAnyOrderElementsOf(before);
            if (thrown instanceof UnsupportedFeatureException) {
                return Verdict.REFUSED;
            }
            return Verdict.comparedIf(!(thrown instanceof DatabaseException));
        }
    }

    private static Object reject(Object record) {
        throw new IllegalStateException("The application rejects " + record);
    }

    private Start start(Dice dice) {
        // SQLite lets no transaction write once another has committed since its first read.
        return new Start(dice.random().nextLong(), dice.oneIn(3) && engine != Engine.SQLITE);
    }

    /** From 11.6.2, MariaDB refuses to write a row that has changed since the transaction's first read. */
    private static Function<Dice, Verdict> unlessInConflict(Function<Dice, Verdict> property) {
        return dice -> {
            try {
                return property.apply(dice);
            } catch (ConflictException stale) {
                return Verdict.REFUSED;
            }
        };
    }

    private <T> Effect<T> run(Database db, Start start, Function<Database, T> call) {
        List<Object> before = new ArrayList<>();
        Function<Database, T> loadAndCall = session -> {
            tables.load(start.rows());
            before.addAll(tables.contents());
            return call.apply(session);
        };
        try {
            T result = start.afterStaleRead() ? afterStaleRead(db, start, loadAndCall) : loadAndCall.apply(db);
            return new Effect<>(before, tables.contents(), Optional.of(result));
        } catch (ConstraintViolationException | UnsupportedFeatureException thrown) {
            assertThat(tables.contents()).as("rows after %s", thrown).containsExactlyInAnyOrderElementsOf(before);
            if (thrown instanceof UnsupportedFeatureException) {
                throw thrown;
            }
            return new Effect<>(before, before, Optional.empty());
        }
    }

    private <T> T afterStaleRead(Database db, Start start, Function<Database, T> call) {
        tables.load(start.rows() + 1);
        return db.transactionResult(tx -> {
            tx.count(selectFrom(Samples.TABLE));
            return call.apply(tx);
        });
    }

    private static void requireSameEffect(Effect<?> actual, Effect<?> expected) {
        assertThat(actual.result().isEmpty())
                .as("whether it broke a constraint")
                .isEqualTo(expected.result().isEmpty());
        assertThat(withoutGeneratedKeys(actual.added()))
                .as("rows that came")
                .containsExactlyInAnyOrderElementsOf(withoutGeneratedKeys(expected.added()));
        assertThat(withoutGeneratedKeys(actual.removed()))
                .as("rows that went")
                .containsExactlyInAnyOrderElementsOf(withoutGeneratedKeys(expected.removed()));
    }
}
