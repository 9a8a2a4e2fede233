package dev.rowan.conformance.sql;

import static dev.rowan.Sql.nullOf;
import static dev.rowan.Sql.value;
import static dev.rowan.conformance.sql.Failures.assertBadValue;
import static dev.rowan.conformance.support.Answers.answer;
import static dev.rowan.conformance.support.Answers.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowan.conformance.support.OnEachEngine;
import dev.rowan.jdbc.Database;
import dev.rowan.type.SqlType;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;

/** Casts between the types. */
class CastTest {
    private static final LocalDateTime LATE = LocalDateTime.parse("2024-03-10T02:30:00.000120");

    private Database db;

    @BeforeEach
    void connect(Database database) {
        db = database;
    }

    private <T> void assertText(SqlType<T> type, T value, String text) {
        assertThat(answer(db, value(value, type).toText())).isEqualTo(text);
        assertThat(answer(db, value(text).cast(type))).isEqualTo(value);
        assertThat(answer(db, nullOf(type).toText())).isNull();
        assertThat(answer(db, nullOf(SqlType.TEXT).cast(type))).isNull();
    }

    @OnEachEngine
    void eachTypeHasOneText() {
        assertText(SqlType.BOOLEAN, true, "true");
        assertText(SqlType.SHORT, (short) -5, "-5");
        assertText(SqlType.INT, 12, "12");
        assertText(SqlType.LONG, Long.MAX_VALUE, "9223372036854775807");
        assertText(SqlType.decimal(10, 2), new BigDecimal("-0.50"), "-0.50");
        assertText(SqlType.DECIMAL, new BigDecimal("100"), "100");
        assertText(SqlType.BYTES, "é😀".getBytes(StandardCharsets.UTF_8), "é😀");
        assertText(SqlType.UUID, new UUID(10, 11), "00000000-0000-000a-0000-00000000000b");
        assertText(SqlType.DATE, LATE.toLocalDate(), "2024-03-10");
        assertText(SqlType.TIME, LATE.toLocalTime(), "02:30:00.000120");
        assertText(SqlType.DATE_TIME, LATE, "2024-03-10 02:30:00.000120");
        assertText(SqlType.INSTANT, LATE.toInstant(ZoneOffset.UTC), "2024-03-10 02:30:00.000120");
        assertText(SqlType.JSON, "[true]", "[true]");
        assertText(SqlType.enumeration(null, null, List.of("a", "b")), "b", "b");
        assertThat(answer(db, value("1.5e2").cast(SqlType.DOUBLE))).isEqualTo(150.0);
        assertThat(answer(db, value("0.1").cast(SqlType.FLOAT))).isEqualTo(0.1f);
    }

    @OnEachEngine
    void textThatDoesNotFitIsAnError() {
        List<SqlType<?>> types = List.of(
                SqlType.BOOLEAN,
                SqlType.INT,
                SqlType.LONG,
                SqlType.DECIMAL,
                SqlType.DOUBLE,
                SqlType.UUID,
                SqlType.DATE,
                SqlType.TIME,
                SqlType.DATE_TIME,
                SqlType.INSTANT,
                SqlType.JSON);
        for (SqlType<?> type : types) {
            for (String text : List.of("12x", "", "2024-02-30", "25:61")) {
                assertBadValue(() -> answer(db, value(text).cast(type).isNull()), "'" + text + "' as " + type);
            }
        }
        assertBadValue(() -> answer(db, value("1.5").cast(SqlType.INT)), "'1.5' as an int");
    }

    @OnEachEngine
    void fractionsAreCutTowardsZero() {
        assertThat(answer(db, value(2.7).cast(SqlType.INT))).isEqualTo(2);
        assertThat(answer(db, value(new BigDecimal("-2.7")).toLong())).isEqualTo(-2);
        assertThat(answer(db, value(1.555).cast(SqlType.decimal(10, 2)))).isEqualTo(new BigDecimal("1.56"));
        assertThat(answer(db, value(2).cast(SqlType.BOOLEAN).cast(SqlType.INT))).isEqualTo(1);
    }

    @OnEachEngine
    void instantsAreTakenInUtc() {
        Instant night = Instant.parse("2024-03-10T01:00:00Z");

        assertThat(answer(db, value(night).toDate())).isEqualTo("2024-03-10");
        assertThat(answer(db, value(night).cast(SqlType.TIME))).isEqualTo("01:00");
        assertThat(answer(db, value(LATE).cast(SqlType.INSTANT))).isEqualTo(LATE.toInstant(ZoneOffset.UTC));
        assertThat(answer(db, value(LATE.toLocalDate()).cast(SqlType.INSTANT))).isEqualTo("2024-03-10T00:00:00Z");
    }

    @OnEachEngine
    void castsThatWouldDifferAreRefused() {
        assertRefused(() -> value(1.5).toText(), "decimal(precision, scale)");
        assertRefused(() -> value("abcdef").cast(SqlType.text(3)), "substring");
        assertRefused(() -> value(1).cast(SqlType.DATE), "no meaning");
    }
}
