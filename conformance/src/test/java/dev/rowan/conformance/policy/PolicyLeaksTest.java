package dev.rowan.conformance.policy;

import static dev.rowan.Sql.deleteFrom;
import static dev.rowan.Sql.exists;
import static dev.rowan.Sql.function;
import static dev.rowan.Sql.insertInto;
import static dev.rowan.Sql.operator;
import static dev.rowan.Sql.rawCondition;
import static dev.rowan.Sql.select;
import static dev.rowan.Sql.selectFrom;
import static dev.rowan.Sql.update;
import static dev.rowan.Sql.value;
import static dev.rowan.conformance.support.Answers.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowan.Condition;
import dev.rowan.Ddl;
import dev.rowan.DerivedTable;
import dev.rowan.Expr;
import dev.rowan.Row;
import dev.rowan.Select;
import dev.rowan.annotation.Id;
import dev.rowan.annotation.References;
import dev.rowan.annotation.Table;
import dev.rowan.conformance.support.OnEachEngine;
import dev.rowan.jdbc.Database;
import dev.rowan.jdbc.Policy;
import dev.rowan.type.SqlType;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;

/** Ways in which a hidden row could show through a policy. */
class PolicyLeaksTest {
    private static final Policy TENANT =
            Policy.of("tenant", Clients.TABLE, Clients.TENANT.eq(1)).and(Deals.TABLE, exists(Deals.CLIENT.select()));
    private static final Select<Long> DEALS = select(Deals.ID).from(Deals.TABLE);

    private Database all;
    private Database mine;

    @Table
    record Client(@Id long id, int tenant, boolean closed) {}

    @Table
    record Deal(@Id long id, @References(Client.class) long clientId, String code, int units) {}

    @BeforeEach
    void load(Database db) {
        all = db;
        mine = db.withPolicy(TENANT);
        db.execute(Ddl.createTable(Clients.TABLE));
        db.execute(Ddl.createTable(Deals.TABLE));
        db.execute(insertInto(Clients.TABLE)
                .values(List.of(new Client(1, 2, false), new Client(2, 1, false), new Client(3, 1, true))));
        db.execute(insertInto(Deals.TABLE)
                .values(List.of(new Deal(1, 1, "secret", 0), new Deal(2, 2, "5", 2), new Deal(3, 3, "6", 3))));
    }

    @OnEachEngine
    void aPolicyAppliesInsideItsOwnRulesAndThoseOfOthers() {
        Policy open = Policy.of("open", Clients.TABLE, Clients.CLOSED.isFalse());

        assertThat(mine.fetch(DEALS)).containsExactlyInAnyOrder(2L, 3L);
        assertThat(mine.withPolicy(open).fetch(DEALS)).containsExactly(2L);
        assertThat(all.withPolicy(open).withPolicy(TENANT).fetch(DEALS)).containsExactly(2L);
        assertRefused(() -> mine.execute(insertInto(Deals.TABLE).values(new Deal(9, 1, "", 1))), "outside the policy");
        assertRefused(
                () -> mine.execute(update(Deals.TABLE).set(Deals.CLIENT_ID, 1).allRows()), "outside the policy");
        assertThat(mine.execute(deleteFrom(Deals.TABLE).allRows())).isEqualTo(2);
    }

    @OnEachEngine
    void aCycleOfRulesIsRefusedAtOnce() {
        Condition hasDeals = exists(Deals.CLIENT.inverse().select());

        assertRefused(() -> TENANT.and(Clients.TABLE, hasDeals), "cycle", "\"clients\"", "\"deals\"");
        assertRefused(() -> mine.withPolicy(Policy.of("active", Clients.TABLE, hasDeals)), "cycle", "\"active\"");
        assertRefused(() -> Policy.of("own", Deals.TABLE, exists(selectFrom(Deals.as("other")))), "cycle");
    }

    @OnEachEngine
    void aFunctionRunsOnlyIfEveryPolicyAllowsIt() {
        Select<Integer> doubled = select(operator(function("ABS", SqlType.INT, Deals.UNITS), "*", 2, SqlType.INT))
                .from(Deals.TABLE);
        Database allowing = all.withPolicy(TENANT.allowing("abs", "*"));

        assertRefused(() -> mine.fetch(doubled), "allowing(\"ABS\")", "withoutPolicy(\"tenant\")");
        assertRefused(() -> all.withPolicy(TENANT.allowing("abs")).fetch(doubled), "allowing(\"*\")");
        assertThat(allowing.fetch(doubled)).containsExactlyInAnyOrder(4, 6);
        assertRefused(
                () -> allowing.withPolicy(Policy.of("open", Clients.TABLE, Clients.CLOSED.isFalse()))
                        .fetch(doubled),
                "\"open\"");
    }

    @OnEachEngine
    void aRuleMayUseRawSqlAndFunctions() {
        Policy even =
                Policy.of("even", Deals.TABLE, rawCondition("{0} = 2", function("ABS", SqlType.INT, Deals.UNITS)));

        assertThat(all.withPolicy(even).fetch(DEALS)).containsExactly(2L);
    }

    @OnEachEngine
    void aHiddenRowFailsNoStatement() {
        Expr<Integer> number = Deals.CODE.cast(SqlType.INT);
        Condition five = number.eq(5);
        DerivedTable<Deal> plain = selectFrom(Deals.TABLE).asCte("plain");
        DerivedTable<Row> computed = select(Deals.ID, number).from(Deals.TABLE).asTable("computed");
        Select<Long> clients = select(Clients.ID).from(Clients.TABLE);

        assertThat(List.of(
                        DEALS.where(five),
                        DEALS.where(value(6).divide(Deals.UNITS).eq(3)),
                        DEALS.groupBy(Deals.ID, Deals.CODE).having(five),
                        clients.join(Deals.TABLE, Deals.CLIENT_ID.eq(Clients.ID).and(five)),
                        clients.leftJoin(Deals.CLIENT.inverse()).where(five),
                        clients.where(Clients.ID.plus(3).in(DEALS.reselect(Deals.CODE.cast(SqlType.LONG))))
                                .where(Clients.ID.lt(3)),
                        select(plain.column(Deals.ID))
                                .from(plain)
                                .where(plain.column(Deals.CODE)
                                        .cast(SqlType.INT)
                                        .eq(5)),
                        select(computed.column(Deals.ID))
                                .from(computed)
                                .where(computed.column(number).eq(5))))
                .allSatisfy(
                        query -> assertThat(mine.fetch(query)).as("%s", query).containsExactly(2L));
        assertThat(mine.execute(update(Deals.TABLE).set(Deals.UNITS, 7).where(five)))
                .isEqualTo(1);
        assertThat(mine.execute(deleteFrom(Deals.TABLE).where(five))).isEqualTo(1);
    }

    @OnEachEngine
    void theRowThatAnOuterJoinMakesUpIsNotHidden() {
        Select<Long> withoutDeals = select(Clients.ID)
                .from(Clients.TABLE)
                .leftJoin(Deals.TABLE, Deals.CLIENT_ID.eq(Clients.ID).and(Deals.UNITS.eq(2)))
                .where(Deals.UNITS.orElse(0).plus(1).eq(1));

        assertThat(mine.fetch(withoutDeals)).containsExactly(3L);
    }

    @OnEachEngine
    void aGuardOutlastsAFilterThatIsAnEquality() {
        Database twoUnits = all.withPolicy(Policy.of("units", Deals.TABLE, Deals.UNITS.eq(2)));
        Condition five = Deals.CODE.cast(SqlType.INT).eq(5);

        assertThat(twoUnits.fetch(DEALS.where(five))).containsExactly(2L);
        assertThat(twoUnits.fetch(select(Clients.ID)
                        .from(Clients.TABLE)
                        .join(Deals.CLIENT.inverse())
                        .where(five)))
                .containsExactly(2L);
        assertThat(twoUnits.execute(deleteFrom(Deals.TABLE).where(five))).isEqualTo(1);
    }

    @OnEachEngine
    void aRuleAndAStatementMayUseOneAlias() {
        Clients.Alias client = Clients.as("t");
        Deals.Alias deal = Deals.as("t");
        Policy open = Policy.of(
                "open",
                Deals.TABLE,
                exists(selectFrom(client).where(client.ID.eq(Deals.CLIENT_ID).and(client.CLOSED.isFalse()))));

        assertThat(mine.withPolicy(open).fetch(select(deal.ID).from(deal))).containsExactly(2L);
    }
}
