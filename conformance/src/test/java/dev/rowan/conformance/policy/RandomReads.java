package dev.rowan.conformance.policy;

import static dev.rowan.Sql.asNumber;
import static dev.rowan.Sql.count;
import static dev.rowan.Sql.exists;
import static dev.rowan.Sql.list;
import static dev.rowan.Sql.notExists;
import static dev.rowan.Sql.row;
import static dev.rowan.Sql.scalar;
import static dev.rowan.Sql.select;
import static dev.rowan.Sql.selectFrom;
import static dev.rowan.Sql.value;

import dev.rowan.ColumnRef;
import dev.rowan.Condition;
import dev.rowan.DerivedTable;
import dev.rowan.NumberExpr;
import dev.rowan.Row;
import dev.rowan.Select;
import dev.rowan.Selection;
import dev.rowan.Source;
import dev.rowan.TextExpr;
import dev.rowan.conformance.fuzz.Dice;
import dev.rowan.type.SqlType;
import java.util.ArrayList;
import java.util.List;

/** Queries that use a {@link Shelf} in every place where a table can stand, and never mention a tenant. */
final class RandomReads {
    private static final ColumnRef<Row, Long> USING = Shelf.ALL.get(0).column("link");

    private final Dice dice;
    private int names;

    /** A source with the columns of a shelf, and a selection that is empty where it has no row. */
    record Part(
            Source source,
            NumberExpr<Long> id,
            NumberExpr<Long> link,
            NumberExpr<Long> weight,
            TextExpr<String> code,
            Selection<?> optional) {
        static Part of(Shelf shelf) {
            return new Part(
                    shelf.table(),
                    shelf.id(),
                    shelf.link(),
                    shelf.weight(),
                    shelf.code(),
                    shelf.table().optional());
        }

        Select<Row> rows() {
            return select(id, link, weight, code).from(source);
        }
    }

    RandomReads(Dice dice) {
        this.dice = dice;
    }

    Select<Row> query() {
        List<Part> parts = new ArrayList<>();
        Select<Long> rows = from(parts, 2);
        Part part = dice.pick(parts);
        return switch (dice.below(8)) {
            case 0 -> rows.reselect(row(part.link(), count())).groupBy(part.link());
            case 1 -> rows.andSelect(scalar(correlated(part, 1).reselect(count())));
            case 2 -> rows.andSelect(nestedList(part));
            case 3 -> selectFrom(numbers(2).asTable(newName())).andSelect(value(1));
            case 4 -> rows.andSelect(fragile(part));
            case 5 -> rows.reselect(row(part.id(), fragile(part).sum())).groupBy(part.id());
            default -> rows.andSelect(parts.stream().map(Part::optional).toArray(Selection<?>[]::new));
        };
    }

    private Selection<?> nestedList(Part parent) {
        Part child = table();
        Select<Long> children = select(child.id())
                .from(child.source())
                .where(child.id().ge(parent.link()))
                .orderBy(child.id());
        return list(dice.oneIn(2) ? children : children.limit(2));
    }

    private Select<Long> from(List<Part> parts, int depth) {
        parts.add(source(depth));
        Select<Long> rows = select(parts.get(0).id()).from(parts.get(0).source());
        for (int joins = dice.below(depth + 1); joins > 0; joins--) {
            Part next = source(depth - 1);
            Condition on = dice.oneIn(2)
                    ? next.id().eq(dice.pick(parts).link())
                    : (dice.oneIn(4) ? fragile(next) : next.link())
                            .eq(dice.pick(parts).id());
            rows = switch (dice.below(parts.size() == 1 ? 9 : 6)) {
                case 0 -> rows.join(next.source(), on);
                case 1, 2 -> rows.leftJoin(next.source(), on);
                case 3 -> rows.rightJoin(next.source(), on);
                case 4 -> rows.fullJoin(next.source(), on);
                case 5 -> rows.crossJoin(next.source());
                case 6 -> rows.joinUsing(next.source(), USING);
                case 7 -> rows.leftJoinUsing(next.source(), USING);
                default -> rows.naturalJoin(next.source());
            };
            parts.add(next);
        }
        return dice.oneIn(2) ? rows : rows.where(condition(dice.pick(parts), depth));
    }

    Part source(int depth) {
        Part inner = table();
        if (depth == 0 || dice.below(3) > 0) {
            return inner;
        }
        Select<Row> rows = inner.rows().where(condition(inner, depth - 1));
        DerivedTable<Row> derived = switch (dice.below(4)) {
            case 0 -> rows.asTable(newName());
            case 1 -> rows.orderBy(inner.id()).limit(3).asTable(newName());
            case 2 -> rows.asCte(newName());
            default ->
                rows.asDistinctRecursiveCte(newName(), found -> {
                    Part step = table();
                    return step.rows().join(found, step.id().eq(found.column(inner.link())));
                });
        };
        return new Part(
                derived,
                derived.column(inner.id()),
                derived.column(inner.link()),
                derived.column(inner.weight()),
                derived.column(inner.code()),
                derived.optional());
    }

    /** A number that cannot be computed for a hidden row. */
    NumberExpr<Long> fragile(Part part) {
        return dice.oneIn(2)
                ? asNumber(part.code().cast(SqlType.LONG))
                : value(6L).divide(part.weight());
    }

    Condition condition(Part part, int depth) {
        if (dice.oneIn(6)) {
            return fragile(part).ge(dice.below(5));
        }
        return switch (dice.below(depth == 0 ? 2 : 7)) {
            case 0 -> part.id().gt(dice.below(Shelf.KEYS));
            case 1 -> part.link().isNull().or(part.id().lt(dice.below(Shelf.KEYS)));
            case 2 -> exists(correlated(part, depth - 1));
            case 3 -> notExists(correlated(part, depth - 1));
            case 4 -> part.link().in(numbers(depth - 1));
            case 5 -> part.link().notIn(numbers(depth - 1));
            default -> condition(part, depth - 1).or(condition(part, depth - 1));
        };
    }

    private Select<Long> correlated(Part outer, int depth) {
        Part inner = table();
        return select(inner.id())
                .from(inner.source())
                .where(inner.id().eq(outer.link()).and(condition(inner, depth)));
    }

    private Select<Long> numbers(int depth) {
        Select<Long> first = from(new ArrayList<>(), depth);
        Select<Long> second = from(new ArrayList<>(), 0);
        return dice.pick(List.of(
                first, first.union(second), first.unionAll(second), first.intersect(second), first.except(second)));
    }

    Part table() {
        return Part.of(dice.pick(Shelf.ALL).as(newName()));
    }

    private String newName() {
        return "t" + ++names;
    }
}
