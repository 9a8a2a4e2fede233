package dev.rowan.dialect.mysql;

import dev.rowan.ast.AssignmentNode;
import dev.rowan.ast.Builtin;
import dev.rowan.ast.CallNode;
import dev.rowan.ast.ChangeNode;
import dev.rowan.ast.ColumnNode;
import dev.rowan.ast.DefaultNode;
import dev.rowan.ast.DerivedNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.JoinNode;
import dev.rowan.ast.RowLock;
import dev.rowan.ast.SelectNode;
import dev.rowan.ast.SubqueryNode;
import dev.rowan.ast.TableNode;
import dev.rowan.ast.UpdateNode;
import dev.rowan.ast.internal.Idioms;
import dev.rowan.ast.internal.Outputs;
import dev.rowan.ast.internal.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * MySQL and MariaDB fill a subquery's derived table when a row first needs it. Behind OR or CASE, that may be after the
 * UPDATE or DELETE has changed other rows, which the subquery then sees. So all rows and values are decided in one query.
 */
final class LateCopies {
    private LateCopies() {}

    static ChangeNode lower(ChangeNode change) {
        TableNode table = change.table();
        List<ColumnNode> key = table.columns(table.definition().primaryKey());
        if (key.isEmpty() || !mayReadLate(change)) {
            return change;
        }
        SelectNode rows = SelectNode.of(List.copyOf(key), table)
                .withJoins(change.sources().stream()
                        .map(source -> JoinNode.of(JoinNode.Kind.CROSS, source, null))
                        .toList())
                .withWhere(change.where())
                .withLock(new RowLock(true, RowLock.OnLocked.WAIT));
        if (change instanceof UpdateNode update) {
            return fromDecidedRows(update, rows, key);
        }
        return change.withSources(List.of())
                .withWhere(
                        CallNode.test(Builtin.IN_QUERY, Idioms.row(key), SubqueryNode.of(SubqueryNode.Use.ROWS, rows)));
    }

    private static UpdateNode fromDecidedRows(UpdateNode update, SelectNode rows, List<ColumnNode> key) {
        List<ExprNode> values = update.assignments().stream()
                .map(AssignmentNode::value)
                .filter(value -> !Trees.isBound(value) && !(value instanceof DefaultNode))
                .toList();
        DerivedNode decided = new DerivedNode(
                Outputs.materialized(rows.withOutputs(Trees.append(rows.outputs(), values))),
                Trees.unusedQualifier("decided", update),
                false);
        List<ColumnNode> columns = decided.columns();
        Map<ExprNode, ExprNode> computed = Outputs.byOutput(values, columns.subList(key.size(), columns.size()));
        return update.withAssignments(update.assignments().stream()
                        .map(each ->
                                new AssignmentNode(each.column(), computed.getOrDefault(each.value(), each.value())))
                        .toList())
                .withSources(List.of(decided))
                .withWhere(Idioms.pairwiseEqual(key, columns.subList(0, key.size())));
    }

    private static boolean mayReadLate(ChangeNode change) {
        List<ExprNode> parts = new ArrayList<>();
        ExprNode where = change.where();
        if (where != null) {
            Trees.conjuncts(where).forEach(test -> parts.addAll(operandsOf(test)));
        }
        if (change instanceof UpdateNode update) {
            update.assignments().forEach(assignment -> parts.add(assignment.value()));
        }
        // Each part is computed before the first row changes, and an uncorrelated subquery is computed only once.
        return parts.stream().anyMatch(part -> !isUncorrelatedSubquery(part) && Trees.reads(part, change.table()));
    }

    /** What must have been computed for the test to hold. */
    private static List<ExprNode> operandsOf(ExprNode test) {
        if (!(test instanceof CallNode call)) {
            return List.of(test);
        }
        Builtin function = call.function();
        boolean needsAll = function.isComparison() || function == Builtin.IN_QUERY || function == Builtin.NOT_IN_QUERY;
        return needsAll ? call.args() : List.of(test);
    }

    private static boolean isUncorrelatedSubquery(ExprNode expr) {
        return expr instanceof SubqueryNode && Trees.freeColumns(expr).isEmpty();
    }
}
