package dev.rowan.ast.internal;

import dev.rowan.ast.ExprNode;
import dev.rowan.ast.ValueNode;
import dev.rowan.error.RowanException;
import dev.rowan.type.Converter;
import dev.rowan.type.SqlType;
import dev.rowan.type.TypeKind;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The rules for combining types. */
public final class Types {
    /** The type of a nested list, which travels as text in a form of Rowan's own. */
    public static final SqlType<String> ROWS = SqlType.other("nested list");

    /** The type of a row value. */
    public static final SqlType<String> ROW_VALUE = SqlType.other("row value");

    /** The type of the column that tells which operand of a union a row comes from. It is told from others by identity. */
    public static final SqlType<Integer> OPERAND = SqlType.INT.converted(Integer.class, new Unchanged<>());

    /** Text that is compared code point by code point. It is told from other text by identity. */
    public static final SqlType<String> EXACT_TEXT = SqlType.TEXT.converted(String.class, new Unchanged<>());

    private Types() {}

    private static final class Unchanged<T> implements Converter<T, T> {
        @Override
        public T toStored(T value) {
            return value;
        }

        @Override
        public T fromStored(T stored) {
            return stored;
        }
    }

    /** The type of each expression. */
    public static List<SqlType<?>> of(List<? extends ExprNode> exprs) {
        List<SqlType<?>> types = new ArrayList<>(exprs.size());
        for (int i = 0; i < exprs.size(); i++) {
            types.add(exprs.get(i).type());
        }
        return Collections.unmodifiableList(types);
    }

    /** Whether every engine compares the two in the same way. */
    public static boolean areComparable(SqlType<?> left, SqlType<?> right) {
        if (left.kind() != right.kind()) {
            return left.kind().isNumber() && right.kind().isNumber();
        }
        return switch (left.kind()) {
            case ENUM -> left.labels().equals(right.labels()) || left.javaType() == right.javaType();
            case ARRAY ->
                left.element().orElseThrow().kind()
                        == right.element().orElseThrow().kind();
            default -> true;
        };
    }

    /** Refuses to read a result as outputs of another shape. */
    public static void requireReadable(List<SqlType<?>> given, List<ExprNode> wanted) {
        boolean fits = given.size() == wanted.size();
        for (int i = 0; fits && i < given.size(); i++) {
            fits = areComparable(given.get(i), wanted.get(i).type());
        }
        if (!fits) {
            throw new RowanException(
                    "The tree gives " + given + ", but the selection reads " + of(wanted) + ". Make them agree.");
        }
    }

    /** A type like {@code first} that also holds every value of {@code second}, as CASE and UNION need. */
    public static SqlType<?> common(SqlType<?> first, SqlType<?> second) {
        if (first == second || first.kind() != second.kind()) {
            return first;
        }
        if (second == EXACT_TEXT) {
            return second;
        }
        if (first.kind() == TypeKind.DECIMAL
                && first.scale() != SqlType.UNSPECIFIED
                && second.scale() != SqlType.UNSPECIFIED) {
            return first.scale() >= second.scale() ? first : second;
        }
        return isTakenFromClass(first) && first.kind() == TypeKind.ENUM ? second : first.unsized();
    }

    /** Whether all that is known of it is a Java class, so that a value of it should take the type of what it meets. */
    public static boolean isTakenFromClass(SqlType<?> type) {
        return type == SqlType.TEXT
                || (type.kind() == TypeKind.ENUM && type.javaType().isEnum() && type == SqlType.of(type.javaType()));
    }

    /** A type that holds the value of each expression. */
    public static SqlType<?> common(List<ExprNode> exprs) {
        SqlType<?> common = resultOf(exprs.get(0));
        for (ExprNode expr : exprs) {
            common = common(common, resultOf(expr));
        }
        return common;
    }

    /** The type that an expression is read as: a decimal value has its own scale, whatever it was made for. */
    public static SqlType<?> resultOf(ExprNode expr) {
        return expr instanceof ValueNode value
                        && value.value() != null
                        && expr.type().javaType() == BigDecimal.class
                ? decimal(scaleOf(expr))
                : expr.type();
    }

    /** The digits after the point: 0 for an integer, or {@link SqlType#UNSPECIFIED}. */
    public static int scaleOf(ExprNode number) {
        if (number instanceof ValueNode value && value.value() instanceof BigDecimal decimal) {
            return Math.max(0, decimal.scale());
        }
        return number.type().kind().isInteger() ? 0 : number.type().scale();
    }

    /** A value that one type stored, as another type of the same Java class stores it. */
    @SuppressWarnings("unchecked") // Both are types of one class.
    public static <T> Object restore(Object stored, SqlType<?> from, SqlType<T> to) {
        return from == to || from.javaType() != to.javaType() ? stored : to.toStored((T) from.fromStored(stored));
    }

    /** A decimal of any precision. */
    public static SqlType<BigDecimal> decimal(int scale) {
        return scale == SqlType.UNSPECIFIED ? SqlType.DECIMAL : SqlType.decimal(SqlType.UNSPECIFIED, scale);
    }
}
