package dev.rowan.conformance.policy;

import static dev.rowan.Sql.count;
import static dev.rowan.Sql.deleteFrom;
import static dev.rowan.Sql.exists;
import static dev.rowan.Sql.ifPresent;
import static dev.rowan.Sql.insertInto;
import static dev.rowan.Sql.rawCommand;
import static dev.rowan.Sql.rawCondition;
import static dev.rowan.Sql.rawQuery;
import static dev.rowan.Sql.select;
import static dev.rowan.Sql.selectFrom;
import static dev.rowan.Sql.update;
import static dev.rowan.Sql.value;
import static dev.rowan.conformance.policy.Tenants.MINE;
import static dev.rowan.conformance.policy.Tenants.THEIRS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowan.Command;
import dev.rowan.Condition;
import dev.rowan.Ddl;
import dev.rowan.OnConflict;
import dev.rowan.Param;
import dev.rowan.Query;
import dev.rowan.Row;
import dev.rowan.Select;
import dev.rowan.Source;
import dev.rowan.Write;
import dev.rowan.conformance.policy.Tenants.Folder;
import dev.rowan.conformance.policy.Tenants.Sheet;
import dev.rowan.conformance.support.Heard;
import dev.rowan.conformance.support.OnEachEngine;
import dev.rowan.jdbc.Database;
import dev.rowan.jdbc.Policy;
import java.sql.ResultSet;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;

/** What a policy lets through, and what it refuses. */
class PolicyTest {
    private static final Folder MY_FOLDER = new Folder(1, MINE, null, 0);
    private static final Folder THEIR_FOLDER = new Folder(2, THEIRS, null, 0);
    private static final Sheet MY_SHEET = new Sheet(1, MINE, 1L, "mine", false);
    private static final Sheet THEIR_SHEET = new Sheet(2, THEIRS, 1L, "theirs", false);
    private static final Sheet BINNED = new Sheet(3, MINE, 2L, "binned", true);
    private static final Select<Sheet> SHEETS = selectFrom(Sheets.TABLE).orderBy(Sheets.ID);
    private static final Policy LIVE = Policy.of("live", Sheets.TABLE, Sheets.DELETED.isFalse());

    private Database all;
    private Database mine;

    @BeforeEach
    void load(Database db) {
        all = db;
        mine = db.withPolicy(Tenants.policy(MINE)).withPolicy(LIVE);
        Tenants.createTables(db);
        db.execute(insertInto(Folders.TABLE).values(List.of(MY_FOLDER, THEIR_FOLDER)));
        db.execute(insertInto(Sheets.TABLE).values(List.of(MY_SHEET, THEIR_SHEET, BINNED)));
    }

    private void assertUndone(Database db, Write write, String policy) {
        assertThatThrownBy(() -> db.execute(write))
                .as("%s", write)
                .hasMessageContaining("withoutPolicy(\"" + policy + "\")");
        assertThatThrownBy(() -> db.execute(List.of(write, write))).hasMessageContaining("withoutPolicy");
        assertThatThrownBy(() -> db.fetch(write.returning(Sheets.TITLE))).hasMessageContaining("withoutPolicy");
        assertThat(all.fetch(SHEETS)).containsExactly(MY_SHEET, THEIR_SHEET, BINNED);
    }

    @OnEachEngine
    void everyWayOfReadingIsFiltered() {
        List<Sheet> visible = List.of(MY_SHEET);

        assertThat(mine.fetch(SHEETS)).isEqualTo(visible);
        assertThat(mine.stream(SHEETS).toList()).isEqualTo(visible);
        assertThat(mine.fetchOptional(Sheets.findById(2))).isEmpty();
        assertThat(mine.count(SHEETS)).isEqualTo(1);
        assertThat(mine.exists(Sheets.findById(2))).isFalse();
        assertThat(mine.fetchPage(SHEETS, 5, null).items()).isEqualTo(visible);
        assertThat(mine.fetchOffsetPage(SHEETS, 1, 0).total()).isEqualTo(1);
        assertThat(mine.fetchRelated(List.of(MY_FOLDER), Sheets.FOLDER.inverse()))
                .containsEntry(MY_FOLDER, visible);
        assertThat(mine.fetchJoined(SHEETS.join(Sheets.FOLDER), Sheets.TABLE, Folders.TABLE)
                        .all(Sheets.TABLE))
                .isEqualTo(visible);
        assertThat(mine.<Boolean>fetchResultSet(Sheets.findById(2), ResultSet::next))
                .isFalse();
        assertThat(mine.<List<Sheet>>transactionResult(tx -> tx.fetch(SHEETS))).isEqualTo(visible);
    }

    @OnEachEngine
    void anOuterTableMayStillBeGroupedByItsKey() {
        Select<Row> counts = select(Sheets.TITLE, count())
                .from(Sheets.TABLE)
                .rightJoin(Folders.TABLE, Folders.ID.eq(Sheets.FOLDER_ID))
                .groupBy(Sheets.ID);

        assertThat(mine.fetchOne(counts).values()).containsExactly("mine", 1L);
    }

    @OnEachEngine
    void aPolicyIsLeftOnlyByItsName() {
        assertThat(mine.withoutPolicy("live").fetch(SHEETS)).containsExactly(MY_SHEET, BINNED);
        assertThat(mine.withoutPolicy("tenant").fetch(SHEETS)).containsExactly(MY_SHEET, THEIR_SHEET);
        assertThatThrownBy(() -> mine.withoutPolicy("tennant")).hasMessageContaining("Did you mean \"tenant\"");
    }

    @OnEachEngine
    void whatItCannotBeEnforcedOnIsRefused() {
        Query<String> raw = rawQuery(Sheets.TITLE, "SELECT title FROM sheets");
        List<Runnable> calls = List.of(
                () -> mine.fetch(raw),
                () -> mine.stream(raw).close(),
                () -> mine.count(SHEETS.where(rawCondition("1 = 1"))),
                () -> mine.execute(rawCommand("DELETE FROM sheets")),
                () -> mine.execute(List.of(rawCommand("DELETE FROM sheets"))),
                () -> mine.execute(deleteFrom(Sheets.TABLE).where(rawCondition("1 = 1"))),
                () -> mine.execute(Ddl.truncate(Sheets.TABLE)));

        calls.forEach(call -> assertThatThrownBy(call::run).hasMessageContainingAll("\"tenant\"", "withoutPolicy"));
        assertThat(mine.withoutPolicy("tenant").withoutPolicy("live").fetch(raw))
                .hasSize(3);
    }

    @OnEachEngine
    void aWriteThatWouldPutARowOutsideIsRefused() {
        Sheet foreign = new Sheet(9, THEIRS, null, "new", false);

        assertUndone(mine, insertInto(Sheets.TABLE).values(foreign), "tenant");
        assertUndone(
                mine,
                insertInto(Sheets.TABLE).values(List.of(new Sheet(8, MINE, null, "new", false), foreign)),
                "tenant");
        assertUndone(
                mine,
                insertInto(Sheets.TABLE).values(foreign).onConflict(Sheets.ID).doNothing(),
                "tenant");
        assertUndone(
                mine,
                insertInto(Sheets.TABLE)
                        .set(Sheets.ID, 9)
                        .set(Sheets.TENANT, Folders.TENANT.plus(1))
                        .set(Sheets.TITLE, "")
                        .set(Sheets.DELETED, false)
                        .from(selectFrom(Folders.TABLE)),
                "tenant");
        assertUndone(mine, update(Sheets.TABLE).set(Sheets.TENANT, THEIRS).allRows(), "tenant");
        assertUndone(
                mine,
                update(Sheets.TABLE).set(Sheets.TENANT, Sheets.TENANT.plus(1)).allRows(),
                "tenant");
        assertUndone(mine, update(Sheets.TABLE).set(Sheets.DELETED, true).allRows(), "live");
        assertThat(mine.withoutPolicy("live")
                        .execute(update(Sheets.TABLE).set(Sheets.DELETED, true).byKey(MY_SHEET)))
                .isEqualTo(1);
    }

    @OnEachEngine
    void aBoundParameterIsJudgedByItsValue() {
        Param<Integer> tenant = Sheets.TENANT.param();
        Command move = update(Sheets.TABLE).set(Sheets.TENANT, tenant).allRows();

        assertThat(mine.execute(move.bind(tenant, MINE))).isEqualTo(1);
        assertThatThrownBy(() -> mine.execute(move.bind(tenant, THEIRS))).hasMessageContaining("outside the policy");
    }

    @OnEachEngine
    void anUpsertNeitherTakesOverNorRevealsARowOutside() {
        OnConflict<Sheet> onTheirs = insertInto(Sheets.TABLE)
                .values(new Sheet(2, MINE, null, "taken", false))
                .onConflict(Sheets.ID);
        OnConflict<Sheet> onMine = insertInto(Sheets.TABLE).values(MY_SHEET).onConflict(Sheets.ID);

        assertUndone(mine, onTheirs.doUpdateAll(), "tenant");
        assertUndone(mine, onTheirs.doUpdate().set(Sheets.TITLE, "taken"), "tenant");
        assertUndone(mine, onMine.doUpdate().set(Sheets.TENANT, THEIRS), "tenant");
        assertThat(mine.fetch(onTheirs.doNothing().returning(Sheets.TITLE))).isEmpty();
        assertUndone(mine, onTheirs.doUpdate().set(Sheets.TITLE, "taken").where(Sheets.ID.gt(0)), "tenant");
        assertUndone(mine, onTheirs.doUpdate().set(Sheets.TITLE, "taken").where(Sheets.ID.lt(0)), "tenant");
        assertThat(mine.fetch(onMine.doUpdate()
                        .set(Sheets.TITLE, "kept")
                        .where(Sheets.ID.lt(0))
                        .returning(Sheets.TITLE)))
                .isEmpty();

        assertThat(all.fetch(SHEETS)).containsExactly(MY_SHEET, THEIR_SHEET, BINNED);
    }

    @OnEachEngine
    void writesInsideGoThrough() {
        List<Sheet> sheets =
                List.of(new Sheet(1, MINE, null, "changed", false), new Sheet(4, MINE, null, "added", false));
        Heard heard = new Heard();

        assertThat(mine.execute(insertInto(Sheets.TABLE)
                        .values(sheets)
                        .onConflict(Sheets.ID)
                        .doUpdateAll()))
                .isEqualTo(2);
        assertThat(mine.fetch(SHEETS)).isEqualTo(sheets);
        assertThat(mine.execute(update(Sheets.TABLE)
                        .set(Sheets.TENANT, Sheets.TENANT.times(1))
                        .allRows()))
                .isEqualTo(2);
        assertThat(mine.withListener(heard)
                        .execute(all.fetch(SHEETS).stream()
                                .map(deleteFrom(Sheets.TABLE)::byKey)
                                .toList()))
                .isEqualTo(2);
        assertThat(heard.events()).hasSize(1);
        assertThat(all.fetch(SHEETS)).containsExactly(THEIR_SHEET, BINNED);
    }

    @OnEachEngine
    void aConditionMayReachAnotherTable() {
        Condition inMyFolder = exists(Sheets.FOLDER.select().where(Folders.TENANT.eq(MINE)));
        Database byFolder = all.withPolicy(Policy.of("folder", Sheets.TABLE, inMyFolder));
        Sheets.Alias confusing = Sheets.as("folders");

        assertThat(byFolder.fetch(SHEETS)).containsExactly(MY_SHEET, THEIR_SHEET);
        assertThat(byFolder.count(selectFrom(Sheets.as("s")))).isEqualTo(2);
        assertThatThrownBy(() -> byFolder.fetch(selectFrom(confusing))).hasMessageContaining("alias");
        assertUndone(byFolder, update(Sheets.TABLE).set(Sheets.FOLDER_ID, 2).allRows(), "folder");
        assertUndone(byFolder, insertInto(Sheets.TABLE).values(new Sheet(9, MINE, 2L, "", false)), "folder");
        assertThat(byFolder.execute(insertInto(Sheets.TABLE).values(new Sheet(9, MINE, 1L, "", false))))
                .isEqualTo(1);
    }

    @OnEachEngine
    void aCteCannotStandInForATableOfThePolicy() {
        Database byFolder = all.withPolicy(
                Policy.of("folder", Sheets.TABLE, exists(Sheets.FOLDER.select().where(Folders.TENANT.eq(MINE)))));
        Source forged = select(value(2L).as("id"), value(MINE).as("tenant"))
                .asCte("folders")
                .as("forged");

        assertThatThrownBy(() -> byFolder.fetch(SHEETS.crossJoin(forged))).hasMessageContaining("\"folders\"");
    }

    @OnEachEngine
    void aPolicyThatWouldFilterNothingOrNeedsAnotherTableIsRefused() {
        assertThatThrownBy(() -> Policy.of("p", Sheets.TABLE, ifPresent((String) null, Sheets.TITLE::eq)))
                .hasMessageContaining("absent");
        assertThatThrownBy(() -> Policy.of("p", Sheets.TABLE, Folders.TENANT.eq(1)))
                .hasMessageContaining("exists(subquery)");
    }
}
