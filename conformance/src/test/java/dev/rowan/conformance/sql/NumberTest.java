package dev.rowan.conformance.sql;

import static dev.rowan.Sql.asCondition;
import static dev.rowan.Sql.asNumber;
import static dev.rowan.Sql.count;
import static dev.rowan.Sql.insertInto;
import static dev.rowan.Sql.rawCommand;
import static dev.rowan.Sql.select;
import static dev.rowan.Sql.update;
import static dev.rowan.Sql.value;
import static dev.rowan.conformance.sql.Failures.assertBadValue;
import static dev.rowan.conformance.support.Answers.answer;
import static dev.rowan.conformance.support.Answers.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowan.Catalog;
import dev.rowan.Ddl;
import dev.rowan.Expr;
import dev.rowan.Row;
import dev.rowan.Select;
import dev.rowan.TableRef;
import dev.rowan.annotation.Column;
import dev.rowan.annotation.Id;
import dev.rowan.annotation.Table;
import dev.rowan.conformance.engine.Engine;
import dev.rowan.conformance.support.OnEachEngine;
import dev.rowan.dbml.Dbml;
import dev.rowan.jdbc.Database;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;

/** Arithmetic, and the types of its results. */
class NumberTest {
    private Database db;

    @Table
    record Entry(
            @Id long id,
            int units,
            @Column(precision = 10, scale = 2) BigDecimal price,
            boolean paid) {}

    @BeforeEach
    void create(Database database) {
        db = database;
        db.execute(Ddl.createTable(Entries.TABLE));
        db.execute(insertInto(Entries.TABLE)
                .values(List.of(
                        new Entry(1, Integer.MAX_VALUE, decimal("0.10"), true),
                        new Entry(2, Integer.MAX_VALUE, decimal("0.20"), false))));
    }

    private static BigDecimal decimal(String digits) {
        return new BigDecimal(digits);
    }

    private <T> T overAll(Expr<T> aggregate) {
        return db.fetchOne(select(aggregate).from(Entries.TABLE));
    }

    @OnEachEngine
    void dividesAsJavaDoes() {
        assertThat(answer(db, value(7).divide(2))).isEqualTo(3);
        assertThat(answer(db, value(-7).divide(2))).isEqualTo(-3);
        assertThat(answer(db, value(-7).mod(2))).isEqualTo(-1);
        assertThat(answer(db, value(7).toDouble().divide(2))).isEqualTo(3.5);
        assertThat(answer(db, value(decimal("1.0")).divide(3))).isEqualTo(decimal("0.3333333333"));
        assertThat(answer(db, value(decimal("5.00")).divide(2))).isEqualTo(decimal("2.5000000000"));
        assertThat(answer(db, value(decimal("5.5")).mod(2))).isEqualTo(decimal("1.5"));
        assertThat(answer(db, value(1).divide(value(0).nullIf(0)))).isNull();
    }

    @OnEachEngine
    void sumsDoNotOverflowAndMeansAreNotWhole() {
        assertThat(overAll(Entries.UNITS.sum())).isEqualTo(decimal("4294967294"));
        assertThat(overAll(Entries.ID.avg())).isEqualTo(1.5);
        assertThat(overAll(Entries.ID.sum().divide(2))).isEqualTo(decimal("1.5000000000"));
        assertThat(overAll(Entries.ID.toDouble().divide(4).sum())).isEqualTo(decimal("0.75"));
        assertThat(overAll(Entries.UNITS.sum().filter(Entries.ID.gt(9)))).isNull();
    }

    @OnEachEngine
    void anOverflowIsNeverAWrongNumber() {
        Select<Entry> first = Entries.findById(1);

        assertThat(db.fetchOne(first.reselect(Entries.UNITS.toLong().plus(1)))).isEqualTo(2_147_483_648L);
        assertBadValue(() -> db.fetch(first.reselect(Entries.UNITS.plus(1))), "the largest int plus 1");
        assertBadValue(() -> answer(db, value(Long.MAX_VALUE).plus(1)), "the largest long plus 1");
        assertBadValue(() -> answer(db, value(1e30).toLong()), "1e30 as a long");
        assertRefused(
                () -> db.execute(
                        update(Entries.TABLE).set(Entries.UNITS, 3_000_000_000L).allRows()),
                "\"units\"",
                "range");
    }

    @OnEachEngine
    void decimalArithmeticIsExact() {
        assertThat(overAll(Entries.PRICE.sum())).isEqualTo(decimal("0.30"));
        assertThat(overAll(Entries.PRICE.sum().eq(decimal("0.3")))).isTrue();
        assertThat(db.fetch(select(Entries.ID)
                        .from(Entries.TABLE)
                        .where(Entries.PRICE.plus(decimal("0.2")).eq(decimal("0.3")))))
                .containsExactly(1L);
        assertThat(db.fetch(select(count())
                        .from(Entries.TABLE)
                        .having(Entries.PRICE.sum().gt(decimal("0.25")))))
                .containsExactly(2L);
        assertThat(answer(db, value(decimal("1.55")).times(decimal("1.1")))).isEqualTo(decimal("1.705"));
    }

    @OnEachEngine
    void aComputedDecimalIsStoredAtItsColumnsScale() {
        db.execute(update(Entries.TABLE)
                .set(Entries.PRICE, Entries.PRICE.times(decimal("10.05")))
                .where(Entries.ID.eq(1)));

        assertThat(db.fetch(select(Entries.ID).from(Entries.TABLE).where(Entries.PRICE.eq(decimal("1.01")))))
                .containsExactly(1L);
    }

    @OnEachEngine
    void halvesRoundAwayFromZero() {
        assertThat(answer(db, value(2.5).round())).isEqualTo(3.0);
        assertThat(answer(db, value(-0.125).round(2))).isEqualTo(-0.13);
        assertThat(answer(db, value(1e300).round(2))).isEqualTo(1e300);
        assertThat(answer(db, value(decimal("1.005")).round(2))).isEqualTo(decimal("1.01"));
        assertThat(answer(db, value(decimal("-2.5")).round())).isEqualTo(decimal("-3"));
        assertThat(answer(db, value(decimal("-2.5")).floor())).isEqualTo(decimal("-3"));
        assertThat(answer(db, value(-2.5).ceil().abs())).isEqualTo(2.0);
    }

    @OnEachEngine
    void doublesStayDoubles() {
        assertThat(answer(db, value(0.1).plus(0.2))).isEqualTo(0.1 + 0.2);
        assertThat(answer(db, value(2).power(10))).isEqualTo(1024.0);
        assertThat(answer(db, value(2).sqrt())).isEqualTo(Math.sqrt(2));
        assertThat(answer(db, value(-1).sqrt())).isNull();
    }

    @OnEachEngine
    void booleansHaveALeastAndAGreatest() {
        assertThat(overAll(Entries.PAID.max())).isTrue();
        assertThat(overAll(Entries.PAID.min())).isFalse();
    }

    @OnEachEngine(except = {Engine.POSTGRES, Engine.SQLITE})
    void readsMySqlsUnsignedAndOneByteColumns() {
        db.execute(rawCommand("CREATE TABLE odd (flag tinyint(1), small int unsigned, big bigint unsigned)"));
        db.execute(rawCommand("INSERT INTO odd VALUES (2, 0, 18446744073709551615)"));
        TableRef<Row> odd = Catalog.of(
                        Dbml.parse("Table odd {\n flag boolean\n small \"int unsigned\"\n big \"bigint unsigned\"\n}"))
                .table("odd");
        Expr<Boolean> flag = odd.column("flag", Boolean.class);

        assertThat(db.fetch(select(flag).from(odd).where(asCondition(flag).isTrue())))
                .containsExactly(true);
        assertThat(db.fetchOne(select(asNumber(odd.column("small", Long.class)).minus(1))
                        .from(odd)))
                .isEqualTo(-1);
        assertThat(db.fetchOne(select(odd.column("big")).from(odd))).isEqualTo(decimal("18446744073709551615"));
    }
}
