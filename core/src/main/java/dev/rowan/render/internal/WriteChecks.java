package dev.rowan.render.internal;

import dev.rowan.ast.AssignmentNode;
import dev.rowan.ast.ChangeNode;
import dev.rowan.ast.ColumnNode;
import dev.rowan.ast.ConflictNode;
import dev.rowan.ast.DefaultNode;
import dev.rowan.ast.DerivedNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.InsertNode;
import dev.rowan.ast.QueryNode;
import dev.rowan.ast.SourceNode;
import dev.rowan.ast.TableNode;
import dev.rowan.ast.UpdateNode;
import dev.rowan.ast.WriteNode;
import dev.rowan.error.RowanException;
import dev.rowan.schema.ColumnDef;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The checks on INSERT, UPDATE and DELETE. */
final class WriteChecks {
    private WriteChecks() {}

    static void check(Checker checker, WriteNode write) {
        TableNode table = write.table();
        if (table.definition().readOnly()) {
            throw new RowanException(table + " is read-only. Write to the tables that it is made from.");
        }
        Scope outer = checker.scope;
        if (write instanceof InsertNode insert) {
            insert(checker, insert);
        } else {
            change(checker, (ChangeNode) write);
        }
        // Only PostgreSQL could return columns of the other sources.
        checker.scope = scopeOf(table, outer);
        checker.in(Clause.RETURNING, write.outputs());
        checker.scope = outer;
    }

    private static Scope scopeOf(TableNode table, Scope outer) {
        Scope scope = new Scope(outer);
        scope.ofWrite = true;
        scope.add(table);
        return scope;
    }

    private static void insert(Checker checker, InsertNode insert) {
        if (insert.table().alias() != null) {
            throw new RowanException("An INSERT goes into " + insert.table()
                    + ", but MySQL allows no alias there. Insert into the table itself.");
        }
        QueryNode query = insert.query();
        if (insert.columns().isEmpty() || (query == null) == insert.rows().isEmpty()) {
            throw new RowanException("An INSERT into " + insert.table()
                    + " needs columns, and either rows or a query. Call set(…), values(…) or select(…).");
        }
        targets(insert.table(), insert.columns());
        for (List<ExprNode> row : insert.rows()) {
            for (int i = 0; i < row.size(); i++) {
                assignment(checker, Clause.VALUES, insert.columns().get(i), row.get(i));
            }
        }
        if (query != null) {
            checker.apply(query);
            QueryChecks.sameShape(insert.columns(), query.outputs(), "The INSERT and its query");
        }
        ConflictNode conflict = insert.conflict();
        if (conflict != null) {
            conflict(checker, insert.table(), conflict);
        }
    }

    private static void conflict(Checker checker, TableNode table, ConflictNode conflict) {
        if (!conflict.assignments().isEmpty() && conflict.columns().isEmpty() && conflict.constraint() == null) {
            throw new RowanException(
                    "An upsert into " + table + " updates but names no key. Give its columns to onConflict(…).");
        }
        checker.scope = scopeOf(table, checker.scope);
        checker.inUpsert = true;
        assignments(checker, table, conflict.assignments());
        checker.in(Clause.WHERE, conflict.where());
        checker.inUpsert = false;
    }

    private static void change(Checker checker, ChangeNode change) {
        checker.scope = scopeOf(change.table(), checker.scope);
        for (SourceNode source : change.sources()) {
            if (source instanceof DerivedNode derived && derived.lateral()) {
                throw new RowanException("\"" + source.qualifier()
                        + "\" is lateral, but the sources of a write cannot see its table. Use a correlated subquery.");
            }
            QueryChecks.source(checker, source);
            checker.scope.add(source);
        }
        if (change instanceof UpdateNode update) {
            if (update.assignments().isEmpty()) {
                throw new RowanException(
                        "An UPDATE of " + update.table() + " sets nothing. Call set(…) at least once.");
            }
            update.assignments().forEach(assignment -> requireNotOfSource(update, assignment.column()));
            assignments(checker, update.table(), update.assignments());
        }
        checker.in(Clause.WHERE, change.where());
    }

    /** A source may be the same table under another name, whose rows SET cannot reach. */
    private static void requireNotOfSource(UpdateNode update, ColumnNode column) {
        for (SourceNode source : update.sources()) {
            if (source.qualifier().equals(column.qualifier())) {
                throw new RowanException(column + " is set, but the UPDATE only reads \"" + source.qualifier()
                        + "\", and writes " + update.table()
                        + ". Set that table's column, or swap the tables of update(…) and from(…).");
            }
        }
    }

    private static void assignments(Checker checker, TableNode table, List<AssignmentNode> assignments) {
        List<ColumnNode> columns = new ArrayList<>(assignments.size());
        for (AssignmentNode assignment : assignments) {
            columns.add(assignment.column());
            assignment(checker, Clause.SET, assignment.column(), assignment.value());
        }
        targets(table, columns);
    }

    private static void targets(TableNode table, List<ColumnNode> columns) {
        Set<String> seen = new HashSet<>();
        for (ColumnNode column : columns) {
            if (!table.isTable(column.table())) {
                throw new RowanException(
                        column + " is set, but is not a column of " + table + ". Set only that table's columns.");
            }
            if (!seen.add(column.name())) {
                throw new RowanException(column + " is set twice. Set it once.");
            }
        }
    }

    private static void assignment(Checker checker, Clause clause, ColumnNode column, ExprNode value) {
        if (value instanceof DefaultNode) {
            return;
        }
        ColumnDef definition = column.definition();
        if (definition != null && definition.readOnly()) {
            throw new RowanException(column + " is filled by the database, and cannot be set. Leave it out.");
        }
        ExprChecks.comparable(column, value);
        checker.in(clause, value);
    }
}
