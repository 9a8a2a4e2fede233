package dev.rowan.dialect.mysql;

import dev.rowan.ast.AssignmentNode;
import dev.rowan.ast.ColumnNode;
import dev.rowan.ast.ConflictNode;
import dev.rowan.ast.DefaultNode;
import dev.rowan.ast.ExcludedNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.InsertNode;
import dev.rowan.ast.QueryNode;
import dev.rowan.ast.TableNode;
import dev.rowan.ast.internal.Idioms;
import dev.rowan.ast.internal.Outputs;
import dev.rowan.ast.internal.UniqueKeys;
import dev.rowan.dialect.common.Templates;
import dev.rowan.render.Feature;
import dev.rowan.render.internal.EngineDialect;
import dev.rowan.schema.DefaultValue;
import dev.rowan.schema.IndexDef;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** ON DUPLICATE KEY UPDATE, which names no key, takes no condition and cannot do nothing. */
final class MySqlUpserts {
    /** The name of the assertion whose failure means that a unique key is repeated. */
    static final String NO_OTHER_KEY = "no other unique key is repeated";

    private MySqlUpserts() {}

    static InsertNode lower(InsertNode insert, EngineDialect dialect) {
        ConflictNode conflict = insert.conflict();
        if (conflict == null) {
            return insert;
        }
        if (conflict.constraint() != null) {
            throw dialect.refusal(
                    "upsert on a constraint that the table does not declare by its columns",
                    "Declare \"" + conflict.constraint() + "\", or give its columns to onConflict(…).");
        }
        ExprNode assertion = assertion(insert, conflict, dialect);
        List<AssignmentNode> assignments = new ArrayList<>();
        if (assertion != null || conflict.assignments().isEmpty()) {
            // It changes nothing. INSERT IGNORE would also pass over every other error.
            ColumnNode column = insert.table()
                    .column(
                            conflict.assignments().isEmpty()
                                    ? insert.columns().get(0).name()
                                    : conflict.assignments().get(0).column().name());
            assignments.add(
                    new AssignmentNode(column, assertion == null ? column : Idioms.choose(assertion, column, column)));
        }
        assignments.addAll(assignments(insert, conflict, dialect));
        QueryNode query = insert.query();
        // The query's own tables would otherwise be in scope, and make names ambiguous.
        return insert.withQuery(query == null ? null : Outputs.wrap(query))
                .withConflict(conflict.withWhere(null).withAssignments(assignments));
    }

    /** What must hold of the row that was met, before anything is assigned; null if it can only be the target's row. */
    private static @Nullable ExprNode assertion(InsertNode insert, ConflictNode conflict, EngineDialect dialect) {
        List<String> named = conflict.columns().stream().map(ColumnNode::name).toList();
        if (named.isEmpty()) {
            return conflict.where();
        }
        List<IndexDef> others = UniqueKeys.of(insert.table()).stream()
                .filter(key -> !key.columns().containsAll(named))
                .filter(key -> key.columns().stream().allMatch(column -> mayRepeat(insert, column)))
                .toList();
        if (others.stream().anyMatch(key -> !isComputed(insert, key))) {
            dialect.require(Feature.UPSERT_AMONG_KEYS);
        }
        List<ColumnNode> target = insert.table().columns(named);
        return others.isEmpty()
                ? null
                : dialect.asserting(
                        Idioms.pairwiseEqual(
                                target, target.stream().map(ExcludedNode::new).toList()),
                        NO_OTHER_KEY);
    }

    private static List<AssignmentNode> assignments(InsertNode insert, ConflictNode conflict, EngineDialect dialect) {
        TableNode table = insert.table();

        ExprNode condition = conflict.where();
        List<AssignmentNode> assignments = new ArrayList<>();
        for (AssignmentNode assignment : conflict.assignments()) {
            ColumnNode column = table.column(assignment.column().name());
            ExprNode value = assignment.value() instanceof DefaultNode
                    ? Templates.call(column.type(), "DEFAULT({0})", column)
                    : assignment.value();
            assignments.add(
                    condition == null
                            ? assignment
                            : new AssignmentNode(column, Idioms.choose(condition, value, column)));
        }
        List<AssignmentNode> ordered = AssignmentOrder.readersFirst(table, assignments);
        if (ordered == null) {
            throw dialect.refusal(
                    "upsert in which the condition or the values read two columns that it sets, each for the other",
                    "Update, and then insert, in a transaction.");
        }
        return ordered;
    }

    /** A column that is left to become null, or to get a new value, repeats nothing. */
    private static boolean mayRepeat(InsertNode insert, String name) {
        return isGiven(insert, name)
                || UniqueKeys.mayRepeatUnasked(insert.table().definition().column(name));
    }

    /** Whether the server computes a part of the key, from an expression in the index or in a default. */
    private static boolean isComputed(InsertNode insert, IndexDef key) {
        return UniqueKeys.hasExpression(key)
                || key.columns().stream()
                        .anyMatch(name -> !isGiven(insert, name)
                                && insert.table()
                                        .definition()
                                        .column(name)
                                        .defaultValue()
                                        .filter(value -> value.kind() == DefaultValue.Kind.EXPRESSION)
                                        .isPresent());
    }

    private static boolean isGiven(InsertNode insert, String name) {
        int index = insert.columns().stream().map(ColumnNode::name).toList().indexOf(name);
        return index >= 0
                && (insert.query() != null
                        || insert.rows().stream().anyMatch(row -> !(row.get(index) instanceof DefaultNode)));
    }
}
