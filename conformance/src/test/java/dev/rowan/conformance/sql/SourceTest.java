package dev.rowan.conformance.sql;

import static dev.rowan.Sql.and;
import static dev.rowan.Sql.count;
import static dev.rowan.Sql.deleteFrom;
import static dev.rowan.Sql.exists;
import static dev.rowan.Sql.function;
import static dev.rowan.Sql.insertInto;
import static dev.rowan.Sql.rawCommand;
import static dev.rowan.Sql.select;
import static dev.rowan.Sql.selectFrom;
import static dev.rowan.Sql.update;
import static dev.rowan.Sql.value;
import static dev.rowan.Sql.valuesList;
import static dev.rowan.conformance.sql.Failures.assertMissing;
import static dev.rowan.conformance.support.Answers.answer;
import static dev.rowan.conformance.support.Answers.whereSupported;
import static dev.rowan.conformance.support.Blog.ENGINES;
import static dev.rowan.conformance.support.Blog.HELLO;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowan.Catalog;
import dev.rowan.Ddl;
import dev.rowan.DerivedTable;
import dev.rowan.Expr;
import dev.rowan.NumberExpr;
import dev.rowan.Row;
import dev.rowan.Select;
import dev.rowan.TableRef;
import dev.rowan.TextExpr;
import dev.rowan.annotation.Table;
import dev.rowan.conformance.engine.Engine;
import dev.rowan.conformance.support.Blog;
import dev.rowan.conformance.support.Blog.Post;
import dev.rowan.conformance.support.OnEachEngine;
import dev.rowan.conformance.support.Posts;
import dev.rowan.conformance.support.Users;
import dev.rowan.dbml.Dbml;
import dev.rowan.jdbc.Database;
import dev.rowan.render.Feature;
import dev.rowan.schema.Schema;
import dev.rowan.type.SqlType;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;

/** Joins, derived tables, lists of values and CTEs. */
class SourceTest {
    private Database db;

    @Table
    record Memo(@Nullable Long authorId, @Nullable String body) {}

    record Rate(long user, BigDecimal price, LocalDate since) {}

    @BeforeEach
    void load(Database database) {
        db = database;
        Blog.load(db);
        db.execute(Ddl.createTable(Memos.TABLE));
        db.execute(insertInto(Memos.TABLE).values(List.of(new Memo(2L, "hi"), new Memo(null, null))));
    }

    private List<String> rows(Select<Row> query) {
        return db.fetch(query).stream().map(row -> row.values().toString()).toList();
    }

    @OnEachEngine
    void aFullJoinKeepsBothSides() {
        whereSupported(
                db,
                Feature.FULL_JOIN,
                () -> assertThat(rows(select(Users.ID, Memos.BODY)
                                .from(Users.TABLE)
                                .fullJoin(Memos.TABLE, Memos.AUTHOR_ID.eq(Users.ID))))
                        .containsExactlyInAnyOrder("[1, null]", "[2, hi]", "[3, null]", "[null, null]"));
    }

    @OnEachEngine
    void joinsOnSharedNames() {
        Select<Row> titles = select(Posts.TITLE, Memos.BODY).from(Posts.TABLE).orderBy(Posts.ID);

        assertThat(rows(titles.naturalJoin(Memos.TABLE))).containsExactly("[Hello, hi]");
        assertThat(rows(titles.joinUsing(Memos.TABLE, Memos.AUTHOR_ID))).containsExactly("[Hello, hi]");
        assertThat(rows(titles.leftJoinUsing(Memos.TABLE, Memos.AUTHOR_ID)))
                .containsExactly("[Engines, null]", "[Notes, null]", "[Hello, hi]");
    }

    @OnEachEngine
    void aRowOfNullsIsToldFromAMissingRow() {
        assertThat(db.fetch(select(Memos.TABLE.optional())
                        .from(Users.TABLE)
                        .leftJoin(Memos.TABLE, Users.ID.eq(1).and(Memos.BODY.isNull()))
                        .orderBy(Users.ID)
                        .limit(2)))
                .containsExactly(Optional.of(new Memo(null, null)), Optional.empty());
    }

    @OnEachEngine
    void aLateralTableSeesTheSourcesBeforeIt() {
        DerivedTable<Post> top = selectFrom(Posts.TABLE)
                .where(Posts.AUTHOR_ID.eq(Users.ID))
                .orderBy(Posts.VIEWS.desc())
                .limit(1)
                .asLateralTable("top");

        whereSupported(
                db,
                Feature.LATERAL_JOIN,
                () -> assertThat(db.fetch(select(top.optional())
                                .from(Users.TABLE)
                                .leftJoin(top, and())
                                .orderBy(Users.ID)))
                        .containsExactly(Optional.of(ENGINES), Optional.of(HELLO), Optional.empty()));
    }

    @OnEachEngine
    void aDerivedTableKeepsColumnsOfTheSameNameApart() {
        NumberExpr<Integer> lower = Posts.VIEWS.as("a");
        NumberExpr<Integer> upper = Users.AGE.as("A");
        DerivedTable<Row> both = select(Users.ID, Posts.ID, lower, upper)
                .from(Users.TABLE)
                .join(Posts.AUTHOR.inverse())
                .asTable("both");

        assertThat(rows(selectFrom(both).where(both.column(Posts.ID).eq(3)))).containsExactly("[2, 3, 10, 17]");
        assertThat(db.fetch(select(both.column(upper).plus(both.column(lower)))
                        .from(both)
                        .where(both.column(Users.ID).eq(2))))
                .containsExactly(27);
    }

    @OnEachEngine
    void aMissingColumnIsAnErrorAndNeverATextOrAnOuterColumn() {
        TableRef<Row> stale =
                Catalog.of(Dbml.parse("Table posts {\n name text\n}")).table("posts");

        assertMissing(() -> db.fetch(selectFrom(stale)), "name");
        assertMissing(() -> db.fetch(selectFrom(Users.TABLE).where(exists(selectFrom(stale)))), "name");
    }

    @OnEachEngine
    void aListOfValuesKeepsItsTypes() {
        Expr<BigDecimal> price =
                value(BigDecimal.ONE).cast(SqlType.decimal(10, 2)).as("price");
        Expr<LocalDate> since = value(LocalDate.EPOCH).as("since");
        Function<List<Rate>, Select<Rate>> query = items -> {
            DerivedTable<Row> rates = valuesList(items)
                    .column(Users.ID, Rate::user)
                    .column(price, Rate::price)
                    .column(since, Rate::since)
                    .asTable("rates");
            return select(Users.ID, rates.column(price), rates.column(since), Rate::new)
                    .from(rates)
                    .join(Users.TABLE, Users.ID.eq(rates.column(Users.ID)))
                    .orderBy(rates.column(price));
        };
        List<Rate> rates = List.of(
                new Rate(2, new BigDecimal("9.50"), LocalDate.of(2024, 2, 29)),
                new Rate(1, new BigDecimal("10.25"), LocalDate.EPOCH));

        assertThat(db.fetch(query.apply(rates))).isEqualTo(rates);
        assertThat(db.fetch(query.apply(List.of()))).isEmpty();
    }

    @OnEachEngine
    void aCteIsDeclaredOnceAndMayReadAnother() {
        DerivedTable<Post> quiet =
                selectFrom(Posts.TABLE).where(Posts.VIEWS.lt(20)).asCte("quiet");
        DerivedTable<Post> other = quiet.as("other");
        DerivedTable<Long> later = select(quiet.column(Posts.ID))
                .from(quiet)
                .join(other, other.column(Posts.ID).lt(quiet.column(Posts.ID)))
                .asCte("later");

        assertThat(db.fetch(selectFrom(later))).containsExactly(3L);
        assertThat(db.execute(deleteFrom(Posts.TABLE).where(Posts.ID.in(selectFrom(later)))))
                .isEqualTo(1);
    }

    @OnEachEngine
    void recursionGoesDeepAndItsValuesGrow() {
        NumberExpr<Integer> number = value(1).as("n");
        TextExpr<String> path = value("x").as("path");
        NumberExpr<BigDecimal> sum = value(BigDecimal.ZERO).as("sum");
        DerivedTable<Row> rounds = select(number, path, sum)
                .asRecursiveCte(
                        "rounds",
                        last -> select(
                                        last.column(number).plus(1),
                                        last.column(path).concat("x"),
                                        last.column(sum).plus(new BigDecimal("0.1")))
                                .from(last)
                                .where(last.column(number).lt(2000)));

        assertThat(rows(select(
                                count(),
                                rounds.column(path).length().max(),
                                rounds.column(sum).max())
                        .from(rounds)))
                .containsExactly("[2000, 2000, 199.9]");
    }

    @OnEachEngine
    void distinctRecursionEndsAtACycle() {
        DerivedTable<Long> cycle = select(Users.ID)
                .from(Users.TABLE)
                .where(Users.ID.eq(1))
                .asDistinctRecursiveCte(
                        "cycle",
                        last -> select(last.column(Users.ID).mod(3).plus(1)).from(last));

        assertThat(db.fetch(selectFrom(cycle))).containsExactlyInAnyOrder(1L, 2L, 3L);
    }

    @OnEachEngine
    void readsAndWritesATableOfAnotherSchema(Engine engine) {
        String schema = switch (engine) {
            case POSTGRES -> "other";
            case SQLITE -> "main";
            case MYSQL, MARIADB -> answer(db, function("database", SqlType.TEXT));
        };
        if (engine == Engine.POSTGRES) {
            db.execute(List.of(rawCommand("CREATE SCHEMA other"), rawCommand("ALTER TABLE posts SET SCHEMA other")));
        }
        TableRef<Row> posts = Catalog.of(Schema.of(
                        List.of(Posts.TABLE.definition().withSchema(schema).withForeignKeys(List.of()))))
                .table(schema, "posts");

        assertThat(db.fetch(update(posts)
                        .set(posts.column("views"), 5)
                        .where(posts.column("id").eq(3L))
                        .returning(posts.column("title"))))
                .containsExactly("Hello");
        assertThat(db.execute(deleteFrom(posts)
                        .using(Users.TABLE)
                        .where(posts.column("author_id").eq(Users.ID).and(Users.AGE.gt(18)))))
                .isEqualTo(2);
        assertThat(db.fetch(select(posts.column("views")).from(posts))).containsExactly(5);
    }
}
