package dev.rowan.conformance.sql;

import static dev.rowan.Sql.asNumber;
import static dev.rowan.Sql.greatest;
import static dev.rowan.Sql.least;
import static dev.rowan.Sql.nullOf;
import static dev.rowan.Sql.rowValue;
import static dev.rowan.Sql.scalar;
import static dev.rowan.Sql.select;
import static dev.rowan.Sql.value;
import static dev.rowan.Sql.valuesList;
import static dev.rowan.conformance.support.Answers.answer;
import static dev.rowan.conformance.support.Answers.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowan.Condition;
import dev.rowan.DerivedTable;
import dev.rowan.Expr;
import dev.rowan.NumberExpr;
import dev.rowan.Row;
import dev.rowan.Select;
import dev.rowan.ast.Nodes;
import dev.rowan.conformance.support.Blog;
import dev.rowan.conformance.support.OnEachEngine;
import dev.rowan.conformance.support.Users;
import dev.rowan.jdbc.Database;
import dev.rowan.type.SqlType;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeEach;

/** Statements that are larger than some engine's own limits. */
class SizeTest {
    private Database db;

    @BeforeEach
    void load(Database database) {
        db = database;
        Blog.load(db);
    }

    private List<Long> ids(Condition condition) {
        return db.fetch(select(Users.ID).from(Users.TABLE).where(condition).orderBy(Users.ID));
    }

    @OnEachEngine
    void takes300000Candidates() {
        List<Long> candidates = LongStream.range(2, 300_002).boxed().toList();

        assertThat(ids(Users.ID.in(candidates))).containsExactly(2L, 3L);
        assertThat(ids(Users.ID.notIn(candidates))).containsExactly(1L);
    }

    @OnEachEngine
    void takesLongListsOfEveryType() {
        assertAmong(SqlType.TEXT, i -> "\"\\'\n😀{," + i);
        assertAmong(SqlType.UUID, i -> new UUID(i, -i));
        assertAmong(SqlType.DOUBLE, i -> 0.1 + i / 3.0);
        assertAmong(SqlType.FLOAT, i -> 0.1f + i);
        assertAmong(SqlType.DECIMAL, i -> BigDecimal.valueOf(i, 2));
        assertAmong(SqlType.BYTES, i -> new byte[] {(byte) i, (byte) (i >> 8), 0});
        assertAmong(SqlType.DATE, LocalDate::ofEpochDay);
        assertAmong(SqlType.INSTANT, i -> Instant.ofEpochSecond(i, 1000));
    }

    private <T> void assertAmong(SqlType<T> type, IntFunction<T> make) {
        List<T> candidates = IntStream.range(0, 2000).mapToObj(make).toList();

        assertThat(answer(db, value(make.apply(1234), type).in(candidates)))
                .as("%s", type)
                .isTrue();
        assertThat(answer(db, value(make.apply(2000), type).in(candidates)))
                .as("%s", type)
                .isFalse();
    }

    @OnEachEngine
    void takesLongListsOfRows() {
        List<List<Object>> keys = LongStream.range(0, 40_000)
                .mapToObj(id -> List.<Object>of(id, "Bob"))
                .toList();

        assertThat(ids(rowValue(Users.ID, Users.NAME).in(keys))).containsExactly(2L);
        assertThat(ids(rowValue(Users.ID, Users.NAME).notIn(keys))).containsExactly(1L, 3L);
    }

    @OnEachEngine
    void runs5000Conditions() {
        Condition all = Users.ID.ne(2);
        Condition some = Users.ID.eq(2);
        for (int i = 10; i < 5010; i++) {
            all = all.and(Users.ID.ne(i));
            some = some.or(Users.ID.eq(i));
        }

        assertThat(ids(all)).containsExactly(1L, 3L);
        assertThat(ids(some)).containsExactly(2L);
    }

    @OnEachEngine
    void runsAUnionOf1200Operands() {
        Select<Integer> union = select(value(0));
        for (int i = 1; i < 1200; i++) {
            union = union.unionAll(select(value(i)));
        }

        assertThat(db.fetch(union))
                .containsExactlyInAnyOrderElementsOf(
                        IntStream.range(0, 1200).boxed().toList());
    }

    @OnEachEngine
    void joinsAListOf5000Values() {
        DerivedTable<Row> wanted = valuesList(LongStream.range(3, 5003).boxed().toList())
                .column(Users.ID, id -> id)
                .asTable("wanted");

        assertThat(db.fetch(select(Users.NAME)
                        .from(Users.TABLE)
                        .join(wanted, wanted.column(Users.ID).eq(Users.ID))))
                .containsExactly("Cy");
    }

    @OnEachEngine
    void theDeepestStatementsRunOrFailCleanly() {
        NumberExpr<Long> sum = value(0L);
        for (int i = 0; i < Nodes.MAX_DEPTH - 2; i++) {
            sum = sum.plus(1);
        }
        Select<Long> nested = select(value(1L));
        for (int i = 0; i < 25; i++) {
            nested = select(scalar(nested));
        }
        Expr<Long> tooDeep = sum.plus(1).plus(1).plus(1);

        assertThat(answer(db, sum)).isEqualTo(Nodes.MAX_DEPTH - 2);
        assertThat(db.fetchOne(nested)).isEqualTo(1);
        assertRefused(() -> answer(db, tooDeep), "nests more than 256");
    }

    @OnEachEngine
    void greatestOfManyOperandsGrowsInProportion(Database db) {
        Expr<Integer> most = value(0);
        Expr<Integer> withNull = nullOf(SqlType.INT);
        Expr<Integer> halved = nullOf(SqlType.INT);
        for (int i = 1; i <= 30; i++) {
            most = greatest(most, value(i * 7 % 31));
            withNull = least(greatest(asNumber(withNull).plus(1), value(i)), value(99));
            halved = least(asNumber(halved).orElse(value(i)).divide(2).plus(8), value(99));
        }

        assertThat(select(most, withNull, halved).render(db.dialect()).sql()).hasSizeLessThan(9000);
        assertThat(db.fetchOne(select(most, withNull, halved)).values()).containsExactly(30, null, 15);
    }
}
