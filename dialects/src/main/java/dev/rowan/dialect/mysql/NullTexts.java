package dev.rowan.dialect.mysql;

import dev.rowan.ast.Builtin;
import dev.rowan.ast.CallNode;
import dev.rowan.ast.CastNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.Node;
import dev.rowan.ast.Nodes;
import dev.rowan.ast.ParamNode;
import dev.rowan.ast.RawNode;
import dev.rowan.ast.ValueNode;
import dev.rowan.ast.internal.Trees;
import dev.rowan.dialect.common.Templates;
import dev.rowan.type.SqlType;
import dev.rowan.type.TypeKind;

/** To MySQL a text that is computed from a NULL value may be binary, and since 8.0.22 REGEXP refuses binary operands. */
final class NullTexts {
    private static final String CONVERTED = "CONVERT({0} USING utf8mb4)";

    private NullTexts() {}

    /** The expression with a character set on each such text that it will pass to REGEXP. */
    static ExprNode lower(ExprNode expr) {
        if (expr instanceof CallNode match && match.function() == Builtin.MATCHES) {
            // The text itself is always converted.
            return match.mapChildren(operand -> operand == match.arg(0) ? operand : withCharacterSet(operand));
        }
        return expr instanceof CastNode cast
                        && MySqlCasts.checksByPattern(cast.type().kind())
                ? cast.mapChildren(NullTexts::withCharacterSet)
                : expr;
    }

    private static Node withCharacterSet(Node node) {
        ExprNode text = (ExprNode) node;
        if (text.type().kind() != TypeKind.TEXT
                || Trees.isBound(text)
                || (text instanceof RawNode raw && raw.template().equals(CONVERTED))
                || !Nodes.contains(text, NullTexts::mayBeNullValue)) {
            return text;
        }
        return Templates.call(SqlType.TEXT, CONVERTED, text);
    }

    private static boolean mayBeNullValue(Node node) {
        return node instanceof ParamNode || (node instanceof ValueNode value && value.value() == null);
    }
}
