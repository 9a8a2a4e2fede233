package dev.rowan;

import dev.rowan.ast.CastNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.internal.Types;
import dev.rowan.error.RowanException;
import dev.rowan.type.SqlType;
import dev.rowan.type.TypeKind;
import java.util.UUID;

/** Which casts give the same value on every engine. */
final class Casts {
    private Casts() {}

    static ExprNode to(ExprNode given, SqlType<?> target) {
        ExprNode mean = target.kind() == TypeKind.DECIMAL ? Means.exactly(given, target.scale()) : null;
        ExprNode expr = mean == null ? given : mean;
        TypeKind from = expr.type().kind();
        TypeKind to = target.kind();
        if (!isPortable(from, to)) {
            String remedy = from.isFloating() && to == TypeKind.TEXT
                    ? "Cast it to SqlType.decimal(precision, scale) first."
                    : "Convert it in Java, or use raw(…).";
            throw new RowanException("A cast from " + expr.type() + " to " + target
                    + " has no meaning that the engines agree on. " + remedy);
        }
        if (target.length() != SqlType.UNSPECIFIED) {
            throw new RowanException("A cast to " + target
                    + " would cut a value silently. Cast to a type with no length, and use substring(…) to cut.");
        }
        if (to == TypeKind.DECIMAL && target.scale() == SqlType.UNSPECIFIED && from.isFloating()) {
            throw new RowanException(
                    "A floating-point number is cast to a decimal of no scale. Say how many digits to keep, with SqlType.decimal(precision, scale).");
        }
        boolean keepsScale = target == SqlType.DECIMAL && from.isNumber();
        return new CastNode(
                expr.unaliased(),
                keepsScale ? Types.decimal(Types.scaleOf(expr)) : to.isTemporal() ? target.unsized() : target);
    }

    private static boolean isPortable(TypeKind from, TypeKind to) {
        if (from == to || from == TypeKind.TEXT || from == TypeKind.OTHER || to == TypeKind.OTHER) {
            return true;
        }
        return switch (to) {
            case TEXT -> !from.isFloating();
            case BOOLEAN -> from.isInteger();
            case SHORT, INT, LONG -> from.isNumber() || from == TypeKind.BOOLEAN;
            case DECIMAL, FLOAT, DOUBLE -> from.isNumber();
            case DATE, DATE_TIME, INSTANT -> from.isTemporal() && from != TypeKind.TIME;
            case TIME -> from.isTemporal() && from != TypeKind.DATE;
            case BYTES, UUID, ENUM, JSON, ARRAY, OTHER -> false;
        };
    }
}
