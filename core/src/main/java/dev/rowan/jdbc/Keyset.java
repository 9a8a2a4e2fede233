package dev.rowan.jdbc;

import dev.rowan.ast.AggregateNode;
import dev.rowan.ast.Builtin;
import dev.rowan.ast.CallNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.JunctionNode;
import dev.rowan.ast.OrderNode;
import dev.rowan.ast.OverNode;
import dev.rowan.ast.QueryNode;
import dev.rowan.ast.SelectNode;
import dev.rowan.ast.ValueNode;
import dev.rowan.ast.WindowNode;
import dev.rowan.ast.internal.Idioms;
import dev.rowan.ast.internal.Outputs;
import dev.rowan.ast.internal.Trees;
import dev.rowan.ast.internal.Types;
import dev.rowan.type.SqlType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds the query for the rows that follow a cursor. It selects the sort keys after the query's own outputs. */
final class Keyset {
    private final SelectNode select;
    private final List<OrderNode> order = new ArrayList<>();
    private final Settings settings;

    /** The last outputs of {@code select} are the keys. */
    private Keyset(SelectNode select, List<OrderNode> keys, Settings settings) {
        this.select = select;
        this.settings = settings;
        int width = select.outputs().size() - keys.size();
        for (OrderNode key : keys) {
            order.add(key.withExpr(select.outputs().get(width + order.size())));
        }
    }

    static Keyset of(QueryNode query, List<OrderNode> keys, Settings settings) {
        List<ExprNode> outputs =
                Trees.append(query.outputs(), keys.stream().map(OrderNode::expr).toList());
        if (query instanceof SelectNode plain && Trees.isPlain(plain)) {
            return new Keyset(plain.withOutputs(outputs), keys, settings);
        }
        // Groups, windows and distinct rows are made from all the rows, and only then filtered.
        boolean orderPicksRows =
                query instanceof SelectNode single && !single.distinctOn().isEmpty();
        return new Keyset(
                Outputs.wrap(Outputs.forEachRow(orderPicksRows ? query : query.withOrderBy(List.of()), outputs)),
                keys,
                settings);
    }

    /** The same rows with one more key: the number of each among those that tie with it, in the order of their values. */
    Keyset withTiesNumbered() {
        SelectNode rows = Outputs.wrap(select.withOrderBy(List.of()));
        int width = rows.outputs().size() - order.size();
        WindowNode ties = new WindowNode(
                null,
                rows.outputs().subList(width, rows.outputs().size()),
                TotalOrder.byValues(rows.outputs().subList(0, width)),
                null);
        ExprNode number = new OverNode(AggregateNode.of(AggregateNode.Kind.ROW_NUMBER, SqlType.LONG), ties);
        return new Keyset(
                Outputs.wrap(rows.withOutputs(Trees.append(rows.outputs(), List.of(number)))),
                Trees.append(order, List.of(new OrderNode(number, false, OrderNode.Nulls.DEFAULT))),
                settings);
    }

    int keyCount() {
        return order.size();
    }

    /** The rows from the cursor on, nearest first; all rows if there is none. */
    SelectNode after(@Nullable Cursor cursor) {
        SelectNode rows = withAllDigits();
        if (cursor == null) {
            return rows.withOrderBy(order);
        }
        List<OrderNode> keys =
                cursor.backward() ? order.stream().map(Keyset::reversed).toList() : order;
        ExprNode later = cursor.inclusive() ? CallNode.test(Builtin.TRUE) : null;
        for (int i = cursor.keys().size() - 1; i >= 0; i--) {
            later = after(keys.get(i), cursor.keys().get(i), later);
        }
        return rows.withWhere(JunctionNode.and(select.where(), later == null ? CallNode.test(Builtin.FALSE) : later))
                .withOrderBy(keys);
    }

    /** Only what is read changes, so the sort and the comparison can still use an index. */
    private SelectNode withAllDigits() {
        List<ExprNode> outputs = new ArrayList<>(select.outputs());
        outputs.subList(outputs.size() - order.size(), outputs.size())
                .replaceAll(key ->
                        key.type().kind().isFloating() ? settings.driver().withAllDigits(key) : key);
        return select.withOutputs(outputs);
    }

    /** The rows that are later by this key, or equal in it and later by the next; null for no rows. */
    private @Nullable ExprNode after(OrderNode key, ValueNode stored, @Nullable ExprNode laterByNext) {
        ExprNode expr = key.expr();
        ExprNode isNull = CallNode.test(Builtin.IS_NULL, expr);
        if (stored.value() == null) {
            ExprNode tied = laterByNext == null ? null : JunctionNode.and(isNull, laterByNext);
            return nullsComeFirst(key) ? or(CallNode.test(Builtin.IS_NOT_NULL, expr), tied) : tied;
        }
        ExprNode value = Types.areComparable(stored.type(), expr.type()) ? stored : Idioms.retyped(stored, expr.type());
        ExprNode later = CallNode.test(key.descending() ? Builtin.LT : Builtin.GT, expr, value);
        if (laterByNext != null) {
            // In this form the first comparison gives an index its range.
            later = JunctionNode.and(
                    CallNode.test(key.descending() ? Builtin.LE : Builtin.GE, expr, value),
                    JunctionNode.or(later, laterByNext));
        }
        boolean mayBeNull = Trees.mayBeNull((ExprNode) Idioms.withoutRetyping(expr), select);
        return nullsComeFirst(key) || !mayBeNull ? later : JunctionNode.or(later, isNull);
    }

    private boolean nullsComeFirst(OrderNode key) {
        return key.nulls() == OrderNode.Nulls.DEFAULT
                ? settings.dialect().syntax().nullsSortFirst() != key.descending()
                : key.nulls() == OrderNode.Nulls.FIRST;
    }

    private static ExprNode or(ExprNode first, @Nullable ExprNode second) {
        return second == null ? first : JunctionNode.or(first, second);
    }

    private static OrderNode reversed(OrderNode key) {
        return new OrderNode(
                key.expr(),
                !key.descending(),
                switch (key.nulls()) {
                    case DEFAULT -> OrderNode.Nulls.DEFAULT;
                    case FIRST -> OrderNode.Nulls.LAST;
                    case LAST -> OrderNode.Nulls.FIRST;
                });
    }
}
