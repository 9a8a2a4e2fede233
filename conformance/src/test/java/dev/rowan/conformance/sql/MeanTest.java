package dev.rowan.conformance.sql;

import static dev.rowan.Sql.asNumber;
import static dev.rowan.Sql.insertInto;
import static dev.rowan.Sql.scalar;
import static dev.rowan.Sql.select;
import static dev.rowan.Sql.selectFrom;
import static dev.rowan.Sql.update;
import static dev.rowan.Sql.when;
import static dev.rowan.Sql.window;
import static dev.rowan.conformance.support.Answers.answer;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowan.Ddl;
import dev.rowan.Expr;
import dev.rowan.annotation.Column;
import dev.rowan.annotation.Id;
import dev.rowan.annotation.Table;
import dev.rowan.conformance.support.OnEachEngine;
import dev.rowan.jdbc.Database;
import dev.rowan.type.SqlType;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;

/** Means of exact numbers, which doubles would get wrong. */
class MeanTest {
    private Database db;

    @Table
    record Bill(
            @Id long id,
            @Column(precision = 10, scale = 2) BigDecimal cost,
            BigDecimal free,
            long big,
            int units,
            double weight) {}

    @BeforeEach
    void create(Database database) {
        db = database;
        db.execute(Ddl.createTable(Bills.TABLE));
    }

    private void load(String... costs) {
        for (int i = 0; i < costs.length; i++) {
            BigDecimal cost = new BigDecimal(costs[i]);
            db.execute(insertInto(Bills.TABLE).values(new Bill(i, cost, cost, 0, i, cost.doubleValue())));
        }
    }

    private <T> T overAll(Expr<T> aggregate) {
        return db.fetchOne(select(aggregate).from(Bills.TABLE));
    }

    @OnEachEngine
    void theMeanOfEqualValuesIsThatValue() {
        load("0.10", "0.10", "0.10");
        Bills.Alias all = Bills.as("every");

        assertThat(overAll(Bills.COST.avg())).isEqualTo(0.1);
        assertThat(overAll(Bills.FREE.avg())).isEqualTo(0.1);
        assertThat(db.count(selectFrom(Bills.TABLE)
                        .where(Bills.COST
                                .toDouble()
                                .ge(scalar(select(all.COST.avg()).from(all))))))
                .isEqualTo(3);
        assertThat(db.count(selectFrom(Bills.TABLE)
                        .where(Bills.COST.eq(
                                scalar(select(all.COST.avgDecimal()).from(all))))))
                .isEqualTo(3);
    }

    @OnEachEngine
    void aHalfIsRoundedUp() {
        load("1.00", "1.01");

        assertThat(overAll(Bills.COST.avg().round(2))).isEqualTo(1.01);
        assertThat(overAll(Bills.COST.avg().orElse(0).round(2))).isEqualTo(1.01);
        assertThat(overAll(Bills.COST.avg().filter(Bills.ID.gt(9)).orElse(0.5).toDecimal()))
                .isEqualByComparingTo("0.5");
        assertThat(answer(
                        db,
                        asNumber(scalar(select(Bills.COST.avg()).from(Bills.TABLE)))
                                .round(2)))
                .isEqualTo(1.01);
        assertThat(overAll(Bills.COST.avgDecimal().round(2))).isEqualTo(new BigDecimal("1.01"));
        assertThat(overAll(Bills.COST.avg().cast(SqlType.decimal(10, 2)))).isEqualTo(new BigDecimal("1.01"));
        assertThat(db.fetch(select(Bills.COST.avg().over(window()).round(2)).from(Bills.TABLE)))
                .containsExactly(1.01, 1.01);
    }

    @OnEachEngine
    void aDecimalMeanHasTenDigits() {
        load("1.00", "1.00", "0.00");

        assertThat(List.of(
                        Bills.COST.avgDecimal(),
                        Bills.FREE.avgDecimal(),
                        Bills.WEIGHT.avgDecimal(),
                        Bills.COST.avg().toDecimal()))
                .map(this::overAll)
                .containsOnly(new BigDecimal("0.6666666667"));
        assertThat(overAll(Bills.UNITS.avg().toDecimal())).isEqualTo(new BigDecimal("1.0000000000"));
        assertThat(overAll(Bills.COST.avg())).isEqualTo(2.0 / 3);
    }

    @OnEachEngine
    void takesDistinctValuesAFilterAndNoRows() {
        load("1.00", "1.00", "2.00");

        assertThat(overAll(Bills.COST.avg().distinct())).isEqualTo(1.5);
        assertThat(overAll(Bills.COST.avgDecimal().filter(Bills.ID.gt(0)))).isEqualByComparingTo("1.5");
        assertThat(overAll(Bills.COST.avg().filter(Bills.ID.gt(9)))).isNull();
        assertThat(overAll(Bills.COST.avgDecimal().filter(Bills.ID.gt(9)))).isNull();
    }

    @OnEachEngine
    void largeLongsLoseNoDigits() {
        load("0", "0");
        db.execute(update(Bills.TABLE)
                .set(Bills.BIG, when(Bills.ID.eq(0), Long.MAX_VALUE).otherwise(3 - Long.MAX_VALUE))
                .allRows());

        assertThat(overAll(Bills.BIG.avg())).isEqualTo(1.5);
    }
}
