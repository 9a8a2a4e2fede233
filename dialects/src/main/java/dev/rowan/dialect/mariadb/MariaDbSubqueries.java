package dev.rowan.dialect.mariadb;

import dev.rowan.ast.CallNode;
import dev.rowan.ast.ExcludedNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.Node;
import dev.rowan.ast.Nodes;
import dev.rowan.ast.SubqueryNode;
import dev.rowan.dialect.common.Templates;

/** MariaDB's forms of subqueries. */
final class MariaDbSubqueries {
    private MariaDbSubqueries() {}

    static ExprNode lower(ExprNode expr, boolean keepsRightText) {
        if (expr instanceof SubqueryNode) {
            return Nodes.rewrite(expr, MariaDbSubqueries::excludedValue);
        }
        return !keepsRightText && expr instanceof CallNode call
                ? NullCandidates.lower(withEmptyScalarAsNull(call))
                : expr;
    }

    /** It takes a subquery with no row for a value that passes every comparison of ALL. */
    private static CallNode withEmptyScalarAsNull(CallNode call) {
        if (call.function().isComparison()
                && call.arg(0) instanceof SubqueryNode left
                && call.arg(1) instanceof SubqueryNode right
                && right.use() == SubqueryNode.Use.ALL) {
            return CallNode.test(call.function(), Templates.call(left.type(), "COALESCE({0}, NULL)", left), right);
        }
        return call;
    }

    /** Inside a subquery it reads VALUES as a list of rows. */
    private static Node excludedValue(Node node) {
        return node instanceof ExcludedNode excluded
                ? Templates.call(excluded.type(), "VALUE({0})", excluded.column())
                : node;
    }
}
