package dev.rowan;

import dev.rowan.ast.Builtin;
import dev.rowan.ast.CallNode;
import dev.rowan.ast.CastNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.ValueNode;
import dev.rowan.ast.internal.Types;
import dev.rowan.error.RowanException;
import dev.rowan.type.SqlType;
import dev.rowan.type.TypeKind;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds the nodes of arithmetic, each with the type and the scale that its result has on every engine. */
final class Arithmetic {
    private static final int QUOTIENT_SCALE = 10;
    // MySQL's decimals keep no more.
    static final int MAX_SCALE = 30;

    private Arithmetic() {}

    static Condition test(Builtin operator, Expr<?> left, long right) {
        return new Exprs.Test(
                new CallNode(operator, List.of(left.node(), Operands.number(left.type(), right)), SqlType.BOOLEAN));
    }

    static <T extends @Nullable Number> NumberExpr<T> binary(Builtin operator, Expr<T> left, @Nullable Object right) {
        ExprNode first = left.node().unaliased();
        ExprNode second = Operands.of(left.type(), Operands.present(right));
        TypeKind kind = left.type().kind();
        if (operator == Builtin.MOD && kind.isFloating()) {
            throw new RowanException(
                    "mod is taken of a floating-point number, which PostgreSQL cannot do. Cast it to SqlType.decimal(precision, scale) first.");
        }
        SqlType<?> type = kind == TypeKind.DECIMAL
                ? Types.decimal(scale(operator, Types.scaleOf(first), Types.scaleOf(second)))
                : left.type();
        return new Exprs.Numeric<>(CallNode.of(operator, type, first, second));
    }

    private static int scale(Builtin operator, int left, int right) {
        if (operator == Builtin.DIVIDE) {
            return quotientScale(left);
        }
        if (left == SqlType.UNSPECIFIED || right == SqlType.UNSPECIFIED) {
            return SqlType.UNSPECIFIED;
        }
        int scale = operator == Builtin.TIMES ? left + right : Math.max(left, right);
        if (scale > MAX_SCALE) {
            throw new RowanException("A result would have " + scale + " digits after the point, and MySQL keeps "
                    + MAX_SCALE + ". Round an operand first.");
        }
        return scale;
    }

    static int quotientScale(int ofDividend) {
        return Math.max(QUOTIENT_SCALE, ofDividend);
    }

    static <T extends @Nullable Number> NumberExpr<T> unary(Builtin function, Expr<T> number) {
        return new Exprs.Numeric<>(CallNode.of(function, Types.resultOf(number.node()), number.node()));
    }

    static <T extends @Nullable Number> NumberExpr<T> round(NumberExpr<T> number, int digits) {
        if (digits < 0 || digits > MAX_SCALE) {
            throw new RowanException("round keeps " + digits + " digits. Give 0 to " + MAX_SCALE
                    + "; for tens or hundreds, divide first.");
        }
        ExprNode mean = Means.exactly(number.node(), digits);
        if (mean != null) {
            return new Exprs.Numeric<>(
                    asDouble(CallNode.of(Builtin.ROUND, Types.decimal(digits), mean, ValueNode.of(digits))));
        }
        return isInteger(number)
                ? number
                : new Exprs.Numeric<>(
                        CallNode.of(Builtin.ROUND, atScale(number, digits), number.node(), ValueNode.of(digits)));
    }

    static <T extends @Nullable Number> NumberExpr<T> whole(Builtin function, NumberExpr<T> number) {
        return isInteger(number)
                ? number
                : new Exprs.Numeric<>(CallNode.of(function, atScale(number, 0), number.node()));
    }

    static <T extends @Nullable Double> NumberExpr<T> floating(Builtin function, ExprNode... args) {
        return new Exprs.Numeric<>(new CallNode(
                function, Arrays.stream(args).map(Arithmetic::asDouble).toList(), SqlType.DOUBLE));
    }

    static ExprNode asDouble(ExprNode number) {
        return number.type().kind() == TypeKind.DOUBLE ? number : new CastNode(number.unaliased(), SqlType.DOUBLE);
    }

    private static boolean isInteger(Expr<?> number) {
        return number.type().kind().isInteger();
    }

    private static SqlType<?> atScale(Expr<?> number, int scale) {
        return number.type().kind() == TypeKind.DECIMAL ? Types.decimal(scale) : number.type();
    }
}
