package dev.rowan.jdbc;

import dev.rowan.ast.Builtin;
import dev.rowan.ast.CallNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.JunctionNode;
import dev.rowan.ast.OrderNode;
import dev.rowan.ast.QueryNode;
import dev.rowan.ast.SelectNode;
import dev.rowan.ast.ValueNode;
import dev.rowan.ast.internal.Idioms;
import dev.rowan.ast.internal.Outputs;
import dev.rowan.ast.internal.Trees;
import dev.rowan.render.internal.EngineDialect;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds the query for the rows that follow a cursor. It selects the sort keys after the query's own outputs. */
final class Keyset {
    private final SelectNode select;
    private final List<OrderNode> order = new ArrayList<>();
    private final boolean nullsSortFirst;

    Keyset(QueryNode query, List<OrderNode> keys, EngineDialect dialect) {
        List<ExprNode> outputs =
                Trees.append(query.outputs(), keys.stream().map(OrderNode::expr).toList());
        if (query instanceof SelectNode plain && Trees.isPlain(plain)) {
            select = plain.withOutputs(outputs);
        } else {
            // Groups, windows and distinct rows are made from all the rows, and only then filtered.
            boolean orderPicksRows =
                    query instanceof SelectNode single && !single.distinctOn().isEmpty();
            select = Outputs.wrap(Outputs.forEachRow(orderPicksRows ? query : query.withOrderBy(List.of()), outputs));
        }
        for (OrderNode key : keys) {
            order.add(key.withExpr(select.outputs().get(query.outputs().size() + order.size())));
        }
        this.nullsSortFirst = dialect.syntax().nullsSortFirst();
    }

    /** The rows from the cursor on, nearest first; all rows if there is none. */
    SelectNode after(@Nullable Cursor cursor) {
        if (cursor == null) {
            return select.withOrderBy(order);
        }
        List<OrderNode> keys =
                cursor.backward() ? order.stream().map(Keyset::reversed).toList() : order;
        ExprNode later = cursor.inclusive() ? CallNode.test(Builtin.TRUE) : null;
        for (int i = keys.size() - 1; i >= 0; i--) {
            later = after(keys.get(i), (ValueNode) cursor.keys().get(i), later);
        }
        return select.withWhere(JunctionNode.and(select.where(), later == null ? CallNode.test(Builtin.FALSE) : later))
                .withOrderBy(keys);
    }

    /** The rows that are later by this key, or equal in it and later by the next; null for no rows. */
    private @Nullable ExprNode after(OrderNode key, ValueNode value, @Nullable ExprNode laterByNext) {
        ExprNode expr = key.expr();
        ExprNode isNull = CallNode.test(Builtin.IS_NULL, expr);
        if (value.value() == null) {
            ExprNode tied = laterByNext == null ? null : JunctionNode.and(isNull, laterByNext);
            return nullsComeFirst(key) ? or(CallNode.test(Builtin.IS_NOT_NULL, expr), tied) : tied;
        }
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
                ? nullsSortFirst != key.descending()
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
