package dev.rowan.dialect.mysql;

import dev.rowan.ast.AssignmentNode;
import dev.rowan.ast.ColumnNode;
import dev.rowan.ast.DerivedNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.JunctionNode;
import dev.rowan.ast.RowLock;
import dev.rowan.ast.SelectNode;
import dev.rowan.ast.TableNode;
import dev.rowan.ast.UpdateNode;
import dev.rowan.ast.internal.Idioms;
import dev.rowan.ast.internal.Outputs;
import dev.rowan.ast.internal.Qualifiers;
import dev.rowan.ast.internal.Trees;
import dev.rowan.render.internal.EngineDialect;
import java.util.ArrayList;
import java.util.List;

/** Makes every value of an UPDATE see the row as it was. */
final class MySqlUpdates {
    private MySqlUpdates() {}

    static UpdateNode lower(UpdateNode update, EngineDialect dialect) {
        if (!AssignmentOrder.matters(update.table(), update.assignments())) {
            return update;
        }
        // With several tables the order of assignments is not defined.
        List<AssignmentNode> ordered =
                update.sources().isEmpty() ? AssignmentOrder.readersFirst(update.table(), update.assignments()) : null;
        return ordered != null ? update.withAssignments(ordered) : fromCopy(update, dialect);
    }

    /** Joins a locked copy of the rows by their key, and reads the old values from that. */
    private static UpdateNode fromCopy(UpdateNode update, EngineDialect dialect) {
        TableNode table = update.table();
        List<String> key = table.definition().primaryKey();
        if (key.isEmpty()) {
            throw dialect.refusal(
                    "way to set columns from each other's old values in a table with no primary key",
                    "Give " + table + " one, or read the values first.");
        }
        SelectNode rows = SelectNode.of(table.columns(), table)
                .withWhere(update.sources().isEmpty() ? update.where() : null)
                .withLock(new RowLock(true, RowLock.OnLocked.WAIT));
        DerivedNode copy = new DerivedNode(Outputs.materialized(rows), Trees.unusedQualifier("before", update), false);
        List<AssignmentNode> assignments = new ArrayList<>();
        for (AssignmentNode assignment : update.assignments()) {
            assignments.add(new AssignmentNode(
                    assignment.column(), Qualifiers.rename(assignment.value(), table.qualifier(), copy.qualifier())));
        }
        List<ColumnNode> keyColumns = table.columns(key);
        ExprNode sameRow = Idioms.pairwiseEqual(
                keyColumns,
                keyColumns.stream()
                        .map(column -> column.withQualifier(copy.qualifier()))
                        .toList());
        return update.withAssignments(assignments)
                .withSources(Trees.append(update.sources(), List.of(copy)))
                .withWhere(JunctionNode.and(update.sources().isEmpty() ? null : update.where(), sameRow));
    }
}
