package dev.rowan.dialect.mysql;

import dev.rowan.ast.AggregateNode;
import dev.rowan.ast.Builtin;
import dev.rowan.ast.CallNode;
import dev.rowan.ast.ColumnNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.JunctionNode;
import dev.rowan.ast.Node;
import dev.rowan.ast.OrderNode;
import dev.rowan.ast.Precedence;
import dev.rowan.ast.RawNode;
import dev.rowan.ast.internal.Trees;
import dev.rowan.ast.internal.Types;
import dev.rowan.dialect.common.SortKeys;
import dev.rowan.dialect.common.Templates;
import dev.rowan.type.SqlType;
import java.util.ArrayList;
import java.util.List;

/** MySQL's and MariaDB's text functions. On MySQL an exact text is the bytes of its UTF-8. */
public final class MySqlTexts {
    private static final String BY_CODE_POINT = "CONVERT({0} USING utf8mb4) COLLATE utf8mb4_bin";

    private MySqlTexts() {}

    static ExprNode lower(CallNode original) {
        CallNode call = original.mapChildren(MySqlTexts::asCharacters);
        boolean exact = original.arg(0).type() == Types.EXACT_TEXT
                || (original.args().size() > 1 && original.arg(1).type() == Types.EXACT_TEXT);
        return switch (call.function()) {
            case LIKE, LIKE_ESCAPED ->
                exact ? Templates.test(call.function().template(), byCodePoint(call.arg(0)), call.arg(1)) : call;
            case ILIKE, ILIKE_ESCAPED ->
                CallNode.test(
                        call.function() == Builtin.ILIKE ? Builtin.LIKE : Builtin.LIKE_ESCAPED,
                        byCodePoint(CallNode.of(Builtin.LOWER, SqlType.TEXT, call.arg(0))),
                        CallNode.of(Builtin.LOWER, SqlType.TEXT, call.arg(1)));
            case MATCHES -> Templates.test("{0} REGEXP {1}", byCodePoint(call.arg(0)), call.arg(1));
            case LENGTH -> Templates.respell(call, "CHAR_LENGTH({0})");
            case POSITION -> Templates.call(call.type(), "INSTR({0}, {1})", byCodePoint(call.arg(0)), call.arg(1));
            default -> call;
        };
    }

    private static ExprNode byCodePoint(ExprNode text) {
        return Templates.operation(SqlType.TEXT, BY_CODE_POINT, text);
    }

    /** An exact text as one whose characters can be counted; anything else as it is. */
    static Node asCharacters(Node node) {
        if (!(node instanceof ExprNode text) || text.type() != Types.EXACT_TEXT || Trees.isBound(text)) {
            return node;
        }
        return Trees.isCall(text, Builtin.EXACT)
                ? ((CallNode) text).arg(0)
                : Templates.call(SqlType.TEXT, "CONVERT({0} USING utf8mb4)", text);
    }

    /** If one operand is exact then all are, since a column's bytes need not be UTF-8. */
    static CallNode alike(CallNode call) {
        boolean exact = false;
        for (int i = 0; i < call.args().size(); i++) {
            exact |= call.arg(i).type() == Types.EXACT_TEXT && !Trees.isBound(call.arg(i));
        }
        return exact
                ? call.mapChildren(arg -> arg instanceof ColumnNode column && column.type() != Types.EXACT_TEXT
                        ? CallNode.of(Builtin.EXACT, Types.EXACT_TEXT, column)
                        : arg)
                : call;
    }

    /** An exact comparison of a column with values, after the looser one that its index can answer. */
    static ExprNode indexed(CallNode call) {
        if (!Trees.isCall(call.arg(0), Builtin.EXACT)
                || !(((CallNode) call.arg(0)).arg(0) instanceof ColumnNode column)) {
            return alike(call);
        }
        List<ExprNode> candidates = call.args().subList(1, call.args().size());
        if (!candidates.stream().allMatch(Trees::isBound)) {
            return alike(call);
        }
        ExprNode loose =
                new CallNode(call.function(), Trees.append(List.<ExprNode>of(column), candidates), call.type());
        return JunctionNode.and(
                loose, new RawNode(call.function().template(), call.args(), call.type(), Precedence.COMPARISON));
    }

    /** GROUP_CONCAT sorts a null as a zero, so nulls are sorted first by a key of their own. */
    public static String orderInside(AggregateNode function, List<ExprNode> args, MySqlFamilyDialect dialect) {
        List<OrderNode> lowered = SortKeys.lower(function.orderBy(), dialect);
        List<OrderNode> keys = new ArrayList<>();
        for (int i = 0; i < lowered.size(); i++) {
            if (!SortKeys.followsNullTest(lowered, i)
                    && !Trees.isCall(lowered.get(i).expr(), Builtin.IS_NULL)) {
                keys.add(SortKeys.nullTestOf(lowered.get(i), dialect));
            }
            keys.add(lowered.get(i));
        }
        keys.replaceAll(
                key -> key.withExpr(dialect.keyInsideAggregate(key.expr().unaliased())));
        return SortKeys.template(keys, args);
    }

    /** SEPARATOR takes only a literal, so a user's separator goes before every text and is cut off the first. */
    static ExprNode joined(AggregateNode function, MySqlFamilyDialect dialect) {
        List<ExprNode> args = new ArrayList<>(function.args());
        String rest = orderInside(function, args, dialect);
        String start = function.distinct() ? "GROUP_CONCAT(DISTINCT " : "GROUP_CONCAT(";
        if (args.get(1) instanceof RawNode separator && separator.args().isEmpty()) {
            return new RawNode(start + "{0}" + rest + " SEPARATOR {1})", args, function.type(), Precedence.ATOM);
        }
        String joined = start + "{1}, {0}" + rest + " SEPARATOR '')";
        boolean exact = function.type() == Types.EXACT_TEXT;
        String cut =
                "SUBSTRING(" + (exact ? "CONVERT(" + joined + " USING utf8mb4)" : joined) + ", CHAR_LENGTH({1}) + 1)";
        boolean countsFirst = dialect.joinsComputedNulls() && !(args.get(0) instanceof ColumnNode);
        ExprNode text = new RawNode(
                countsFirst ? "IF(COUNT({0}) > 0, " + cut + ", NULL)" : cut, args, SqlType.TEXT, Precedence.ATOM);
        return exact ? CallNode.of(Builtin.EXACT, Types.EXACT_TEXT, text) : text;
    }
}
