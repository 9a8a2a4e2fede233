package dev.rowan.conformance.loading;

import static dev.rowan.Sql.function;
import static dev.rowan.Sql.rawCommand;
import static dev.rowan.Sql.select;
import static dev.rowan.Sql.selectFrom;
import static dev.rowan.conformance.support.Answers.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowan.Catalog;
import dev.rowan.Row;
import dev.rowan.Select;
import dev.rowan.TableRef;
import dev.rowan.conformance.engine.Engine;
import dev.rowan.conformance.support.OnEachEngine;
import dev.rowan.jdbc.Database;
import dev.rowan.jdbc.Page;
import dev.rowan.schema.ColumnDef;
import dev.rowan.schema.Schema;
import dev.rowan.schema.TableDef;
import dev.rowan.type.SqlType;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;

/** Paging ends and gives each row once, even where a key is not stored as it is read, or does not tell rows apart. */
class PagingEndsTest {
    private Database db;

    @BeforeEach
    void connect(Database database) {
        db = database;
    }

    /** A table of these values, numbered from 1, which Rowan knows only by a declaration. */
    private TableRef<Row> table(String name, String storedAs, SqlType<?> declared, String... values) {
        db.execute(rawCommand("CREATE TABLE " + name + " (id int NOT NULL, v " + storedAs + ")"));
        for (int i = 0; i < values.length; i++) {
            db.execute(rawCommand("INSERT INTO " + name + " VALUES (" + (i + 1) + ", " + values[i] + ")"));
        }
        TableDef table = TableDef.of(name, List.of(ColumnDef.of("id", SqlType.INT), ColumnDef.of("v", declared)))
                .withPrimaryKey(List.of("id"));
        return Catalog.of(Schema.of(List.of(table))).table(name);
    }

    private <R> void assertPages(Select<R> query, List<R> expected) {
        for (int size = 1; size <= 2; size++) {
            Page<R> page = db.fetchPage(query, size, null);
            List<R> forwards = new ArrayList<>(page.items());
            while (page.next().isPresent() && forwards.size() <= expected.size()) {
                page = db.fetchPage(query, size, page.next().orElseThrow());
                forwards.addAll(page.items());
            }
            List<R> backwards = new ArrayList<>(page.items());
            while (page.previous().isPresent() && backwards.size() <= expected.size()) {
                page = db.fetchPage(query, size, page.previous().orElseThrow());
                backwards.addAll(0, page.items());
            }
            assertThat(forwards).isEqualTo(expected);
            assertThat(backwards).isEqualTo(expected);
        }
    }

    private void assertPagesByValue(TableRef<Row> table, Integer... ids) {
        assertPages(select(table.column("id", Integer.class)).from(table).orderBy(table.column("v")), List.of(ids));
    }

    @OnEachEngine
    void aFloatHasMoreDigitsThanAreRead() {
        String[] values = {"0.7", "0.1", "0.3", "0.1", "1234567.9", "1234567.8"};

        assertPagesByValue(table("floats", "float4", SqlType.FLOAT, values), 2, 4, 3, 1, 6, 5);
        assertPagesByValue(table("doubles", "float4", SqlType.DOUBLE, values), 2, 4, 3, 1, 6, 5);
    }

    @OnEachEngine(except = Engine.POSTGRES)
    void aBooleanHoldsOtherNumbers() {
        assertPagesByValue(table("flags", "boolean", SqlType.BOOLEAN, "2", "0", "-1", "1", "2"), 3, 2, 4, 1, 5);
    }

    @OnEachEngine(except = {Engine.POSTGRES, Engine.MYSQL, Engine.MARIADB})
    void anyColumnHoldsAnyForm() {
        assertPagesByValue(
                table("sums", "decimal(10,2)", SqlType.decimal(10, 2), "0.1 + 0.2", "0.3", "1.005", "0.1 + 0.2", "1"),
                2,
                1,
                4,
                5,
                3);
        assertPagesByValue(
                table("flags", "boolean", SqlType.BOOLEAN, "'t'", "'f'", "1", "'true'", "'f'"), 3, 2, 5, 1, 4);
        assertPagesByValue(
                table("times", "", SqlType.INSTANT, "1700000000002", "1700000000001", "'2024-01-01T00:00'"), 2, 1, 3);
    }

    @OnEachEngine
    void aDeclaredKeyRepeats() {
        TableRef<Row> table = table("twins", "varchar(5)", SqlType.TEXT, "'b'", "'z'");
        db.execute(rawCommand("INSERT INTO twins VALUES (1, 'a'), (1, 'B'), (1, 'b')"));

        assertPages(select(table.column("v", String.class)).from(table), List.of("B", "a", "b", "b", "z"));
    }

    @OnEachEngine(except = {Engine.MYSQL, Engine.MARIADB, Engine.SQLITE})
    void aFunctionMakesSeveralRowsOfOne() {
        TableRef<Row> table = table("arrays", "jsonb", SqlType.JSON, "'[1, 2, 2, 3]'", "'[4]'");
        List<String> elements = List.of("1", "2", "2", "3", "4");

        assertPages(
                select(function("jsonb_array_elements_text", SqlType.TEXT, table.column("v")))
                        .from(table),
                elements);
        assertPages(
                select(function("jsonb_array_elements", SqlType.JSON, table.column("v")))
                        .from(table),
                elements);
    }

    @OnEachEngine(except = Engine.SQLITE)
    void aKeyThatIsCutWhenReadIsAnErrorAndNoLoop(Engine engine) {
        TableRef<Row> table = table(
                "days",
                engine == Engine.POSTGRES ? "timestamp" : "datetime",
                SqlType.DATE,
                "'2024-01-01 10:00:00'",
                "'2024-01-02 10:00:00'");
        Select<Row> byDay = selectFrom(table).orderBy(table.column("v"));
        String cursor = db.fetchPage(byDay, 1, null).next().orElseThrow();

        assertRefused(() -> db.fetchPage(byDay, 1, cursor), "would repeat", "fetchOffsetPage");
    }

    @OnEachEngine(except = {Engine.POSTGRES, Engine.SQLITE})
    void aSetIsSortedByItsBits() {
        TableDef plain = table("flags", "set('z','a','m')", SqlType.TEXT, "'m'", "'z'", "'a'", "'z,a'")
                .definition();
        TableDef pulled =
                plain.withColumns(List.of(plain.column("id"), plain.column("v").withTypeName("set('z','a','m')")));

        assertPagesByValue(Catalog.of(Schema.of(List.of(pulled))).table("flags"), 2, 3, 4, 1);
    }
}
