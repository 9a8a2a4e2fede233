package dev.rowan.conformance.sql;

import static dev.rowan.Sql.and;
import static dev.rowan.Sql.count;
import static dev.rowan.Sql.deleteFrom;
import static dev.rowan.Sql.exists;
import static dev.rowan.Sql.ifPresent;
import static dev.rowan.Sql.param;
import static dev.rowan.Sql.rowNumber;
import static dev.rowan.Sql.scalar;
import static dev.rowan.Sql.select;
import static dev.rowan.Sql.selectFrom;
import static dev.rowan.Sql.update;
import static dev.rowan.Sql.window;
import static dev.rowan.conformance.support.Answers.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowan.Condition;
import dev.rowan.NumberExpr;
import dev.rowan.Param;
import dev.rowan.Row;
import dev.rowan.Select;
import dev.rowan.SqlStatement;
import dev.rowan.conformance.support.Posts;
import dev.rowan.conformance.support.Users;
import dev.rowan.dialect.Dialects;
import dev.rowan.render.Limits;
import dev.rowan.render.UnsupportedFeatureException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What is refused before anything is sent, and what must not be. */
class ChecksTest {
    private static final Select<Long> IDS = select(Users.ID).from(Users.TABLE);

    private static void assertCannotRun(SqlStatement statement, String... parts) {
        Dialects.all()
                .forEach(
                        dialect -> assertRefused(() -> statement.render(dialect).values(), parts));
    }

    private static void assertInvalid(SqlStatement statement, String... parts) {
        assertCannotRun(statement, parts);
        // toString() never throws, since loggers and debuggers call it: it gives the reason in place of the SQL.
        assertThat(statement.toString()).contains(parts);
    }

    private static void assertValid(SqlStatement statement) {
        Dialects.all()
                .forEach(dialect -> assertThat(statement.render(dialect).sql()).isNotEmpty());
    }

    @Test
    void theRemedyForAMissingTableSuitsTheStatement() {
        assertInvalid(select(Users.ID), "Add .from(Users.TABLE).");
        assertInvalid(select(Users.ID).from(IDS.asTable("ids")), "\"ids\" has a column of that name", "column(…)");
        assertInvalid(deleteFrom(Posts.TABLE).where(Users.ID.eq(1)), "using(…) to a DELETE");
        assertInvalid(IDS.join(Posts.AUTHOR), "inverse()");
    }

    @Test
    void aColumnNeedsItsTableInScope() {
        Users.Alias u = Users.as("u");

        assertInvalid(
                IDS.where(Posts.TITLE.eq("x")),
                "\"posts\".\"title\" is used in WHERE, but \"posts\" is not in FROM or a join. Add .join(Posts.TABLE, …).");
        assertInvalid(select(Users.ID).from(u), "The table is there as \"u\"");
        assertInvalid(IDS.join(Posts.TABLE, u.ID.eq(1)).crossJoin(u), "before it");
        assertInvalid(
                IDS.crossJoin(select(Posts.ID)
                        .from(Posts.TABLE)
                        .where(Posts.AUTHOR_ID.eq(Users.ID))
                        .asTable("own")),
                "\"users\".\"id\"");
        assertValid(IDS.where(exists(
                selectFrom(Posts.TABLE).where(exists(selectFrom(u).where(u.ID.eq(Users.ID)))))));
    }

    @Test
    void aNameMeansOneSource() {
        assertInvalid(IDS.crossJoin(Users.TABLE), "names two sources", "as(\"other\")");
        assertInvalid(IDS.crossJoin(Posts.as("USERS")), "names two sources");
        assertInvalid(IDS.where(exists(selectFrom(Posts.as("users")).where(Users.AGE.gt(1)))), "names another source");
        assertInvalid(
                selectFrom(IDS.asCte("c")).crossJoin(IDS.limit(1).asCte("c").as("d")), "Two different CTEs");
        assertInvalid(selectFrom(IDS.asCte("users")), "hides the table");
    }

    @Test
    void aggregatesAndWindowsStandOnlyWhereTheyCan() {
        assertInvalid(IDS.where(count().gt(1)), "COUNT is used in WHERE", "having(…)");
        assertInvalid(select(count().max()).from(Users.TABLE), "inside another aggregate");
        assertInvalid(IDS.where(rowNumber().over(window()).eq(1)), "ROW_NUMBER is used in WHERE", "derived table");
        assertInvalid(update(Users.TABLE).set(Users.AGE, Users.AGE.max()).allRows(), "MAX");
        assertValid(IDS.where(Users.AGE.eq(scalar(select(Posts.VIEWS.max()).from(Posts.TABLE)))));
    }

    @Test
    void aGroupedQueryUsesOnlyKeysAndAggregates() {
        Select<Row> counts = select(Users.NAME, count()).from(Users.TABLE);

        assertInvalid(counts, "\"users\".\"name\"", "neither grouped nor aggregated");
        assertInvalid(counts.groupBy(Users.NAME).orderBy(Users.AGE), "\"users\".\"age\"", "ORDER BY");
        assertInvalid(counts.groupBy(Users.NAME.lower()), "\"users\".\"name\"");
        assertValid(counts.groupBy(Users.ID));
        assertValid(select(Users.NAME.concat("a").concat("b")).from(Users.TABLE).groupBy(Users.NAME.concat("a")));
    }

    @Test
    void setOperandsHaveOneShape() {
        Select<Row> pairs = select(Users.ID, Users.NAME).from(Users.TABLE);

        assertInvalid(pairs.union(select(Posts.ID, Posts.VIEWS).from(Posts.TABLE)), "differ in column 2");
        assertInvalid(pairs.union(pairs.andSelect(Users.AGE)), "2 and 3 columns");
        assertInvalid(pairs.union(pairs).orderBy(Users.AGE), "not selected");
        assertInvalid(pairs.distinct().orderBy(Users.AGE), "not selected");
    }

    @Test
    void unlikeTypesAreNeverCompared() {
        assertInvalid(IDS.where(Users.TABLE.column("name").eq(Users.TABLE.column("age"))), "unlike types");
        assertRefused(() -> Users.TABLE.column("age").eq("10abc"), "String is given for int");
    }

    @Test
    void aParameterHasOneTypeAndAValue() {
        Param<String> text = param("x", String.class);

        assertCannotRun(IDS.where(Users.NAME.eq(text)), "\"x\" has no value");
        assertInvalid(
                IDS.where(Users.NAME.eq(text).and(Users.AGE.eq(param("x", Integer.class)))),
                "both as String and as Integer");
        assertCannotRun(IDS.bind(text, "a"), "no such parameter");
    }

    @Test
    void aWriteWhoseFiltersAreAllAbsentIsRefused() {
        String none = null;

        assertInvalid(deleteFrom(Users.TABLE).where(ifPresent(none, Users.NAME::eq)), "every row", "allRows()");
        assertInvalid(update(Users.TABLE).set(Users.AGE, 1).where(and(List.of())), "every row");
    }

    @Test
    void namesThatAnEngineWouldChangeAreRefused() {
        assertInvalid(selectFrom(Users.as("é".repeat(40))), "63 bytes");
        assertInvalid(selectFrom(Users.as("a\\")), "backslash");
    }

    @Test
    void aMissingFeatureNamesTheVersionAndAnAlternative() {
        assertThatThrownBy(() -> IDS.intersect(IDS).render(Dialects.MYSQL.atVersion(8, 0, 15)))
                .isInstanceOf(UnsupportedFeatureException.class)
                .hasMessage("MySQL 8.0.15 has no INTERSECT (added in 8.0.31). Use in(subquery) or exists(subquery).");
        assertThat(IDS.intersect(IDS).render(Dialects.MYSQL).sql())
                .isEqualTo("SELECT `users`.`id` FROM `users` INTERSECT SELECT `users`.`id` FROM `users`");
        assertRefused(() -> Dialects.POSTGRES.atVersion(9, 6, 0), "too old");
    }

    @Test
    void aChainOf100000ConditionsIsOneLevel() {
        Condition all = Users.ID.ne(0);
        for (int i = 1; i < 100_000; i++) {
            all = all.and(Users.ID.ne(i));
        }
        Select<Long> query = IDS.where(all);

        assertThat(query.render(Dialects.MYSQL).values()).hasSize(100_000);
        assertThat(query.render(Dialects.SQLITE).values()).hasSize(100_000);
        assertRefused(() -> query.render(Dialects.POSTGRES), "more than 65535 values");
    }

    @Test
    void nestingPastTheStatedDepthIsRefused() {
        Condition alternating = Users.ID.eq(0);
        Select<Long> nested = IDS;
        NumberExpr<Double> repeating = Users.AGE.toDouble();
        for (int i = 0; i < 50_000; i++) {
            alternating = i % 2 == 0 ? alternating.and(Users.ID.eq(i)) : alternating.or(Users.ID.eq(i));
            nested = IDS.where(Users.ID.in(nested));
            repeating = i < 100 ? repeating.sqrt() : repeating;
        }
        Select<Double> doubling = select(repeating).from(Users.TABLE);

        assertInvalid(IDS.where(alternating), "nests more than 256");
        assertInvalid(nested, "nests more than 256");
        assertRefused(() -> doubling.render(Dialects.POSTGRES), "derived table");
    }

    @Test
    void limitsBoundWhatUsersBuild() {
        Select<Long> joined = IDS.crossJoin(Posts.TABLE).where(Users.ID.in(IDS));

        Limits.none().withMaxJoins(1).withMaxSubqueryDepth(1).withMaxColumns(1).check(joined.node());
        assertRefused(() -> Limits.none().withMaxJoins(0).check(joined.node()), "1 joins", "limit is 0");
        assertRefused(() -> Limits.none().withMaxSubqueryDepth(0).check(joined.node()), "subqueries");
        assertRefused(
                () -> Limits.none()
                        .withMaxColumns(4)
                        .check(selectFrom(Users.TABLE).node()),
                "5 selected columns");
    }
}
