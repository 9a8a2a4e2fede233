package dev.rowan.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.rowan.Catalog;
import dev.rowan.Row;
import dev.rowan.TableRef;
import dev.rowan.conformance.engine.Engine;
import dev.rowan.dbml.Dbml;
import dev.rowan.schema.Schema;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DiffTest {
    private static final String USERS = """
            Table users {
              id int [pk]
              name varchar(20) [not null, unique]
              age int [check: `age > 0`]
            }
            Table posts {
              author int [ref: > users.id]
            }
            """;

    @TempDir
    Path folder;

    @Test
    void listsEachDifferenceOnALine() {
        try (LiveDatabase db = new LiveDatabase(Engine.POSTGRES)) {
            db.tools.create(Dbml.parse(USERS));
            assertThat(db.differences("""
                    Table users {
                      id int [pk, increment]
                      name text [default: 'x', note: 'Two\\nlines']
                      email text
                    }
                    Table tags {
                      id int
                    }
                    Table summary [read_only: true] {
                      n int
                    }
                    """))
                    .containsExactly(
                            "column users.email is missing",
                            "table tags is missing",
                            "read-only table or view summary is missing",
                            "column users.age is not declared",
                            "column users.id does not increment",
                            "column users.name is varchar(20), not text",
                            "column users.name is not null, but is declared nullable",
                            "column users.name lacks the default 'x'",
                            "column users.name lacks the note 'Two lines'",
                            "unique index users_name_key on users[name] is not declared",
                            "check users_age_check on users (age > 0) is not declared",
                            "table posts is not declared");
        }
    }

    @ParameterizedTest
    @EnumSource
    void checksSomeTablesWhateverElseThereIs(Engine engine) {
        try (LiveDatabase db = new LiveDatabase(engine)) {
            Schema schema = Dbml.parse(USERS);
            db.tools.create(schema);
            TableRef<Row> posts = Catalog.of(schema).table("posts");
            db.run("ALTER TABLE users ADD COLUMN extra int");
            db.tools.check(posts);

            assertThatThrownBy(() -> db.tools.check(posts, Catalog.of(schema).table("users")))
                    .isInstanceOf(SchemaMismatchException.class)
                    .hasMessageEndingWith("\n  column users.extra is not declared");
            assertThat(db.tools.differences(schema))
                    .extracting(Difference::kind)
                    .containsExactly(Difference.Kind.EXTRA);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aRenameIsDeclaredAndNeverGuessed(Engine engine) {
        String renamed = USERS.replace("users", "people").replace("age", "years");
        try (LiveDatabase db = new LiveDatabase(engine)) {
            db.tools.create(Dbml.parse(USERS));
            db.run("INSERT INTO users VALUES (1, 'Ada', 36);\nINSERT INTO posts VALUES (1)");
            assertThatThrownBy(() -> db.tools.plan(Dbml.parse(renamed)))
                    .isInstanceOf(DataLossException.class)
                    .hasMessageContaining("table users is not declared");

            Schema declared = Dbml.parse(renamed.replace("Table people", "Table people [renamed_from: 'users']")
                    .replace("years int [", "years int [renamed_from: 'age', "));
            List<String> expected = new ArrayList<>(
                    List.of("table people is still named users", "column people.years is still named age"));
            if (engine == Engine.MYSQL && db.keepsChecks()) {
                // MySQL renames no column that a check uses, so the check is made anew.
                expected.add("check people_years_check on people (years > 0) is missing");
                expected.add("check users_age_check on people (`age` > 0) is not declared");
            }
            assertThat(db.tools.plan(declared).differences())
                    .extracting(Difference::toString)
                    .containsExactlyElementsOf(expected);
            db.migrate(declared, folder);
            assertThat(db.rows("SELECT name, years FROM people JOIN posts ON author = id"))
                    .containsExactly("Ada|36");
            assertThat(db.differences(renamed)).isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource
    void aMigratedCheckIsEnforcedAndItsTextsAreCompared(Engine engine) {
        String words = "Table words {\n  word varchar(9) [check: `word <> 'it''s é' AND word <> '?'`]\n}";
        try (LiveDatabase db = new LiveDatabase(engine)) {
            assumeTrue(db.keepsChecks(), "MySQL enforces checks from 8.0.16.");
            db.tools.create(Dbml.parse("Table words {\n  word varchar(9)\n}"));
            db.migrate(Dbml.parse(words), folder);

            db.run("INSERT INTO words VALUES ('fine')");
            assertThatThrownBy(() -> db.run("INSERT INTO words VALUES ('it''s é')"))
                    .hasMessageContaining("words_word_check");
            assertThat(db.pull()).contains("s é'");
            assertThat(db.differences(words.replace("é", "ß"))).hasSize(2);
        }
    }

    @Test
    void refusesRenamesThatCannotBeFollowed() {
        try (LiveDatabase db = new LiveDatabase(Engine.SQLITE)) {
            db.run("CREATE TABLE t (a INT, b INT)");
            assertThatThrownBy(() ->
                            db.differences("Table t {\n a int [renamed_from: 'b']\n b int [renamed_from: 'a']\n}"))
                    .hasMessageContaining("To swap names");
            assertThatThrownBy(() ->
                            db.differences("Table t {\n c int [renamed_from: 'a']\n d int [renamed_from: 'a']\n}"))
                    .hasMessageContaining("Two columns of t");
            assertThat(db.differences("Table t {\n a int\n c int [renamed_from: 'bb']\n}"))
                    .contains("column t.c is missing, and so is bb, which it is renamed from");
            assertThat(db.differences("Table T {\n A int\n B int\n}")).isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource
    void tellsNarrowingFromWidening(Engine engine) {
        List<List<String>> widenings = List.of(
                List.of("smallint", "int"),
                List.of("int", "bigint"),
                List.of("int", "decimal(12,2)"),
                List.of("int", "double"),
                List.of("decimal(6,2)", "decimal(8,4)"),
                List.of("varchar(5)", "varchar(6)"),
                List.of("varchar(500)", "text"),
                List.of("date", "timestamp"),
                List.of("time(0)", "time(3)"),
                List.of("enum('a')", "enum('b','a')"),
                List.of("uuid", "text"));
        IntFunction<Schema> side = at -> Dbml.parse(IntStream.range(0, widenings.size())
                .mapToObj(i -> "c" + i + " " + widenings.get(i).get(at))
                .collect(Collectors.joining("\n", "Table t {\n", "\n}")));
        try (LiveDatabase db = new LiveDatabase(engine)) {
            db.tools.create(side.apply(0));
            assertThat(db.tools.plan(side.apply(1)).differences()).noneMatch(Difference::losesData);
            db.migrate(side.apply(1), folder);
            assertThat(db.tools.differences(side.apply(0)))
                    .filteredOn(Difference::losesData)
                    .hasSameSizeAs(widenings);
            assertThatThrownBy(() -> db.tools.plan(side.apply(0))).isInstanceOf(DataLossException.class);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"MYSQL", "MARIADB"})
    void knowsTheRangesOfMySqlsOwnTypes(Engine engine) {
        try (LiveDatabase db = new LiveDatabase(engine)) {
            db.run("CREATE TABLE t (a int unsigned, b int, c smallint, d longtext, e int unsigned, f text, g tinyint)");
            Schema wanted = Dbml.parse(
                    "Table t {\n a int\n b \"bigint unsigned\"\n c tinyint\n d text\n e bigint\n f mediumtext\n g smallint\n}");
            assertThat(db.tools.differences(wanted))
                    .extracting(Difference::losesData)
                    .containsExactly(true, true, true, true, false, false, false);
        }
    }

    @ParameterizedTest
    @EnumSource
    void changesAPrimaryKey(Engine engine) {
        try (LiveDatabase db = new LiveDatabase(engine)) {
            db.run("CREATE TABLE t (a int NOT NULL PRIMARY KEY, b int NOT NULL);\nINSERT INTO t VALUES (5, 2)");
            db.migrate(Dbml.parse("Table t {\n a int [pk]\n b int [pk]\n}"), folder);
            db.migrate(
                    Dbml.parse("Table t {\n a int [not null]\n b int [not null]\n id bigint [pk, increment]\n}"),
                    folder);
            db.run("INSERT INTO t (a, b) VALUES (5, 2)");
            assertThat(db.rows("SELECT * FROM t ORDER BY id")).containsExactly("5|2|1", "5|2|2");
        }
    }

    @ParameterizedTest
    @EnumSource
    void leavesViewsAndReadOnlyTablesAlone(Engine engine) {
        try (LiveDatabase db = new LiveDatabase(engine)) {
            db.tools.create(Dbml.parse(USERS));
            db.run("CREATE VIEW names AS SELECT name FROM users");
            assertThat(
                            db.differences(
                                    "Table users [read_only: true] {\n id int\n}\nTable posts {\n author int [ref: > users.id]\n}"))
                    .isEmpty();
            assertThatThrownBy(() -> db.tools.plan(Dbml.parse(USERS + "Table names {\n name text\n}")))
                    .hasMessageContaining("is a view");
        }
    }

    @Test
    void leavesThePostgresSchemasAloneThatAreNotNamed() {
        try (LiveDatabase db = new LiveDatabase(Engine.POSTGRES)) {
            db.run(
                    "CREATE SCHEMA auth;\nCREATE TYPE auth.role AS ENUM ('a');\nCREATE TABLE auth.users (id int PRIMARY KEY, role auth.role);\nCREATE TABLE t (id int REFERENCES auth.users)");
            db.migrate(Dbml.parse("Table t {\n id int\n}\nTable sales.orders {\n id int [pk]\n}"), folder);
            assertThat(db.pull()).contains("Table auth.users", "Table sales.orders", "Ref: t.id > auth.users.id");
        }
    }
}
