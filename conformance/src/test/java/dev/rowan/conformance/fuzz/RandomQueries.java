package dev.rowan.conformance.fuzz;

import static dev.rowan.Sql.asNumber;
import static dev.rowan.Sql.count;
import static dev.rowan.Sql.denseRank;
import static dev.rowan.Sql.firstValue;
import static dev.rowan.Sql.lag;
import static dev.rowan.Sql.lastValue;
import static dev.rowan.Sql.lead;
import static dev.rowan.Sql.ntile;
import static dev.rowan.Sql.rank;
import static dev.rowan.Sql.rowNumber;
import static dev.rowan.Sql.select;
import static dev.rowan.Sql.window;

import dev.rowan.Condition;
import dev.rowan.DerivedTable;
import dev.rowan.Expr;
import dev.rowan.Order;
import dev.rowan.Row;
import dev.rowan.Select;
import dev.rowan.Source;
import dev.rowan.Window;
import dev.rowan.ast.internal.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** Well-typed queries whose rows, and whose order if they have one, are the same on every engine. */
final class RandomQueries {
    private final Dice dice;
    private int names;

    /** The sources of a query, all that can be said of their rows, and the keys that tell those apart. */
    record From(Select<Long> rows, List<Expr<?>> leaves, List<Expr<Long>> keys) {}

    record Joinable(Source source, List<Expr<?>> leaves, Expr<Long> key) {}

    private record Shaped(Select<Row> query, List<Expr<?>> outputs) {}

    RandomQueries(Dice dice) {
        this.dice = dice;
    }

    Dice dice() {
        return dice;
    }

    String newName() {
        return "t" + ++names;
    }

    RandomExprs exprs(List<Expr<?>> leaves) {
        return new RandomExprs(dice, leaves, new RandomSubqueries(this, leaves));
    }

    static List<Expr<?>> columnsOf(Samples.Alias table) {
        return List.of(
                table.ID,
                table.PARENT,
                table.AMOUNT.toLong(),
                table.MOOD.ordinal().toLong(),
                table.PRICE,
                table.RATIO,
                table.LABEL,
                table.FLAG,
                table.DAY,
                table.STAMP,
                table.MOMENT,
                table.CLOCK,
                table.TOKEN);
    }

    Order order(Expr<?> key) {
        Order order = dice.oneIn(2) ? key.asc() : key.desc();
        return dice.oneIn(2) ? order.nullsFirst() : order.nullsLast();
    }

    Select<Row> next() {
        int depth = dice.below(4);
        List<Kind<?>> kinds = dice.some(1, 3, () -> dice.pick(Kind.WEIGHTED));
        if (dice.oneIn(15)) {
            From from = from(1);
            return from.rows()
                    .reselect(from.keys().get(0))
                    .andSelect(exprs(from.leaves()).subqueries().nestedList());
        }
        Shaped shaped = dice.oneIn(6) ? combined(kinds, depth) : shaped(kinds, depth);
        return dice.oneIn(2) ? shaped.query() : sorted(shaped);
    }

    private Select<Row> sorted(Shaped shaped) {
        Select<Row> query = shaped.query()
                .orderBy(shaped.outputs().stream().map(this::order).toList());
        query = dice.oneIn(2) ? query.limit(dice.below(6)) : query;
        return dice.oneIn(4) ? query.offset(dice.below(3)) : query;
    }

    private Shaped combined(List<Kind<?>> kinds, int depth) {
        Shaped first = shaped(kinds, depth / 2);
        Select<Row> left = dice.oneIn(4) ? sorted(first) : first.query();
        for (int i = dice.below(2); i < 2; i++) {
            Shaped arm = dice.oneIn(8) ? combined(kinds, 0) : shaped(kinds, depth / 2);
            Select<Row> right = dice.oneIn(4) ? sorted(arm) : arm.query();
            left = setOperation(left, right);
        }
        // Two equal outputs of the first operand could not be told apart as sort keys.
        return Set.copyOf(first.outputs()).size() == kinds.size()
                ? new Shaped(left, first.outputs())
                : combined(kinds, depth);
    }

    <T> Select<T> setOperation(Select<T> left, Select<T> right) {
        return switch (dice.below(8)) {
            case 0, 1, 2 -> left.union(right);
            case 3, 4 -> left.unionAll(right);
            case 5 -> left.intersect(right);
            case 6 -> left.except(right);
            default -> dice.oneIn(2) ? left.intersectAll(right) : left.exceptAll(right);
        };
    }

    private Shaped shaped(List<Kind<?>> kinds, int depth) {
        From from = from(depth);
        RandomExprs exprs = exprs(from.leaves());
        Select<Long> rows = dice.oneIn(2) ? from.rows().where(exprs.condition(depth)) : from.rows();
        Function<Kind<?>, Expr<?>> output = kind -> exprs.of(kind, depth);
        int shape = dice.below(6);
        if (shape == 0 || shape == 1) {
            RandomExprs plain = new RandomExprs(dice, from.leaves(), null);
            List<Expr<?>> keys = dice.<Expr<?>>some(0, 2, () -> plain.any(dice.below(2))).stream()
                    .filter(key -> !Trees.isConstant(key.node()))
                    .toList();
            List<Expr<?>> ofGroups = new ArrayList<>(keys);
            kinds.forEach(kind -> ofGroups.add(exprs.aggregate(kind, from.keys().get(0))));
            RandomExprs grouped = new RandomExprs(dice, ofGroups, null);
            rows = rows.groupBy(keys.toArray(Expr<?>[]::new));
            rows = dice.oneIn(3) ? rows.having(grouped.condition(1).and(count().ge(0))) : rows;
            output = kind -> grouped.of(kind, depth / 2);
        } else if (shape == 2) {
            output = kind -> dice.oneIn(3) ? exprs.of(kind, 1) : windowed(kind, from);
        }
        List<Expr<?>> outputs = kinds.stream().<Expr<?>>map(output).toList();
        Select<Row> query = rows.reselect(outputs.get(0))
                .andSelect(outputs.subList(1, outputs.size()).toArray(Expr<?>[]::new));
        return new Shaped(dice.oneIn(5) ? query.distinct() : query, outputs);
    }

    <T> Expr<T> windowed(Kind<T> kind, From from) {
        RandomExprs exprs = new RandomExprs(dice, from.leaves(), null);
        Window partitions = dice.oneIn(2) ? window() : window().partitionBy(exprs.any(1));
        Window tied = partitions.orderBy(order(exprs.any(1)));
        Window total = tied.orderBy(from.keys().stream().map(this::order).toArray(Order[]::new));
        Window framed = total.rows(
                dice.oneIn(2) ? Window.Bound.UNBOUNDED : Window.Bound.preceding(dice.below(3)),
                dice.oneIn(3) ? Window.Bound.UNBOUNDED : Window.Bound.following(dice.below(2)));
        Window ranged = partitions
                .orderBy(order(from.keys().get(from.keys().size() - 1)))
                .range(Window.Bound.preceding(2), Window.Bound.following(1));
        Window anyWindow = dice.pick(List.of(partitions, tied, framed, ranged));
        Expr<T> argument = exprs.of(kind, 1);
        if (kind == Kind.LONG && dice.oneIn(2)) {
            return kind.cast(dice.pick(List.of(
                    rowNumber().over(total).minus(3),
                    rank().over(tied),
                    denseRank().over(tied),
                    ntile(3).over(total),
                    count().filter(exprs.condition(1)).over(anyWindow))));
        }
        if (kind == Kind.DECIMAL && dice.oneIn(2)) {
            return kind.cast(asNumber(Kind.DECIMAL.cast(argument)).sum().over(anyWindow));
        }
        return dice.pick(List.of(
                lag(argument, 1).over(total),
                lead(argument, 2).over(total),
                firstValue(argument).over(framed),
                lastValue(argument).over(framed),
                argument.min().over(anyWindow),
                argument.max().over(anyWindow)));
    }

    private From from(int depth) {
        return from(depth, () -> joinable(depth));
    }

    From from(int mostJoins, Supplier<Joinable> sources) {
        Joinable first = sources.get();
        Select<Long> rows = select(first.key()).from(first.source());
        List<Expr<?>> leaves = new ArrayList<>(first.leaves());
        List<Expr<Long>> keys = new ArrayList<>(List.of(first.key()));
        for (int joins = Math.min(mostJoins, dice.below(3)); joins > 0; joins--) {
            Joinable next = sources.get();
            Condition linked =
                    next.key().eq(new RandomExprs(dice, leaves, null).integer(0).plus(0));
            leaves.addAll(next.leaves());
            keys.add(next.key());
            Condition on = dice.oneIn(2) ? linked : new RandomExprs(dice, leaves, null).condition(1);
            rows = switch (dice.below(8)) {
                case 0, 1, 2 -> rows.join(next.source(), on);
                case 3, 4, 5 -> rows.leftJoin(next.source(), on);
                case 6 -> rows.rightJoin(next.source(), on);
                default ->
                    rows.fullJoin(
                            next.source(), next.key().eq(asNumber(first.key()).plus(3)));
            };
        }
        return new From(rows, leaves, keys);
    }

    private Joinable joinable(int depth) {
        Samples.Alias table = Samples.as(newName());
        if (depth == 0 || !dice.oneIn(4)) {
            return new Joinable(table, columnsOf(table), table.ID);
        }
        RandomExprs exprs = exprs(columnsOf(table));
        List<Expr<?>> outputs = dice.some(1, 3, () -> exprs.any(1));
        Select<Row> rows = select(table.ID)
                .andSelect(outputs.toArray(Expr<?>[]::new))
                .from(table)
                .where(exprs.condition(1));
        if (dice.oneIn(3)) {
            rows = rows.orderBy(order(exprs.any(0)), table.ID);
            rows = dice.oneIn(2) ? rows.limit(5) : rows.distinctOn(exprs.any(dice.below(2)));
        }
        DerivedTable<Row> derived = dice.oneIn(3) ? rows.asCte(newName()) : rows.asTable(newName());
        List<Expr<?>> leaves = new ArrayList<>(List.of(derived.column(table.ID)));
        outputs.forEach(output -> leaves.add(derived.column(output)));
        return new Joinable(derived, leaves, derived.column(table.ID));
    }
}
