package dev.rowan.dialect.postgres;

import dev.rowan.ast.AggregateNode;
import dev.rowan.ast.Builtin;
import dev.rowan.ast.CallNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.JunctionNode;
import dev.rowan.ast.Node;
import dev.rowan.ast.Nodes;
import dev.rowan.ast.OverNode;
import dev.rowan.ast.ValueNode;
import dev.rowan.ast.internal.Idioms;
import dev.rowan.ast.internal.Trees;
import dev.rowan.dialect.common.Templates;
import dev.rowan.type.TypeKind;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** GREATEST and LEAST that are null if any operand is. PostgreSQL alone passes over nulls there. */
final class Extremes {
    // Each call that tests its own operands writes them twice, so a deeper nest is tested once, as a whole.
    private static final int DEEPEST_TESTED_SINGLY = 4;
    private static final Set<Builtin> NULL_IF_AN_OPERAND_IS = EnumSet.of(
            Builtin.GREATEST, Builtin.LEAST, Builtin.PLUS, Builtin.MINUS, Builtin.TIMES, Builtin.NEGATE, Builtin.ABS);

    private Extremes() {}

    static ExprNode lower(CallNode call) {
        if (!nests(call, DEEPEST_TESTED_SINGLY + 1)) {
            return nullIfAnyIs(call.args(), plain(call));
        }
        List<ExprNode> operands = new ArrayList<>();
        ExprNode untested = untested(call, operands);
        boolean stillDoubles = operands.stream().anyMatch(operand -> Nodes.contains(operand, Extremes::isExtreme));
        return stillDoubles && fitsSubquery(call) ? bySorting(call) : nullIfAnyIs(operands, untested);
    }

    /** Whether so many calls stand one inside another. */
    private static boolean nests(Node root, int depth) {
        boolean[] found = {depth == 0};
        Nodes.walk(root, node -> {
            if (!found[0] && isExtreme(node)) {
                found[0] = ((CallNode) node).args().stream().anyMatch(arg -> nests(arg, depth - 1));
                return false;
            }
            return !found[0];
        });
        return found[0];
    }

    /** The nest with no tests in it. Adds the operands that would make it null. */
    private static ExprNode untested(ExprNode expr, List<ExprNode> operands) {
        if (!(expr instanceof CallNode call) || !NULL_IF_AN_OPERAND_IS.contains(call.function())) {
            operands.add(expr);
            return expr;
        }
        CallNode inner = call.mapChildren(arg -> untested((ExprNode) arg, operands));
        return isExtreme(inner) ? plain(inner) : inner;
    }

    private static ExprNode nullIfAnyIs(List<ExprNode> operands, ExprNode result) {
        List<ExprNode> present = operands.stream()
                .filter(operand -> !isValue(operand))
                .<ExprNode>map(operand -> CallNode.test(Builtin.IS_NOT_NULL, operand))
                .toList();
        return present.isEmpty()
                ? result
                : Idioms.choose(JunctionNode.of(JunctionNode.Kind.AND, present), result, null);
    }

    private static ExprNode plain(CallNode call) {
        return Templates.respell(call, call.function().template());
    }

    private static boolean isExtreme(Node node) {
        return Trees.isCall(node, Builtin.GREATEST) || Trees.isCall(node, Builtin.LEAST);
    }

    /** This form writes each operand once. */
    private static ExprNode bySorting(CallNode call) {
        String direction = call.function() == Builtin.GREATEST ? "DESC" : "ASC";
        return Templates.respell(
                call, "(SELECT v FROM UNNEST(ARRAY[{0*}]) AS v ORDER BY v " + direction + " NULLS FIRST LIMIT 1)");
    }

    private static boolean fitsSubquery(CallNode call) {
        return call.type().kind() != TypeKind.ARRAY
                && !Trees.holds(
                        call,
                        node -> node instanceof AggregateNode || node instanceof OverNode || Trees.isOpaque(node));
    }

    private static boolean isValue(ExprNode operand) {
        return operand instanceof ValueNode value && value.value() != null;
    }
}
