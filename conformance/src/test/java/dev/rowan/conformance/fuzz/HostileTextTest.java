package dev.rowan.conformance.fuzz;

import static dev.rowan.Sql.asText;
import static dev.rowan.Sql.insertInto;
import static dev.rowan.Sql.param;
import static dev.rowan.Sql.select;
import static dev.rowan.Sql.selectFrom;
import static dev.rowan.Sql.update;
import static dev.rowan.Sql.value;
import static dev.rowan.conformance.support.Answers.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowan.Catalog;
import dev.rowan.ColumnRef;
import dev.rowan.Ddl;
import dev.rowan.DerivedTable;
import dev.rowan.Param;
import dev.rowan.Row;
import dev.rowan.Select;
import dev.rowan.TableRef;
import dev.rowan.TextExpr;
import dev.rowan.conformance.support.OnEachEngine;
import dev.rowan.error.RowanException;
import dev.rowan.jdbc.Database;
import dev.rowan.render.Dialect;
import dev.rowan.render.Placeholders;
import dev.rowan.render.RenderedSql;
import dev.rowan.schema.ColumnDef;
import dev.rowan.schema.Schema;
import dev.rowan.schema.TableDef;
import dev.rowan.type.SqlType;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Text that looks like SQL stays text, as a value, an alias or a name, or else is refused before anything is sent. */
class HostileTextTest {
    private static final Pattern QUOTED_OR_PLACEHOLDER =
            Pattern.compile("\"[^\"]*\"|`[^`]*`|'[^']*'|\\$(?<number>\\d+)|:(?<name>\\w+)");
    private static final List<String> PARTS = List.of(
            "'",
            "\"",
            "`",
            "\\",
            "?",
            "??",
            "$1",
            "$$",
            ":p1",
            "{0}",
            "{fn x}",
            "--",
            "/*",
            "*/",
            "#",
            ";",
            "%",
            "_",
            ".",
            ",",
            ")",
            "[",
            " ",
            "\n",
            "\0",
            "\ud83d",
            "😀",
            "é",
            "é".repeat(30),
            "a",
            "OR 1=1",
            "NULL");

    /** The empty text, each part alone, and then random texts of up to four parts. */
    private static List<String> hostileTexts(long seed, int count) {
        Random random = new Random(seed);
        Supplier<String> joined = () -> random.ints(random.nextInt(2, 5), 0, PARTS.size())
                .mapToObj(PARTS::get)
                .collect(Collectors.joining());
        Stream<String> simplest = Stream.concat(Stream.of(""), PARTS.stream());
        return Stream.concat(simplest, Stream.generate(joined).limit(count)).toList();
    }

    @OnEachEngine
    void aValueComesBackAsItself(Database db) {
        assertThat(hostileTexts(1, 150)).allSatisfy(text -> assertValueIsKept(db, text));
    }

    @OnEachEngine
    void anAliasComesBackAsItself(Database db) {
        assertThat(hostileTexts(2, 150)).allSatisfy(text -> assertAliasIsKept(db, text));
    }

    @OnEachEngine
    void aTableAndItsColumnKeepTheirNames(Database db) {
        assertThat(hostileTexts(3, 60)).allSatisfy(text -> assertNameIsKept(db, "t" + text));
    }

    private static void assertValueIsKept(Database db, String text) {
        Param<String> param = param("p1", String.class);
        Select<Row> query = select(
                        value(text),
                        asText(param).concat(text),
                        value(text).exact().contains(param))
                .bind(param, text);

        if (text.contains("\0") || !StandardCharsets.UTF_8.newEncoder().canEncode(text)) {
            assertRefused(() -> db.fetch(query), "cannot be sent");
            return;
        }
        assertThat(db.fetchOne(query).values()).containsExactly(text, text + text, true);
        assertSameInEveryStyle(query, db.dialect());
    }

    private static void assertAliasIsKept(Database db, String name) {
        TextExpr<String> named = value("v").as(name);
        DerivedTable<String> table = select(named).asCte(name);
        Select<String> query = selectFrom(table).where(table.column(named).eq("v"));

        if (isRefused(query, db.dialect())) {
            return;
        }
        assertThat(db.fetch(query)).containsExactly("v");
        assertThat(db.<String>fetchResultSet(
                        query, result -> result.getMetaData().getColumnLabel(1)))
                .isEqualTo(name);
        assertSameInEveryStyle(query, db.dialect());
    }

    private static void assertNameIsKept(Database db, String name) {
        TableRef<Row> table = Catalog.of(Schema.of(
                        List.of(TableDef.of(name, List.of(ColumnDef.of(name, SqlType.TEXT))))))
                .tables()
                .get(0);
        ColumnRef<Row, String> column = table.column(name, String.class);
        Select<String> query = select(column).from(table).where(column.eq("w"));

        if (isRefused(query, db.dialect())) {
            return;
        }
        db.execute(Ddl.createTable(table));
        db.execute(List.of(
                insertInto(table).set(column, "v"),
                update(table).set(column, "w").where(column.eq("v"))));
        assertThat(db.fetch(query)).containsExactly("w");
        assertSameInEveryStyle(query, db.dialect());
        db.execute(Ddl.dropTable(table));
    }

    private static boolean isRefused(Select<?> query, Dialect dialect) {
        try {
            query.render(dialect);
            return false;
        } catch (RowanException refusal) {
            assertThat(refusal).hasMessageContaining("Choose another name");
            return true;
        }
    }

    /** Read as a driver of that style would read it, each text is the one that ran, with the same values. */
    private static void assertSameInEveryStyle(Select<?> query, Dialect dialect) {
        RenderedSql ran = query.render(dialect);
        for (Placeholders style : List.of(Placeholders.NAMED, Placeholders.NUMBERED)) {
            RenderedSql styled = query.render(dialect, style);
            List<Object> values = new ArrayList<>();
            Matcher token = QUOTED_OR_PLACEHOLDER.matcher(styled.sql());
            StringBuilder sql = new StringBuilder();
            while (token.find()) {
                if (token.group("number") != null || token.group("name") != null) {
                    values.add(
                            style == Placeholders.NAMED
                                    ? styled.namedValues().get(token.group("name"))
                                    : styled.values().get(Integer.parseInt(token.group("number")) - 1));
                    token.appendReplacement(sql, "?");
                }
            }
            assertThat(token.appendTail(sql).toString()).isEqualTo(ran.sql());
            assertThat(values).isEqualTo(ran.values());
        }
    }
}
