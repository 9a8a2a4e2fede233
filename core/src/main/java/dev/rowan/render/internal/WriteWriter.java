package dev.rowan.render.internal;

import dev.rowan.ast.AssignmentNode;
import dev.rowan.ast.ColumnNode;
import dev.rowan.ast.ConflictNode;
import dev.rowan.ast.DeleteNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.InsertNode;
import dev.rowan.ast.QueryNode;
import dev.rowan.ast.SourceNode;
import dev.rowan.ast.TableNode;
import dev.rowan.ast.UpdateNode;
import dev.rowan.ast.WriteNode;
import dev.rowan.ast.internal.Trees;
import dev.rowan.ast.internal.UniqueKeys;
import dev.rowan.schema.IndexDef;
import dev.rowan.schema.IndexPart;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes INSERT, UPDATE and DELETE. */
final class WriteWriter {
    private final SqlWriter out;
    private final boolean listsTables;

    WriteWriter(SqlWriter out) {
        this.out = out;
        this.listsTables = out.dialect.syntax().writes() == Syntax.WriteStyle.TABLE_LIST;
    }

    void write(WriteNode original) {
        WriteNode write = out.dialect.rewrite(original);
        if (write instanceof InsertNode insert) {
            insert(insert);
        } else if (write instanceof UpdateNode update) {
            update(update);
        } else {
            delete((DeleteNode) write);
        }
        if (!write.outputs().isEmpty()) {
            out.append(" RETURNING ").queries.outputs(write.outputs(), null);
        }
    }

    private void insert(InsertNode insert) {
        out.keyword("INSERT ");
        out.append("INTO ").append(insert.table().quoted(out.quote));
        if (insert.columns().isEmpty()) {
            out.append(" DEFAULT VALUES");
            return;
        }
        names(insert.columns());
        QueryNode query = insert.query();
        if (query != null) {
            out.append(' ').queries.write(query, null);
        }
        for (int i = 0; i < insert.rows().size(); i++) {
            List<ExprNode> row = insert.rows().get(i);
            out.append(i == 0 ? " VALUES (" : ", (");
            for (int j = 0; j < row.size(); j++) {
                out.comma(j);
                stored(insert.columns().get(j), row.get(j));
            }
            out.append(')');
        }
        ConflictNode conflict = insert.conflict();
        if (conflict != null) {
            conflict(insert.table(), conflict);
        }
    }

    private void names(List<ColumnNode> columns) {
        out.append(" (");
        for (int i = 0; i < columns.size(); i++) {
            out.comma(i).append(columns.get(i).quotedName(out.quote));
        }
        out.append(')');
    }

    private void conflict(TableNode table, ConflictNode conflict) {
        if (listsTables) {
            assignments(" ON DUPLICATE KEY UPDATE ", conflict.assignments(), null);
            return;
        }
        out.append(" ON CONFLICT");
        String constraint = conflict.constraint();
        if (!conflict.columns().isEmpty()) {
            names(conflict.columns());
        } else if (constraint != null) {
            target(table, constraint);
        }
        if (conflict.assignments().isEmpty()) {
            out.append(" DO NOTHING");
        } else {
            assignments(" DO UPDATE SET ", conflict.assignments(), null);
            out.exprs.clause(" WHERE ", conflict.where());
        }
    }

    /** An index is no constraint, and so is named by its parts. */
    private void target(TableNode table, String name) {
        IndexDef index = UniqueKeys.named(table, name);
        if (index == null) {
            out.append(" ON CONSTRAINT ").name(name);
            return;
        }
        out.append(" (");
        for (int i = 0; i < index.parts().size(); i++) {
            IndexPart part = index.parts().get(i);
            out.comma(i)
                    .append(
                            part.isExpression()
                                    ? "(" + part.text() + ")"
                                    : table.column(part.text()).quotedName(out.quote));
        }
        out.append(')');
    }

    private void update(UpdateNode update) {
        out.keyword("UPDATE ");
        out.append(update.table().quoted(out.quote));
        if (listsTables) {
            sources(", ", update.sources());
            assignments(" SET ", update.assignments(), update.sources().isEmpty() ? null : update.table());
        } else {
            assignments(" SET ", update.assignments(), null);
            sources(" FROM ", update.sources());
        }
        out.exprs.clause(" WHERE ", update.where());
    }

    private void delete(DeleteNode delete) {
        TableNode table = delete.table();
        String alias = table.alias();
        out.keyword("DELETE ");
        if (listsTables && alias != null) {
            out.name(alias).append(' ');
        } else if (listsTables && !delete.sources().isEmpty()) {
            out.append(table.quotedName(out.quote)).append(' ');
        }
        out.append("FROM ").append(table.quoted(out.quote));
        sources(listsTables ? ", " : " USING ", delete.sources());
        out.exprs.clause(" WHERE ", delete.where());
    }

    private void sources(String keyword, List<SourceNode> sources) {
        for (int i = 0; i < sources.size(); i++) {
            out.append(i == 0 ? keyword : ", ").queries.source(sources.get(i));
        }
    }

    private void assignments(String keyword, List<AssignmentNode> assignments, @Nullable TableNode qualifiedBy) {
        for (int i = 0; i < assignments.size(); i++) {
            ColumnNode column = assignments.get(i).column();
            out.append(i == 0 ? keyword : ", ");
            out.append(
                    qualifiedBy == null
                            ? column.quotedName(out.quote)
                            : qualifiedBy.column(column.name()).quoted(out.quote));
            out.append(" = ");
            stored(column, assignments.get(i).value());
        }
    }

    private void stored(ColumnNode column, ExprNode value) {
        if (Trees.isBound(value)) {
            out.placeholder(value, true, column);
        } else {
            out.exprs.write(value);
        }
    }
}
