package dev.rowan.ast.internal;

import dev.rowan.ast.Builtin;
import dev.rowan.ast.CallNode;
import dev.rowan.ast.CaseNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.JunctionNode;
import dev.rowan.ast.Node;
import dev.rowan.ast.Precedence;
import dev.rowan.ast.RawNode;
import dev.rowan.ast.RowLock;
import dev.rowan.ast.ValueNode;
import dev.rowan.type.SqlType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Small trees that the DSL, the dialects and the runner all build. */
public final class Idioms {
    /** The lock that Rowan itself takes to read the latest rows, even in a grouped query. It is told from others by identity. */
    public static final RowLock LATEST_ROWS = new RowLock(false, RowLock.OnLocked.WAIT);

    private Idioms() {}

    /** Each of the left equals the one in its place on the right. */
    public static ExprNode pairwiseEqual(List<? extends ExprNode> left, List<? extends ExprNode> right) {
        List<ExprNode> pairs = new ArrayList<>();
        for (int i = 0; i < left.size(); i++) {
            pairs.add(CallNode.test(Builtin.EQ, left.get(i), right.get(i)));
        }
        return JunctionNode.of(JunctionNode.Kind.AND, pairs);
    }

    /** The columns equal one of the keys. */
    public static ExprNode among(List<? extends ExprNode> columns, Collection<List<ExprNode>> keys) {
        if (keys.size() == 1) {
            return pairwiseEqual(columns, keys.iterator().next());
        }
        List<ExprNode> args = new ArrayList<>(keys.size() + 1);
        args.add(row(columns));
        for (List<ExprNode> key : keys) {
            args.add(row(key));
        }
        return new CallNode(Builtin.IN, args, SqlType.BOOLEAN);
    }

    /** A row value, or its one part. */
    public static ExprNode row(List<? extends ExprNode> parts) {
        return parts.size() == 1 ? parts.get(0) : new CallNode(Builtin.ROW, List.copyOf(parts), Types.ROW_VALUE);
    }

    /** The parts of a row value, or the one expression. */
    public static List<ExprNode> partsOf(ExprNode row) {
        return Trees.isCall(row, Builtin.ROW) ? ((CallNode) row).args() : List.of(row);
    }

    /** A number that is written as it is. */
    public static ExprNode literal(int number) {
        return new RawNode(Integer.toString(number), List.of(), SqlType.INT, Precedence.ATOM);
    }

    /** {@code CASE WHEN test THEN result ELSE otherwise END}. */
    public static ExprNode choose(ExprNode test, ExprNode result, @Nullable ExprNode otherwise) {
        return new CaseNode(null, List.of(test), List.of(result), otherwise, result.type());
    }

    /** The position of an enum's label in its declaration, from 0. */
    public static ExprNode ordinalOf(ExprNode label) {
        List<ExprNode> labels = new ArrayList<>();
        List<ExprNode> positions = new ArrayList<>();
        for (String text : label.type().labels()) {
            positions.add(ValueNode.of(SqlType.INT, labels.size()));
            labels.add(new ValueNode(label.type(), text));
        }
        return new CaseNode(label.unaliased(), labels, positions, null, SqlType.INT);
    }

    /** The same SQL, taken to be of another type. */
    public static ExprNode retyped(ExprNode expr, SqlType<?> type) {
        return new RawNode("{0}", List.of(expr), type, Precedence.ATOM);
    }

    /** The expression inside {@link #retyped}; any other node as it is. */
    public static Node withoutRetyping(Node node) {
        return node instanceof RawNode raw && raw.template().equals("{0}")
                ? raw.args().get(0)
                : node;
    }
}
