package dev.rowan.tools;

import static dev.rowan.Sql.insertInto;
import static dev.rowan.Sql.selectFrom;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowan.Catalog;
import dev.rowan.Insert;
import dev.rowan.Row;
import dev.rowan.TableRef;
import dev.rowan.conformance.engine.Engine;
import dev.rowan.dbml.Dbml;
import dev.rowan.jdbc.Database;
import dev.rowan.schema.Schema;
import dev.rowan.tools.ModelTable.Field;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Changes random populated schemas. {@code -Drowan.migrationSeeds=N} runs more of them. */
class MigrationPropertyTest {
    private static final int SEEDS = Integer.getInteger("rowan.migrationSeeds", 5);
    private static final int ROUNDS = 4;

    static Stream<Object[]> cases() {
        return Stream.of(Engine.values())
                .flatMap(engine -> IntStream.range(0, SEEDS).mapToObj(seed -> new Object[] {engine, seed}));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aMigrationLeavesNoDifferenceAndKeepsEverySurvivingValue(Engine engine, int seed, @TempDir Path folder) {
        RandomSchema model = new RandomSchema(seed * 7919L + engine.name().length());
        try (LiveDatabase db = new LiveDatabase(engine)) {
            Database rows = Database.of(db.source);
            for (int round = 0; round < ROUNDS; round++) {
                Schema schema = Dbml.parse(model.dbml());
                requireLossesAnnounced(model, schema, db);
                db.migrate(schema, folder);
                Catalog catalog = Catalog.of(schema);
                fillNewTables(model, catalog, rows);
                model.tables.forEach(table -> requireSamples(table, catalog.table(table.name), rows));
                model.settle();
                model.change(8);
            }
            db.pull();
        }
    }

    private static void requireLossesAnnounced(RandomSchema model, Schema schema, LiveDatabase db) {
        boolean isMySql = db.engine == Engine.MYSQL || db.engine == Engine.MARIADB;
        List<String> losses = db.tools.differences(schema).stream()
                .filter(Difference::losesData)
                .map(Difference::toString)
                .toList();
        List<Narrowing> narrowings = model.narrowings();
        List<Narrowing> lossy = narrowings.stream()
                .filter(narrowing -> narrowing.losesDataOn(db.engine))
                .toList();

        for (Narrowing narrowing : lossy) {
            assertThat(losses).as("the losses, with %s", narrowing).anyMatch(narrowing::isNamedBy);
        }
        if (model.drops || !lossy.isEmpty()) {
            assertThatThrownBy(() -> db.tools.plan(schema)).isInstanceOf(DataLossException.class);
        }
        if (!model.drops) {
            // On MySQL an unsized text narrows to varchar(255) when it is indexed.
            assertThat(losses)
                    .as("the losses, with only %s", narrowings)
                    .allMatch(loss -> narrowings.stream().anyMatch(narrowing -> narrowing.isNamedBy(loss))
                            || (model.dropsLabel() && loss.matches(".*(labels|enum).*"))
                            || (isMySql && loss.matches(".* is (text|blob), not var.*")));
        }
    }

    private static void fillNewTables(RandomSchema model, Catalog catalog, Database rows) {
        List<ModelTable> empty =
                model.tables.stream().filter(table -> !table.filled).toList();
        for (ModelTable table : empty) {
            for (int row = 0; row < ModelTable.ROWS; row++) {
                TableRef<Row> ref = catalog.table(table.name);
                Insert<Row> insert = insertInto(ref)
                        .set(
                                ref.column("id"),
                                Family.INTEGER.value(row, ref.column("id").type()));
                for (Field field : table.fields) {
                    insert = insert.set(ref.column(field.name), sample(field, row, ref));
                }
                rows.execute(insert);
            }
        }
    }

    private static void requireSamples(ModelTable table, TableRef<Row> ref, Database rows) {
        List<Row> found = rows.fetch(selectFrom(ref).orderBy(ref.column("id").asc()));
        assertThat(found).hasSize(ModelTable.ROWS);
        for (int row = 0; row < ModelTable.ROWS; row++) {
            for (Field field : table.fields) {
                assertThat(found.get(row).get(ref.column(field.name)))
                        .as("%s.%s in row %d", table.name, field.name, row)
                        .isEqualTo(sample(field, row, ref));
            }
        }
    }

    private static Object sample(Field field, int row, TableRef<Row> table) {
        Integer sample = field.samples.get(row);
        return sample == null
                ? null
                : field.family.value(sample, table.column(field.name).type());
    }
}
