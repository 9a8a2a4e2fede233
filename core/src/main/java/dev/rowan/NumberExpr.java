package dev.rowan;

import dev.rowan.ast.AggregateNode;
import dev.rowan.ast.AliasNode;
import dev.rowan.ast.Builtin;
import dev.rowan.ast.internal.Types;
import dev.rowan.type.SqlType;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * An expression of a number. Arithmetic keeps its type, as in Java: an integer divided by an integer is cut towards
 * zero. Widen first with {@link #toLong()}, {@link #toDecimal()} or {@link #toDouble()}. A function of NULL is NULL.
 */
public sealed interface NumberExpr<T extends @Nullable Number> extends Expr<T>
        permits Exprs.Numeric, NumberColumn, NumberAggregate {
    /** It equals the number. */
    default Condition eq(long value) {
        return Arithmetic.test(Builtin.EQ, this, value);
    }

    /** It differs from the number. */
    default Condition ne(long value) {
        return Arithmetic.test(Builtin.NE, this, value);
    }

    /** It is less than the number. */
    default Condition lt(long value) {
        return Arithmetic.test(Builtin.LT, this, value);
    }

    /** It is at most the number. */
    default Condition le(long value) {
        return Arithmetic.test(Builtin.LE, this, value);
    }

    /** It is greater than the number. */
    default Condition gt(long value) {
        return Arithmetic.test(Builtin.GT, this, value);
    }

    /** It is at least the number. */
    default Condition ge(long value) {
        return Arithmetic.test(Builtin.GE, this, value);
    }

    /** It lies from {@code low} to {@code high}, both included. */
    default Condition between(long low, long high) {
        return Operands.testAll(Builtin.BETWEEN, this, List.of(low, high));
    }

    /** It lies below {@code low} or above {@code high}. */
    default Condition notBetween(long low, long high) {
        return Operands.testAll(Builtin.NOT_BETWEEN, this, List.of(low, high));
    }

    /** Its sum with a whole number. */
    default NumberExpr<T> plus(long value) {
        return Arithmetic.binary(Builtin.PLUS, this, value);
    }

    /** Its sum with a number. */
    default NumberExpr<T> plus(@NonNull T value) {
        return Arithmetic.binary(Builtin.PLUS, this, value);
    }

    /** Its sum with another. */
    default NumberExpr<T> plus(Expr<? extends @Nullable T> other) {
        return Arithmetic.binary(Builtin.PLUS, this, other);
    }

    /** It less a whole number. */
    default NumberExpr<T> minus(long value) {
        return Arithmetic.binary(Builtin.MINUS, this, value);
    }

    /** It less a number. */
    default NumberExpr<T> minus(@NonNull T value) {
        return Arithmetic.binary(Builtin.MINUS, this, value);
    }

    /** It less another. */
    default NumberExpr<T> minus(Expr<? extends @Nullable T> other) {
        return Arithmetic.binary(Builtin.MINUS, this, other);
    }

    /** It times a whole number. */
    default NumberExpr<T> times(long value) {
        return Arithmetic.binary(Builtin.TIMES, this, value);
    }

    /** It times a number. */
    default NumberExpr<T> times(@NonNull T value) {
        return Arithmetic.binary(Builtin.TIMES, this, value);
    }

    /** It times another. */
    default NumberExpr<T> times(Expr<? extends @Nullable T> other) {
        return Arithmetic.binary(Builtin.TIMES, this, other);
    }

    /** It divided by a whole number. */
    default NumberExpr<T> divide(long value) {
        return Arithmetic.binary(Builtin.DIVIDE, this, value);
    }

    /** It divided by a number. A decimal quotient has 10 digits after the point, or more if it has. */
    default NumberExpr<T> divide(@NonNull T value) {
        return Arithmetic.binary(Builtin.DIVIDE, this, value);
    }

    /** It divided by another. */
    default NumberExpr<T> divide(Expr<? extends @Nullable T> other) {
        return Arithmetic.binary(Builtin.DIVIDE, this, other);
    }

    /** What is left, with its sign, when it is divided by a whole number. */
    default NumberExpr<T> mod(long value) {
        return Arithmetic.binary(Builtin.MOD, this, value);
    }

    /** What is left, with its sign, when it is divided by a number. */
    default NumberExpr<T> mod(@NonNull T value) {
        return Arithmetic.binary(Builtin.MOD, this, value);
    }

    /** What is left, with its sign, when it is divided by another. */
    default NumberExpr<T> mod(Expr<? extends @Nullable T> other) {
        return Arithmetic.binary(Builtin.MOD, this, other);
    }

    /** It times an int, as a price is multiplied by a quantity. */
    default NumberExpr<T> times(NumberExpr<? extends @Nullable Integer> other) {
        return Arithmetic.binary(Builtin.TIMES, this, other);
    }

    /** Its negative. */
    default NumberExpr<T> negate() {
        return Arithmetic.unary(Builtin.NEGATE, this);
    }

    /** Its absolute value. */
    default NumberExpr<T> abs() {
        return Arithmetic.unary(Builtin.ABS, this);
    }

    /** The nearest whole number; a half goes away from zero. */
    default NumberExpr<T> round() {
        return round(0);
    }

    /** It with at most 0 to 30 digits after the point; a half goes away from zero. */
    default NumberExpr<T> round(int digits) {
        return Arithmetic.round(this, digits);
    }

    /** The greatest whole number that is not above it. */
    default NumberExpr<T> floor() {
        return Arithmetic.whole(Builtin.FLOOR, this);
    }

    /** The least whole number that is not below it. */
    default NumberExpr<T> ceil() {
        return Arithmetic.whole(Builtin.CEIL, this);
    }

    /** It raised to a power. */
    default NumberExpr<Double> power(double exponent) {
        return Arithmetic.floating(Builtin.POWER, node(), Operands.of(exponent));
    }

    /** It raised to a power. */
    default NumberExpr<Double> power(Expr<? extends @Nullable Number> exponent) {
        return Arithmetic.floating(Builtin.POWER, node(), exponent.node());
    }

    /** Its square root; NULL if it is negative. */
    default NumberExpr<@Nullable Double> sqrt() {
        return Arithmetic.<@Nullable Double>floating(Builtin.SQRT, node());
    }

    /** It as a long, its fraction cut towards zero. */
    default NumberExpr<Long> toLong() {
        return new Exprs.Numeric<>(Casts.to(node(), SqlType.LONG));
    }

    /** It as a decimal; for a floating-point number, use {@code cast(SqlType.decimal(precision, scale))}. */
    default NumberExpr<BigDecimal> toDecimal() {
        return new Exprs.Numeric<>(Casts.to(node(), SqlType.DECIMAL));
    }

    /** It as a double. */
    default NumberExpr<Double> toDouble() {
        return new Exprs.Numeric<>(Casts.to(node(), SqlType.DOUBLE));
    }

    /** The sum of its values, as a decimal so that it cannot overflow; NULL over no rows. */
    default NumberAggregate<@Nullable BigDecimal> sum() {
        return new NumberAggregate<@Nullable BigDecimal>(
                AggregateNode.of(AggregateNode.Kind.SUM, Types.decimal(Types.scaleOf(node())), node()));
    }

    /** The mean of its values; NULL over no rows. Whole numbers and decimals are summed exactly, so the mean of 0.10s is 0.1. */
    default NumberAggregate<@Nullable Double> avg() {
        return new NumberAggregate<@Nullable Double>(Means.asDouble(node()));
    }

    /** The mean of its values with 10 digits after the point, or more if they have; NULL over no rows. */
    default NumberAggregate<@Nullable BigDecimal> avgDecimal() {
        return new NumberAggregate<@Nullable BigDecimal>(Means.asDecimal(node()));
    }

    /** It, or the fallback where it is NULL. */
    default NumberExpr<@NonNull T> orElse(long fallback) {
        return new Exprs.Numeric<>(Operands.coalesce(this, fallback));
    }

    @Override
    default NumberExpr<@NonNull T> orElse(@NonNull T fallback) {
        return new Exprs.Numeric<>(Operands.coalesce(this, fallback));
    }

    @Override
    default NumberExpr<T> orElse(Expr<? extends @Nullable T> fallback) {
        return new Exprs.Numeric<>(Operands.coalesce(this, fallback));
    }

    /** It, or NULL where it equals the number. {@code a.divide(b.nullIf(0))} is NULL on every engine where b is 0. */
    default NumberExpr<@Nullable T> nullIf(long value) {
        return new Exprs.Numeric<@Nullable T>(Operands.nullIf(this, value));
    }

    @Override
    default NumberExpr<@Nullable T> nullIf(@NonNull T value) {
        return new Exprs.Numeric<@Nullable T>(Operands.nullIf(this, value));
    }

    @Override
    default NumberExpr<T> as(String name) {
        return new Exprs.Numeric<>(new AliasNode(node(), name));
    }

    @Override
    default NumberAggregate<@Nullable T> min() {
        return new NumberAggregate<@Nullable T>(Operands.aggregate(AggregateNode.Kind.MIN, this));
    }

    @Override
    default NumberAggregate<@Nullable T> max() {
        return new NumberAggregate<@Nullable T>(Operands.aggregate(AggregateNode.Kind.MAX, this));
    }
}
