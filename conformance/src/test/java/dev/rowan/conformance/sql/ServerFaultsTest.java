package dev.rowan.conformance.sql;

import static dev.rowan.Sql.all;
import static dev.rowan.Sql.any;
import static dev.rowan.Sql.count;
import static dev.rowan.Sql.deleteFrom;
import static dev.rowan.Sql.denseRank;
import static dev.rowan.Sql.exists;
import static dev.rowan.Sql.insertInto;
import static dev.rowan.Sql.list;
import static dev.rowan.Sql.not;
import static dev.rowan.Sql.nullOf;
import static dev.rowan.Sql.scalar;
import static dev.rowan.Sql.select;
import static dev.rowan.Sql.selectFrom;
import static dev.rowan.Sql.update;
import static dev.rowan.Sql.value;
import static dev.rowan.Sql.when;
import static dev.rowan.Sql.window;
import static dev.rowan.conformance.support.Answers.answer;
import static dev.rowan.conformance.support.Answers.whereSupported;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowan.Condition;
import dev.rowan.Ddl;
import dev.rowan.DerivedTable;
import dev.rowan.Expr;
import dev.rowan.NumberExpr;
import dev.rowan.Order;
import dev.rowan.Select;
import dev.rowan.SortKey;
import dev.rowan.TextExpr;
import dev.rowan.annotation.Id;
import dev.rowan.annotation.Index;
import dev.rowan.annotation.Table;
import dev.rowan.conformance.support.OnEachEngine;
import dev.rowan.jdbc.Database;
import dev.rowan.render.Feature;
import dev.rowan.type.SqlType;
import java.math.BigDecimal;
import java.time.LocalTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;

/** Queries that some release of MySQL or MariaDB gets wrong when they are written plainly. */
class ServerFaultsTest {
    private static final LocalTime NOON = LocalTime.NOON;
    private static final Marks.Alias A = Marks.as("a");
    private static final Marks.Alias B = Marks.as("b");
    private static final Select<Long> IDS = select(A.ID).from(A);
    private static final Select<Long> LINKS = select(B.LINK).from(B);
    private static final Select<Long> MARKS = select(Marks.ID).from(Marks.TABLE).orderBy(Marks.ID);

    private Database db;

    @Table
    @Index("at")
    record Mark(
            @Id long id,
            String word,
            @Nullable Long link,
            @Nullable LocalTime at) {}

    @BeforeEach
    void load(Database database) {
        db = database;
        db.execute(Ddl.createTable(Marks.TABLE));
        db.execute(insertInto(Marks.TABLE)
                .values(List.of(new Mark(1, "b", null, null), new Mark(2, "c", 1L, null), new Mark(3, "a", 9L, NOON))));
    }

    private void assertOrder(String expected, SortKey... keys) {
        Select<String> words = select(Marks.WORD).from(Marks.TABLE).orderBy(keys);
        assertThat(String.join("", db.fetchOne(select(list(words))))).isEqualTo(expected);
        assertThat(String.join("", db.fetchOne(select(list(words.limit(2)))))).isEqualTo(expected.substring(0, 2));
        assertThat(db.fetchOne(select(Marks.WORD.stringAgg("").orderBy(keys)).from(Marks.TABLE)))
                .isEqualTo(expected);
    }

    @OnEachEngine
    void listsAndJoinedTextsKeepTheirOrder() {
        assertOrder("bca", Marks.ID);
        assertOrder("acb", Marks.ID.desc());
        assertOrder("abc", Marks.WORD);
        assertOrder("bca", Marks.ID.plus(1).asc().nullsLast());
        assertOrder("cab", Marks.LINK.asc().nullsLast());
        assertOrder("bca", Marks.LINK.orElse(0));
        assertOrder("abc", Marks.ID.isNull().desc(), Marks.WORD);
        assertOrder("abc", scalar(select(value(1))).desc(), Marks.WORD);
    }

    @OnEachEngine
    void aValueIsAmongAnIntersectionOrADifference() {
        Select<Long> both = IDS.intersect(select(B.ID).from(B));
        Select<Long> first = IDS.except(select(B.ID).from(B).where(B.ID.gt(1)));

        whereSupported(db, Feature.INTERSECT, () -> {
            assertThat(db.fetch(MARKS.where(Marks.LINK.in(both)))).containsExactly(2L);
            assertThat(db.fetch(MARKS.where(Marks.LINK.eq(any(both))))).containsExactly(2L);
            assertThat(db.fetch(MARKS.where(Marks.LINK.notIn(first)))).containsExactly(3L);
            assertThat(db.fetch(
                            deleteFrom(Marks.TABLE).where(Marks.LINK.in(both)).returning(Marks.ID)))
                    .containsExactly(2L);
        });
    }

    @OnEachEngine
    void anIntersectionIsMadeAnewForEachOuterRow() {
        Select<Long> linked =
                IDS.where(A.ID.eq(Marks.LINK)).intersect(select(B.ID).from(B));

        whereSupported(db, Feature.INTERSECT, () -> {
            assertThat(db.fetch(MARKS.where(exists(linked)))).containsExactly(2L);
            assertThat(db.fetch(MARKS.reselect(scalar(linked)))).containsExactly(null, 1L, null);
        });
    }

    @OnEachEngine
    void aNullMatchesNoValueOfANotNullOperand() {
        whereSupported(db, Feature.INTERSECT, () -> {
            assertThat(db.fetch(IDS.intersect(LINKS))).containsExactly(1L);
            assertThat(db.fetch(IDS.except(LINKS).orderBy(A.ID.desc()))).containsExactly(3L, 2L);
            assertThat(db.fetch(selectFrom(IDS.intersect(LINKS).asTable("q")))).containsExactly(1L);
            assertThat(db.fetch(selectFrom(IDS.except(LINKS).asCte("q")))).containsExactlyInAnyOrder(2L, 3L);
            assertThat(db.fetch(MARKS.where(Marks.ID.in(IDS.except(LINKS))))).containsExactly(2L, 3L);
        });
    }

    @OnEachEngine
    void nullTimesAreEqualInWindowsAndGroups() {
        Order byTime = Marks.AT.asc().nullsFirst();

        assertThat(db.fetch(MARKS.reselect(count().over(window().partitionBy(Marks.AT)))))
                .containsExactly(2L, 2L, 1L);
        assertThat(db.fetch(MARKS.reselect(denseRank().over(window().orderBy(byTime)))))
                .containsExactly(1L, 1L, 2L);
        assertThat(db.fetch(select(Marks.ID.count().distinct())
                        .from(Marks.TABLE)
                        .groupBy(Marks.AT)
                        .orderBy(byTime)))
                .containsExactly(2L, 1L);
        assertThat(db.fetch(select(Marks.AT).from(Marks.TABLE).distinct().orderBy(byTime)))
                .containsExactly(null, NOON);
    }

    @OnEachEngine
    void aTextMadeOfNullIsCastToNull() {
        TextExpr<String> nothing = nullOf(SqlType.INT).toText();

        for (SqlType<?> type : List.of(SqlType.INT, SqlType.DOUBLE, SqlType.DATE, SqlType.UUID)) {
            assertThat(answer(db, nothing.cast(type))).isNull();
            assertThat(answer(db, nothing.lower().cast(type))).isNull();
        }
    }

    @OnEachEngine
    void aSubqueryOnACopyKeepsItsFilter() {
        DerivedTable<Mark> copy = selectFrom(A).limit(100).asTable("copy");
        Select<Long> linked =
                select(copy.column(A.ID)).from(copy).where(copy.column(A.LINK).ne(1));

        assertThat(db.fetch(MARKS.where(Marks.ID.in(linked).or(Marks.ID.eq(1)))))
                .containsExactly(1L, 3L);
        assertThat(db.execute(deleteFrom(Marks.TABLE)
                        .where(Marks.ID.in(IDS.where(Marks.LINK.ne(1))).or(Marks.ID.eq(1)))))
                .isEqualTo(2);
    }

    @OnEachEngine
    void aCorrelatedQueryIsGroupedAndJoinedAnewForEachRow() {
        Condition correlated = A.ID.le(Marks.ID.plus(9));
        Select<Long> sizes =
                select(count()).from(A).where(correlated).groupBy(A.ID.mod(2)).orderBy(A.ID.mod(2));
        Select<Long> triples = select(count())
                .from(A)
                .leftJoin(B, A.LINK.gt(1))
                .crossJoin(Marks.as("c"))
                .where(A.WORD.ne("b").and(correlated));

        assertThat(db.fetch(MARKS.reselect(scalar(triples)))).containsExactly(12L, 12L, 12L);
        whereSupported(
                db,
                Feature.CORRELATED_DERIVED_TABLE,
                () -> assertThat(db.fetch(MARKS.reselect(list(sizes))))
                        .hasSize(3)
                        .containsOnly(List.of(1L, 2L)));
    }

    @OnEachEngine
    void aSubqueryWithNoRowIsNullBesideAll() {
        Expr<Long> nothing = scalar(select(B.ID)
                .from(B)
                .where(B.WORD.eq("none"))
                .orderBy(B.ID.desc())
                .limit(1)
                .offset(1));

        assertThat(db.fetch(MARKS.where(nothing.le(all(IDS.where(A.LINK.eq(Marks.LINK)))))))
                .containsExactly(1L);
    }

    @OnEachEngine
    void aNullThatASetOperationRemovesDoesNotEmptyNotIn() {
        Select<Long> one = LINKS.intersect(IDS);
        Select<Long> nine = select(A.LINK).from(A).except(LINKS.where(B.ID.lt(3)));
        Select<Long> laterLinks =
                select(A.LINK).from(A).where(A.ID.ge(Marks.ID)).except(LINKS.where(B.ID.eq(1)));
        Select<Long> earlierLinks =
                select(A.LINK).from(A).where(A.ID.lt(Marks.ID)).intersect(LINKS);

        whereSupported(db, Feature.INTERSECT, () -> {
            assertThat(db.fetch(MARKS.where(Marks.ID.notIn(one)))).containsExactly(2L, 3L);
            assertThat(db.fetch(MARKS.where(Marks.LINK.notIn(nine)))).containsExactly(2L);
            assertThat(db.fetch(MARKS.where(Marks.ID.plus(1).notIn(laterLinks))))
                    .containsExactly(1L, 2L, 3L);
            assertThat(db.fetch(MARKS.where(not(Marks.ID.in(laterLinks))))).containsExactly(2L, 3L);
            assertThat(db.fetch(MARKS.where(Marks.ID.notIn(earlierLinks)))).containsExactly(1L);
        });
    }

    @OnEachEngine
    void aUnionIsFilteredByExactTextBeyondAscii() {
        db.execute(update(Marks.TABLE).set(Marks.WORD, "\u00e5").where(Marks.ID.eq(2)));
        DerivedTable<String> words =
                select(A.WORD).from(A).union(select(B.WORD).from(B)).asTable("words");
        TextExpr<String> word = words.column(A.WORD).exact();

        assertThat(db.fetch(selectFrom(words).where(word.eq("\u00e5")))).containsExactly("\u00e5");
        assertThat(db.fetch(selectFrom(words).where(word.in(List.of("\u00e5", "x")))))
                .containsExactly("\u00e5");
        assertThat(db.fetch(selectFrom(words).where(word.gt("\u00e5")))).isEmpty();
    }

    @OnEachEngine
    void joiningOnlyNullsGivesNull() {
        Select<String> first =
                select(A.LINK.toText().concat("x").stringAgg("|")).from(A).where(A.ID.eq(1));

        assertThat(db.fetch(select(scalar(first)))).containsExactly((String) null);
    }

    @OnEachEngine
    void aConstantOfAnOuterJoinedTableIsNullWhereItHasNoRow() {
        NumberExpr<BigDecimal> two = value(new BigDecimal("2")).as("two");
        DerivedTable<?> others =
                select(A.ID).andSelect(two).from(A).where(A.ID.lt(3)).asTable("others");
        Select<Long> linked = MARKS.leftJoin(others, Marks.LINK.isNotNull());

        assertThat(db.fetch(linked.where(others.column(two).ne(new BigDecimal("1.05")))
                        .distinct()))
                .containsExactly(2L, 3L);
    }

    @OnEachEngine
    void anUpdateDoesNotSeeItsOwnChangesBehindOrOrCase() {
        Expr<Long> highest = scalar(
                select(A.LINK.max()).from(A).where(A.ID.in(IDS.orderBy(A.ID).limit(3))));

        db.execute(update(Marks.TABLE).set(Marks.LINK, 50L).where(Marks.ID.eq(1).or(Marks.LINK.eq(highest))));
        assertThat(db.fetch(MARKS.reselect(Marks.LINK))).containsExactly(50L, 1L, 50L);

        db.execute(update(Marks.TABLE)
                .set(Marks.LINK, when(Marks.ID.eq(1), value(70L)).otherwise(highest))
                .allRows());
        assertThat(db.fetch(MARKS.reselect(Marks.LINK))).containsExactly(70L, 50L, 50L);
    }

    @OnEachEngine
    void aDeleteDoesNotSeeItsOwnChangesBehindOr() {
        Condition amongFirstTwo = Marks.ID.in(IDS.orderBy(A.ID).limit(2));

        db.execute(deleteFrom(Marks.TABLE).where(Marks.WORD.eq("b").or(amongFirstTwo)));

        assertThat(db.fetch(MARKS)).containsExactly(3L);
    }

    @OnEachEngine
    void aDifferenceWithDuplicatesIsMadeAnewForEachOuterRow() {
        Select<Long> onlyForFirst = select(A.ID.times(0))
                .from(A)
                .where(Marks.ID.eq(1))
                .exceptAll(select(B.ID).from(B));

        whereSupported(db, Feature.EXCEPT_ALL, () -> {
            assertThat(db.fetch(MARKS.where(exists(onlyForFirst)))).containsExactly(1L);
            assertThat(db.fetch(MARKS.where(Marks.ID.times(0).notIn(onlyForFirst))))
                    .containsExactly(2L, 3L);
        });
    }
}
