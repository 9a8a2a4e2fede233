package dev.rowan.dialect.common;

import dev.rowan.ast.AggregateNode;
import dev.rowan.ast.Builtin;
import dev.rowan.ast.CallNode;
import dev.rowan.ast.CastNode;
import dev.rowan.ast.ColumnNode;
import dev.rowan.ast.DateCallNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.JunctionNode;
import dev.rowan.ast.OrderNode;
import dev.rowan.ast.OverNode;
import dev.rowan.ast.Precedence;
import dev.rowan.ast.RawNode;
import dev.rowan.ast.SubqueryNode;
import dev.rowan.ast.ValueNode;
import dev.rowan.ast.WindowNode;
import dev.rowan.ast.internal.Idioms;
import dev.rowan.ast.internal.Trees;
import dev.rowan.ast.internal.Types;
import dev.rowan.render.internal.EngineDialect;
import dev.rowan.type.SqlType;
import dev.rowan.type.TypeKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;

/** Sorts expressions by kind for an engine's rewrites, and does those that every engine needs. */
public abstract class Expressions {
    private static final int MOST_ROWS_SPELLED_OUT = 1000;
    private static final int MOST_DECIMALS = 30;
    private static final double LARGEST_WITH_FRACTION = 0x1p52;

    protected final EngineDialect dialect;

    protected Expressions(EngineDialect dialect) {
        this.dialect = dialect;
    }

    /** The engine's form of a built-in, or the call itself. */
    protected abstract ExprNode call(CallNode call);

    /** The engine's form of a cast. */
    protected abstract ExprNode cast(ExprNode value, SqlType<?> target);

    /** The engine's form of a date function. */
    protected abstract ExprNode date(DateCallNode call);

    /**
     * The engine's form of an aggregate.
     *
     * @param placed gives a function the window that the original had, if any
     */
    protected abstract ExprNode aggregate(AggregateNode function, Function<AggregateNode, ExprNode> placed);

    /** The engine's form of a subquery. */
    protected abstract ExprNode subquery(SubqueryNode subquery);

    /** The engine's form of any other expression. */
    protected ExprNode other(ExprNode expr) {
        return expr;
    }

    /** See {@link EngineDialect#rewrite(ExprNode)}. */
    public final ExprNode rewrite(ExprNode expr) {
        if (expr instanceof CallNode call) {
            return builtin(call);
        } else if (expr instanceof RawNode || expr instanceof JunctionNode) {
            return expr;
        } else if (expr instanceof CastNode cast) {
            return cast(cast.expr(), cast.type());
        } else if (expr instanceof DateCallNode call) {
            return date(call);
        } else if (expr instanceof SubqueryNode subquery) {
            return subquery(subquery);
        } else if (expr instanceof AggregateNode function) {
            List<OrderNode> keys = SortKeys.lower(function.orderBy(), dialect);
            return keys == function.orderBy() ? function(function, Expressions::ungrouped) : function.withOrderBy(keys);
        } else if (expr instanceof OverNode over) {
            WindowNode window = Windows.lower(over, dialect);
            return window != over.window()
                    ? new OverNode(over.function(), window)
                    : function(
                            over.function(),
                            function -> function == over.function() ? over : new OverNode(function, window));
        }
        return other(expr);
    }

    private ExprNode function(AggregateNode function, Function<AggregateNode, ExprNode> placed) {
        if (function.kind() != AggregateNode.Kind.AVG) {
            return aggregate(function, placed);
        }
        ExprNode number = function.args().get(0);
        if (!number.type().kind().isFloating()) {
            return exactMean(function, placed);
        }
        return function.type().kind().isFloating()
                ? aggregate(function, placed)
                : new CastNode(
                        placed.apply(retyped(function, SqlType.DOUBLE, new CastNode(number, SqlType.DOUBLE))),
                        function.type());
    }

    /** The mean of whole numbers or decimals. The engines' own AVG keeps as few as four more digits than they have. */
    protected ExprNode exactMean(AggregateNode mean, Function<AggregateNode, ExprNode> placed) {
        ExprNode number = mean.args().get(0);
        ExprNode sum =
                placed.apply(another(mean, AggregateNode.Kind.SUM, Types.decimal(Types.scaleOf(number)), number));
        ExprNode count = placed.apply(another(mean, AggregateNode.Kind.COUNT, SqlType.LONG, number));
        return mean.type().kind() == TypeKind.DECIMAL
                ? CallNode.of(Builtin.DIVIDE, mean.type(), sum, count)
                : new CastNode(
                        new RawNode(
                                quotientTemplate(MOST_DECIMALS),
                                List.of(sum, count),
                                SqlType.DECIMAL,
                                Precedence.PRODUCT),
                        mean.type());
    }

    private static ExprNode ungrouped(AggregateNode function) {
        return function;
    }

    private ExprNode builtin(CallNode call) {
        Builtin function = call.function();
        if (function == Builtin.IN || function == Builtin.NOT_IN) {
            if (call.args().size() == 1) {
                return noCandidates(call);
            }
            if (Trees.isCall(call.arg(0), Builtin.ROW)
                    && call.args().size() <= MOST_ROWS_SPELLED_OUT
                    && !Idioms.partsOf(call.arg(0)).stream().allMatch(ColumnNode.class::isInstance)) {
                return rowByRow(call);
            }
        }
        if (function == Builtin.CONCAT && call.arg(0) instanceof CallNode first && first.function() == Builtin.CONCAT) {
            return new CallNode(
                    function,
                    Trees.append(
                            first.args(), call.args().subList(1, call.args().size())),
                    call.type());
        }
        return function == Builtin.ROUND && call.type().kind().isFloating() ? roundFloating(call) : call(call);
    }

    /** Rows of computed parts lose their collations, and on MySQL their results. */
    public static ExprNode rowByRow(CallNode in) {
        List<ExprNode> matches = in.args().stream()
                .skip(1)
                .map(row -> Idioms.pairwiseEqual(Idioms.partsOf(in.arg(0)), Idioms.partsOf(row)))
                .toList();
        ExprNode any = JunctionNode.of(JunctionNode.Kind.OR, matches);
        return in.function() == Builtin.IN ? any : CallNode.test(Builtin.NOT, any);
    }

    /** An aggregate must stay in the text, or the query would no longer be one of groups. */
    private static ExprNode noCandidates(CallNode in) {
        boolean negated = in.function() == Builtin.NOT_IN;
        List<ExprNode> parts = new ArrayList<>(List.of(CallNode.test(negated ? Builtin.TRUE : Builtin.FALSE)));
        for (ExprNode part : Idioms.partsOf(in.arg(0))) {
            if (Trees.holds(part, AggregateNode.class::isInstance)) {
                parts.add(CallNode.test(Builtin.IS_NULL, part));
            }
        }
        return JunctionNode.of(negated ? JunctionNode.Kind.OR : JunctionNode.Kind.AND, parts);
    }

    /** Each engine's ROUND treats the halves of doubles in its own way, but their arithmetic agrees. */
    private static ExprNode roundFloating(CallNode round) {
        int digits = ((Number) Objects.requireNonNull(((ValueNode) round.arg(1)).value())).intValue();
        String rounded = digits == 0
                ? "SIGN({0}) * FLOOR(ABS({0}) + 5e-1)"
                : "SIGN({0}) * FLOOR(ABS({0}) * 1e" + digits + " + 5e-1) / 1e" + digits;
        double largest = LARGEST_WITH_FRACTION / Math.pow(10, digits);
        return Templates.call(
                round.type(),
                "CASE WHEN ABS({0}) < " + String.format(Locale.ROOT, "%.1e", largest) + " THEN " + rounded
                        + " + 0 ELSE {0} END",
                round.arg(0));
    }

    /** A quotient at its type's scale. */
    protected static ExprNode decimalQuotient(CallNode divide) {
        int scale = divide.type().scale();
        return Templates.respell(
                divide, "ROUND(" + quotientTemplate(Math.min(MOST_DECIMALS, scale + 10)) + ", " + scale + ")");
    }

    /** The dividend is widened first, as the engines take their precision from it. */
    private static String quotientTemplate(int decimals) {
        return "({0} + 0." + "0".repeat(decimals) + ") / {1}";
    }

    /** For engines that overlook a null replacement where there is nothing to replace. */
    protected static ExprNode replaceUnlessNull(CallNode replace) {
        return replace.arg(2) instanceof ValueNode value && value.value() != null
                ? replace
                : Templates.respell(replace, "CASE WHEN {2} IS NOT NULL THEN REPLACE({0}, {1}, {2}) END");
    }

    /** The same function as the engine computes it, of another type so that it is not rewritten again. */
    protected static AggregateNode retyped(AggregateNode function, SqlType<?> type, ExprNode argument) {
        return another(function, function.kind(), type, argument);
    }

    /** Another function of the same rows. */
    protected static AggregateNode another(
            AggregateNode function, AggregateNode.Kind kind, SqlType<?> type, ExprNode argument) {
        return new AggregateNode(
                kind, List.of(argument), function.distinct(), function.filter(), function.orderBy(), type);
    }

    /** Whether it is a sum of floating-point numbers that is still typed as the decimal it is read as. */
    protected static boolean isFloatingSum(AggregateNode function) {
        return function.kind() == AggregateNode.Kind.SUM
                && function.type().kind() == TypeKind.DECIMAL
                && function.args().get(0).type().kind().isFloating();
    }
}
