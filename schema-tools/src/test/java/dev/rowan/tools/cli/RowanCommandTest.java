package dev.rowan.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowan.conformance.engine.Engine;
import dev.rowan.conformance.engine.TestDatabase;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RowanCommandTest {
    private static final String USERS = "Table users {\n  id int [pk]\n  name text\n}\n";

    @TempDir
    Path folder;

    private Path schema;
    private String url = "";
    private String input = "";

    private record Result(int code, String out, String err) {}

    @BeforeEach
    void writeSchema() throws IOException {
        schema = Files.writeString(folder.resolve("schema.dbml"), USERS);
    }

    @ParameterizedTest
    @EnumSource
    void takesADatabaseFromCreationToItsDrop(Engine engine) throws IOException {
        Path migrations = folder.resolve("migrations");
        try (TestDatabase database = engine.createDatabase()) {

            url = database.url();
            assertThat(onSchema("check", "--new-file"))
                    .isEqualTo(new Result(1, "table users is missing\n", "1 difference.\n"));
            assertThat(onSchema("create")).isEqualTo(new Result(0, "", "Created 1 table.\n"));
            assertThat(onSchema("diff", "--dir", migrations)).isEqualTo(new Result(0, "", "No differences.\n"));

            Files.writeString(schema, USERS.replace("name text", "age int"));
            requireError(onSchema("diff", "--dir", migrations), 5, "column users.name is not declared");
            assertThat(onSchema("diff", "--dir", migrations, "--allow-data-loss", "--dry-run")
                            .out())
                    .contains("(CAN LOSE DATA)");
            assertThat(migrations).doesNotExist();
            assertThat(onSchema("diff", "--dir", migrations, "--allow-data-loss")
                            .out())
                    .isEqualTo(migrations.resolve("V1__change_users.sql") + "\n");
            requireError(
                    onSchema("diff", "--dir", migrations, "--allow-data-loss"),
                    3,
                    "has not had V1__change_users.sql yet");
            assertThat(rowan("migrate", "--dir", migrations))
                    .isEqualTo(new Result(0, "V1__change_users.sql\n", "Applied 1 migration.\n"));
            assertThat(onSchema("check").code()).isZero();

            requireError(onSchema("pull"), 5, "--force");
            assertThat(onSchema("pull", "--force").code()).isZero();
            assertThat(rowan("pull", "--schema", "-").out())
                    .isEqualTo(Files.readString(schema))
                    .contains("age int")
                    .doesNotContain("flyway");

            assertThat(onSchema("drop").code()).isEqualTo(5);
            assertThat(onSchema("check").code()).isZero();
            input = "y\n";
            assertThat(onSchema("drop").err())
                    .contains("Drop 1 table [users]")
                    .endsWith("Dropped 1 table.\n")
                    .doesNotContain("password");
            assertThat(onSchema("check").code()).isEqualTo(1);
        }
    }

    @Test
    void aMistypedSqlitePathCreatesNothing() {
        // In the POSIX locale, Java can name a file in ASCII only.
        Path file =
                folder.resolve("UTF-8".equals(System.getProperty("sun.jnu.encoding")) ? "shop é#1.db" : "shop #1.db");
        url = "sqlite:" + file;
        for (String command : List.of("pull", "check", "diff", "create", "drop")) {
            requireError(onSchema(command), 4, "There is no SQLite file");
        }
        requireError(rowan("migrate", "--dir", folder), 4, "There is no SQLite file");
        assertThat(folder.toFile().list()).containsExactly("schema.dbml");

        assertThat(onSchema("create", "--new-file").code()).isZero();
        assertThat(file).isNotEmptyFile();
        requireError(onSchema("check", "--url", "sqlite:" + schema), 4, "not a database");
    }

    @ParameterizedTest
    @EnumSource(names = {"POSTGRES", "MYSQL"})
    void noErrorHoldsThePassword(Engine engine) {
        try (TestDatabase database = engine.createDatabase()) {
            String place = database.url().replaceFirst("^jdbc:\\w+://", "").replaceFirst("\\?.*", "");
            String scheme = engine.name().toLowerCase(Locale.ROOT);
            List<Result> results = List.of(
                    onSchema("check", "--url", scheme + "://nobody:s3cr%40t@" + place),
                    onSchema("check", "--url", scheme + "://127.0.0.1:port/shop?password=s3cr@t"),
                    onSchema("check", scheme + "://nobody:s3cr@t@" + place));
            assertThat(results).extracting(Result::code).containsExactly(4, 4, 2);
            assertThat(results)
                    .allSatisfy(
                            result -> assertThat(result.err()).hasLineCount(1).doesNotContain("s3cr", "@t"));
        }
    }

    @Test
    void printsDdlWithNoDatabase() throws IOException {
        assertThat(onSchema("ddl", "--dialect", "postgres").out()).isEqualTo("""
                CREATE TABLE "users" (
                    "id" integer NOT NULL,
                    "name" text,
                    PRIMARY KEY ("id")
                );
                """);
        requireError(onSchema("ddl"), 2, "--dialect");
        requireError(onSchema("ddl", "--dialect", "oracle"), 2, "no dialect \"oracle\"");
        Files.writeString(schema, "Project {\n database_type: 'MySQL'\n}\n" + USERS);
        assertThat(onSchema("ddl").out()).startsWith("CREATE TABLE `users`");
    }

    @Test
    void formatsInPlaceAndOnlyOnce() throws IOException {
        Files.writeString(schema, "Table   users{ // ours\nid int [pk]\n}", StandardCharsets.UTF_16);
        assertThat(onSchema("format", "--check")).isEqualTo(new Result(1, schema + "\n", ""));
        assertThat(rowan("format", schema)).isEqualTo(new Result(0, schema + "\n", ""));
        assertThat(Files.readString(schema)).endsWith("Table users { // ours\n  id int [pk]\n}\n");
        assertThat(onSchema("format", "--check")).isEqualTo(new Result(0, "", ""));
        assertThat(folder.toFile().list()).containsExactly("schema.dbml");

        input = "Table t{\nid int\n}";
        assertThat(rowan("format", "-").out()).isEqualTo("Table t {\n  id int\n}\n");
    }

    @Test
    void generatesClassesButNeverOverSomeonesOwn() throws IOException {
        Path users = folder.resolve("com/acme/Users.java");
        assertThat(onSchema("generate", "--package", "com.acme", "--out", folder)
                        .out())
                .contains(users.toString());
        assertThat(Files.readString(users)).contains("package com.acme;", "class Users");

        Files.writeString(schema, USERS.replace("users", "people"));
        assertThat(onSchema("generate", "--package", "com.acme", "--out", folder)
                        .err())
                .contains(users + " is generated, but not from this schema");

        Path people = Files.writeString(folder.resolve("com/acme/People.java"), "class People {}");
        requireError(onSchema("generate", "--package", "com.acme", "--out", folder), 5, "was not generated by Rowan");
        assertThat(people).hasContent("class People {}");
    }

    @Test
    void explainsEachMistakeOnALine() throws IOException {
        requireError(rowan("chek"), 2, "Did you mean check?");
        requireError(onSchema("check"), 2, "DATABASE_URL");
        requireError(rowan("diagram", "--schema", folder.resolve("none.dbml")), 3, "none.dbml");
        requireError(onSchema("diagram", "--out", folder), 3, "not a regular file");
        Files.writeString(schema, USERS + "Ref: user.id > users.id\n");
        requireError(onSchema("diagram"), 3, schema + ":5:6: table \"user\" is not declared");
    }

    @Test
    void describesItself() {
        assertThat(rowan("--version").out()).startsWith("rowan ");
        assertThat(rowan("--help").out()).contains("pull", "diagram", "Exit codes");
        assertThat(rowan("generate", "--help").out()).contains("--package");
        assertThat(rowan().code()).isEqualTo(2);
    }

    private static void requireError(Result result, int code, String phrase) {
        assertThat(result.err()).startsWith("error: ").contains(phrase).hasLineCount(1);
        assertThat(result.out()).isEmpty();
        assertThat(result.code()).isEqualTo(code);
    }

    private Result onSchema(Object... arguments) {
        return rowan(Stream.concat(Stream.of(arguments), Stream.of("--schema", schema))
                .toArray());
    }

    private Result rowan(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        InputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
        Terminal terminal = new Terminal(in, new PrintWriter(out), new PrintWriter(err), Map.of("DATABASE_URL", url));
        int code = RowanCommand.run(
                terminal, Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        return new Result(code, out.toString(), err.toString());
    }
}
