package dev.rowan.conformance.fuzz;

import static dev.rowan.Sql.asText;
import static dev.rowan.Sql.count;
import static dev.rowan.Sql.row;
import static dev.rowan.Sql.select;

import dev.rowan.DerivedTable;
import dev.rowan.Expr;
import dev.rowan.Order;
import dev.rowan.Row;
import dev.rowan.Select;
import dev.rowan.Selection;
import dev.rowan.TableRef;
import dev.rowan.TextExpr;
import dev.rowan.ast.internal.Trees;
import dev.rowan.conformance.fuzz.RandomQueries.From;
import dev.rowan.conformance.fuzz.RandomQueries.Joinable;
import dev.rowan.type.TypeKind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Queries of the {@link KeyTable} that are sorted by keys of every type, in whichever way the engine sorts those. */
final class RandomSortedQueries {
    private final Dice dice;
    private final RandomQueries queries;
    private final KeyTable table;
    private final List<Expr<?>> outer;
    private final UnaryOperator<Select<Long>> scope;

    /** A query with an order that may leave ties, and the keys that break those as {@code fetchPage} does. */
    record Sorted(Select<Row> rows, List<Order> order, List<Order> tieBreakers) {
        Select<Row> withTies() {
            return rows.orderBy(order);
        }

        List<Order> totalOrder() {
            return Stream.concat(order.stream(), tieBreakers.stream()).toList();
        }

        Select<Row> inTotalOrder() {
            return rows.orderBy(totalOrder());
        }
    }

    record SortedTexts(Select<Row> rows, TextExpr<String> text, List<Order> order) {}

    /** Filtered sources, with all their columns. */
    private record Body(From from, Select<Long> rows, List<Expr<?>> columns, RandomExprs exprs) {}

    RandomSortedQueries(Dice dice, KeyTable table) {
        this(dice, table, List.of(), UnaryOperator.identity());
    }

    /** For queries that may use {@code outer}. {@code scope} can add its table to each SELECT. */
    RandomSortedQueries(Dice dice, KeyTable table, List<Expr<?>> outer, UnaryOperator<Select<Long>> scope) {
        this.dice = dice;
        this.queries = new RandomQueries(dice);
        this.table = table;
        this.outer = outer;
        this.scope = scope;
    }

    Sorted next() {
        return switch (dice.below(10)) {
            case 0 -> distinct();
            case 1 -> grouped();
            case 2 -> combined();
            case 3 -> windowed();
            default -> plain();
        };
    }

    private Sorted plain() {
        Body body = body();
        List<Selection<?>> outputs = new ArrayList<>(body.from().keys());
        outputs.addAll(dice.some(0, 3, () -> key(body)));
        if (!outer.isEmpty() && dice.oneIn(5)) {
            outputs.add(dice.pick(outer));
        }
        if (dice.oneIn(6)) {
            outputs.add(body.exprs().subqueries().nestedList());
        }
        List<Expr<?>> keys = dice.some(0, 3, () -> key(body));
        return sorted(body.rows().reselect(row(outputs)), keys, body.from().keys());
    }

    /** Keys that an aggregate can take, and a text that differs between rows. */
    SortedTexts texts() {
        Body body = body();
        TextExpr<String> id = body.from().keys().get(0).toText();
        RandomExprs plain = new RandomExprs(dice, body.from().leaves(), null);
        List<Expr<?>> keys = dice.some(0, 2, () -> dice.oneIn(4) ? plain.any(1) : dice.pick(body.columns()));
        TextExpr<String> text = dice.oneIn(2) ? id : plain.text(1).concat(id);
        Sorted sorted = sorted(body.rows().andSelect(text), keys, body.from().keys());
        return new SortedTexts(sorted.rows(), text, sorted.totalOrder());
    }

    private Sorted windowed() {
        Body body = body();
        Kind<?> kind = dice.pick(Kind.WEIGHTED);
        Expr<?> window = queries.windowed(kind, body.from());
        Select<Row> rows = body.rows().andSelect(window);
        return sorted(
                rows, dice.someOf(1, 2, List.of(window, key(body))), body.from().keys());
    }

    private Sorted distinct() {
        Body body = body();
        List<Expr<?>> outputs = groupKeys(body);
        return sorted(body.rows().reselect(row(outputs)).distinct(), dice.someOf(0, 2, outputs), outputs);
    }

    private Sorted grouped() {
        Body body = body();
        List<Expr<?>> keys = groupKeys(body);
        Kind<?> kind = dice.pick(Kind.WEIGHTED);
        List<Expr<?>> outputs = new ArrayList<>(keys);
        outputs.add(count());
        outputs.add(body.exprs().aggregate(kind, body.from().keys().get(0)));
        Select<Row> rows = body.rows().reselect(row(outputs)).groupBy(keys.toArray(Expr<?>[]::new));
        return sorted(rows, dice.someOf(0, 2, outputs), keys);
    }

    private Sorted combined() {
        Body left = body();
        Body right = body();
        // As the manual says, enums sort by declaration or by label, and MySQL changes between them in a set operation.
        List<Integer> places = dice.someOf(
                1,
                2,
                IntStream.range(0, table.width())
                        .filter(place -> left.columns().get(place).type().kind() != TypeKind.ENUM)
                        .boxed()
                        .toList());
        List<Expr<?>> outputs = exactColumns(left, places);
        Select<Row> rows = queries.setOperation(
                left.rows().reselect(row(outputs)), right.rows().reselect(row(exactColumns(right, places))));
        return sorted(rows, dice.someOf(0, 2, outputs), outputs);
    }

    private static List<Expr<?>> exactColumns(Body body, List<Integer> places) {
        return places.stream()
                .<Expr<?>>map(place -> exact(body.columns().get(place)))
                .toList();
    }

    private List<Expr<?>> groupKeys(Body body) {
        RandomExprs plain = new RandomExprs(dice, body.from().leaves(), null);
        Stream<Expr<?>> computed =
                dice.<Expr<?>>some(0, 1, () -> plain.any(1)).stream().filter(key -> !Trees.isConstant(key.node()));
        Stream<Expr<?>> columns =
                dice.<Expr<?>>someOf(1, 2, body.columns()).stream().map(RandomSortedQueries::exact);
        return Stream.concat(columns, computed).distinct().toList();
    }

    /** SQL does not say which of the texts that a collation finds equal stands for their group. */
    private static Expr<?> exact(Expr<?> key) {
        return key.type().kind() == TypeKind.TEXT ? asText(Kind.TEXT.cast(key)).exact() : key;
    }

    private Expr<?> key(Body body) {
        return dice.oneIn(4) ? body.exprs().any(1) : dice.pick(body.columns());
    }

    private Sorted sorted(Select<Row> rows, List<Expr<?>> keys, List<? extends Expr<?>> unique) {
        List<Order> order = new ArrayList<>();
        boolean descending = false;
        for (Expr<?> key : keys) {
            descending = dice.oneIn(2);
            Order directed = descending ? key.desc() : key.asc();
            order.add(dice.pick(List.of(directed, directed.nullsFirst(), directed.nullsLast())));
        }
        List<Order> tieBreakers = new ArrayList<>();
        for (Expr<?> key : unique) {
            tieBreakers.add(descending ? key.desc() : key.asc());
        }
        return new Sorted(rows, order, tieBreakers);
    }

    private Body body() {
        List<Expr<?>> columns = new ArrayList<>();
        From from = queries.from(dice.below(3), () -> source(columns));
        RandomExprs exprs = queries.exprs(from.leaves());
        Select<Long> rows = scope.apply(from.rows());
        if (dice.oneIn(4)) {
            rows = rows.where(exprs.condition(1));
        }
        if (!outer.isEmpty() && !dice.oneIn(3)) {
            RandomExprs parent = new RandomExprs(dice, outer, null);
            rows = rows.where(
                    exprs.compare(from.keys().get(0), parent.integer(0).plus(2)));
        }
        return new Body(from, rows, columns, exprs);
    }

    /** The table, or a query of it as a table. Its columns are added to {@code columns}. */
    private Joinable source(List<Expr<?>> columns) {
        TableRef<Row> use = table.as(queries.newName());
        Expr<Long> id = use.column("id", Long.class);
        if (!dice.oneIn(6)) {
            columns.addAll(use.columns());
            return new Joinable(use, KeyTable.leavesOf(use), id);
        }
        Select<Row> rows = select(use).from(use).where(id.ne((long) dice.below(10)));
        DerivedTable<Row> derived = dice.oneIn(2) ? rows.asCte(queries.newName()) : rows.asTable(queries.newName());
        use.columns().forEach(column -> columns.add(derived.column(column)));
        List<Expr<?>> leaves =
                KeyTable.leavesOf(use).stream().<Expr<?>>map(derived::column).toList();
        return new Joinable(derived, leaves, derived.column(id));
    }
}
