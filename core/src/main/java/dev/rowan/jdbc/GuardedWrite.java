package dev.rowan.jdbc;

import dev.rowan.ast.AssignmentNode;
import dev.rowan.ast.CallNode;
import dev.rowan.ast.ColumnNode;
import dev.rowan.ast.ConflictNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.InsertNode;
import dev.rowan.ast.JunctionNode;
import dev.rowan.ast.UpdateNode;
import dev.rowan.ast.ValueNode;
import dev.rowan.ast.WriteNode;
import dev.rowan.ast.internal.Idioms;
import dev.rowan.ast.internal.Trees;
import dev.rowan.error.RowanException;
import dev.rowan.schema.ColumnDef;
import dev.rowan.type.SqlType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A write that must leave its rows inside the policies. Where its values do not show that it will, it also returns
 * each policy's condition, and is undone if one fails.
 */
final class GuardedWrite {
    private static final String ASSERTION = "policy ";

    private final WriteNode write;
    private final List<Policy> policies;
    private final List<Policy> unproven = new ArrayList<>();
    private final List<ExprNode> conditions = new ArrayList<>();

    GuardedWrite(WriteNode original, Settings settings) {
        this.policies = settings.policies();
        PolicyFilters filters = new PolicyFilters(policies);
        WriteNode filtered = policies.isEmpty() ? original : (WriteNode) filters.apply(original);
        ConflictNode conflict = filtered instanceof InsertNode insert ? insert.conflict() : null;
        boolean upserts = conflict != null && !conflict.assignments().isEmpty();
        // Not every engine's upsert can take a condition on several of the columns that it sets.
        boolean goesRowByRow = conflict != null && upserts && conflict.where() == null;
        ExprNode metRowIsInside = null;
        for (int i = 0; i < policies.size(); i++) {
            ExprNode condition = filters.conditionOn(filtered.table(), policies.get(i));
            if (condition == null) {
                continue;
            }
            if (goesRowByRow || !Trees.conjuncts(condition).stream().allMatch(part -> holds(filtered, part))) {
                unproven.add(policies.get(i));
                conditions.add(condition);
            }
            if (upserts) {
                metRowIsInside =
                        JunctionNode.and(metRowIsInside, settings.dialect().asserting(condition, ASSERTION + i));
            }
        }
        this.write = conflict == null || metRowIsInside == null
                ? filtered
                : updatingOnly((InsertNode) filtered, conflict, metRowIsInside);
    }

    /** An upsert that merely skipped a row outside would lose the new one. Its own condition is not tried on such a row. */
    private static InsertNode updatingOnly(InsertNode upsert, ConflictNode conflict, ExprNode assertion) {
        ExprNode own = conflict.where();
        return upsert.withConflict(conflict.withWhere(own == null ? assertion : Idioms.choose(assertion, own, null)));
    }

    /** Whether its values alone show that it stays inside the policies. */
    boolean isProven() {
        return unproven.isEmpty();
    }

    long count(Session session) {
        if (!isProven()) {
            return session.atomically(() -> rows(session, row -> true)).size();
        }
        boolean asserts = !policies.isEmpty() && write instanceof InsertNode insert && insert.conflict() != null;
        Supplier<Long> count = () -> explaining(() -> new Writes(session).count(write));
        // A failed assertion is a refusal like any other, after which the transaction may go on.
        return asserts ? session.atomically(count) : count.get();
    }

    /** What it returns. The caller undoes the write if this throws. */
    <R extends @Nullable Object> List<R> rows(Session session, Reading<R> reading) {
        int width = write.outputs().size();
        WriteNode checked = isProven() ? write : write.withReturning(Trees.append(write.outputs(), conditions));
        return explaining(() -> new Writes(session).<R>rows(checked, row -> {
            for (int i = 0; i < conditions.size(); i++) {
                if (!Boolean.TRUE.equals(row.getOrNull(width + i, SqlType.BOOLEAN))) {
                    throw refusal("would put a row of " + write.table() + " outside", unproven.get(i));
                }
            }
            return reading.read(row);
        }));
    }

    private <T> T explaining(Supplier<T> work) {
        try {
            return work.get();
        } catch (CheckViolationException violation) {
            for (int i = 0; i < policies.size(); i++) {
                if (violation.constraint().equals(Optional.of(ASSERTION + i))) {
                    throw refusal("repeats the key of a row of " + write.table() + " that is outside", policies.get(i));
                }
            }
            throw violation;
        }
    }

    private static RowanException refusal(String what, Policy policy) {
        return new RowanException("The write " + what + " the policy " + policy
                + ", and was undone. Correct its values, or if that is meant run it on withoutPolicy(" + policy + ").");
    }

    private static boolean holds(WriteNode write, ExprNode condition) {

        if (write instanceof UpdateNode update) {
            return holdsAfter(condition, update.assignments());
        }
        if (!(write instanceof InsertNode insert)) {
            return true;
        }
        ConflictNode conflict = insert.conflict();
        return insert.query() == null
                && (conflict == null || holdsAfter(condition, conflict.assignments()))
                && insert.rows().stream()
                        .allMatch(row -> holdsFor(condition, column -> InsertedRows.cellOf(insert, row, column)));
    }

    /** The row passed before, so it still does if nothing that the condition reads is set. */
    private static boolean holdsAfter(ExprNode condition, List<AssignmentNode> assignments) {
        Map<String, ExprNode> assigned = new HashMap<>();
        assignments.forEach(assignment -> assigned.put(assignment.column().name(), assignment.value()));
        return Trees.freeColumns(condition).stream()
                        .noneMatch(column -> assigned.containsKey(column.name()) || isComputed(column))
                || holdsFor(condition, column -> assigned.getOrDefault(column.name(), column));
    }

    /** A column that the database computes may follow any other. */
    private static boolean isComputed(ColumnNode column) {
        ColumnDef definition = column.definition();
        return definition != null && definition.readOnly();
    }

    /** Only the plainest conditions are judged here; the database judges the rest. */
    private static boolean holdsFor(ExprNode condition, Function<ColumnNode, ExprNode> valueOf) {
        if (!(condition instanceof CallNode call)
                || call.args().isEmpty()
                || !(call.arg(0) instanceof ColumnNode column)
                || !(valueOf.apply(column) instanceof ValueNode value)) {
            return false;
        }
        return switch (call.function()) {
            case EQ, IN -> call.args().subList(1, call.args().size()).contains(value);
            case IS_NULL -> value.value() == null;
            case IS_TRUE -> Boolean.TRUE.equals(value.value());
            case IS_FALSE -> Boolean.FALSE.equals(value.value());
            default -> false;
        };
    }
}
