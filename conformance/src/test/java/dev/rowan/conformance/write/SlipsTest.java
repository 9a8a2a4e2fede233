package dev.rowan.conformance.write;

import static dev.rowan.Sql.any;
import static dev.rowan.Sql.deleteFrom;
import static dev.rowan.Sql.scalar;
import static dev.rowan.Sql.select;
import static dev.rowan.Sql.selectFrom;
import static dev.rowan.Sql.update;
import static dev.rowan.conformance.support.Answers.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowan.Condition;
import dev.rowan.Select;
import dev.rowan.conformance.support.Blog;
import dev.rowan.conformance.support.OnEachEngine;
import dev.rowan.conformance.support.Posts;
import dev.rowan.conformance.support.Users;
import dev.rowan.jdbc.Database;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;

/** Writes that name the wrong table's column, which SQL would take and run on the wrong rows. */
class SlipsTest {
    private Database db;

    @BeforeEach
    void load(Database database) {
        db = database;
        Blog.load(db);
    }

    @OnEachEngine
    void anUpdateCannotSetAColumnOfASource() {
        Users.Alias other = Users.as("other");
        Condition next = other.ID.eq(Users.ID.plus(1));

        assertRefused(
                () -> db.execute(
                        update(Users.TABLE).set(other.NAME, "x").from(other).where(next)),
                "only reads \"other\"");
        assertRefused(
                () -> db.execute(
                        update(other).from(Users.TABLE).set(Users.NAME, "x").where(next)),
                "only reads \"users\"");
        assertThat(db.execute(update(other).set(Users.NAME, "x").where(other.ID.eq(1))))
                .isEqualTo(1);
    }

    @OnEachEngine
    void aSubqueryCannotSelectOnlyTheOuterColumn() {
        Select<Long> slip = select(Posts.ID).from(Users.TABLE).where(Users.ID.eq(1));
        List<Condition> conditions = List.of(
                Posts.ID.in(slip),
                Posts.AUTHOR_ID.in(slip),
                Posts.ID.notIn(slip),
                Posts.ID.plus(1).in(slip.reselect(Posts.ID.plus(1))),
                Posts.AUTHOR_ID.in(select(Posts.ID).from(selectFrom(Users.TABLE).asCte("people"))),
                Posts.ID.in(select(Posts.ID).from(Users.TABLE).where(Posts.VIEWS.gt(0))),
                Posts.ID.eq(any(slip)),
                Posts.ID.eq(scalar(slip)),
                Posts.ID.in(select(Users.ID).from(Users.TABLE).union(slip)),
                Posts.ID.in(select(Posts.ID).from(Posts.as("other"))));

        conditions.forEach(condition -> assertRefused(
                () -> db.execute(deleteFrom(Posts.TABLE).where(condition)),
                "selects \"posts\".\"id\"",
                "exists(subquery)"));
        assertThat(db.count(selectFrom(Posts.TABLE))).isEqualTo(3);
    }

    @OnEachEngine
    void aCorrelatedSubqueryMayMeanTo() {
        Select<Long> ifAuthor = select(Users.ID).from(Posts.TABLE).where(Posts.AUTHOR_ID.eq(Users.ID));

        assertThat(db.fetch(select(Users.ID).from(Users.TABLE).where(Users.ID.in(ifAuthor))))
                .containsExactlyInAnyOrder(1L, 2L);
    }
}
