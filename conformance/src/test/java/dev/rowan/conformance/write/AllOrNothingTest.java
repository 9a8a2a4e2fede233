package dev.rowan.conformance.write;

import static dev.rowan.Sql.asNumber;
import static dev.rowan.Sql.deleteFrom;
import static dev.rowan.Sql.insertInto;
import static dev.rowan.Sql.rawQuery;
import static dev.rowan.Sql.row;
import static dev.rowan.Sql.scalar;
import static dev.rowan.Sql.select;
import static dev.rowan.Sql.selectFrom;
import static dev.rowan.Sql.update;
import static dev.rowan.Sql.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import dev.rowan.Command;
import dev.rowan.Ddl;
import dev.rowan.Expr;
import dev.rowan.Insert;
import dev.rowan.Query;
import dev.rowan.Write;
import dev.rowan.annotation.Id;
import dev.rowan.annotation.Table;
import dev.rowan.conformance.engine.Engine;
import dev.rowan.conformance.engine.TestDatabase;
import dev.rowan.conformance.support.OnEachEngine;
import dev.rowan.conformance.support.Pools;
import dev.rowan.jdbc.Database;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeEach;

/** A call that throws has written nothing, and one that does not has written what its commands say. */
class AllOrNothingTest {
    private static final Write RAISE =
            update(Scores.TABLE).set(Scores.POINTS, 9).allRows();
    private static final Write ADD = insertInto(Scores.TABLE).values(new Score(3, 9));
    private static final List<Score> SCORES = List.of(new Score(1, 0), new Score(2, 0));

    private Database db;

    @Table
    record Score(@Id long id, int points) {}

    @BeforeEach
    void load(Database database) {
        db = database;
        db.execute(Ddl.createTable(Scores.TABLE));
        db.execute(insertInto(Scores.TABLE).values(SCORES));
    }

    private static Object picky(Object value) {
        throw new IllegalStateException("picky");
    }

    private static void assertEachUndone(Database db) {
        List<Runnable> calls = new ArrayList<>();
        for (Write write : List.of(RAISE, ADD, deleteFrom(Scores.TABLE).allRows())) {
            Query<Object> mapped = write.returning(row(Scores.POINTS, AllOrNothingTest::picky));
            Query<Score> plain = write.returning(Scores.TABLE);
            calls.add(() -> db.fetch(mapped));
            calls.add(() -> db.fetchOne(mapped));
            calls.add(() -> db.stream(mapped).close());
            calls.add(() -> db.fetchGroups(plain, AllOrNothingTest::picky));
            calls.add(() -> db.fetch(plain, Collectors.groupingBy(AllOrNothingTest::picky)));
        }
        calls.add(() -> db.fetchMap(RAISE.returning(Scores.TABLE), Score::points));
        calls.add(() -> db.fetchMap(RAISE.returning(Scores.TABLE), Scores.POINTS));

        for (Runnable call : calls) {
            assertThatThrownBy(call::run).hasMessageMatching("(?s)picky|Row 2 repeats.*");
            assertThat(db.fetch(selectFrom(Scores.TABLE).orderBy(Scores.ID))).isEqualTo(SCORES);
        }
    }

    @OnEachEngine
    void aWriteIsUndoneIfItsRowsCannotBeMadeIntoTheResult() {
        assertEachUndone(db);
        db.transaction(AllOrNothingTest::assertEachUndone);
    }

    @OnEachEngine(except = Engine.MYSQL)
    void soIsARawOne() {
        Query<Object> raw = rawQuery(row(value(0), AllOrNothingTest::picky), "DELETE FROM scores returning points");

        assertThatThrownBy(() -> db.fetch(raw)).hasMessage("picky");
        assertThat(db.count(selectFrom(Scores.TABLE))).isEqualTo(2);
    }

    @OnEachEngine
    void eachInsertOfABatchSeesThoseBeforeIt(TestDatabase database) {
        Expr<Integer> next = asNumber(scalar(select(Scores.POINTS.max()).from(Scores.TABLE)))
                .orElse(0)
                .plus(1);
        List<Command> inserts = LongStream.range(3, 7)
                .<Command>mapToObj(
                        id -> insertInto(Scores.TABLE).set(Scores.ID, id).set(Scores.POINTS, next))
                .toList();

        try (HikariDataSource merging = Pools.open(database, pool -> {
            pool.addDataSourceProperty("reWriteBatchedInserts", "true");
            pool.addDataSourceProperty("rewriteBatchedStatements", "true");
        })) {
            Database.of(merging).execute(inserts);
        }

        assertThat(db.fetch(select(Scores.POINTS).from(Scores.TABLE).orderBy(Scores.ID)))
                .containsExactly(0, 0, 1, 2, 3, 4);
    }

    @OnEachEngine
    void noRowOfOneInsertSeesAnother() {
        Insert<Score> next = insertInto(Scores.TABLE)
                .set(
                        Scores.POINTS,
                        asNumber(scalar(select(Scores.POINTS.max()).from(Scores.TABLE)))
                                .orElse(0)
                                .plus(1));

        db.execute(next.values(List.of(new Score(3, 0), new Score(4, 0))));

        assertThat(db.fetch(select(Scores.POINTS).from(Scores.TABLE).orderBy(Scores.ID)))
                .containsExactly(0, 0, 1, 1);
        assertThat(db.fetch(
                        next.values(List.of(new Score(5, 0), new Score(6, 0))).returning(Scores.POINTS)))
                .containsExactly(2, 2);
    }
}
