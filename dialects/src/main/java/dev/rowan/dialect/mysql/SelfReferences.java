package dev.rowan.dialect.mysql;

import dev.rowan.ast.DefaultNode;
import dev.rowan.ast.DerivedNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.InsertNode;
import dev.rowan.ast.Node;
import dev.rowan.ast.Nodes;
import dev.rowan.ast.QueryNode;
import dev.rowan.ast.SelectNode;
import dev.rowan.ast.SetNode;
import dev.rowan.ast.SubqueryNode;
import dev.rowan.ast.TableNode;
import dev.rowan.ast.WriteNode;
import dev.rowan.ast.internal.Outputs;
import dev.rowan.ast.internal.Trees;
import dev.rowan.render.internal.EngineDialect;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** MySQL lets a subquery read the table being written only through a derived table that it has copied. */
final class SelfReferences {
    private SelfReferences() {}

    static WriteNode lower(WriteNode write) {
        TableNode table = write.table();
        if (!Nodes.contains(write, node -> node instanceof SubqueryNode subquery && reads(subquery, table))) {
            return write;
        }
        // INSERT … SELECT makes its own copy.
        QueryNode source = write instanceof InsertNode insert ? insert.query() : null;
        UnaryOperator<Node> mapper = new UnaryOperator<>() {
            @Override
            public Node apply(Node node) {
                if (node instanceof SubqueryNode subquery) {
                    return reads(subquery, table) ? copied(subquery, table) : node;
                }
                return node == source ? node : node.mapChildren(this);
            }
        };
        return (WriteNode) write.mapChildren(mapper);
    }

    /** A subquery in VALUES would see the rows before its own. One in the query of an INSERT does not. */
    static InsertNode withRowsComputedFirst(InsertNode insert, EngineDialect dialect) {
        List<List<ExprNode>> rows = insert.rows();
        if (rows.size() < 2
                || rows.stream()
                        .flatMap(List::stream)
                        .noneMatch(cell -> !Trees.isBound(cell) && reads(cell, insert.table()))) {
            return insert;
        }
        if (rows.stream().flatMap(List::stream).anyMatch(DefaultNode.class::isInstance)) {
            throw dialect.refusal(
                    "INSERT of several rows that both reads its own table and leaves a column of some rows to its default",
                    "Give every row the same columns.");
        }
        return insert.withRows(List.of())
                .withQuery(SetNode.of(
                        SetNode.Kind.UNION,
                        true,
                        rows.stream().<QueryNode>map(SelectNode::of).toList()));
    }

    private static boolean reads(Node root, TableNode table) {
        return Nodes.contains(root, node -> node instanceof TableNode other && table.isTable(other.definition()));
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
