package dev.rowan.conformance.types;

import static dev.rowan.Sql.insertInto;
import static dev.rowan.Sql.list;
import static dev.rowan.Sql.nullOf;
import static dev.rowan.Sql.raw;
import static dev.rowan.Sql.rawCommand;
import static dev.rowan.Sql.rawQuery;
import static dev.rowan.Sql.select;
import static dev.rowan.Sql.selectFrom;
import static dev.rowan.Sql.value;
import static dev.rowan.Sql.when;
import static dev.rowan.conformance.support.Answers.answer;
import static dev.rowan.conformance.support.Answers.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowan.Catalog;
import dev.rowan.ColumnRef;
import dev.rowan.Ddl;
import dev.rowan.Row;
import dev.rowan.Select;
import dev.rowan.TableRef;
import dev.rowan.conformance.engine.Engine;
import dev.rowan.conformance.support.OnEachEngine;
import dev.rowan.jdbc.Database;
import dev.rowan.jdbc.DatabaseException;
import dev.rowan.schema.ColumnDef;
import dev.rowan.schema.Schema;
import dev.rowan.schema.TableDef;
import dev.rowan.type.SqlType;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;

/** Each type at its edges: stored, found by its value, and read back plainly, nested and computed. */
class RoundTripTest {
    private Database db;
    private int tables;

    enum Mood {
        SAD,
        OK,
        HAPPY
    }

    @BeforeEach
    void connect(Database database) {
        db = database;
    }

    private TableRef<Row> tableOf(SqlType<?> type) {
        TableDef table = TableDef.of(
                        "t" + ++tables,
                        List.of(
                                ColumnDef.of("id", SqlType.INT),
                                ColumnDef.of("v", type).withNullable(true)))
                .withPrimaryKey(List.of("id"));
        TableRef<Row> ref = Catalog.of(Schema.of(List.of(table))).table(table.name());
        db.execute(Ddl.createTable(ref));
        return ref;
    }

    private Object stored(TableRef<Row> table, int id, Object value) {
        db.execute(insertInto(table).set(table.column("id"), id).set(table.column("v"), value));
        return db.fetchOne(
                select(table.column("v")).from(table).where(table.column("id").eq(id)));
    }

    @SafeVarargs
    private <T> void assertKept(SqlType<T> type, T... values) {
        TableRef<Row> table = tableOf(type);
        ColumnRef<Row, Object> column = table.column("v");
        ColumnRef<Row, Object> id = table.column("id");
        List<Object> all = new ArrayList<>();
        for (T value : values) {
            assertThat(stored(table, all.size(), value)).isEqualTo(value);
            assertThat(answer(db, when(value(1).eq(1), value(value, type)).end()))
                    .as("computed")
                    .isEqualTo(value);
            assertThat(db.fetch(select(id).from(table).where(column.eq(value))))
                    .as("found by %s", value)
                    .contains(all.size());
            all.add(value);
        }
        assertThat(stored(table, all.size(), null)).isNull();
        all.add(null);
        Select<Object> inOrder = select(column).from(table).orderBy(id);
        // After five runs PostgreSQL's driver switches to binary results.
        for (int run = 0; run < 7; run++) {
            assertThat(db.fetch(inOrder)).containsExactlyElementsOf(all);
        }
        assertThat(db.fetchOne(select(list(inOrder)))).as("nested").containsExactlyElementsOf(all);
        assertThat(answer(db, nullOf(type).isNull())).isTrue();
    }

    private <T> void assertRefusedByName(SqlType<T> type, T value, String reason) {
        TableRef<Row> table = tableOf(type);
        assertRefused(() -> stored(table, 1, value), "\"v\"", reason);
        assertThat(db.count(selectFrom(table))).isZero();
    }

    @OnEachEngine
    void keepsIntegersAndBooleans() {
        assertKept(SqlType.BOOLEAN, true, false);
        assertKept(SqlType.SHORT, Short.MIN_VALUE, (short) 0, Short.MAX_VALUE);
        assertKept(SqlType.INT, Integer.MIN_VALUE, 0, Integer.MAX_VALUE);
        assertKept(SqlType.LONG, Long.MIN_VALUE, 0L, (1L << 53) + 1, Long.MAX_VALUE);
    }

    @OnEachEngine
    void keepsEveryDigitOfFloatingPointNumbers() {
        assertKept(SqlType.FLOAT, -Float.MAX_VALUE, 0f, 0.1f, 1234567.9f, Float.MIN_NORMAL, Float.MAX_VALUE);
        assertKept(SqlType.DOUBLE, -Double.MAX_VALUE, 0d, 0.1 + 0.2, Double.MIN_NORMAL, Double.MAX_VALUE);
        assertRefusedByName(SqlType.DOUBLE, Double.NaN, "NaN");
        assertRefusedByName(SqlType.FLOAT, Float.POSITIVE_INFINITY, "infinite");
    }

    @OnEachEngine
    void keepsDecimalsAtTheirScale(Engine engine) {
        assertKept(
                SqlType.decimal(10, 2),
                new BigDecimal("-99999999.99"),
                new BigDecimal("0.00"),
                new BigDecimal("0.10"),
                new BigDecimal("5.00"));
        assertKept(
                SqlType.DECIMAL,
                new BigDecimal("0.000001"),
                new BigDecimal("100"),
                new BigDecimal("9223372036854775807"));
        assertRefusedByName(SqlType.decimal(10, 2), new BigDecimal("1.005"), "more decimals");
        assertRefusedByName(SqlType.decimal(10, 2), new BigDecimal("100000000"), "too large");
        BigDecimal wide = new BigDecimal("12345678901234567890.0123456789");
        if (engine == Engine.SQLITE) {
            assertRefusedByName(SqlType.decimal(30, 10), wide, "15 digits");
        } else {
            assertKept(SqlType.decimal(30, 10), wide);
        }
    }

    @OnEachEngine(except = {Engine.POSTGRES, Engine.SQLITE})
    void refusesDecimalsThatMySqlWouldRound() {
        assertRefusedByName(SqlType.DECIMAL, new BigDecimal("1e-31"), "30");
        assertRefusedByName(SqlType.DECIMAL, new BigDecimal("1e70"), "65");
    }

    @OnEachEngine
    void keepsTextAndBytes() {
        assertKept(SqlType.TEXT, "", " a ", "é😀", "a\\nb\\", "'\"`;--?", "NULL", "\r\n\t\u001a", "x".repeat(100_000));
        assertKept(SqlType.text(3), "abc", "😀😀😀");
        assertKept(SqlType.BYTES, new byte[0], new byte[] {0, -1, 65, '\'', '\\'}, new byte[100_000]);
    }

    @OnEachEngine
    void refusesTextThatAnEngineWouldChange() {
        assertRefusedByName(SqlType.text(3), "abcdef", "holds 3");
        assertRefusedByName(SqlType.text(3), "abc  ", "holds 3");
        assertRefusedByName(SqlType.TEXT, "a\0b", "U+0000");
        assertRefusedByName(SqlType.TEXT, "a\ud83d", "surrogate");
    }

    @OnEachEngine
    void readsFixedWidthTextWithoutPadding() {
        db.execute(rawCommand("CREATE TABLE codes (code char(3))"));
        db.execute(rawCommand("INSERT INTO codes VALUES ({0})", "a"));

        assertThat(db.fetchOne(rawQuery(raw(SqlType.TEXT, "code"), "SELECT code FROM codes")))
                .isEqualTo("a");
    }

    @OnEachEngine
    void keepsUuidsAndEnums() {
        assertKept(
                SqlType.UUID,
                new UUID(0, 0),
                new UUID(-1, -1),
                UUID.fromString("123e4567-e89b-12d3-a456-426614174000"));
        assertKept(SqlType.of(Mood.class), Mood.values());
        assertKept(SqlType.enumeration(null, "kind of", List.of("text/plain", "it's", "é")), "text/plain", "it's", "é");
        assertRefusedByName(SqlType.enumeration(null, null, List.of("a")), "b", "not a label");
    }

    @OnEachEngine
    void keepsJson() {
        TableRef<Row> table = tableOf(SqlType.JSON);

        assertThat(stored(table, 1, "{\"a\": [1, \"é😀\\\\\", null]}")).isEqualTo("{\"a\": [1, \"é😀\\\\\", null]}");
        assertThat(stored(table, 2, "1.5")).isEqualTo("1.5");
        assertThat(stored(table, 3, null)).isNull();
        assertThatThrownBy(() -> stored(table, 4, "{")).isInstanceOf(DatabaseException.class);
    }

    @OnEachEngine
    void keepsLocalTimesAsWritten() {
        assertThat(ZoneId.systemDefault()).isEqualTo(ZoneId.of("America/New_York"));
        assertKept(
                SqlType.DATE,
                LocalDate.of(1, 1, 1),
                LocalDate.of(1582, 10, 10),
                LocalDate.of(2024, 2, 29),
                LocalDate.of(9999, 12, 31));
        assertKept(
                SqlType.TIME,
                LocalTime.MIDNIGHT,
                LocalTime.parse("10:00:00.123456"),
                LocalTime.parse("10:00:00.000001"),
                LocalTime.parse("23:59:59.999999"));
        assertKept(
                SqlType.DATE_TIME,
                Stream.of(
                                "0001-01-01T00:00",
                                "1582-10-10T12:00",
                                "2024-03-10T02:30:00.123456",
                                "2024-11-03T01:30",
                                "9999-12-31T23:59:59.999999")
                        .map(LocalDateTime::parse)
                        .toArray(LocalDateTime[]::new));
    }

    @OnEachEngine
    void keepsInstantsAcrossDaylightSaving() {
        assertKept(
                SqlType.INSTANT,
                Stream.of(
                                "0001-01-01T00:00:00Z",
                                "1969-12-31T23:59:59.999999Z",
                                "2024-03-10T02:30:00Z",
                                "2024-11-03T05:30:00Z",
                                "2024-11-03T06:30:00Z",
                                "2040-01-01T00:00:00.000001Z",
                                "9999-12-31T23:59:59.999999Z")
                        .map(Instant::parse)
                        .toArray(Instant[]::new));
        assertKept(SqlType.OFFSET_DATE_TIME, OffsetDateTime.parse("2024-11-03T05:30Z"));
        assertThat(stored(tableOf(SqlType.OFFSET_DATE_TIME), 1, OffsetDateTime.parse("2024-11-03T01:30-05:00")))
                .isEqualTo(OffsetDateTime.parse("2024-11-03T06:30Z"));
        assertRefusedByName(SqlType.INSTANT, Instant.MAX, "1 to 9999");
        assertRefusedByName(SqlType.DATE, LocalDate.MIN, "1 to 9999");
    }

    @OnEachEngine(except = {Engine.POSTGRES, Engine.MYSQL, Engine.SQLITE})
    void aZeroInADateIsAnErrorAndNeitherNullNorAnotherDay() {
        TableRef<Row> table = tableOf(SqlType.DATE_TIME);
        db.execute(rawCommand("INSERT INTO t1 VALUES (1, '0000-00-00'), (2, '2024-02-00')"));

        Select<Object> stored = select(table.column("v")).from(table);
        assertRefused(() -> db.fetch(stored.where(table.column("id").eq(1))), "t1", "v");
        assertRefused(() -> db.fetch(stored.where(table.column("id").eq(2))), "t1", "v");
    }

    @OnEachEngine(except = {Engine.POSTGRES, Engine.SQLITE})
    void aDateTimeThatIsReadAsTextIsTheServersText() {
        assertThat(answer(db, raw(SqlType.TEXT, "CAST('2024-03-10 02:30:00.125' AS datetime(3))")))
                .isEqualTo("2024-03-10 02:30:00.125");
        assertThat(answer(db, raw(SqlType.TEXT, "CAST('2024-03-10 02:30' AS datetime)")))
                .isEqualTo("2024-03-10 02:30:00");
    }

    @OnEachEngine
    void cutsSurplusDigitsOfASecondAndNeverRoundsUp() {
        LocalDateTime last = LocalDateTime.parse("2024-12-31T23:59:59.9999999");

        assertThat(stored(tableOf(SqlType.DATE_TIME), 1, last))
                .isEqualTo(LocalDateTime.parse("2024-12-31T23:59:59.999999"));
        assertThat(stored(tableOf(SqlType.DATE_TIME.withPrecision(0)), 1, last))
                .isEqualTo(LocalDateTime.parse("2024-12-31T23:59:59"));
    }

    @OnEachEngine(except = {Engine.POSTGRES, Engine.MYSQL, Engine.MARIADB})
    void readsEveryUsualFormOfTimeOnSqlite() {
        TableRef<Row> table = tableOf(SqlType.INSTANT);
        List<Object> forms = List.of(
                "2024-01-01 10:00:00",
                "2024-01-01T10:00",
                "2024-01-01T10:00:00.000Z",
                "2024-01-01 12:00:00+02:00",
                1_704_103_200_000L);
        for (Object form : forms) {
            db.execute(rawCommand("INSERT INTO t1 VALUES ({0}, {1})", forms.indexOf(form), form));
        }

        assertThat(db.fetch(select(table.column("v")).from(table)))
                .hasSize(5)
                .containsOnly(Instant.parse("2024-01-01T10:00:00Z"));
    }

    @OnEachEngine(except = {Engine.MYSQL, Engine.MARIADB, Engine.SQLITE})
    void keepsArrays() {
        assertKept(SqlType.arrayOf(SqlType.INT), List.of(), List.of(1, -2));
        assertKept(SqlType.arrayOf(SqlType.TEXT), List.of(""), List.of("NULL", "a,b", "{\"}\\", " 😀"));
        assertKept(SqlType.arrayOf(SqlType.INSTANT), List.of(Instant.parse("2024-11-03T06:30:00.000001Z")));
        assertKept(SqlType.arrayOf(SqlType.DOUBLE), List.of(0.1 + 0.2, 1e300));
        assertKept(SqlType.arrayOf(SqlType.BOOLEAN), List.of(true, false));
    }

    /** What users have stored must stay readable, so these forms never change. */
    @OnEachEngine
    void storesEachTypeInItsPinnedForm(Engine engine) {
        boolean postgres = engine == Engine.POSTGRES;
        boolean sqlite = engine == Engine.SQLITE;

        assertThat(storedText(engine, SqlType.BOOLEAN, true)).isEqualTo(postgres ? "true" : "1");
        assertThat(storedText(engine, SqlType.LONG, Long.MIN_VALUE)).isEqualTo("-9223372036854775808");
        assertThat(storedText(engine, SqlType.FLOAT, 0.1f)).startsWith(postgres ? "0.1" : "0.100000001490116");
        assertThat(storedText(engine, SqlType.DOUBLE, 2.5)).isEqualTo("2.5");
        assertThat(storedText(engine, SqlType.decimal(10, 2), new BigDecimal("1.50")))
                .isEqualTo(sqlite ? "1.5" : "1.50");
        assertThat(storedText(engine, SqlType.TEXT, "é😀")).isEqualTo("é😀");
        assertThat(storedText(engine, SqlType.BYTES, new byte[] {65})).isEqualTo(postgres ? "\\x41" : "A");
        assertThat(storedText(engine, SqlType.UUID, new UUID(10, 11)))
                .isEqualTo("00000000-0000-000a-0000-00000000000b");
        assertThat(storedText(engine, SqlType.of(Mood.class), Mood.HAPPY)).isEqualTo("HAPPY");
        assertThat(storedText(engine, SqlType.JSON, "[1, 2]")).isEqualTo("[1, 2]");
        assertThat(storedText(engine, SqlType.DATE, LocalDate.of(2024, 3, 10))).isEqualTo("2024-03-10");
        assertThat(storedText(engine, SqlType.TIME, LocalTime.of(2, 30)))
                .isEqualTo(postgres ? "02:30:00" : "02:30:00.000000");
        assertThat(storedText(engine, SqlType.DATE_TIME, LocalDateTime.of(2024, 3, 10, 2, 30)))
                .isEqualTo(postgres ? "2024-03-10 02:30:00" : "2024-03-10 02:30:00.000000");
        String moment = postgres ? "2024-11-03 01:30:00-05" : "2024-11-03 06:30:00.000000";
        assertThat(storedText(engine, SqlType.INSTANT, Instant.parse("2024-11-03T06:30:00Z")))
                .isEqualTo(moment);
        assertThat(storedText(engine, SqlType.OFFSET_DATE_TIME, OffsetDateTime.parse("2024-11-03T08:30+02:00")))
                .isEqualTo(moment);
    }

    private <T> String storedText(Engine engine, SqlType<T> type, T value) {
        TableRef<Row> table = tableOf(type);
        stored(table, 1, value);
        String cast = engine == Engine.MYSQL || engine == Engine.MARIADB ? "CAST({0} AS CHAR)" : "CAST({0} AS text)";
        return db.fetchOne(select(raw(SqlType.TEXT, cast, table.column("v"))).from(table));
    }
}
