package dev.rowan;

import dev.rowan.ast.AggregateNode;
import dev.rowan.ast.Builtin;
import dev.rowan.ast.CallNode;
import dev.rowan.ast.CastNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.OverNode;
import dev.rowan.ast.SelectNode;
import dev.rowan.ast.SubqueryNode;
import dev.rowan.ast.ValueNode;
import dev.rowan.ast.internal.Types;
import dev.rowan.type.SqlType;
import dev.rowan.type.TypeKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds the nodes of means. That of whole numbers or decimals is exact until it is made a double. */
final class Means {
    // Keeps a mean that is rounded twice from crossing a half.
    private static final int SPARE_DIGITS = 6;

    private Means() {}

    /** Doubles hold the sums of smaller integers exactly. */
    static AggregateNode asDouble(ExprNode number) {
        TypeKind kind = number.type().kind();
        boolean needsExactSum = kind == TypeKind.LONG || kind == TypeKind.DECIMAL;
        return AggregateNode.of(
                AggregateNode.Kind.AVG, SqlType.DOUBLE, needsExactSum ? number : Arithmetic.asDouble(number));
    }

    static AggregateNode asDecimal(ExprNode number) {
        return AggregateNode.of(AggregateNode.Kind.AVG, typeFor(number, 0), number);
    }

    /**
     * A mean of exact numbers as a decimal, in place of the double that it was asked for as; null for any other
     * expression. As a double, 1.005 lies below the half and would be rounded down.
     */
    static @Nullable ExprNode exactly(ExprNode expr, int digitsToKeep) {
        ExprNode mean = expr.unaliased();
        if (mean instanceof SubqueryNode scalar
                && scalar.use() == SubqueryNode.Use.SCALAR
                && scalar.query() instanceof SelectNode select
                && !select.distinct()) {
            ExprNode exact = exactly(select.outputs().get(0), digitsToKeep);
            return exact == null ? null : SubqueryNode.of(scalar.use(), select.withOutputs(List.of(exact)));
        } else if (mean instanceof CallNode orElse
                && orElse.function() == Builtin.COALESCE
                && orElse.args().size() == 2
                && orElse.arg(1) instanceof ValueNode fallback) {
            ExprNode exact = exactly(orElse.arg(0), digitsToKeep);
            return exact == null
                    ? null
                    : CallNode.of(Builtin.COALESCE, exact.type(), exact, new CastNode(fallback, exact.type()));
        } else if (mean instanceof OverNode over) {
            return exactly(over.function(), digitsToKeep) instanceof AggregateNode exact
                    ? new OverNode(exact, over.window())
                    : null;
        }
        if (!(mean instanceof AggregateNode avg)
                || avg.kind() != AggregateNode.Kind.AVG
                || !avg.type().kind().isFloating()) {
            return null;
        }
        ExprNode given = avg.args().get(0);
        ExprNode number = given instanceof CastNode cast && given.type().kind().isFloating() ? cast.expr() : given;
        TypeKind kind = number.type().kind();
        if (!kind.isInteger() && kind != TypeKind.DECIMAL) {
            return null;
        }
        SqlType<?> type = typeFor(number, digitsToKeep == SqlType.UNSPECIFIED ? 0 : digitsToKeep + SPARE_DIGITS);
        return new AggregateNode(avg.kind(), List.of(number), avg.distinct(), avg.filter(), avg.orderBy(), type);
    }

    private static SqlType<?> typeFor(ExprNode number, int leastScale) {
        return Types.decimal(
                Math.min(Arithmetic.MAX_SCALE, Math.max(leastScale, Arithmetic.quotientScale(Types.scaleOf(number)))));
    }
}
