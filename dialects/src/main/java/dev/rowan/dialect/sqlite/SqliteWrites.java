package dev.rowan.dialect.sqlite;

import dev.rowan.ast.AssignmentNode;
import dev.rowan.ast.Builtin;
import dev.rowan.ast.CallNode;
import dev.rowan.ast.ColumnNode;
import dev.rowan.ast.ConflictNode;
import dev.rowan.ast.DefaultNode;
import dev.rowan.ast.DeleteNode;
import dev.rowan.ast.DerivedNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.InsertNode;
import dev.rowan.ast.JoinNode;
import dev.rowan.ast.QueryNode;
import dev.rowan.ast.SelectNode;
import dev.rowan.ast.SourceNode;
import dev.rowan.ast.SubqueryNode;
import dev.rowan.ast.TableNode;
import dev.rowan.ast.UpdateNode;
import dev.rowan.ast.WriteNode;
import dev.rowan.ast.internal.Idioms;
import dev.rowan.ast.internal.Outputs;
import dev.rowan.ast.internal.Qualifiers;
import dev.rowan.ast.internal.Trees;
import dev.rowan.ast.internal.UniqueKeys;
import dev.rowan.dialect.common.Queries;
import dev.rowan.dialect.common.Templates;
import dev.rowan.render.internal.ddl.DdlWriter;
import dev.rowan.schema.ColumnDef;
import dev.rowan.type.TypeKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** SQLite's forms of INSERT, UPDATE and DELETE. */
final class SqliteWrites {
    private SqliteWrites() {}

    static WriteNode lower(WriteNode write, SqliteDialect dialect) {
        WriteNode lowered = write instanceof InsertNode insert
                ? insert(insert, dialect)
                : write instanceof UpdateNode update ? update(update, dialect) : delete((DeleteNode) write);
        TableNode table = write.table();
        if (table.alias() == null || write.outputs().isEmpty()) {
            return lowered;
        }
        // RETURNING knows the table by its own name alone.
        return lowered.withReturning(write.outputs().stream()
                .map(output -> Qualifiers.rename(
                        output, table.qualifier(), table.definition().name()))
                .toList());
    }

    private static InsertNode insert(InsertNode original, SqliteDialect dialect) {
        QueryNode query = original.query();
        InsertNode insert = query == null
                ? withStoredRows(original, dialect)
                : original.withQuery(Queries.mapOutputs(
                        query, (index, value) -> stored(original.columns().get(index), value, dialect)));
        ConflictNode conflict = insert.conflict();
        if (conflict == null) {
            return insert;
        }
        if (conflict.constraint() != null && UniqueKeys.named(insert.table(), conflict.constraint()) == null) {
            throw dialect.refusal(
                    "upsert on a constraint that the table does not declare",
                    "Declare \"" + conflict.constraint() + "\", or give its columns to onConflict(…).");
        }
        QueryNode source = insert.query();
        return insert.withQuery(source == null ? null : endingInWhere(source))
                .withConflict(conflict.withAssignments(stored(conflict.assignments(), dialect)));
    }

    /** Without a WHERE, the ON of ON CONFLICT is read as that of a join. */
    private static QueryNode endingInWhere(QueryNode query) {
        SelectNode select = query instanceof SelectNode single ? single : Outputs.wrap(query);
        return select.where() != null ? select : select.withWhere(CallNode.test(Builtin.TRUE));
    }

    private static InsertNode withStoredRows(InsertNode insert, SqliteDialect dialect) {
        if (insert.rows().stream().allMatch(row -> row.stream().allMatch(Trees::isBound))) {
            return insert;
        }
        // A column that is left out gets the default that the database has, which the declaration may not know.
        int[] kept = IntStream.range(0, insert.columns().size())
                .filter(i -> insert.rows().stream().anyMatch(row -> !(row.get(i) instanceof DefaultNode)))
                .toArray();
        if (kept.length == 0 && (insert.rows().size() > 1 || insert.conflict() != null)) {
            kept = new int[] {0};
        }
        List<List<ExprNode>> rows = new ArrayList<>();
        for (List<ExprNode> row : insert.rows()) {
            rows.add(Arrays.stream(kept)
                    .mapToObj(i -> stored(insert.columns().get(i), row.get(i), dialect))
                    .toList());
        }
        return InsertNode.of(
                        insert.table(),
                        Arrays.stream(kept).mapToObj(insert.columns()::get).toList())
                .withRows(rows)
                .withConflict(insert.conflict())
                .withReturning(insert.outputs());
    }

    private static UpdateNode update(UpdateNode original, SqliteDialect dialect) {
        UpdateNode update = original.withAssignments(stored(original.assignments(), dialect));
        TableNode table = update.table();
        if (!update.sources().isEmpty()
                || update.assignments().stream().noneMatch(assignment -> reads(assignment.value(), table))) {
            return update;
        }
        // With a FROM, every new value is computed before the first row is changed.
        return update.withSources(List.of(new DerivedNode(
                SelectNode.of(List.of(Idioms.literal(1))), Trees.unusedQualifier("once", update), false)));
    }

    private static boolean reads(ExprNode value, TableNode table) {
        return !Trees.isBound(value) && Trees.reads(value, table);
    }

    private static DeleteNode delete(DeleteNode delete) {
        List<SourceNode> sources = delete.sources();
        if (sources.isEmpty()) {
            return delete;
        }
        SelectNode matches = SelectNode.of(List.of(Idioms.literal(1)), sources.get(0))
                .withJoins(sources.stream()
                        .skip(1)
                        .map(source -> JoinNode.of(JoinNode.Kind.INNER, source, CallNode.test(Builtin.TRUE)))
                        .toList())
                .withWhere(delete.where());
        return delete.withSources(List.of()).withWhere(SubqueryNode.of(SubqueryNode.Use.EXISTS, matches));
    }

    private static List<AssignmentNode> stored(List<AssignmentNode> assignments, SqliteDialect dialect) {
        List<AssignmentNode> stored = new ArrayList<>(assignments.size());
        for (AssignmentNode assignment : assignments) {
            stored.add(
                    new AssignmentNode(assignment.column(), stored(assignment.column(), assignment.value(), dialect)));
        }
        return stored;
    }

    /** SQLite has no DEFAULT as a value, and keeps every digit whatever the column's scale. */
    private static ExprNode stored(ColumnNode column, ExprNode value, SqliteDialect dialect) {
        if (value instanceof DefaultNode) {
            DdlWriter ddl = dialect.ddl();
            ColumnDef stored =
                    ddl.storage().store(Objects.requireNonNull(column.table())).column(column.name());
            String sql = stored.defaultValue().isPresent() ? ddl.defaultSql(stored) : "NULL";
            return Templates.call(column.type(), sql.replace("{", "{{"));
        }
        return column.type().kind() == TypeKind.DECIMAL && !Trees.isBound(value)
                ? SqliteNumbers.round(value, column.type())
                : value;
    }
}
