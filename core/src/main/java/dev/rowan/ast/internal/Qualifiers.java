package dev.rowan.ast.internal;

import dev.rowan.ast.ColumnNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.Node;
import dev.rowan.ast.SelectNode;
import dev.rowan.ast.TableNode;
import dev.rowan.error.RowanException;
import java.util.function.UnaryOperator;

/** Points columns at another source. */
public final class Qualifiers {
    private Qualifiers() {}

    /** The expression with the columns of the source {@code from} taken from {@code to}, except where a subquery hides it. */
    public static ExprNode rename(ExprNode expr, String from, String to) {
        UnaryOperator<Node> mapper = new UnaryOperator<>() {
            @Override
            public Node apply(Node node) {
                if (node instanceof ColumnNode column) {
                    return column.qualifier().equals(from) ? column.withQualifier(to) : column;
                }
                if (node instanceof SelectNode select && declares(select, from)) {
                    return node;
                }
                if (node instanceof SelectNode select && declares(select, to) && Trees.uses(select, from)) {
                    return withAnotherAlias(select, to, from).mapChildren(this);
                }

                return node.mapChildren(this);
            }
        };
        return (ExprNode) mapper.apply(expr);
    }

    /** The subquery with {@code alias} set free, so that it does not capture the columns that are to get that name. */
    private static SelectNode withAnotherAlias(SelectNode select, String alias, String reached) {
        if (select.sources().stream()
                .noneMatch(source -> source instanceof TableNode table && alias.equals(table.alias()))) {
            throw new RowanException("A subquery reads \"" + alias + "\", the name by which it must also reach \""
                    + reached + "\". Give the subquery's table an alias.");
        }
        String unused = Trees.unusedQualifier("r", select);
        return select.mapChildren(new UnaryOperator<>() {
            @Override
            public Node apply(Node node) {
                if (node instanceof SelectNode inner && declares(inner, alias)) {
                    return node;
                } else if (node instanceof TableNode table && alias.equals(table.alias())) {
                    return TableNode.of(table.definition(), unused);
                }
                return node instanceof ColumnNode column && column.qualifier().equals(alias)
                        ? column.withQualifier(unused)
                        : node.mapChildren(this);
            }
        });
    }

    private static boolean declares(SelectNode select, String qualifier) {
        return select.sources().stream().anyMatch(source -> source.qualifier().equals(qualifier));
    }
}
