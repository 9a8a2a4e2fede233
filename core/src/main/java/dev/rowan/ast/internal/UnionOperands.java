package dev.rowan.ast.internal;

import dev.rowan.ast.AggregateNode;
import dev.rowan.ast.ColumnNode;
import dev.rowan.ast.CteNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.Node;
import dev.rowan.ast.Nodes;
import dev.rowan.ast.QueryNode;
import dev.rowan.ast.SelectNode;
import dev.rowan.ast.SetNode;
import dev.rowan.ast.SourceNode;
import dev.rowan.ast.StatementNode;
import dev.rowan.ast.SubqueryNode;
import dev.rowan.ast.ValueNode;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Adds a column that tells which operand of a union each row comes from, where the operands have different mappers.
 * It is added only when the query is run: two lambdas that do the same cannot be told from two that do not, and
 * would otherwise change the rendered SQL.
 */
public final class UnionOperands {
    private int next;

    private UnionOperands() {}

    /** The union, or the query of one as a table, with that column last; the query itself if it cannot have one. */
    public static QueryNode marked(QueryNode query) {
        return Objects.requireNonNullElse(markedOrNull(query), query);
    }

    /** The statement with that column in each nested list that can have one. */
    public static StatementNode withListsMarked(StatementNode statement) {
        return Nodes.rewrite(
                statement,
                node -> node instanceof SubqueryNode list && list.use() == SubqueryNode.Use.LIST
                        ? list.mapChildren(query -> marked((QueryNode) query))
                        : node);
    }

    private static @Nullable QueryNode markedOrNull(QueryNode query) {
        if (query instanceof SetNode set) {
            return set.kind() == SetNode.Kind.UNION ? new UnionOperands().mark(set) : null;
        }

        SelectNode select = (SelectNode) query;
        for (SourceNode source :
                select.distinct() || Trees.isGrouped(select) ? List.<SourceNode>of() : select.sources()) {
            if (source.columns().equals(select.outputs())) {
                return markedThrough(select, source);
            }
        }
        return null;
    }

    private static @Nullable QueryNode markedThrough(SelectNode select, SourceNode source) {
        QueryNode inner = Trees.queryOf(source);
        // A round is over when it finds no new row, and the mark would make old rows new.
        boolean endsByRepeats = source instanceof CteNode cte && cte.recursive() && !((SetNode) cte.query()).all();
        QueryNode marked = inner == null || endsByRepeats ? null : markedOrNull(inner);
        if (marked == null) {
            return null;
        }
        UnaryOperator<Node> mark = node -> {
            boolean isUse = node == source
                    || (source instanceof CteNode cte
                            && node instanceof CteNode use
                            && use.name().equals(cte.name()));
            return isUse ? node.mapChildren(query -> marked) : node;
        };
        List<ColumnNode> columns = Outputs.columns(source.qualifier(), marked);
        return ((SelectNode) Nodes.rewrite(select, mark)).withOutputs(columns);
    }

    private QueryNode mark(QueryNode query) {
        if (!(query instanceof SetNode set && set.kind() == SetNode.Kind.UNION)) {
            SelectNode select = query instanceof SelectNode single ? single : Outputs.wrap(query);
            return select.withOutputs(Trees.append(select.outputs(), List.of(ValueNode.of(Types.OPERAND, next++))));
        }
        SetNode union =
                Outputs.withOperands(set, set.arms().stream().map(this::mark).toList());
        return set.all() ? union : withoutRepeats(union);
    }

    /** A row that several operands give is the first one's. */
    private static SelectNode withoutRepeats(SetNode union) {
        SelectNode rows = Outputs.wrapSorted(SetNode.of(SetNode.Kind.UNION, true, union.arms())
                .withOrderBy(union.orderBy())
                .withLimit(union.limit())
                .withOffset(union.offset()));
        List<ExprNode> columns = rows.outputs().subList(0, rows.outputs().size() - 1);
        ExprNode first = AggregateNode.of(
                AggregateNode.Kind.MIN, Types.OPERAND, rows.outputs().get(columns.size()));
        return rows.withGroupBy(columns).withOutputs(Trees.append(columns, List.of(first)));
    }
}
