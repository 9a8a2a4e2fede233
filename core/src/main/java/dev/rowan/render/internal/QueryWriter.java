package dev.rowan.render.internal;

import dev.rowan.ast.AliasNode;
import dev.rowan.ast.ColumnNode;
import dev.rowan.ast.CteNode;
import dev.rowan.ast.DerivedNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.JoinNode;
import dev.rowan.ast.Node;
import dev.rowan.ast.Nodes;
import dev.rowan.ast.ParamNode;
import dev.rowan.ast.QueryNode;
import dev.rowan.ast.RecursionNode;
import dev.rowan.ast.RowLock;
import dev.rowan.ast.SelectNode;
import dev.rowan.ast.SetNode;
import dev.rowan.ast.SourceNode;
import dev.rowan.ast.TableNode;
import dev.rowan.ast.ValuesNode;
import dev.rowan.ast.internal.Outputs;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes queries and their sources. */
final class QueryWriter {
    private final SqlWriter out;
    private boolean insideQuery;
    private boolean pastWindowClause;
    private @Nullable WindowWriter windows;

    QueryWriter(SqlWriter out) {
        this.out = out;
    }

    /** The windows of the SELECT being written. */
    WindowWriter windows() {
        if (windows == null) {
            windows = new WindowWriter(out);
            if (pastWindowClause) {
                windows.declare();
            }
        }
        return windows;
    }

    /** Writes a query; {@code names}, if given, are what its outputs must be called. */
    void write(QueryNode original, @Nullable List<String> names) {
        boolean outermost = !insideQuery;
        insideQuery = true;
        if (outermost && out.usage.hasCtes()) {
            with(original);
        }
        QueryNode query = out.dialect.rewrite(original);
        WindowWriter outerWindows = windows;
        boolean outerPastWindowClause = pastWindowClause;
        windows = null;
        pastWindowClause = false;
        if (query instanceof SelectNode select) {
            select(select, names);
        } else {
            set((SetNode) query, names);
        }
        out.exprs.sortKeys(" ORDER BY ", query.orderBy());
        slice(query);
        if (query instanceof SelectNode select) {
            lock(select.lock());
        }
        windows = outerWindows;
        pastWindowClause = outerPastWindowClause;
        insideQuery = !outermost;
    }

    /** MariaDB allows no WITH before a write, so each outermost query declares the CTEs that it uses. */
    private void with(QueryNode query) {
        Map<String, CteNode> ctes = new LinkedHashMap<>();
        collect(query, ctes);
        if (ctes.isEmpty()) {
            return;
        }
        boolean hinted = out.markHinted(true);
        out.append(ctes.values().stream().anyMatch(CteNode::recursive) ? "WITH RECURSIVE " : "WITH ");
        int index = 0;
        for (CteNode cte : ctes.values()) {
            out.comma(index++).name(cte.name()).append(" AS (");
            write(
                    cte.recursive()
                            ? out.dialect.rewriteRecursion(cte.query())
                            : out.dialect.rewriteAsTable(cte.query()),
                    Outputs.names(cte.query().outputs()));
            out.append(')');
        }
        out.append(' ').markHinted(hinted);
    }

    /** Adds each CTE after those that it reads. */
    private static void collect(Node root, Map<String, CteNode> ctes) {
        Nodes.walk(root, node -> {
            if (node instanceof CteNode cte && !ctes.containsKey(cte.name())) {
                collect(cte.query(), ctes);
                ctes.put(cte.name(), cte);
            }
            return !(node instanceof CteNode);
        });
    }

    private void select(SelectNode select, @Nullable List<String> names) {
        out.keyword("SELECT ");
        if (select.distinct()) {
            out.append("DISTINCT ");
        } else if (!select.distinctOn().isEmpty()) {
            out.append("DISTINCT ON (");
            out.exprs.writeAll(select.distinctOn());
            out.append(") ");
        }
        outputs(select.outputs(), names);
        SourceNode from = select.from();
        if (from != null) {
            out.append(" FROM ");
            source(from);
        }
        for (int i = 0; i < select.joins().size(); i++) {
            join(select.joins().get(i));
        }
        out.exprs.clause(" WHERE ", select.where());
        if (!select.groupBy().isEmpty()) {
            out.append(" GROUP BY ");
            out.exprs.writeAll(select.groupBy());
        }
        out.exprs.clause(" HAVING ", select.having());
        if (windows != null) {
            windows.declare();
        }
        pastWindowClause = true;
    }

    void outputs(List<ExprNode> outputs, @Nullable List<String> names) {
        for (int i = 0; i < outputs.size(); i++) {
            ExprNode output = outputs.get(i);
            out.comma(i);
            out.exprs.write(output);
            String name = names != null ? names.get(i) : output instanceof AliasNode alias ? alias.name() : null;
            if (name != null
                    && !(output instanceof ColumnNode column && column.name().equals(name))) {
                out.append(" AS ").name(name);
            }
        }
    }

    private void join(JoinNode join) {
        out.append(
                switch (join.kind()) {
                    case INNER -> " JOIN ";
                    case LEFT -> " LEFT JOIN ";
                    case RIGHT -> " RIGHT JOIN ";
                    case FULL -> " FULL JOIN ";
                    case CROSS -> " CROSS JOIN ";
                    case NATURAL -> " NATURAL JOIN ";
                });
        source(join.source());
        out.exprs.clause(" ON ", join.on());
        for (int i = 0; i < join.using().size(); i++) {
            out.append(i == 0 ? " USING (" : ", ").name(join.using().get(i));
        }
        if (!join.using().isEmpty()) {
            out.append(')');
        }
    }

    void source(SourceNode original) {
        if (original instanceof TableNode table) {
            out.append(table.quoted(out.quote));
            return;
        }
        SourceNode source = out.dialect.rewrite(original);
        if (source instanceof CteNode cte && !insideQuery) {
            source(new DerivedNode(SelectNode.of(cte.columns(), cte), cte.qualifier(), false));
        } else if (source instanceof CteNode cte) {
            reference(cte.name(), cte.qualifier());
        } else if (source instanceof RecursionNode recursion) {
            reference(recursion.name(), recursion.qualifier());
        } else if (source instanceof DerivedNode derived) {
            out.append(derived.lateral() ? "LATERAL (" : "(");
            write(
                    out.dialect.rewriteAsTable(derived.query()),
                    Outputs.names(derived.query().outputs()));
            out.append(") AS ").name(derived.qualifier());
        } else {
            values((ValuesNode) source);
        }
    }

    private void reference(String name, String qualifier) {
        out.name(name);
        if (!name.equals(qualifier)) {
            out.append(" AS ").name(qualifier);
        }
    }

    /** PostgreSQL and SQLite both call the columns of VALUES column1, column2…, and SQLite cannot rename them. */
    private void values(ValuesNode values) {
        out.append("(SELECT ");
        for (int i = 0; i < values.columns().size(); i++) {
            out.comma(i)
                    .append("column" + (i + 1) + " AS ")
                    .append(values.columns().get(i).quotedName(out.quote));
        }
        out.append(" FROM (VALUES ");
        for (int i = 0; i < values.rows().size(); i++) {
            out.comma(i).append('(');
            out.exprs.writeAll(values.rows().get(i));
            out.append(')');
        }
        out.append(") AS ").name(values.qualifier()).append(") AS ").name(values.qualifier());
    }

    private void set(SetNode set, @Nullable List<String> names) {
        String operator = " " + set.kind() + (set.all() ? " ALL " : " ");
        for (int i = 0; i < set.arms().size(); i++) {
            out.append(i == 0 ? "" : operator);
            write(set.arms().get(i), i == 0 ? names : null);
        }
    }

    private void slice(QueryNode query) {
        if (query.limit() == null
                && query.offset() != null
                && out.dialect.syntax().offsetNeedsLimit()) {
            out.append(" LIMIT " + Long.MAX_VALUE);
        }
        rowCount(" LIMIT ", query.limit());
        rowCount(" OFFSET ", query.offset());
    }

    private void rowCount(String keyword, @Nullable ExprNode count) {
        if (count instanceof ParamNode) {
            out.append(keyword).placeholder(count, true, null);
        } else if (count != null) {
            out.append(keyword).integer(count);
        }
    }

    private void lock(@Nullable RowLock lock) {
        if (lock != null) {
            out.append(' ')
                    .append(
                            lock.exclusive()
                                    ? "FOR UPDATE"
                                    : out.dialect.syntax().shareLock());
            out.append(
                    switch (lock.onLocked()) {
                        case WAIT -> "";
                        case FAIL -> " NOWAIT";
                        case SKIP -> " SKIP LOCKED";
                    });
        }
    }
}
