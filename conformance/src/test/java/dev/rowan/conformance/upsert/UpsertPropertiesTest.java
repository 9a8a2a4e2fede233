package dev.rowan.conformance.upsert;

import static dev.rowan.Sql.deleteFrom;
import static dev.rowan.Sql.rawCommand;
import static dev.rowan.Sql.selectFrom;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowan.Ddl;
import dev.rowan.Row;
import dev.rowan.conformance.engine.Engine;
import dev.rowan.conformance.fuzz.Dice;
import dev.rowan.conformance.fuzz.Seeds;
import dev.rowan.conformance.fuzz.Verdict;
import dev.rowan.conformance.support.OnEachEngine;
import dev.rowan.error.RowanException;
import dev.rowan.jdbc.Database;
import dev.rowan.jdbc.DatabaseException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An upsert does what {@link TableModel} does, or is refused and does nothing. */
class UpsertPropertiesTest {
    private Database db;
    private Engine engine;
    private RandomTable table;

    @OnEachEngine
    void anUpsertEqualsItsModel(Database database, Engine engine) {
        this.db = database;
        this.engine = engine;
        Seeds seeds = new Seeds("Upserts on " + engine, 400);
        Database watched = seeds.watch(database);
        seeds.check(15, this::createTable, dice -> tryUpsert(watched, new RandomUpserts(dice, table)));
    }

    private void createTable(Dice dice) {
        table = RandomTable.next(dice, engine != Engine.MARIADB);
        db.execute(Ddl.dropTableIfExists(table.ref()));
        db.execute(Ddl.createTable(table.ref()));
        if (table.id() == RandomTable.Id.IDENTITY && engine == Engine.POSTGRES) {
            db.execute(rawCommand("ALTER TABLE upserted ALTER COLUMN id SET GENERATED ALWAYS"));
        }
    }

    private Verdict tryUpsert(Database watched, RandomUpserts upserts) {
        List<Row> stored = load(upserts);
        ModelledUpsert upsert;
        try {
            upsert = upserts.next(stored);
        } catch (RowanException refused) {
            // A record cannot be upserted on a read-only key.
            assertThat(table.id()).as("the id, after %s", refused).isEqualTo(RandomTable.Id.IDENTITY);
            return Verdict.REFUSED;
        }
        return compare(watched, upsert, valuesOf(stored), upserts.dice().oneIn(2));
    }

    private Verdict compare(
            Database watched, ModelledUpsert upsert, List<Map<String, Object>> before, boolean returns) {
        TableModel model = modelOf(before);
        boolean mustSucceed = model.upsert(upsert);
        String setting = table + "\nholding " + before;

        List<Row> returned = null;
        try {
            if (returns) {
                returned = watched.fetch(upsert.write().returning(table.ref()));
            } else {
                watched.execute(upsert.write());
            }
        } catch (RowanException thrown) {
            assertThat(contents()).as("%s after %s", setting, thrown).containsExactlyInAnyOrderElementsOf(before);
            if (mustSucceed && thrown instanceof DatabaseException) {
                throw new AssertionError(setting + " can take the upsert, but: " + thrown, thrown);
            }
            return thrown instanceof DatabaseException ? Verdict.COMPARED : Verdict.REFUSED;
        }

        List<Map<String, Object>> after = contents();
        assertThat(mustSucceed)
                .as("whether %s can take the upsert, which left %s", setting, after)
                .isTrue();
        Set<Object> knownIds = Stream.concat(before.stream(), upsert.rows().stream())
                .map(row -> row.get("id"))
                .collect(Collectors.toSet());
        assertThat(withoutNewIds(after, knownIds))
                .as(setting)
                .containsExactlyInAnyOrderElementsOf(withoutNewIds(model.rows(), knownIds));
        if (returned != null) {
            assertThat(withoutNewIds(valuesOf(returned), knownIds))
                    .as("the rows returned from %s", setting)
                    .containsExactlyInAnyOrderElementsOf(withoutNewIds(model.written(), knownIds));
        }
        boolean onlyInserted = after.size() == before.size() + upsert.rows().size();
        return Verdict.comparedIf(!onlyInserted);
    }

    private List<Row> load(RandomUpserts upserts) {
        TableModel model = modelOf(List.of());
        List<Map<String, Object>> rows = upserts.dice().some(3, 6, upserts::row).stream()
                .filter(model::insert)
                .toList();
        db.execute(List.of(deleteFrom(table.ref()).allRows(), upserts.insertOf(rows)));
        // Generated ids differ from run to run, so they must not decide which row a seed picks.
        return db.fetch(selectFrom(table.ref())
                .orderBy(table.ref().columns().subList(1, table.columns().size())));
    }

    private TableModel modelOf(List<Map<String, Object>> rows) {
        boolean ignoresCase = engine == Engine.MYSQL || engine == Engine.MARIADB;
        return new TableModel(table, ignoresCase, rows);
    }

    private List<Map<String, Object>> contents() {
        return valuesOf(db.fetch(selectFrom(table.ref())));
    }

    private List<Map<String, Object>> valuesOf(List<Row> records) {
        return records.stream().map(table::valuesOf).toList();
    }

    private static List<Map<String, Object>> withoutNewIds(List<Map<String, Object>> rows, Set<Object> knownIds) {
        return rows.stream()
                .<Map<String, Object>>map(row -> {
                    Map<String, Object> copy = new LinkedHashMap<>(row);
                    copy.compute("id", (column, id) -> knownIds.contains(id) ? id : "generated");
                    return copy;
                })
                .toList();
    }
}
