package dev.rowan.dialect.common;

import dev.rowan.ast.AliasNode;
import dev.rowan.ast.Builtin;
import dev.rowan.ast.CallNode;
import dev.rowan.ast.ColumnNode;
import dev.rowan.ast.DerivedNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.Nodes;
import dev.rowan.ast.OrderNode;
import dev.rowan.ast.OverNode;
import dev.rowan.ast.QueryNode;
import dev.rowan.ast.SelectNode;
import dev.rowan.ast.SetNode;
import dev.rowan.ast.SourceNode;
import dev.rowan.ast.SubqueryNode;
import dev.rowan.ast.ValueNode;
import dev.rowan.ast.ValuesNode;
import dev.rowan.ast.internal.Outputs;
import dev.rowan.ast.internal.Trees;
import dev.rowan.render.internal.EngineDialect;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** Rewrites a query's own clauses into what an engine can run. */
public final class Queries {
    private Queries() {}

    /** See {@link EngineDialect#rewrite(QueryNode)}. What an engine needs for grouping comes after this. */
    public static QueryNode lower(QueryNode query, EngineDialect dialect) {
        return query instanceof SetNode set ? SetOperations.lower(set, dialect) : select((SelectNode) query, dialect);
    }

    private static QueryNode select(SelectNode original, EngineDialect dialect) {
        SelectNode select = Presence.lower(original);
        if (!select.distinctOn().isEmpty() && !DistinctOn.runsNatively(select, dialect)) {
            return select(DistinctOn.byRowNumber(select), dialect);
        }
        if (select.orderBy().isEmpty()) {
            return select;
        }
        List<OrderNode> keys = SortKeys.lower(select.orderBy(), dialect);
        // MySQL sorts wrongly by a window function that is written twice.
        if (select.distinct() || (select.distinctOn().isEmpty() && sortsByWindow(select))) {
            if (!SortKeys.areOutputs(select, dialect)) {
                return select(Outputs.wrapSorted(select), dialect);
            }
            // An engine cannot tell that two placeholders hold the same value.
            keys = SortKeys.byPosition(keys, select.outputs(), key -> !(key instanceof ColumnNode));
        }
        return keys == select.orderBy() ? select : select.withOrderBy(keys);
    }

    static boolean sortsByWindow(SelectNode select) {
        for (int i = 0; i < select.orderBy().size(); i++) {
            ExprNode key = select.orderBy().get(i).expr();
            if (!(key instanceof ColumnNode) && Trees.holds(key, OverNode.class::isInstance)) {
                return true;
            }
        }
        return false;
    }

    /** Whether any part of it is sent as a placeholder. */
    public static boolean holdsPlaceholder(ExprNode expr) {
        return !(expr instanceof ColumnNode) && Nodes.contains(expr, Trees::isBound);
    }

    /** A list of values as a derived table: the only form for an empty one, and MySQL's for any. */
    public static DerivedNode valuesAsUnion(ValuesNode values) {
        List<ExprNode> first = new ArrayList<>();
        for (ColumnNode column : values.columns()) {
            ExprNode value = values.rows().isEmpty()
                    ? new ValueNode(column.type(), null)
                    : values.rows().get(0).get(first.size());
            first.add(new AliasNode(value, column.name()));
        }
        List<QueryNode> arms = new ArrayList<>();
        arms.add(SelectNode.of(first).withWhere(values.rows().isEmpty() ? CallNode.test(Builtin.FALSE) : null));
        for (int i = 1; i < values.rows().size(); i++) {
            arms.add(SelectNode.of(values.rows().get(i)));
        }
        return new DerivedNode(
                arms.size() == 1 ? arms.get(0) : SetNode.of(SetNode.Kind.UNION, true, arms), values.qualifier(), false);
    }

    /** The source, unless it is a list of no values, which has no syntax. */
    public static SourceNode withEmptyValues(SourceNode source) {
        return source instanceof ValuesNode values && values.rows().isEmpty() ? valuesAsUnion(values) : source;
    }

    /** The query with each output replaced by what {@code change} makes of its position and itself. */
    public static QueryNode mapOutputs(QueryNode query, BiFunction<Integer, ExprNode, ExprNode> change) {
        List<ExprNode> outputs = new ArrayList<>();
        for (ExprNode output : query.outputs()) {
            outputs.add(change.apply(outputs.size(), output.unaliased()));
        }
        boolean same =
                outputs.equals(query.outputs().stream().map(ExprNode::unaliased).toList());
        return same ? query : Outputs.forEachRow(query, outputs);
    }

    /** SQLite and MariaDB drop the DISTINCT of an EXISTS, although it decides what an offset skips. */
    public static SubqueryNode keepingDistinct(SubqueryNode exists) {
        return exists.query() instanceof SelectNode select && select.distinct() && select.offset() != null
                ? SubqueryNode.of(exists.use(), Outputs.wrap(select))
                : exists;
    }
}
