package dev.rowan;

import dev.rowan.ast.AggregateNode;
import dev.rowan.ast.Builtin;
import dev.rowan.ast.CallNode;
import dev.rowan.ast.ExcludedNode;
import dev.rowan.ast.JunctionNode;
import dev.rowan.ast.ParamNode;
import dev.rowan.ast.SubqueryNode;
import dev.rowan.ast.ValueNode;
import dev.rowan.ast.internal.Trees;
import dev.rowan.type.SqlType;
import dev.rowan.type.TypeKind;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.Temporal;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The part of {@link Sql} that starts expressions and conditions. Import {@code Sql}; this class is public only so that reflection can call its methods. */
public abstract sealed class ExprEntries extends SelectEntries permits Sql {
    ExprEntries() {}

    /** A bound value of a built-in type, or an enum. */
    public static <T> Expr<T> value(T value) {
        return new Exprs.Plain<>(Operands.of(Operands.present(value)));
    }

    /** A bound text. */
    public static TextExpr<String> value(String value) {
        return new Exprs.Text<>(Texts.operand(value));
    }

    /** A bound number. */
    public static <T extends Number> NumberExpr<T> value(T value) {
        return new Exprs.Numeric<>(Operands.of(Operands.present(value)));
    }

    /** A bound date or time. */
    public static <T extends Temporal> TemporalExpr<T> value(T value) {
        return new Exprs.Time<>(Operands.of(Operands.present(value)));
    }

    /** A bound value of any type, such as {@code Users.ID.type()}. */
    public static <T> Expr<T> value(T value, SqlType<T> type) {
        return new Exprs.Plain<>(Operands.value(type, Operands.present(value)));
    }

    /** NULL. */
    public static <T> Expr<@Nullable T> nullOf(SqlType<T> type) {
        return new Exprs.Plain<@Nullable T>(new ValueNode(type, null));
    }

    /** A parameter of a built-in type, or an enum. {@link Expr#param()} gives one of a column's type. */
    public static <T> Param<T> param(String name, Class<T> javaType) {
        return new Param<>(new ParamNode(name, SqlType.of(javaType), null));
    }

    /** All hold; true if there are none. */
    public static Condition and(Condition... conditions) {
        return and(List.of(conditions));
    }

    /** All hold; true if there are none. */
    public static Condition and(Collection<? extends Condition> conditions) {
        return Conditions.join(JunctionNode.Kind.AND, conditions);
    }

    /** At least one holds; false if there are none. */
    public static Condition or(Condition... conditions) {
        return or(List.of(conditions));
    }

    /** At least one holds; false if there are none. */
    public static Condition or(Collection<? extends Condition> conditions) {
        return Conditions.join(JunctionNode.Kind.OR, conditions);
    }

    /** It is false. */
    public static Condition not(Condition condition) {
        return condition.not();
    }

    /** An optional filter, as in {@code ifPresent(name, Users.NAME::eq)}. With null it is absent, and drops out. */
    public static <T> Condition ifPresent(@Nullable T value, Function<T, Condition> condition) {
        return value == null ? Exprs.Absent.INSTANCE : condition.apply(value);
    }

    /** The subquery has a row. */
    public static Condition exists(Select<?> subquery) {
        return new Exprs.Test(SubqueryNode.of(SubqueryNode.Use.EXISTS, subquery.node()));
    }

    /** The subquery has no row. */
    public static Condition notExists(Select<?> subquery) {
        return exists(subquery).not();
    }

    /** The value of a subquery of one column: NULL if it has no row, and an error if it has several. */
    public static <T extends @Nullable Object> Expr<@Nullable T> scalar(Select<T> subquery) {
        return new Exprs.Plain<@Nullable T>(Views.ofValues(SubqueryNode.Use.SCALAR, subquery));
    }

    /** The right side of a comparison that must hold for some row of the subquery. */
    public static <T extends @Nullable Object> Expr<T> any(Select<T> subquery) {
        return new Exprs.Plain<>(Views.ofValues(SubqueryNode.Use.ANY, subquery));
    }

    /** The right side of a comparison that must hold for every row of the subquery. */
    public static <T extends @Nullable Object> Expr<T> all(Select<T> subquery) {
        return new Exprs.Plain<>(Views.ofValues(SubqueryNode.Use.ALL, subquery));
    }

    /** Several expressions to look for together, with {@code in}. */
    public static RowValue rowValue(Expr<?> first, Expr<?> second, Expr<?>... more) {
        return new RowValue(Trees.append(List.<Expr<?>>of(first, second), List.of(more)));
    }

    /** Starts a {@code CASE} of conditions. */
    public static <T> Case<Condition, T> when(Condition test, T result) {
        return new Case<>(null, null, test, result);
    }

    /** Starts a {@code CASE} of conditions. */
    public static <T extends @Nullable Object> Case<Condition, T> when(Condition test, Expr<T> result) {
        return new Case<Condition, T>(null, null, test, result);
    }

    /** As {@link #when(Condition, Object)}, for a number. */
    public static <T extends Number> NumberCase<Condition, T> when(Condition test, T result) {
        return new NumberCase<Condition, T>(null, null, test, result);
    }

    /** As {@link #when(Condition, Expr)}, for a number. */
    public static <T extends @Nullable Number> NumberCase<Condition, T> when(Condition test, NumberExpr<T> result) {
        return new NumberCase<Condition, T>(null, null, test, result);
    }

    /** As {@link #when(Condition, Object)}, for text. */
    public static TextCase<Condition, String> when(Condition test, String result) {
        return new TextCase<Condition, String>(null, null, test, result);
    }

    /** As {@link #when(Condition, Expr)}, for text. */
    public static <T extends @Nullable String> TextCase<Condition, T> when(Condition test, TextExpr<T> result) {
        return new TextCase<Condition, T>(null, null, test, result);
    }

    /** The greater of the two; NULL if either is. */
    public static <T extends @Nullable Object> Expr<T> greatest(Expr<T> first, Expr<? extends @Nullable T> second) {
        return new Exprs.Plain<>(Operands.sameType(Builtin.GREATEST, Operands.nodes(List.of(first, second))));
    }

    /** The lesser of the two; NULL if either is. */
    public static <T extends @Nullable Object> Expr<T> least(Expr<T> first, Expr<? extends @Nullable T> second) {
        return new Exprs.Plain<>(Operands.sameType(Builtin.LEAST, Operands.nodes(List.of(first, second))));
    }

    /** In an upsert, the value that the new row has in a column. */
    public static <T extends @Nullable Object> Expr<T> excluded(ColumnRef<?, T> column) {
        return new Exprs.Plain<>(new ExcludedNode(column.node()));
    }

    /** The database's time at the start of the statement. */
    public static TemporalExpr<Instant> now() {
        return new Exprs.Time<>(CallNode.of(Builtin.NOW, SqlType.INSTANT));
    }

    /** The date of {@link #now()}, in UTC. */
    public static TemporalExpr<LocalDate> currentDate() {
        return now().toDate();
    }

    /** A random order. */
    public static Order random() {
        return new Order(CallNode.of(Builtin.RANDOM, SqlType.DOUBLE), false);
    }

    /** How many rows there are: {@code COUNT(*)}. */
    public static NumberAggregate<Long> count() {
        return new NumberAggregate<>(AggregateNode.of(AggregateNode.Kind.COUNT, SqlType.LONG));
    }

    /** The window of all rows, from which others are made. */
    public static Window window() {
        return Window.ALL_ROWS;
    }

    /** The row's number in its window, from 1. */
    public static WindowFunction<NumberExpr<Long>> rowNumber() {
        return WindowFunction.ranking(AggregateNode.Kind.ROW_NUMBER);
    }

    /** The row's rank from 1, with gaps after ties. */
    public static WindowFunction<NumberExpr<Long>> rank() {
        return WindowFunction.ranking(AggregateNode.Kind.RANK);
    }

    /** The row's rank from 1, with no gaps. */
    public static WindowFunction<NumberExpr<Long>> denseRank() {
        return WindowFunction.ranking(AggregateNode.Kind.DENSE_RANK);
    }

    /** Which of so many even buckets the row is in, from 1. */
    public static WindowFunction<NumberExpr<Long>> ntile(int buckets) {
        return WindowFunction.ntile(buckets);
    }

    /** The value so many rows earlier; NULL if there is no such row. */
    public static <T extends @Nullable Object> WindowFunction<Expr<@Nullable T>> lag(Expr<T> expr, int rows) {
        return WindowFunction.shifted(AggregateNode.Kind.LAG, expr, rows);
    }

    /** The value so many rows later; NULL if there is no such row. */
    public static <T extends @Nullable Object> WindowFunction<Expr<@Nullable T>> lead(Expr<T> expr, int rows) {
        return WindowFunction.shifted(AggregateNode.Kind.LEAD, expr, rows);
    }

    /** The value in the first row of the frame. */
    public static <T extends @Nullable Object> WindowFunction<Expr<@Nullable T>> firstValue(Expr<T> expr) {
        return WindowFunction.value(AggregateNode.Kind.FIRST_VALUE, expr);
    }

    /** The value in the last row of the frame, which in a sorted window is the current row unless a frame is given. */
    public static <T extends @Nullable Object> WindowFunction<Expr<@Nullable T>> lastValue(Expr<T> expr) {
        return WindowFunction.value(AggregateNode.Kind.LAST_VALUE, expr);
    }

    /** Any expression of text, such as a cast or a subquery, with the operators of text. */
    public static <T extends @Nullable String> TextExpr<T> asText(Expr<T> expr) {
        return new Exprs.Text<>(Views.require(expr, expr.type().kind() == TypeKind.TEXT, "text"));
    }

    /** Any expression of a number, with the operators of numbers. */
    public static <T extends @Nullable Number> NumberExpr<T> asNumber(Expr<T> expr) {
        return new Exprs.Numeric<>(Views.require(expr, expr.type().kind().isNumber(), "a number"));
    }

    /** Any expression of a date or time, with their operators. */
    public static <T extends @Nullable Temporal> TemporalExpr<T> asTemporal(Expr<T> expr) {
        return new Exprs.Time<>(Views.require(expr, expr.type().kind().isTemporal(), "a date or time"));
    }

    /** Any expression of JSON, with its operators. */
    public static <T extends @Nullable String> JsonExpr<T> asJson(Expr<T> expr) {
        return new Exprs.Json<>(Views.require(expr, expr.type().kind() == TypeKind.JSON, "JSON"));
    }

    /** Any expression of an enum, with {@link EnumExpr#ordinal()}. */
    public static <T extends @Nullable Object> EnumExpr<T> asEnum(Expr<T> expr) {
        return new Exprs.Label<>(Views.require(expr, expr.type().kind() == TypeKind.ENUM, "an enum"));
    }

    /** Any expression of an array, with its operators. */
    public static <E, T extends @Nullable List<E>> ArrayExpr<E, T> asArray(Expr<T> expr) {
        return new Exprs.Array<>(Views.require(expr, expr.type().kind() == TypeKind.ARRAY, "an array"));
    }

    /** Any expression of a boolean, as a condition. */
    public static Condition asCondition(Expr<? extends @Nullable Boolean> expr) {
        return new Exprs.Test(Views.require(expr, expr.type().kind() == TypeKind.BOOLEAN, "a boolean"));
    }
}
