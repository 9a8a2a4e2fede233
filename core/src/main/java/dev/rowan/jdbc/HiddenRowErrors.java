package dev.rowan.jdbc;

import dev.rowan.ast.AggregateNode;
import dev.rowan.ast.Builtin;
import dev.rowan.ast.CallNode;
import dev.rowan.ast.CastNode;
import dev.rowan.ast.ChangeNode;
import dev.rowan.ast.DateCallNode;
import dev.rowan.ast.DerivedNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.JoinNode;
import dev.rowan.ast.JunctionNode;
import dev.rowan.ast.Node;
import dev.rowan.ast.Nodes;
import dev.rowan.ast.SelectNode;
import dev.rowan.ast.SourceNode;
import dev.rowan.ast.SubqueryNode;
import dev.rowan.ast.ValueNode;
import dev.rowan.ast.internal.Idioms;
import dev.rowan.ast.internal.Outputs;
import dev.rowan.ast.internal.Trees;
import dev.rowan.type.SqlType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a hidden row from failing a statement, and so from showing itself or its values. An engine tests conditions in
 * any order, so a cast or a division in one may meet a row that a policy's condition has yet to drop. Each such
 * expression is therefore computed only for the rows that pass that condition.
 */
final class HiddenRowErrors {
    private static final ExprNode ONCE_GROUPED =
            CallNode.test(Builtin.GE, AggregateNode.of(AggregateNode.Kind.COUNT, SqlType.LONG), ValueNode.of(0));

    private final PolicyFilters filters;
    private final List<ExprNode> conditions = new ArrayList<>();
    private final Map<String, ExprNode> visibleRows = new LinkedHashMap<>();

    private HiddenRowErrors(PolicyFilters filters, List<? extends SourceNode> sources, Predicate<SourceNode> isOuter) {
        this.filters = filters;
        for (SourceNode source : sources) {
            ExprNode visible = filters.conditionOn(source);
            if (visible != null) {
                visibleRows.put(
                        source.qualifier(),
                        isOuter.test(source) ? JunctionNode.or(visible, isAbsent(source)) : visible);
            }
        }
    }

    private static HiddenRowErrors in(SelectNode select, PolicyFilters filters) {
        return new HiddenRowErrors(filters, select.sources(), source -> Trees.isOuter(select, source.qualifier()));
    }

    static SelectNode prevent(SelectNode select, PolicyFilters filters) {
        if (!Nodes.contains(select, HiddenRowErrors::mayFail)) {
            return select;
        }
        HiddenRowErrors errors = in(select, filters);
        SelectNode guarded = select.withWhere(errors.condition(select.where()))
                .withHaving(errors.afterGrouping(select))
                .withJoins(select.joins().stream()
                        .map(join ->
                                new JoinNode(join.kind(), join.source(), errors.condition(join.on()), join.using()))
                        .toList());
        return guarded.mapChildren(errors::fenced);
    }

    static ChangeNode prevent(ChangeNode change, PolicyFilters filters) {
        if (!Nodes.contains(change, HiddenRowErrors::mayFail)) {
            return change;
        }
        HiddenRowErrors errors =
                new HiddenRowErrors(filters, Trees.append(change.sources(), List.of(change.table())), source -> false);
        return (ChangeNode) change.withWhere(errors.condition(change.where())).mapChildren(errors::fenced);
    }

    /** The engine makes what the subquery of IN, ANY or ALL selects a part of its conditions. */
    static SubqueryNode prevent(SubqueryNode subquery, PolicyFilters filters) {
        if (!isCandidates(subquery)
                || !(subquery.query() instanceof SelectNode select)
                || Trees.isGrouped(select)
                || select.isSliced()
                || !selectsWhatMayFail(select)) {
            return subquery;
        }
        HiddenRowErrors errors = in(select, filters);
        SelectNode guarded = select.withOutputs(
                select.outputs().stream().map(errors::guarded).toList());
        return new SubqueryNode(
                subquery.use(), select.distinct() ? guarded.withOrderBy(List.of()) : guarded, subquery.type());
    }

    private @Nullable ExprNode condition(@Nullable ExprNode condition) {
        if (condition == null) {
            return null;
        }
        conditions.add(condition);
        return guarded(condition);
    }

    /** The smallest part is wrapped, so that what it is compared with can still use its index. */
    private ExprNode guarded(ExprNode expr) {
        boolean comparesWithRows =
                expr instanceof CallNode call && call.args().stream().anyMatch(HiddenRowErrors::isCandidates);
        if (!mayFail(expr) && !comparesWithRows && !(expr instanceof SubqueryNode)) {
            return expr.mapChildren(child -> child instanceof ExprNode part ? guarded(part) : child);
        }
        ExprNode visible = null;
        for (Map.Entry<String, ExprNode> source : visibleRows.entrySet()) {
            visible = mayFailOn(expr, source.getKey()) ? JunctionNode.and(visible, source.getValue()) : visible;
        }
        return visible == null ? expr : Idioms.choose(visible, expr, null);
    }

    /** An engine moves a condition of HAVING to WHERE, unless it holds an aggregate. */
    private @Nullable ExprNode afterGrouping(SelectNode select) {
        ExprNode having = select.having();
        return having != null && Nodes.contains(having, HiddenRowErrors::mayFail) && filters.covers(select)
                ? Idioms.choose(ONCE_GROUPED, having, null)
                : having;
    }

    /** The policies' conditions are out of reach inside a derived table, so a limit keeps the engine from merging it. */
    private Node fenced(Node clause) {
        if (clause instanceof JoinNode) {
            return clause.mapChildren(this::fenced);
        }
        if (!(clause instanceof SourceNode source) || !needsFence(source)) {
            return clause;
        }
        DerivedNode derived = source instanceof DerivedNode own
                ? own
                : new DerivedNode(SelectNode.of(source.columns(), source), source.qualifier(), false);
        return new DerivedNode(Outputs.materialized(derived.query()), derived.qualifier(), derived.lateral());
    }

    private boolean needsFence(SourceNode source) {
        if (Trees.queryOf(source) == null || !filters.covers(source)) {
            return false;
        }
        boolean computes =
                Nodes.contains(source, node -> node instanceof SelectNode inner && selectsWhatMayFail(inner));
        return computes || conditions.stream().anyMatch(condition -> mayFailOn(condition, source.qualifier()));
    }

    private static ExprNode isAbsent(SourceNode source) {
        return JunctionNode.of(
                JunctionNode.Kind.AND,
                source.columns().stream()
                        .map(column -> CallNode.test(Builtin.IS_NULL, column))
                        .toList());
    }

    private static boolean isCandidates(ExprNode expr) {
        return expr instanceof SubqueryNode subquery
                && (subquery.use() == SubqueryNode.Use.ROWS
                        || subquery.use() == SubqueryNode.Use.ANY
                        || subquery.use() == SubqueryNode.Use.ALL);
    }

    private static boolean selectsWhatMayFail(SelectNode select) {
        return select.outputs().stream().anyMatch(output -> Nodes.contains(output, HiddenRowErrors::mayFail));
    }

    private static boolean mayFailOn(ExprNode expr, String qualifier) {
        return Trees.uses(expr, qualifier)
                && Nodes.contains(expr, node -> mayFail(node) && Trees.uses(node, qualifier));
    }

    /** Whether some values of its operands make some engine raise an error. */
    private static boolean mayFail(Node node) {
        if (node instanceof CallNode call) {
            return switch (call.function()) {
                case PLUS, MINUS, TIMES, DIVIDE, MOD, NEGATE, ABS, POWER -> true;
                case SUBSTRING, MATCHES -> !call.args().stream().skip(1).allMatch(Trees::isBound);
                default -> false;
            };
        }
        return node instanceof CastNode
                || (node instanceof DateCallNode date && date.operation() == DateCallNode.Operation.ADD)
                || (node instanceof SubqueryNode subquery && subquery.use() == SubqueryNode.Use.SCALAR);
    }
}
