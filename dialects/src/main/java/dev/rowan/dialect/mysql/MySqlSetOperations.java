package dev.rowan.dialect.mysql;

import dev.rowan.ast.ColumnNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.PresenceNode;
import dev.rowan.ast.QueryNode;
import dev.rowan.ast.RawNode;
import dev.rowan.ast.SelectNode;
import dev.rowan.ast.SetNode;
import dev.rowan.ast.SubqueryNode;
import dev.rowan.ast.internal.Outputs;
import dev.rowan.ast.internal.Trees;
import dev.rowan.dialect.common.Queries;
import dev.rowan.dialect.common.Templates;
import dev.rowan.schema.ColumnDef;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Works round wrong rows from MySQL's INTERSECT and EXCEPT. */
public final class MySqlSetOperations {

    private static final String NULLABLE = "IF(TRUE, {0}, NULL)";

    private MySqlSetOperations() {}

    /** IN, ANY and ALL would push their comparison into each operand, and then misjudge nulls (bug 118312). */
    public static SubqueryNode outsideComparison(SubqueryNode candidates) {
        return candidates.query() instanceof SetNode set && set.kind() != SetNode.Kind.UNION
                ? new SubqueryNode(candidates.use(), Outputs.wrap(set), candidates.type())
                : candidates;
    }

    /**
     * Operands are compared in a table whose column is NOT NULL if one operand's is, and there a null passes for the
     * value before it (bug 119488). So where operands may differ in that, all are made nullable.
     */
    static QueryNode withNullableOperands(QueryNode query) {
        if (!(query instanceof SetNode set) || set.kind() == SetNode.Kind.UNION) {
            return query;
        }
        List<Boolean> alike = IntStream.range(0, set.outputs().size())
                .mapToObj(index -> areAlikeInNulls(set.arms(), index))
                .toList();
        List<QueryNode> arms = set.arms().stream()
                .map(arm -> Queries.mapOutputs(arm, (index, output) -> alike.get(index) ? output : nullable(output)))
                .toList();
        return Outputs.withOperands(set, arms);
    }

    private static ExprNode nullable(ExprNode output) {
        boolean already = output instanceof PresenceNode
                || (output instanceof RawNode raw && raw.template().equals(NULLABLE));
        return already ? output : Templates.call(output.type(), NULLABLE, output);
    }

    private static boolean areAlikeInNulls(List<QueryNode> arms, int index) {
        ColumnDef first = declaration(arms.get(0), index);
        return first != null
                && arms.stream()
                        .map(arm -> declaration(arm, index))
                        .allMatch(other -> other == first || (other != null && !other.nullable() && !first.nullable()));
    }

    /** The table's column that an output is; null if it is none, or if an outer join may make it NULL. */
    private static @Nullable ColumnDef declaration(QueryNode arm, int index) {
        return arm instanceof SelectNode select
                        && select.outputs().get(index).unaliased() instanceof ColumnNode column
                        && !Trees.isOuter(select, column.qualifier())
                ? column.definition()
                : null;
    }
}
