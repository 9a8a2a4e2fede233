package dev.rowan.conformance.write;

import static dev.rowan.Sql.asNumber;
import static dev.rowan.Sql.deleteFrom;
import static dev.rowan.Sql.excluded;
import static dev.rowan.Sql.insertInto;
import static dev.rowan.Sql.rawCommand;
import static dev.rowan.Sql.scalar;
import static dev.rowan.Sql.select;
import static dev.rowan.Sql.selectFrom;
import static dev.rowan.conformance.support.Answers.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.rowan.Catalog;
import dev.rowan.Ddl;
import dev.rowan.Insert;
import dev.rowan.NewRow;
import dev.rowan.OnConflict;
import dev.rowan.Row;
import dev.rowan.Selection;
import dev.rowan.TableRef;
import dev.rowan.Upsert;
import dev.rowan.Write;
import dev.rowan.annotation.AutoIncrement;
import dev.rowan.annotation.Column;
import dev.rowan.annotation.Default;
import dev.rowan.annotation.Id;
import dev.rowan.annotation.ReadOnly;
import dev.rowan.annotation.Table;
import dev.rowan.annotation.Unique;
import dev.rowan.conformance.engine.Engine;
import dev.rowan.conformance.support.OnEachEngine;
import dev.rowan.error.RowanException;
import dev.rowan.jdbc.Database;
import dev.rowan.jdbc.UniqueViolationException;
import dev.rowan.render.UnsupportedFeatureException;
import dev.rowan.schema.ColumnDef;
import dev.rowan.schema.IndexDef;
import dev.rowan.schema.IndexPart;
import dev.rowan.schema.Schema;
import dev.rowan.schema.TableDef;
import dev.rowan.type.SqlType;
import java.time.LocalDate;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.Stream;

/** Upserts into tables whose unique keys are more than plain columns, or are not what the upsert names. */
class UpsertKeysTest {
    private static final Login ANN = new Login(1, "ann@x", 10);

    @Table
    record Login(@Id long id, @Column(length = 20) String email, int visits) {}

    @Table
    record Tally(
            @Id long id,
            @Unique @Default(raw = "CURRENT_DATE") LocalDate day,
            int visits) {}

    @Table
    record Counter(
            @Id @AutoIncrement @ReadOnly long id, @Unique int code, int visits) {}

    @Table
    record Slot(@Unique @Default("2") int place, int visits) {}

    private static TableRef<Row> loginsWith(IndexDef key) {
        return Catalog.of(Schema.of(List.of(Logins.TABLE.definition().withIndexes(List.of(key)))))
                .table("logins");
    }

    private static Insert<Row> insert(TableRef<Row> table, Login login) {
        return insertInto(table)
                .set(table.column("id"), login.id())
                .set(table.column("email"), login.email())
                .set(table.column("visits"), login.visits());
    }

    private static void assertRepeatsAnotherKey(Database db, Write upsert, Selection<?> returned) {
        assertThatThrownBy(() -> db.execute(upsert)).isInstanceOf(UniqueViolationException.class);
        assertThatThrownBy(() -> db.fetch(upsert.returning(returned))).isInstanceOf(UniqueViolationException.class);
    }

    @OnEachEngine
    void aRowThatRepeatsAnExpressionIsNeitherUpdatedNorTakenForTheTarget(Database db, Engine engine) {
        TableRef<Row> table = loginsWith(
                IndexDef.of(List.of(IndexPart.expression("lower(email)"))).withUnique(true));
        // MariaDB indexes no expression. A plain key there ignores case as well.
        db.execute(Ddl.createTable(
                engine == Engine.MARIADB
                        ? loginsWith(IndexDef.on(List.of("email")).withUnique(true))
                        : table));
        db.execute(insert(table, ANN));
        OnConflict<Row> twin = insert(table, new Login(2, "ANN@x", 20)).onConflict(table.column("id"));

        assertRepeatsAnotherKey(db, twin.doUpdateAll(), table);
        assertRepeatsAnotherKey(db, twin.doNothing(), table);
        assertRepeatsAnotherKey(
                db, twin.doUpdateAll().where(table.column("visits").gt(0)), table);
        assertThat(db.fetch(selectFrom(Logins.TABLE))).containsExactly(ANN);

        List<Login> later = List.of(new Login(1, "Ann@x", 11), new Login(2, "bo@x", 1));
        later.forEach(login ->
                db.execute(insert(table, login).onConflict(table.column("id")).doUpdateAll()));
        assertThat(db.fetch(selectFrom(Logins.TABLE).orderBy(Logins.ID))).isEqualTo(later);
    }

    @OnEachEngine(except = {Engine.MYSQL, Engine.MARIADB})
    void anIndexOfExpressionsIsNamedAsTheTarget(Database db) {
        TableRef<Row> table = loginsWith(IndexDef.of(List.of(IndexPart.expression("lower(email)")))
                .withUnique(true)
                .withName("one_email"));
        db.execute(Ddl.createTable(table));
        db.execute(insert(table, ANN));

        List<NewRow<Row>> twins = Stream.of("aNN@x", "ANN@x")
                .map(email -> NewRow.of(table).set(table.column("email"), email))
                .toList();
        db.execute(insertInto(table)
                .set(table.column("id"), 2L)
                .set(table.column("visits"), 20)
                .values(twins)
                .onConflictWith("one_email")
                .doUpdateAll());

        assertThat(db.fetch(selectFrom(Logins.TABLE))).containsExactly(new Login(1, "ANN@x", 20));
    }

    @OnEachEngine
    void aDefaultMayRepeatAnotherKey(Database db) {
        db.execute(Ddl.createTable(Tallies.TABLE));
        LongFunction<Write> count = id -> insertInto(Tallies.TABLE)
                .values(Tallies.row().id(id).visits(1))
                .onConflict(Tallies.ID)
                .doUpdate()
                .set(Tallies.VISITS, Tallies.VISITS.plus(1));
        db.execute(count.apply(1));
        db.execute(count.apply(1));

        assertRepeatsAnotherKey(db, count.apply(2), Tallies.ID);
        assertThat(db.fetchOne(select(Tallies.ID, Tallies.VISITS).from(Tallies.TABLE))
                        .values())
                .containsExactly(1L, 2);
    }

    @OnEachEngine
    void theTargetMustBeAKeyInTheDatabaseThoughNotInTheDeclaration(Database db) {
        db.execute(Ddl.createTable(Slots.TABLE));
        db.execute(Ddl.createTable(Counters.TABLE));
        Write byVisits = insertInto(Slots.TABLE)
                .set(Slots.VISITS, 1)
                .setDefault(Slots.PLACE)
                .onConflict(Slots.VISITS)
                .doNothing();
        TableRef<Row> keyless = Catalog.of(Schema.of(List.of(TableDef.of(
                        "counters", List.of(ColumnDef.of("code", SqlType.INT), ColumnDef.of("visits", SqlType.INT))))))
                .table("counters");
        Insert<Row> first = insertInto(keyless).set(keyless.column("code"), 1).set(keyless.column("visits"), 1);

        assertThatThrownBy(() -> db.execute(byVisits)).isInstanceOf(RowanException.class);
        assertThatThrownBy(() ->
                        db.execute(first.onConflict(keyless.column("visits")).doUpdateAll()))
                .isInstanceOf(RowanException.class);
        assertThat(db.count(selectFrom(keyless))).isZero();

        Write byCode = first.onConflict(keyless.column("code")).doUpdate().set(keyless.column("visits"), 2);
        db.execute(List.of(byCode, byCode));
        assertThat(db.fetch(select(Counters.VISITS).from(Counters.TABLE))).containsExactly(2);
    }

    @OnEachEngine
    void aRecordIsNotInsertedAgainForWantOfItsReadOnlyKey(Database db) {
        db.execute(Ddl.createTable(Counters.TABLE));
        Counter saved = db.fetchOne(
                insertInto(Counters.TABLE).values(new Counter(0, 7, 1)).returning(Counters.TABLE));

        assertRefused(
                () -> db.execute(insertInto(Counters.TABLE)
                        .values(saved)
                        .onConflict(Counters.ID)
                        .doUpdateAll()),
                "\"counters\".\"id\"",
                "byKey(record)");
        db.execute(insertInto(Counters.TABLE)
                .values(saved)
                .onConflict(Counters.CODE)
                .doUpdateAll());
        assertThat(db.fetch(selectFrom(Counters.TABLE))).containsExactly(saved);
    }

    @OnEachEngine
    void theLastRowWinsAKeyThatIsLeftToItsDefault(Database db) {
        db.execute(Ddl.createTable(Slots.TABLE));

        db.execute(insertInto(Slots.TABLE)
                .values(
                        Slots.row().visits(1).place(2),
                        Slots.row().visits(2),
                        Slots.row().visits(3))
                .onConflict(Slots.PLACE)
                .doUpdateAll());

        assertThat(db.fetch(selectFrom(Slots.TABLE))).containsExactly(new Slot(2, 3));
    }

    @OnEachEngine
    void aSubqueryReadsTheUpsertedRowsOrIsRefused(Database db) {
        db.execute(Ddl.createTable(Logins.TABLE));
        db.execute(insertInto(Logins.TABLE).values(ANN));
        Upsert<Login> upsert = insertInto(Logins.TABLE)
                .values(new Login(1, "ann@x", 5))
                .onConflict(Logins.ID)
                .doUpdate();
        Logins.Alias other = Logins.as("other");
        Write fromExcluded = upsert.set(
                Logins.VISITS,
                asNumber(scalar(select(excluded(Logins.VISITS)))).orElse(0).plus(1));
        Write fromExisting = upsert.set(
                Logins.VISITS, asNumber(scalar(select(Logins.VISITS.plus(1)))).orElse(0));

        if (db.dialect().name().equals("MySQL") && db.dialect().version().equals("8.0.15")) {
            assertThatThrownBy(() -> db.execute(fromExcluded)).isInstanceOf(UnsupportedFeatureException.class);
            assertThatThrownBy(() -> db.execute(fromExisting)).isInstanceOf(UnsupportedFeatureException.class);
            return;
        }
        db.execute(fromExcluded);
        db.execute(fromExisting);
        assertThat(db.fetchOne(Logins.findById(1)).visits()).isEqualTo(7);

        Write fromOwnTable = upsert.set(
                Logins.VISITS,
                scalar(select(excluded(Logins.VISITS)).from(other)).orElse(0));
        Throwable refusal = catchThrowable(() -> db.execute(fromOwnTable));
        assertThat(refusal == null || refusal instanceof UnsupportedFeatureException)
                .as("%s", refusal)
                .isTrue();
        assertThat(db.fetchOne(Logins.findById(1)).visits()).isEqualTo(refusal == null ? 5 : 7);
    }

    @OnEachEngine(except = {Engine.POSTGRES, Engine.SQLITE})
    void aKeyOfPrefixesFindsOnlyTheRowWithTheWholeValue(Database db) {
        db.execute(rawCommand("CREATE TABLE logins (id bigint, email varchar(20), visits int, UNIQUE KEY (email(3)))"));
        TableRef<Row> table = Catalog.of(
                        Schema.of(List.of(Logins.TABLE.definition().withPrimaryKey(List.of()))))
                .table("logins");
        db.execute(insert(table, ANN));

        db.execute(insert(table, new Login(1, "ann@x", 11))
                .onConflict(table.column("email"))
                .doUpdateAll());

        assertThatThrownBy(() -> db.execute(insert(table, new Login(2, "anne@y", 1))
                        .onConflict(table.column("email"))
                        .doUpdateAll()))
                .isInstanceOf(UniqueViolationException.class);
        assertThat(db.fetch(selectFrom(Logins.TABLE))).containsExactly(new Login(1, "ann@x", 11));
    }

    @Table
    record Stamp(@Id @AutoIncrement @ReadOnly long id, int visits) {}

    @OnEachEngine
    void anyKeyIsTheReadOnlyOneWhereThereIsNoOther(Database db) {
        db.execute(Ddl.createTable(Stamps.TABLE));
        db.execute(insertInto(Stamps.TABLE).values(new Stamp(0, 1)).onConflict().doNothing());
        Stamp saved = db.fetchOne(selectFrom(Stamps.TABLE));

        assertRefused(
                () -> db.execute(
                        insertInto(Stamps.TABLE).values(saved).onConflict().doNothing()),
                "byKey(record)");
    }

    @OnEachEngine
    void anUpdateSeesNoEarlierRowOfItsUpsert(Database db) {
        db.execute(Ddl.createTable(Logins.TABLE));
        Logins.Alias all = Logins.as("every");
        Upsert<Login> upsert = insertInto(Logins.TABLE)
                .values(List.of(new Login(2, "bob@x", 0), ANN))
                .onConflict(Logins.ID)
                .doUpdate()
                .set(
                        Logins.VISITS,
                        scalar(select(all.ID.count().cast(SqlType.INT)).from(all))
                                .orElse(0));

        for (boolean returning : List.of(false, true)) {
            db.execute(deleteFrom(Logins.TABLE).allRows());
            db.execute(insertInto(Logins.TABLE).values(ANN));
            if (returning) {
                db.fetch(upsert.returning(Logins.ID));
            } else {
                db.execute(upsert);
            }
            assertThat(db.fetchOne(Logins.findById(1)).visits()).isEqualTo(1);
        }
    }
}
