package dev.rowan.conformance.loading;

import static dev.rowan.Sql.list;
import static dev.rowan.Sql.param;
import static dev.rowan.Sql.select;
import static dev.rowan.Sql.selectFrom;
import static dev.rowan.Sql.value;
import static dev.rowan.conformance.support.Answers.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowan.DerivedTable;
import dev.rowan.Param;
import dev.rowan.Row;
import dev.rowan.Select;
import dev.rowan.Selection;
import dev.rowan.Sql;
import dev.rowan.conformance.support.Blog;
import dev.rowan.conformance.support.OnEachEngine;
import dev.rowan.conformance.support.Posts;
import dev.rowan.conformance.support.Users;
import dev.rowan.jdbc.Database;
import dev.rowan.jdbc.Page;
import dev.rowan.render.Dialect;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;

/** Unions whose operands make different things of their rows. */
class UnionsTest {
    private static final Select<Hit> PEOPLE = Sql.<Long, String, Hit>select(Users.ID, Users.NAME, Person::new)
            .from(Users.TABLE)
            .where(Users.ID.le(2));
    private static final Select<Hit> ARTICLES = Sql.<Long, String, Hit>select(Posts.ID, Posts.TITLE, Article::new)
            .from(Posts.TABLE)
            .where(Posts.ID.le(2));
    private static final List<Hit> BY_NAME =
            List.of(new Person(1, "Ada"), new Person(2, "Bob"), new Article(1, "Engines"), new Article(2, "Notes"));

    private Database db;

    interface Hit {}

    record Person(long id, String name) implements Hit {}

    record Article(long id, String title) implements Hit {}

    @BeforeEach
    void load(Database database) {
        db = database;
        Blog.load(db);
    }

    @OnEachEngine
    void eachRowIsReadByItsOwnOperand() {
        Select<Hit> all = PEOPLE.unionAll(ARTICLES).orderBy(Users.NAME);
        Param<Long> rows = param("rows", Long.class);

        assertThat(db.fetch(all)).isEqualTo(BY_NAME);
        assertThat(db.stream(all).toList()).isEqualTo(BY_NAME);
        assertThat(db.fetch(all.limit(rows).offset(1).bind(rows, 2L))).isEqualTo(BY_NAME.subList(1, 3));
        assertThat(db.fetchMap(all, Users.NAME)).containsEntry("Notes", new Article(2, "Notes"));
        assertThat(db.fetchOffsetPage(all, 3, 1).items()).isEqualTo(BY_NAME.subList(3, 4));
        assertThat(db.count(all)).isEqualTo(4);
    }

    @OnEachEngine
    void aRepeatedRowIsTheFirstOperands() {
        Select<Hit> asArticles = Sql.<Long, String, Hit>select(Users.ID, Users.NAME, Article::new)
                .from(Users.TABLE);
        Select<Hit> distinct = PEOPLE.union(asArticles.unionAll(ARTICLES)).orderBy(Users.NAME);
        List<Hit> expected = new ArrayList<>(BY_NAME);
        expected.add(2, new Article(3, "Cy"));

        assertThat(db.fetch(distinct)).isEqualTo(expected);
        Page<Hit> first = db.fetchPage(distinct, 2, null);
        assertThat(db.fetchPage(distinct, 9, first.next().orElseThrow()).items())
                .isEqualTo(expected.subList(2, 5));
    }

    @OnEachEngine
    void soIsEachRowOfTheUnionAsATable() {
        Select<Hit> all = PEOPLE.unionAll(ARTICLES);
        for (DerivedTable<Hit> hits : List.of(all.asTable("hits"), all.asCte("hits"))) {
            assertThat(db.fetch(
                            selectFrom(hits).where(hits.column(Users.ID).eq(2)).orderBy(hits.column(Users.NAME))))
                    .containsExactly(new Person(2, "Bob"), new Article(2, "Notes"));
        }

        DerivedTable<String> chain = select(Users.ID, id -> "start " + id)
                .from(Users.TABLE)
                .where(Users.ID.eq(1))
                .asRecursiveCte(
                        "chain",
                        last -> select(Users.ID, id -> "next " + id)
                                .from(Users.TABLE)
                                .join(last, Users.ID.eq(last.column(Users.ID).plus(1))));
        assertThat(db.fetch(selectFrom(chain))).containsExactlyInAnyOrder("start 1", "next 2", "next 3");
    }

    @OnEachEngine
    void andEachRowOfAListOrPartOfARow() {
        Selection<List<Hit>> hits = list(PEOPLE.union(ARTICLES).orderBy(Users.NAME));
        Select<Row> rows = PEOPLE.andSelect(Users.ID)
                .unionAll(ARTICLES.andSelect(Posts.VIEWS))
                .orderBy(Users.NAME);

        assertThat(db.fetchOne(select(value(1), hits)).get(hits)).isEqualTo(BY_NAME);
        assertThat(db.fetch(rows)).map(row -> row.get(PEOPLE.selection())).isEqualTo(BY_NAME);
        assertThat(db.fetch(rows)).map(row -> row.get(Users.ID)).containsExactly(1L, 2L, 30L, 10L);
    }

    @OnEachEngine
    void whereTheOperandIsNotKnownTheMappersMustAgree() {
        Select<Hit> postsAsPeople = Sql.<Long, String, Hit>select(Posts.ID, Posts.TITLE, Person::new)
                .from(Posts.TABLE);
        DerivedTable<Hit> alike = PEOPLE.unionAll(postsAsPeople).asTable("alike");
        DerivedTable<Hit> mixed = PEOPLE.unionAll(ARTICLES).asTable("mixed");

        assertThat(db.fetch(select(value(1), alike).from(alike)))
                .map(row -> row.get(alike))
                .hasSize(5)
                .hasOnlyElementsOfType(Person.class);
        assertRefused(() -> db.fetch(select(value(1), mixed).from(mixed)), "which operand", "same mapper");
    }

    @OnEachEngine
    void theRenderedSqlHasOnlyWhatWasSelected() {
        Dialect dialect = db.dialect();

        assertThat(PEOPLE.unionAll(ARTICLES).render(dialect).sql())
                .isEqualTo(PEOPLE.render(dialect).sql() + " UNION ALL "
                        + ARTICLES.render(dialect).sql());
    }
}
