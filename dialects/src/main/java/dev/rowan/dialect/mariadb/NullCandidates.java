package dev.rowan.dialect.mariadb;

import dev.rowan.ast.Builtin;
import dev.rowan.ast.CallNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.JunctionNode;
import dev.rowan.ast.Precedence;
import dev.rowan.ast.QueryNode;
import dev.rowan.ast.RawNode;
import dev.rowan.ast.SelectNode;
import dev.rowan.ast.SetNode;
import dev.rowan.ast.SubqueryNode;
import dev.rowan.ast.internal.Trees;
import dev.rowan.dialect.common.Templates;
import dev.rowan.dialect.mysql.MySqlSetOperations;
import dev.rowan.type.SqlType;
import java.util.ArrayList;
import java.util.List;

/**
 * MariaDB 11.4 makes IN, ANY or ALL over an INTERSECT or EXCEPT null if any operand has a null, even one that the
 * operation removes. NOT IN then finds no row.
 */
final class NullCandidates {
    private NullCandidates() {}

    static ExprNode lower(CallNode test) {
        if (test.args().size() != 2
                || !(test.arg(1) instanceof SubqueryNode candidates)
                || !(candidates.query() instanceof SetNode set)
                || !isAffected(candidates.use(), set)) {
            return test;
        }
        if (Trees.freeColumns(set).isEmpty() || set.outputs().size() > 1 || !canFilter(set)) {
            return CallNode.test(test.function(), test.arg(0), MySqlSetOperations.outsideComparison(candidates));
        }
        // A derived table cannot be correlated here, so a null answer is kept only where there is a cause for it.
        ExprNode hasCause = JunctionNode.or(
                CallNode.test(Builtin.IS_NULL, test.arg(0)), SubqueryNode.of(SubqueryNode.Use.EXISTS, nullsOf(set)));
        boolean otherwise = test.function() == Builtin.NOT_IN_QUERY || candidates.use() == SubqueryNode.Use.ALL;
        return Templates.call(
                SqlType.BOOLEAN,
                otherwise ? "COALESCE({0}, IF({1}, NULL, 1))" : "COALESCE({0}, IF({1}, NULL, 0))",
                new RawNode(test.function().template(), test.args(), test.type(), Precedence.COMPARISON),
                hasCause);
    }

    private static boolean isAffected(SubqueryNode.Use use, SetNode set) {
        boolean compared = use == SubqueryNode.Use.ROWS || use == SubqueryNode.Use.ANY || use == SubqueryNode.Use.ALL;
        return compared && set.kind() != SetNode.Kind.UNION && mayHoldNull(set);
    }

    private static boolean mayHoldNull(QueryNode query) {
        if (query instanceof SelectNode select) {
            return select.outputs().stream().anyMatch(output -> Trees.mayBeNull(output.unaliased(), select));
        }
        return ((SetNode) query).arms().stream().anyMatch(NullCandidates::mayHoldNull);
    }

    private static boolean canFilter(SetNode set) {
        return !set.isSliced()
                && set.arms().get(0) instanceof SelectNode first
                && Trees.isPlain(first)
                && !first.isSliced();
    }

    /** Every row of the operation comes from its first operand. */
    private static SetNode nullsOf(SetNode set) {
        List<QueryNode> operands = new ArrayList<>(set.arms());
        SelectNode first = (SelectNode) operands.get(0);
        ExprNode isNull = CallNode.test(Builtin.IS_NULL, first.outputs().get(0).unaliased());
        operands.set(0, first.withWhere(JunctionNode.and(first.where(), isNull)));
        return set.withArms(operands);
    }
}
