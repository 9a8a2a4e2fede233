package dev.rowan.jdbc;

import dev.rowan.ast.Builtin;
import dev.rowan.ast.CallNode;
import dev.rowan.ast.CastNode;
import dev.rowan.ast.ColumnNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.JoinNode;
import dev.rowan.ast.Nodes;
import dev.rowan.ast.OrderNode;
import dev.rowan.ast.PresenceNode;
import dev.rowan.ast.QueryNode;
import dev.rowan.ast.SelectNode;
import dev.rowan.ast.SetNode;
import dev.rowan.ast.SourceNode;
import dev.rowan.ast.TableNode;
import dev.rowan.ast.internal.Outputs;
import dev.rowan.ast.internal.Trees;
import dev.rowan.ast.internal.Types;
import dev.rowan.error.RowanException;
import dev.rowan.render.internal.DriverTraits;
import dev.rowan.type.SqlType;
import dev.rowan.type.TypeKind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Extends a query's order until no two rows tie. */
final class TotalOrder {
    private TotalOrder() {}

    /** Keys by which the query can be both sorted and compared, and which survive the trip through a cursor. */
    static List<OrderNode> of(QueryNode query, DriverTraits driver) {
        List<ExprNode> unique = uniqueKeyOf(query);
        if (unique == null) {
            throw new RowanException(
                    "Nothing tells the query's rows apart, so equal ones could be lost between pages. Give its tables primary keys, make it distinct(), or use fetchOffsetPage.");
        }
        return withTiesBroken(query, unique).stream()
                .map(key -> key.withExpr(driver.pagingKey(comparable(key.expr().unaliased()))))
                .toList();
    }

    /** Where no key tells rows apart their columns will do, since rows that are equal in all may change places. */
    static List<OrderNode> forOffsets(QueryNode query) {
        List<ExprNode> unique = uniqueKeyOf(query);
        List<ExprNode> tieBreakers = unique == null ? unaliased(query.outputs()) : unique;
        return withTiesBroken(
                query, tieBreakers.stream().filter(TotalOrder::isSortable).toList());
    }

    /** An order in which rows tie only if they look the same. */
    static List<OrderNode> byValues(List<ExprNode> columns) {
        List<OrderNode> order = new ArrayList<>();
        for (ExprNode column : columns) {
            ExprNode key = switch (column.type().kind()) {
                case TEXT -> CallNode.of(Builtin.EXACT, Types.EXACT_TEXT, column);
                case JSON, ARRAY, OTHER ->
                    CallNode.of(Builtin.EXACT, Types.EXACT_TEXT, new CastNode(column, SqlType.TEXT));
                default -> column;
            };
            order.add(new OrderNode(key, false, OrderNode.Nulls.DEFAULT));
        }
        return order;
    }

    private static boolean isSortable(ExprNode expr) {
        TypeKind kind = expr.type().kind();
        return kind != TypeKind.ARRAY
                && kind != TypeKind.JSON
                && expr.type() != Types.ROWS
                && !(expr instanceof PresenceNode);
    }

    private static List<ExprNode> unaliased(List<ExprNode> outputs) {
        return outputs.stream().map(ExprNode::unaliased).toList();
    }

    /** The query's order, and then the parts of a unique key in the last direction, which one index can serve. */
    private static List<OrderNode> withTiesBroken(QueryNode query, List<ExprNode> unique) {
        List<OrderNode> order = new ArrayList<>(query.orderBy());
        boolean descending = !order.isEmpty() && order.get(order.size() - 1).descending();
        for (ExprNode part : unique) {
            if (order.stream().noneMatch(key -> key.expr().unaliased().equals(part))) {
                order.add(new OrderNode(part, descending, OrderNode.Nulls.DEFAULT));
            }
        }
        return order;
    }

    private static ExprNode comparable(ExprNode key) {
        if (!isSortable(key)
                || Nodes.contains(key, node -> Trees.isCall(node, Builtin.RANDOM) || Trees.isCall(node, Builtin.NOW))) {
            throw new RowanException(
                    "The query is sorted or told apart by an array, JSON or a list, at random or by the clock, so no cursor can mark a place in it. Use fetchOffsetPage.");
        }
        return key.type().kind() == TypeKind.FLOAT ? new CastNode(key, SqlType.DOUBLE) : key;
    }

    /** Expressions whose values differ between any two of its rows; null if none are known. */
    private static @Nullable List<ExprNode> uniqueKeyOf(QueryNode query) {
        if (!(query instanceof SelectNode select) || select.distinct()) {
            return query instanceof SetNode set && set.all() ? null : unaliased(query.outputs());
        }
        if (!select.distinctOn().isEmpty() || Trees.isGrouped(select)) {
            return select.distinctOn().isEmpty() ? select.groupBy() : select.distinctOn();
        }
        List<ExprNode> unique = new ArrayList<>();
        for (SourceNode source : select.sources()) {
            List<ExprNode> key = uniqueKeyOf(source);
            if (key == null) {
                return null;
            }
            if (select.joins().stream().noneMatch(join -> join.source() == source && findsOneRow(join, key))) {
                unique.addAll(key);
            }
        }
        return unique;
    }

    private static @Nullable List<ExprNode> uniqueKeyOf(SourceNode source) {
        if (source instanceof TableNode table) {
            return Keys.of(table).stream()
                    .findFirst()
                    .map(List::<ExprNode>copyOf)
                    .orElse(null);
        }
        QueryNode inner = Trees.queryOf(source);
        List<ExprNode> innerKey = inner == null ? null : uniqueKeyOf(inner);
        if (inner == null
                || innerKey == null
                || innerKey.stream().anyMatch(part -> Outputs.indexOf(inner.outputs(), part) < 0)) {
            return null;
        }
        return innerKey.stream()
                .<ExprNode>map(part -> source.columns().get(Outputs.indexOf(inner.outputs(), part)))
                .toList();
    }

    /** Whether the join adds at most one row to each, by comparing its whole key with columns of earlier sources. */
    private static boolean findsOneRow(JoinNode join, List<ExprNode> key) {
        ExprNode on = join.on();
        if (on == null || join.kind().keepsRight()) {
            return false;
        }
        Set<ExprNode> fixed = new HashSet<>();
        for (ExprNode condition : Trees.conjuncts(on)) {
            if (condition instanceof CallNode equal
                    && equal.function() == Builtin.EQ
                    && equal.arg(0) instanceof ColumnNode left
                    && equal.arg(1) instanceof ColumnNode right
                    && !left.qualifier().equals(right.qualifier())) {
                fixed.addAll(equal.args());
            }
        }
        return fixed.containsAll(key);
    }
}
