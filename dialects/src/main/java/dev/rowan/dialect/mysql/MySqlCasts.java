package dev.rowan.dialect.mysql;

import dev.rowan.ast.Builtin;
import dev.rowan.ast.CallNode;
import dev.rowan.ast.ColumnNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.Precedence;
import dev.rowan.ast.RawNode;
import dev.rowan.ast.internal.Types;
import dev.rowan.dialect.common.Templates;
import dev.rowan.type.SqlType;
import dev.rowan.type.TypeKind;
import java.util.List;
import java.util.UUID;

/** MySQL's and MariaDB's casts. Text that does not fit raises a warning, which the runner makes an error. */
public final class MySqlCasts {
    // No pattern has a brace, which the driver might take for a JDBC escape.
    private static final String NUMBER_FORM = "'^ *[-+]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][-+]?[0-9]+)? *$'";
    private static final String UUID_FORM =
            "'^" + "xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx".replace("x", "[0-9a-fA-F]") + "$'";
    private static final String TIME_FORM = "([01][0-9]|2[0-3]):[0-9][0-9](:[0-9][0-9]([.][0-9]+)?)?";
    private static final String DATE_FORM = "[0-9][0-9][0-9][0-9]-(0[1-9]|1[0-2])-(0[1-9]|[123][0-9])";

    private MySqlCasts() {}

    static ExprNode lower(ExprNode original, SqlType<?> target, MySqlFamilyDialect dialect) {
        ExprNode value = (ExprNode) MySqlTexts.asCharacters(original);
        TypeKind from = value.type().kind();
        boolean text = from == TypeKind.TEXT || from == TypeKind.OTHER;
        return switch (target.kind()) {
            case TEXT -> toText(value);
            case BOOLEAN -> text ? parseBoolean(value) : Templates.nonZero(value);
            case SHORT, INT, LONG -> toInteger(value, target);
            case DECIMAL ->
                text ? checked(matches(value, NUMBER_FORM), toDecimal(value, target)) : toDecimal(value, target);
            case FLOAT, DOUBLE ->
                text
                        ? checked(matches(value, NUMBER_FORM), toDouble(value))
                        : from.isFloating() ? value : toDouble(value);
            case BYTES -> text ? Templates.call(target, "CAST(CONVERT({0} USING utf8mb4) AS BINARY)", value) : value;
            case UUID -> text ? checked(matches(value, UUID_FORM), CallNode.of(Builtin.LOWER, target, value)) : value;
            case DATE, TIME, DATE_TIME, INSTANT -> text ? parseTime(value, target) : toTime(value, target);
            case JSON -> text ? dialect.parseJson(value) : value;
            case ENUM -> value;
            case ARRAY, OTHER -> throw dialect.refusal("cast to " + target, "Use raw(…).");
        };
    }

    /** Whether text is matched with a regular expression before it is cast to this kind. */
    static boolean checksByPattern(TypeKind target) {
        return target.isNumber() || target.isTemporal() || target == TypeKind.UUID;
    }

    /** {@code result} where the text passes the test; elsewhere a cast that cannot succeed raises the warning. */
    public static ExprNode checked(ExprNode test, ExprNode result) {
        return Templates.call(
                result.type(),
                "CASE WHEN CAST(CASE WHEN NOT {0} THEN 'x' END AS SIGNED) IS NULL THEN {1} END",
                test,
                result);
    }

    private static ExprNode matches(ExprNode text, String pattern) {
        return Templates.test("{0} REGEXP " + pattern, text);
    }

    private static ExprNode parseBoolean(ExprNode text) {
        return checked(
                Templates.test("LOWER({0}) IN ('true', 'false')", text), Templates.test("LOWER({0}) = 'true'", text));
    }

    private static ExprNode parseTime(ExprNode text, SqlType<?> target) {
        String form = target.kind() == TypeKind.TIME ? TIME_FORM : DATE_FORM + "([ T]" + TIME_FORM + ")?";
        ExprNode parsed =
                target.kind() == TypeKind.DATE ? toTime(toTime(text, SqlType.DATE_TIME), target) : toTime(text, target);
        return checked(matches(text, "'^" + form + "$'"), parsed);
    }

    static ExprNode toTime(ExprNode value, SqlType<?> target) {
        String name =
                target.kind() == TypeKind.DATE ? "DATE" : target.kind() == TypeKind.TIME ? "TIME(6)" : "DATETIME(6)";
        return Templates.call(target, "CAST({0} AS " + name + ")", value);
    }

    private static ExprNode toInteger(ExprNode value, SqlType<?> target) {
        return switch (value.type().kind()) {
            case BOOLEAN -> Templates.nonZero(value);
            case SHORT, INT, LONG -> value;
            // CAST would round, and would clamp what is out of range.
            case DECIMAL, FLOAT, DOUBLE -> new RawNode("{0} DIV 1", List.of(value), target, Precedence.PRODUCT);
            default ->
                checked(matches(value, "'^ *[-+]?[0-9]+ *$'"), toInteger(toDecimal(value, Types.decimal(0)), target));
        };
    }

    private static ExprNode toDecimal(ExprNode value, SqlType<?> target) {
        boolean keepsAll = target.scale() == SqlType.UNSPECIFIED;
        return Templates.call(target, "CAST({0} AS DECIMAL(65, " + (keepsAll ? 30 : target.scale()) + "))", value);
    }

    private static ExprNode toDouble(ExprNode value) {
        return new RawNode("{0} + 0e0", List.of(value), SqlType.DOUBLE, Precedence.SUM);
    }

    /** CONCAT and not CAST, whose text has the connection's collation and clashes with a column of another. */
    private static ExprNode toText(ExprNode value) {
        return switch (value.type().kind()) {
            case TEXT -> value;
            case BOOLEAN -> Templates.truthAsText(value);
            case DECIMAL ->
                Templates.call(
                        SqlType.TEXT,
                        Templates.hasScale(value)
                                ? "CONCAT({0})"
                                : "TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM {0}))",
                        toDecimal(value, Types.decimal(Types.scaleOf(value))));
            case BYTES -> Templates.call(SqlType.TEXT, "CONVERT({0} USING utf8mb4)", value);
            case TIME -> Templates.call(SqlType.TEXT, "TIME_FORMAT({0}, '%H:%i:%s.%f')", value);
            case DATE_TIME, INSTANT -> Templates.call(SqlType.TEXT, "DATE_FORMAT({0}, '%Y-%m-%d %H:%i:%s.%f')", value);
            default -> Templates.call(SqlType.TEXT, "CONCAT({0})", value);
        };
    }

    /** The first round's value of a recursive query, in a type that also holds {@code later}. */
    static ExprNode widest(ExprNode first, ExprNode later) {
        if (first instanceof ColumnNode left
                && later instanceof ColumnNode right
                && left.definition() != null
                && left.definition() == right.definition()) {
            return first;
        }
        return switch (first.type().kind()) {
            case TEXT, ENUM, BYTES -> ofAnyLength(first);
            case SHORT, INT, LONG -> Templates.call(first.type(), "IF(TRUE, {0}, " + Long.MAX_VALUE + ")", first);
            case DECIMAL -> toDecimal(first, SqlType.DECIMAL);
            case TIME, DATE_TIME, INSTANT -> toTime(first, first.type());
            default -> first;
        };
    }

    /** The branch that is never taken gives the size, and leaves the collation alone. */
    static ExprNode ofAnyLength(ExprNode text) {
        return Templates.call(text.type(), "IF(TRUE, {0}, SPACE(1000000))", text);
    }
}
