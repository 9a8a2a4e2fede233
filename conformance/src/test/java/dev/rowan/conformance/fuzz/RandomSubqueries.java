package dev.rowan.conformance.fuzz;

import static dev.rowan.Sql.all;
import static dev.rowan.Sql.any;
import static dev.rowan.Sql.exists;
import static dev.rowan.Sql.list;
import static dev.rowan.Sql.notExists;
import static dev.rowan.Sql.scalar;
import static dev.rowan.Sql.select;

import dev.rowan.Condition;
import dev.rowan.Expr;
import dev.rowan.Row;
import dev.rowan.Select;
import dev.rowan.Selection;
import dev.rowan.ast.ColumnNode;
import dev.rowan.ast.internal.Trees;
import java.util.ArrayList;
import java.util.List;

/** Subqueries that may use the leaves of the query around them. */
record RandomSubqueries(RandomQueries queries, List<Expr<?>> outer) {
    private record Body(Select<Long> rows, Samples.Alias table, RandomExprs exprs) {}

    /** A subquery of at most one row. */
    <T> Expr<T> value(Kind<T> kind, int depth) {
        Body body = body(depth);
        Dice dice = queries.dice();
        return scalar(
                switch (dice.below(3)) {
                    case 0 -> body.rows().reselect(body.exprs().aggregate(kind, body.table().ID));
                    case 1 ->
                        body.rows()
                                .reselect(body.exprs().of(kind, depth))
                                .orderBy(body.table().ID.desc())
                                .limit(1)
                                .offset(dice.below(2));
                    default ->
                        body.rows()
                                .reselect(body.exprs().of(kind, depth))
                                .where(body.table().ID.plus(0).eq(3));
                });
    }

    <T> Condition test(RandomExprs around, Kind<T> kind, int depth) {
        Dice dice = queries.dice();
        Body body = body(depth);
        Select<T> rows = members(body, kind, depth);
        if (dice.oneIn(5)) {
            rows = rows.orderBy(body.table().ID).limit(dice.below(4));
        } else if (dice.oneIn(3)) {
            rows = queries.setOperation(rows, members(body(0), kind, 0));
        }
        return switch (dice.below(6)) {
            case 0 -> exists(rows);
            case 1 -> notExists(rows);
            case 2 -> around.of(kind, depth).in(rows);
            case 3 -> around.of(kind, depth).notIn(rows);
            case 4 -> around.compare(around.of(kind, depth), any(rows));
            default -> around.compare(around.of(kind, depth), all(rows));
        };
    }

    /** Rowan takes an outer column as the output for a mistake, unless the subquery also uses the outer row elsewhere. */
    private static <T> Select<T> members(Body body, Kind<T> kind, int depth) {
        Expr<T> output = body.exprs().of(kind, depth);
        Select<T> rows = body.rows().reselect(output);
        List<ColumnNode> used = Trees.freeColumns(output.node());
        boolean isOuter =
                !used.isEmpty() && used.stream().noneMatch(body.table().outputs()::contains);
        return isOuter ? rows.where(output.isNotNull().or(body.table().ID.gt(4))) : rows;
    }

    Selection<List<Row>> nestedList() {
        Body body = body(1);
        Select<Row> rows = body.rows()
                .andSelect(body.exprs().any(1), body.exprs().any(0))
                .orderBy(queries.order(body.exprs().any(0)), body.table().ID);
        return list(
                queries.dice().oneIn(2)
                        ? rows
                        : rows.limit(queries.dice().below(4))
                                .offset(queries.dice().below(3)));
    }

    private Body body(int depth) {
        Dice dice = queries.dice();
        Samples.Alias table = Samples.as(queries.newName());
        List<Expr<?>> leaves = new ArrayList<>(RandomQueries.columnsOf(table));
        if (dice.oneIn(2)) {
            leaves.addAll(outer);
        }
        RandomExprs exprs = queries.exprs(leaves);
        Select<Long> rows = select(table.ID).from(table);
        return new Body(dice.oneIn(4) ? rows : rows.where(exprs.condition(depth)), table, exprs);
    }
}
