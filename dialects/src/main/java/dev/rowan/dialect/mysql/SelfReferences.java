package dev.rowan.dialect.mysql;

import dev.rowan.ast.DerivedNode;
import dev.rowan.ast.InsertNode;
import dev.rowan.ast.Node;
import dev.rowan.ast.Nodes;
import dev.rowan.ast.QueryNode;
import dev.rowan.ast.SelectNode;
import dev.rowan.ast.SubqueryNode;
import dev.rowan.ast.TableNode;
import dev.rowan.ast.WriteNode;
import dev.rowan.ast.internal.Outputs;
import dev.rowan.ast.internal.Trees;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** MySQL lets a subquery read the table being written only through a derived table that it has copied. */
final class SelfReferences {
    private SelfReferences() {}

    static WriteNode lower(WriteNode write) {
        TableNode table = write.table();
        if (!Nodes.contains(write, node -> node instanceof SubqueryNode subquery && Trees.reads(subquery, table))) {
            return write;
        }
        // INSERT … SELECT makes its own copy.
        QueryNode source = write instanceof InsertNode insert ? insert.query() : null;
        UnaryOperator<Node> mapper = new UnaryOperator<>() {
            @Override
            public Node apply(Node node) {
                if (node instanceof SubqueryNode subquery) {
                    return Trees.reads(subquery, table) ? copied(subquery, table) : node;
                }
                return node == source ? node : node.mapChildren(this);
            }
        };
        return (WriteNode) write.mapChildren(mapper);
    }

    private static Node copied(SubqueryNode subquery, TableNode table) {
        if (Trees.freeColumns(subquery).isEmpty()) {
            return new SubqueryNode(subquery.use(), wrapped(subquery), subquery.type());
        }
        return Nodes.rewrite(
                subquery,
                node -> node instanceof TableNode other && table.isTable(other.definition())
                        ? new DerivedNode(
                                Outputs.materialized(SelectNode.of(other.columns(), other)), other.qualifier(), false)
                        : node);
    }

    private static QueryNode wrapped(SubqueryNode subquery) {
        SelectNode outer = subquery.use() == SubqueryNode.Use.LIST
                ? Outputs.wrapSorted(subquery.query())
                : Outputs.wrap(subquery.query());
        DerivedNode derived = (DerivedNode) Objects.requireNonNull(outer.from());
        return outer.withFrom(new DerivedNode(Outputs.materialized(derived.query()), derived.qualifier(), false));
    }
}
