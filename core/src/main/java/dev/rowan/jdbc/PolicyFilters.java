package dev.rowan.jdbc;

import dev.rowan.ast.Builtin;
import dev.rowan.ast.CallNode;
import dev.rowan.ast.ChangeNode;
import dev.rowan.ast.ColumnNode;
import dev.rowan.ast.CustomCallNode;
import dev.rowan.ast.DdlNode;
import dev.rowan.ast.DerivedNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.JoinNode;
import dev.rowan.ast.JunctionNode;
import dev.rowan.ast.Node;
import dev.rowan.ast.Nodes;
import dev.rowan.ast.RawNode;
import dev.rowan.ast.RawStatementNode;
import dev.rowan.ast.SelectNode;
import dev.rowan.ast.SourceNode;
import dev.rowan.ast.StatementNode;
import dev.rowan.ast.SubqueryNode;
import dev.rowan.ast.TableNode;
import dev.rowan.ast.internal.Idioms;
import dev.rowan.ast.internal.Trees;
import dev.rowan.error.RowanException;
import dev.rowan.type.TypeKind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds the conditions of policies wherever a statement reads their tables. */
final class PolicyFilters {
    private final List<Policy> policies;

    private final boolean asRanges;

    PolicyFilters(List<Policy> policies) {
        this(policies, false);
    }

    private PolicyFilters(List<Policy> policies, boolean asRanges) {
        this.policies = policies;
        this.asRanges = asRanges;
    }

    static StatementNode apply(StatementNode statement, List<Policy> policies) {
        return policies.isEmpty() ? statement : new PolicyFilters(policies).apply(statement);
    }

    StatementNode apply(StatementNode statement) {
        return Nodes.rewrite(statement, node -> filtered(requireTransparent(node)));
    }

    /** A policy's condition on a use of a table, with every policy applied inside it; null if it has none. */
    @Nullable
    ExprNode conditionOn(TableNode use, Policy policy) {
        ExprNode condition = policy.conditionOn(use);
        return condition == null ? null : Nodes.rewrite(condition, this::filtered);
    }

    /** Every policy's condition on a source; null if none has one. */
    @Nullable
    ExprNode conditionOn(SourceNode source) {
        return and(null, source);
    }

    /** Whether a policy has a rule on some table in the tree. */
    boolean covers(Node tree) {
        return Nodes.contains(
                tree,
                node -> node instanceof TableNode table
                        && policies.stream().anyMatch(policy -> policy.conditionOn(table) != null));
    }

    /** Rules are spared this check, since whoever states a policy vouches for it. */
    private Node requireTransparent(Node node) {
        if (node instanceof RawStatementNode
                || Idioms.withoutRetyping(node) instanceof RawNode
                || node instanceof DdlNode) {
            throw new RowanException(
                    (node instanceof DdlNode ? "DDL" : "Raw SQL") + " could reach rows outside the policies " + policies
                            + ", which cannot be enforced on it. If it is safe, run it on withoutPolicy(name).");
        }
        if (node instanceof CustomCallNode call) {
            for (Policy policy : policies) {
                if (!policy.allows(call)) {
                    throw new RowanException("The " + (call.infix() ? "operator " : "function ") + call.name()
                            + " could read rows outside the policy " + policy
                            + ", which cannot be enforced inside it. If it reads no table, add allowing(\""
                            + call.name()
                            + "\") to the policy; or run it on withoutPolicy(" + policy + ").");
                }
            }
        }
        return node;
    }

    private Node filtered(Node node) {
        if (node instanceof SelectNode select) {
            SelectNode guarded = HiddenRowErrors.prevent(select, this);
            return beside(guarded, select).select(guarded);
        } else if (node instanceof ChangeNode change) {
            ChangeNode guarded = HiddenRowErrors.prevent(change, this);
            return beside(guarded, change).change(guarded);

        } else if (node instanceof SubqueryNode subquery) {
            return HiddenRowErrors.prevent(subquery, this);
        }
        return node;
    }

    /** Given {@code tenant = 1} as a filter, an engine takes it for true in a guard too. It draws nothing from two inequalities. */
    private PolicyFilters beside(Node guarded, Node original) {
        return guarded.equals(original) ? this : new PolicyFilters(policies, true);
    }

    private static ExprNode asRange(ExprNode condition) {
        return condition instanceof CallNode equal
                        && equal.function() == Builtin.EQ
                        && equal.args().stream().anyMatch(Trees::isBound)
                        && equal.arg(0).type().kind() != TypeKind.JSON
                ? JunctionNode.and(
                        new CallNode(Builtin.GE, equal.args(), equal.type()),
                        new CallNode(Builtin.LE, equal.args(), equal.type()))
                : condition;
    }

    private ChangeNode change(ChangeNode change) {
        ExprNode where = and(change.where(), change.table());
        for (SourceNode source : change.sources()) {
            where = and(where, source);
        }
        return change.withWhere(where);
    }

    /** A condition goes where it drops the table's rows without dropping the rows that an outer join keeps. */
    private SelectNode select(SelectNode original) {
        SelectNode select = original;
        SourceNode from = original.from();
        if (from != null && conditionOn(from) != null) {
            select = Trees.isOuter(original, from.qualifier())
                    ? groupedByAll(select, from).withFrom(derived(from))
                    : select.withWhere(and(select.where(), from));
        }
        List<JoinNode> joins = new ArrayList<>();
        for (JoinNode join : original.joins()) {
            SourceNode source = join.source();
            if (conditionOn(source) == null) {
                joins.add(join);
            } else if (join.on() != null && !join.kind().keepsRight()) {
                joins.add(JoinNode.of(join.kind(), source, and(join.on(), source)));
            } else if (Trees.isOuter(original, source.qualifier())) {
                joins.add(new JoinNode(join.kind(), derived(source), join.on(), join.using()));
                select = groupedByAll(select, source);
            } else {
                joins.add(join);
                select = select.withWhere(and(select.where(), source));
            }
        }
        return joins.isEmpty() ? select : select.withJoins(joins);
    }

    private DerivedNode derived(SourceNode table) {
        return new DerivedNode(
                SelectNode.of(table.columns(), table).withWhere(conditionOn(table)), table.qualifier(), false);
    }

    /** A derived table has no primary key that its other columns would follow from, so those in use are grouped too. */
    private static SelectNode groupedByAll(SelectNode select, SourceNode source) {
        TableNode table = (TableNode) source;
        List<ColumnNode> key = table.columns(table.definition().primaryKey());
        if (key.isEmpty() || !select.groupBy().containsAll(key)) {
            return select;
        }
        return select.withGroupBy(Trees.append(
                select.groupBy(),
                table.columns().stream()
                        .filter(column -> !select.groupBy().contains(column) && Nodes.contains(select, column::equals))
                        .toList()));
    }

    /** The condition so far, and each policy's on the source. */
    private @Nullable ExprNode and(@Nullable ExprNode soFar, SourceNode source) {
        ExprNode all = soFar;
        for (Policy policy : policies) {
            ExprNode condition = source instanceof TableNode table ? conditionOn(table, policy) : null;
            for (ExprNode part : condition == null ? List.<ExprNode>of() : Trees.conjuncts(condition)) {
                all = JunctionNode.and(all, asRanges ? asRange(part) : part);
            }
        }
        return all;
    }
}
