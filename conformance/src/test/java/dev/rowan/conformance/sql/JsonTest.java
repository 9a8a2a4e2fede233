package dev.rowan.conformance.sql;

import static dev.rowan.Sql.asArray;
import static dev.rowan.Sql.asJson;
import static dev.rowan.Sql.insertInto;
import static dev.rowan.Sql.list;
import static dev.rowan.Sql.rawCommand;
import static dev.rowan.Sql.select;
import static dev.rowan.Sql.selectFrom;
import static dev.rowan.Sql.update;
import static dev.rowan.Sql.value;
import static dev.rowan.Sql.when;
import static dev.rowan.conformance.support.Answers.assertRefused;
import static dev.rowan.conformance.support.Answers.whereSupported;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowan.Ddl;
import dev.rowan.Expr;
import dev.rowan.InvalidLookupException;
import dev.rowan.Lookup;
import dev.rowan.Select;
import dev.rowan.annotation.Id;
import dev.rowan.annotation.Json;
import dev.rowan.annotation.Table;
import dev.rowan.conformance.engine.Engine;
import dev.rowan.conformance.support.OnEachEngine;
import dev.rowan.jdbc.Database;
import dev.rowan.render.Feature;
import dev.rowan.type.SqlType;
import java.util.List;
import org.junit.jupiter.api.Test;

/** JSON, enums and arrays. */
class JsonTest {
    enum Mood {
        SAD,
        OK,
        HAPPY
    }

    @Table
    record Event(@Id long id, @Json String body, Mood mood) {}

    @Table
    record Article(@Id long id, List<String> tags) {}

    private static void load(Database db) {
        db.execute(Ddl.createTable(Events.TABLE));
        db.execute(insertInto(Events.TABLE)
                .values(List.of(
                        new Event(
                                1,
                                "{\"tags\": [\"new\", 7], \"a.b \\\"c\\\" 😀\": \"x\\\\y\", \"on\": true, \"none\": null}",
                                Mood.HAPPY),
                        new Event(2, "{\"b\": 2, \"a\": 1}", Mood.SAD),
                        new Event(3, "\"scalar\"", Mood.OK))));
    }

    private static <T> List<T> each(Database db, Expr<T> expr) {
        return db.fetch(select(expr).from(Events.TABLE).orderBy(Events.ID));
    }

    @OnEachEngine
    void followsPaths(Database db) {
        load(db);

        assertThat(each(db, Events.BODY.get("tags").get(0).text())).containsExactly("new", null, null);
        assertThat(each(db, Events.BODY.get("tags").get(1).text().cast(SqlType.INT)))
                .containsExactly(7, null, null);
        assertThat(each(db, Events.BODY.get("a.b \"c\" 😀").text())).containsExactly("x\\y", null, null);
        assertThat(each(db, asJson(value("{\"a\": 1}", SqlType.JSON)).get("a").text()))
                .containsOnly("1");
        assertThat(each(db, Events.BODY.get("on").text())).containsExactly("true", null, null);
        assertThat(each(db, Events.BODY.get("none"))).containsExactly("null", null, null);
        assertThat(each(db, Events.BODY.get("none").text())).containsOnlyNulls();
        assertThat(each(db, Events.BODY.get(0))).containsOnlyNulls();
        assertThat(each(db, Events.BODY.text())).containsExactly(null, null, "scalar");
        assertThat(each(db, Events.BODY.get("tags").get(0).text().eq("new"))).containsExactly(true, null, null);
    }

    @OnEachEngine
    void comparesByMeaning(Database db) {
        load(db);

        whereSupported(db, Feature.JSON_EQUALITY, () -> {
            assertThat(each(db, Events.BODY.eq("{\"a\":1,\"b\":2}"))).containsExactly(false, true, false);
            assertThat(each(db, Events.BODY.get("a").isDistinctFrom("1"))).containsExactly(true, false, true);
        });
        whereSupported(
                db,
                Feature.JSON_CONTAINS,
                () -> assertThat(each(db, Events.BODY.contains("{\"tags\": [7]}")))
                        .containsExactly(true, false, false));
        assertRefused(() -> db.fetch(selectFrom(Events.TABLE).orderBy(Events.BODY)), "do not agree");
    }

    @OnEachEngine
    void ordinalsFollowTheDeclaration(Database db) {
        load(db);

        assertThat(db.fetch(select(Events.MOOD).from(Events.TABLE).orderBy(Events.MOOD.ordinal())))
                .containsExactly(Mood.values());
        assertThat(each(db, Events.MOOD.ordinal().gt(1))).containsExactly(true, false, false);
        assertThat(each(db, Events.MOOD.nullIf(Mood.SAD).orElse(Mood.OK)))
                .containsExactly(Mood.HAPPY, Mood.OK, Mood.OK);
        db.execute(update(Events.TABLE)
                .set(Events.MOOD, when(Events.ID.eq(1), Mood.SAD).otherwise(Mood.OK))
                .allRows());
        assertThat(each(db, Events.MOOD)).containsExactly(Mood.SAD, Mood.OK, Mood.OK);
    }

    @OnEachEngine
    void comparesArrays(Database db) {
        Select<Long> ids = select(Articles.ID).from(Articles.TABLE).orderBy(Articles.ID);
        if (db.dialect().supports(Feature.ARRAY)) {
            db.execute(Ddl.createTable(Articles.TABLE));
            db.execute(insertInto(Articles.TABLE)
                    .values(List.of(new Article(1, List.of("a", "b")), new Article(2, List.of()))));
        }

        whereSupported(db, Feature.ARRAY, () -> {
            assertThat(db.fetch(ids.where(Articles.TAGS.contains(List.of("a")))))
                    .containsExactly(1L);
            assertThat(db.fetch(
                            ids.where(asArray(Articles.TAGS.as("labels")).size().eq(2))))
                    .containsExactly(1L);
            assertThat(db.fetch(ids.where(Articles.TAGS.containedBy(List.of("a")))))
                    .containsExactly(2L);
            assertThat(db.fetch(ids.where(Articles.TAGS.overlaps(List.of("b", "c")))))
                    .containsExactly(1L);
            assertThat(db.fetch(ids.where(Articles.TAGS.size().eq(0)))).containsExactly(2L);
        });
    }

    @Table
    record Shirt(@Id long id, @Json List<String> colours) {}

    @OnEachEngine
    void aPlainStringIsNotTakenForJson(Database db) {
        load(db);

        assertRefused(
                () -> db.fetch(
                        selectFrom(Events.TABLE).where(Events.BODY.get("lang").eq("en"))),
                db.dialect().supports(Feature.JSON_EQUALITY) ? "text()" : Feature.JSON_EQUALITY.alternative());
        assertRefused(() -> each(db, Events.BODY.get("lang").orElse("en")), "not valid JSON");
    }

    @OnEachEngine
    void aListOfStringsIsOneJsonArray(Database db) {
        List<Shirt> shirts = List.of(new Shirt(1, List.of("red", "", "a \"b\"\\\n😀")), new Shirt(2, List.of()));
        db.execute(Ddl.createTable(Shirts.TABLE));
        db.execute(insertInto(Shirts.TABLE).values(shirts));

        assertThat(db.fetch(selectFrom(Shirts.TABLE).orderBy(Shirts.ID))).isEqualTo(shirts);
        assertThat(db.fetchOne(select(list(selectFrom(Shirts.TABLE).orderBy(Shirts.ID)))))
                .isEqualTo(shirts);

        db.execute(rawCommand("UPDATE shirts SET colours = '[1]'"));
        assertRefused(() -> db.fetch(selectFrom(Shirts.TABLE)), "\"colours\"", "array of strings");
    }

    @OnEachEngine(except = {Engine.MYSQL, Engine.MARIADB, Engine.SQLITE})
    void anArrayOfJsonValuesMigratesToOneJsonArray(Database db) {
        db.execute(rawCommand("CREATE TABLE shirts (id bigint PRIMARY KEY, colours jsonb[] NOT NULL)"));
        db.execute(rawCommand("INSERT INTO shirts VALUES (1, ARRAY['\"red\"', '{\"a\": 1}']::jsonb[])"));

        db.execute(rawCommand("ALTER TABLE shirts ALTER colours TYPE jsonb USING to_jsonb(colours::text[])"));

        assertThat(db.fetchOne(Shirts.findById(1)).colours()).containsExactly("\"red\"", "{\"a\": 1}");
    }

    @Test
    void aLookupBlamesTheUserForWhatJsonAndTextCannotDo() {
        Lookup lookup = Lookup.of(Events.BODY, Events.BODY.text().as("title"));
        List<Runnable> mistakes = List.of(
                () -> lookup.order("-body"),
                () -> lookup.condition("body", "lt", "1"),
                () -> lookup.condition("body", "eq", "{"),
                () -> lookup.condition("body", "ne", "\"\\u0000\""),
                () -> lookup.condition("title", "contains", "\0"),
                () -> lookup.condition("title", "startsWith", "\ud83d"),
                () -> lookup.condition("title", "endsWith", "a\0"));

        assertThat(mistakes)
                .allSatisfy(mistake -> assertThatThrownBy(mistake::run).isInstanceOf(InvalidLookupException.class));
    }
}
