package dev.rowan.render.internal;

import dev.rowan.ast.AggregateNode;
import dev.rowan.ast.ColumnNode;
import dev.rowan.ast.CteNode;
import dev.rowan.ast.DerivedNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.JoinNode;
import dev.rowan.ast.Nodes;
import dev.rowan.ast.OrderNode;
import dev.rowan.ast.OverNode;
import dev.rowan.ast.ParamNode;
import dev.rowan.ast.Precedence;
import dev.rowan.ast.QueryNode;
import dev.rowan.ast.RawNode;
import dev.rowan.ast.RecursionNode;
import dev.rowan.ast.RowLock;
import dev.rowan.ast.SelectNode;
import dev.rowan.ast.SetNode;
import dev.rowan.ast.SourceNode;
import dev.rowan.ast.TableNode;
import dev.rowan.ast.ValueNode;
import dev.rowan.ast.ValuesNode;
import dev.rowan.ast.internal.Idioms;
import dev.rowan.ast.internal.Trees;
import dev.rowan.ast.internal.Types;
import dev.rowan.error.RowanException;
import dev.rowan.render.Feature;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The checks on the clauses of a query. */
final class QueryChecks {
    private QueryChecks() {}

    /** Checks a SELECT in the current scope, which is its own. */
    static void select(Checker checker, SelectNode select) {
        Scope scope = checker.scope;
        sources(checker, select);
        checker.in(Clause.WHERE, select.where());
        checker.in(Clause.GROUP_BY, select.groupBy());
        scope.groupBy = Trees.withPlainTexts(select.groupBy());
        checker.in(Clause.SELECT, select.outputs());
        checker.in(Clause.HAVING, select.having());
        checker.in(Clause.DISTINCT_ON, select.distinctOn());
        for (int i = 0; i < select.orderBy().size(); i++) {
            checker.in(Clause.ORDER_BY, select.orderBy().get(i).expr());
        }
        boolean grouped = scope.hasAggregate || !select.groupBy().isEmpty() || select.having() != null;
        if (grouped) {
            scope.requireAllGrouped();
        }
        if (select.outputs().isEmpty()) {
            throw new RowanException("A SELECT selects nothing. Give it at least one column.");
        }
        if (select.joins().size() > 1
                && scope.outer != null
                && !Trees.freeColumns(select).isEmpty()) {
            checker.usage.addJoinsForEachRow();
        }
        keys(checker, select);
        lock(checker, select, grouped);
        sortAndSlice(checker, select);
    }

    private static void sources(Checker checker, SelectNode select) {
        SourceNode from = select.from();
        if (from != null) {
            source(checker, from);
            checker.scope.add(from);
        } else if (!select.joins().isEmpty()) {
            throw new RowanException("A SELECT has a join but no FROM. Add .from(…).");
        }
        for (int i = 0; i < select.joins().size(); i++) {
            JoinNode join = select.joins().get(i);
            if (join.kind() == JoinNode.Kind.FULL) {
                checker.use(Feature.FULL_JOIN);
            }
            source(checker, join.source());
            sharedColumns(checker.scope, join);
            checker.scope.add(join.source());
            checker.in(Clause.ON, join.on());
        }
    }

    static void source(Checker checker, SourceNode source) {
        if (source instanceof TableNode) {
            return;
        }
        checker.scope.clause = Clause.FROM;
        if (source instanceof CteNode cte) {
            checker.ctes().check(cte);
        } else if (source instanceof RecursionNode recursion) {
            checker.ctes().check(recursion);
        } else if (source instanceof DerivedNode derived && derived.lateral()) {
            checker.use(Feature.LATERAL_JOIN);
            checker.apply(derived);
        } else {
            checker.within(source instanceof ValuesNode ? null : checker.scope.outer, source);
        }
    }

    private static void sharedColumns(Scope before, JoinNode join) {
        if (join.using().isEmpty() && join.kind() != JoinNode.Kind.NATURAL) {
            return;
        }
        List<String> shared = new ArrayList<>();
        for (ColumnNode column : join.source().columns()) {
            if (join.using().isEmpty() || join.using().contains(column.name())) {
                for (ColumnNode other : before.columnsNamed(column.name())) {
                    ExprChecks.comparable(other, column);
                    shared.add(column.name());
                }
            }
        }
        if (shared.isEmpty() || !shared.containsAll(join.using())) {
            String wanted = join.using().isEmpty() ? "any column" : "all of " + join.using();
            throw new RowanException("\"" + join.source().qualifier() + "\" does not share " + wanted
                    + " with the sources before it. Join it on a condition.");
        }
    }

    private static void keys(Checker checker, SelectNode select) {
        for (int i = 0; i < select.groupBy().size(); i++) {
            ExprNode key = select.groupBy().get(i);
            ExprChecks.sortable(key, "GROUP BY");
            if (Trees.isConstant(key)) {
                throw new RowanException(
                        "A key of GROUP BY is the same in every row, and MySQL would take it for a column's position. Leave it out.");
            }
        }
        if (!select.distinctOn().isEmpty()) {
            checker.use(Feature.DISTINCT_ON);
            select.distinctOn().forEach(key -> ExprChecks.sortable(key, "DISTINCT ON"));
        }
        if (select.distinct()) {
            if (!select.distinctOn().isEmpty()) {
                throw new RowanException("A SELECT has both distinct() and distinctOn(…). Keep one of them.");
            }
            select.outputs().forEach(output -> ExprChecks.sortable(output, "DISTINCT"));
            select.orderBy().forEach(key -> inTermsOfOutputs(select, key, "a SELECT DISTINCT"));
        }
    }

    private static void lock(Checker checker, SelectNode select, boolean grouped) {
        RowLock lock = select.lock();
        if (lock == null || lock == Idioms.LATEST_ROWS) {
            return;
        }
        checker.use(Feature.ROW_LOCK);
        if (lock.onLocked() == RowLock.OnLocked.SKIP) {
            checker.use(Feature.SKIP_LOCKED);
        }
        if (grouped
                || select.distinct()
                || !select.distinctOn().isEmpty()
                || Trees.outputHolds(select, OverNode.class::isInstance)) {
            throw new RowanException(
                    "A query with grouping, DISTINCT or a window has no rows of its own to lock. Lock them in a query of their own.");
        }
    }

    static void set(Checker checker, SetNode set) {
        checker.usage.addSetOperation();
        if (set.kind() == SetNode.Kind.INTERSECT) {
            checker.use(set.all() ? Feature.INTERSECT_ALL : Feature.INTERSECT);
        } else if (set.kind() == SetNode.Kind.EXCEPT) {
            checker.use(set.all() ? Feature.EXCEPT_ALL : Feature.EXCEPT);
        }
        for (QueryNode arm : set.arms()) {
            checker.apply(arm);
            sameShape(set.outputs(), arm.outputs(), "The operands of " + set.kind());
            if (arm instanceof SelectNode select && select.lock() != null) {
                throw new RowanException("An operand of " + set.kind()
                        + " locks rows, which PostgreSQL does not allow. Lock them in a query of their own.");
            }
        }
        if (set.kind() != SetNode.Kind.UNION && !Trees.freeColumns(set).isEmpty()) {
            checker.usage.addIntersectionForEachRow();
        }
        if (set.kind() != SetNode.Kind.UNION || !set.all()) {
            set.outputs()
                    .forEach(output -> ExprChecks.sortable(output, set.kind().name()));
        }
        for (OrderNode key : set.orderBy()) {
            Nodes.walk(key, node -> true); // Refuses a tree too deep to compare.
            checker.within(null, inTermsOfOutputs(set, key, "a " + set.kind()));
        }
        sortAndSlice(checker, set);
    }

    static void sameShape(List<? extends ExprNode> left, List<? extends ExprNode> right, String sides) {
        if (left.size() != right.size()) {
            throw new RowanException(sides + " have " + left.size() + " and " + right.size()
                    + " columns. Select the same number in each.");
        }
        for (int i = 0; i < left.size(); i++) {
            if (!Types.areComparable(left.get(i).type(), right.get(i).type())) {
                throw new RowanException(
                        sides + " differ in column " + (i + 1) + ": " + ExprChecks.describe(left.get(i)) + " and "
                                + ExprChecks.describe(right.get(i)) + ". Cast one to the other's type.");
            }
        }
    }

    /** The key with a stand-in for each output in it. Nothing else of a row is left to sort by. */
    private static ExprNode inTermsOfOutputs(QueryNode query, OrderNode key, String what) {
        Map<ExprNode, ExprNode> standIns = new HashMap<>();
        for (ExprNode output : query.outputs()) {
            standIns.put(output.unaliased(), new RawNode("", List.of(), output.type(), Precedence.ATOM));
        }
        ExprNode rest = Trees.substitute(key.expr().unaliased(), standIns, false);
        if (Nodes.contains(
                rest,
                node -> node instanceof ColumnNode || node instanceof AggregateNode || node instanceof OverNode)) {
            throw new RowanException("ORDER BY of " + what + " uses " + ExprChecks.describe(key.expr())
                    + ", which is not selected. Select it too, or sort by what is.");
        }
        return rest;
    }

    private static void sortAndSlice(Checker checker, QueryNode query) {
        sortKeys(checker, query.orderBy());
        rowCount(checker, query.limit(), "LIMIT");
        rowCount(checker, query.offset(), "OFFSET");
    }

    static void sortKeys(Checker checker, List<OrderNode> keys) {
        for (int i = 0; i < keys.size(); i++) {
            ExprNode key = keys.get(i).expr();
            ExprChecks.sortable(key, "ORDER BY");
            if (key.type() == Types.EXACT_TEXT) {
                checker.usage.addExactSort();
            }
        }
    }

    private static void rowCount(Checker checker, @Nullable ExprNode count, String clause) {
        if (count instanceof ParamNode param && param.type().kind().isInteger()) {
            checker.usage.addParameter(param, true, true);
        } else if (count != null
                && !(count instanceof ValueNode value
                        && value.type().kind().isInteger()
                        && value.value() instanceof Number number
                        && number.longValue() >= 0)) {
            throw new RowanException(
                    clause + " is negative, or not a whole number. Give 0 or more, as a value or a parameter.");
        }
    }
}
