package dev.rowan.conformance.fuzz;

import static dev.rowan.Sql.deleteFrom;
import static dev.rowan.Sql.insertInto;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowan.Ddl;
import dev.rowan.Row;
import dev.rowan.Select;
import dev.rowan.conformance.engine.Engine;
import dev.rowan.conformance.engine.TestDatabase;
import dev.rowan.error.RowanException;
import dev.rowan.jdbc.Database;
import dev.rowan.render.RenderedSql;
import dev.rowan.render.UnsupportedFeatureException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The same rows on each engine that runs. */
final class Engines implements AutoCloseable {
    private final List<TestDatabase> opened = new ArrayList<>();
    private final Map<Engine, Database> databases = new EnumMap<>(Engine.class);

    Engines() {
        for (Engine engine : Engine.running()) {
            TestDatabase database = engine.createDatabase();
            opened.add(database);
            databases.put(engine, Database.of(database.dataSource()));
            databases.get(engine).execute(Ddl.createTable(Samples.TABLE));
        }
    }

    void load(List<Sample> rows) {
        databases
                .values()
                .forEach(db -> db.execute(List.of(
                        deleteFrom(Samples.TABLE).allRows(),
                        insertInto(Samples.TABLE).values(rows))));
    }

    /** What each engine that does not refuse the query gives: its rows, sorted unless it has an order, or its error. */
    Map<Engine, List<String>> answers(Select<Row> query) {
        Map<Engine, List<String>> answers = new EnumMap<>(Engine.class);
        databases.forEach((engine, db) -> {
            try {
                Stream<String> rows = db.withValuesShown().fetch(query).stream().map(Row::toString);
                answers.put(engine, (query.node().orderBy().isEmpty() ? rows.sorted() : rows).toList());
            } catch (UnsupportedFeatureException refused) {
                assertThat(refused).hasMessageStartingWith(db.dialect().toString());
            } catch (RowanException failure) {
                answers.put(
                        engine,
                        List.of(engine + " failed: "
                                + failure.getMessage().lines().findFirst().orElseThrow()));
            }
        });
        return answers;
    }

    /** The query as the engine is sent it. */
    String describe(Select<Row> query, Engine engine) {
        RenderedSql rendered = query.render(databases.get(engine).dialect());
        return rendered.sql() + " " + rendered.values();
    }

    @Override
    public void close() {
        opened.forEach(TestDatabase::close);
    }
}
