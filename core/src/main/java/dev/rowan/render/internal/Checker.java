package dev.rowan.render.internal;

import dev.rowan.ast.ColumnNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.Node;
import dev.rowan.ast.Nodes;
import dev.rowan.ast.SelectNode;
import dev.rowan.ast.SetNode;
import dev.rowan.ast.StatementNode;
import dev.rowan.ast.ValueNode;
import dev.rowan.ast.WriteNode;
import dev.rowan.ast.internal.Trees;
import dev.rowan.render.Feature;
import dev.rowan.type.TypeKind;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Walks a statement once, before any SQL is written, and refuses what is wrong on every engine or lacking on this one. */
final class Checker implements UnaryOperator<Node> {
    final EngineDialect dialect;
    final Usage usage = new Usage();
    Scope scope = new Scope(null);
    boolean inUpsert;

    private int depth;
    private @Nullable CteChecks ctes;

    private Checker(EngineDialect dialect) {
        this.dialect = dialect;
    }

    static Usage check(StatementNode statement, EngineDialect dialect) {
        Checker checker = new Checker(dialect);
        if (statement instanceof SelectNode select) {
            QueryChecks.select(checker, select);
        } else {
            checker.apply(statement);
        }
        if (checker.ctes != null) {
            checker.ctes.requireNoTableHidden(statement);
        }
        return checker.usage;
    }

    @Override
    public Node apply(Node node) {
        if (node instanceof SelectNode select) {
            descend();
            Scope outer = scope;
            scope = new Scope(outer);
            QueryChecks.select(this, select);
            scope = outer;
            depth--;
        } else if (node instanceof ExprNode expr) {
            expression(expr);
        } else {
            descend();
            other(node);
            depth--;
        }
        return node;
    }

    private void other(Node node) {
        if (node instanceof SetNode set) {
            QueryChecks.set(this, set);
        } else if (node instanceof WriteNode write) {
            WriteChecks.check(this, write);
        } else {
            node.mapChildren(this);
        }
    }

    /** As {@link #apply}, but faster: casting one class to Node and ExprNode by turns defeats the JVM's cache. */
    void expression(ExprNode expr) {
        if (expr instanceof ColumnNode column) {
            if (scope.resolve(column) && column.type().kind() == TypeKind.TEXT) {
                usage.addOuterText();
            }
            ExprChecks.type(this, column.type());
        } else if (expr instanceof ValueNode value) {
            ExprChecks.type(this, value.type());
        } else {
            compound(expr);
        }
    }

    private void compound(ExprNode expr) {
        Scope current = scope;
        descend();
        boolean mayAggregate = Trees.isOpaque(expr);
        int exemption = mayAggregate || (current.seesGroups() && current.groupBy.contains(expr)) ? 1 : 0;
        current.groupingExemptions += exemption;
        ExprChecks.check(this, expr);
        current.groupingExemptions -= exemption;
        depth--;
    }

    void expressions(List<ExprNode> exprs) {
        for (int i = 0; i < exprs.size(); i++) {
            expression(exprs.get(i));
        }
    }

    private void descend() {
        if (++depth > Nodes.MAX_DEPTH) {
            throw Trees.tooDeep();
        }
    }

    /** Checks what stands in a clause of the current scope. */
    void in(Clause clause, @Nullable ExprNode expr) {
        if (expr != null) {
            scope.clause = clause;
            expression(expr);
        }
    }

    void in(Clause clause, List<ExprNode> exprs) {
        for (int i = 0; i < exprs.size(); i++) {
            in(clause, exprs.get(i));
        }
    }

    /** Checks a node that sees {@code visible} in place of the current scope. */
    void within(@Nullable Scope visible, Node node) {
        Scope current = scope;
        scope = visible == null ? new Scope(null) : visible;
        apply(node);
        scope = current;
    }

    void use(Feature feature) {
        dialect.require(feature);
        usage.add(feature);
    }

    CteChecks ctes() {
        if (ctes == null) {
            ctes = new CteChecks(this);
        }
        return ctes;
    }
}
