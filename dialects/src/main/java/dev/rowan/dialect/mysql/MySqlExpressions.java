package dev.rowan.dialect.mysql;

import dev.rowan.ast.AggregateNode;
import dev.rowan.ast.Builtin;
import dev.rowan.ast.CallNode;
import dev.rowan.ast.ColumnNode;
import dev.rowan.ast.DateCallNode;
import dev.rowan.ast.ExcludedNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.Node;
import dev.rowan.ast.OverNode;
import dev.rowan.ast.Precedence;
import dev.rowan.ast.RawNode;
import dev.rowan.ast.SubqueryNode;
import dev.rowan.ast.internal.Idioms;
import dev.rowan.ast.internal.Trees;
import dev.rowan.dialect.common.Expressions;
import dev.rowan.dialect.common.Queries;
import dev.rowan.dialect.common.Templates;
import dev.rowan.render.Feature;
import dev.rowan.schema.ColumnDef;
import dev.rowan.type.SqlType;
import dev.rowan.type.TypeKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** MySQL's and MariaDB's forms of expressions. */
final class MySqlExpressions extends Expressions {

    private final MySqlFamilyDialect engine;

    MySqlExpressions(MySqlFamilyDialect engine) {
        super(engine);
        this.engine = engine;
    }

    @Override
    protected ExprNode call(CallNode call) {
        ExprNode simpler = MySqlPredicates.withoutOuterOutputs(call);
        return simpler != call ? simpler : spelling(call);
    }

    private ExprNode spelling(CallNode call) {
        return switch (call.function()) {
            case EQ, NE, IS_DISTINCT_FROM, IS_NOT_DISTINCT_FROM -> equality(call);
            case LT, LE, GT, GE, COALESCE, GREATEST, LEAST -> MySqlTexts.alike(call);
            case BETWEEN, NOT_BETWEEN -> MySqlPredicates.between(call);
            // MySQL's NULLIF of times gives text.
            case NULLIF ->
                call.type().kind().isTemporal()
                        ? Templates.respell(call, "CASE WHEN {0} = {1} THEN NULL ELSE {0} END")
                        : MySqlTexts.alike(call);
            case IN, NOT_IN ->
                Trees.isCall(call.arg(0), Builtin.ROW)
                        ? MySqlPredicates.rowIn(call)
                        : call.function() == Builtin.IN ? MySqlTexts.indexed(call) : MySqlTexts.alike(call);
            case IS_TRUE, IS_FALSE -> MySqlPredicates.truth(call);
            case LIKE,
                    LIKE_ESCAPED,
                    ILIKE,
                    ILIKE_ESCAPED,
                    MATCHES,
                    ESCAPE_PATTERN,
                    UPPER,
                    LOWER,
                    TRIM,
                    TRIM_START,
                    TRIM_END,
                    LENGTH,
                    SUBSTRING,
                    POSITION,
                    CONCAT -> MySqlTexts.lower(call);
            case REPLACE -> replace(call.mapChildren(MySqlTexts::asCharacters));
            case EXACT -> Templates.respell(call, engine.exactTemplate());
            case PLUS, MINUS -> call.mapChildren(MySqlExpressions::signed);
            case TIMES, NEGATE, MOD, CEIL -> withUnsignedZero(call.mapChildren(MySqlExpressions::signed));
            case DIVIDE -> withUnsignedZero(quotient(call.mapChildren(MySqlExpressions::signed)));
            case RANDOM -> Templates.respell(call, "RAND()");
            case NOW -> Templates.respell(call, "UTC_TIMESTAMP(6)");
            case JSON_MEMBER -> Templates.respell(call, "JSON_EXTRACT({0}, CONCAT('$.', JSON_QUOTE({1})))");
            // A path alone takes anything for an array of one.
            case JSON_ELEMENT ->
                Templates.respell(call, "CASE JSON_TYPE({0}) WHEN 'ARRAY' THEN JSON_EXTRACT({0}, '$[{#1}]') END");
            case JSON_TEXT ->
                Templates.respell(
                        call, "CASE WHEN JSON_TYPE({0}) NOT IN ('NULL', 'OBJECT', 'ARRAY') THEN JSON_UNQUOTE({0}) END");
            default -> call;
        };
    }

    private ExprNode equality(CallNode call) {
        Builtin function = call.function();
        boolean json = call.arg(0).type().kind() == TypeKind.JSON;
        if (function == Builtin.IS_DISTINCT_FROM || (json && function == Builtin.NE)) {
            return CallNode.test(
                    Builtin.NOT,
                    new CallNode(
                            function == Builtin.NE ? Builtin.EQ : Builtin.IS_NOT_DISTINCT_FROM,
                            call.args(),
                            call.type()));
        }
        if (json) {
            ExprNode equal = engine.jsonEquals(call.arg(0), call.arg(1));
            return function == Builtin.EQ
                    ? equal
                    : Templates.call(
                            SqlType.BOOLEAN,
                            "COALESCE({0}, {1} IS NULL AND {2} IS NULL)",
                            equal,
                            call.arg(0),
                            call.arg(1));
        }
        if (function == Builtin.IS_NOT_DISTINCT_FROM) {
            return new RawNode("{0} <=> {1}", MySqlTexts.alike(call).args(), SqlType.BOOLEAN, Precedence.COMPARISON);
        }
        return function == Builtin.EQ ? MySqlTexts.indexed(call) : MySqlTexts.alike(call);
    }

    /** A zero with a sign would be a group of its own. */
    private static ExprNode withUnsignedZero(ExprNode result) {
        if (!(result instanceof CallNode call)
                || !(call.type().kind().isFloating()
                        || (call.function() == Builtin.MOD && call.type().kind() == TypeKind.DECIMAL))) {
            return result;
        }
        return new RawNode(
                "{0} + 0",
                List.of(new RawNode(
                        call.function().template(),
                        call.args(),
                        call.type(),
                        call.function().precedence())),
                call.type(),
                Precedence.SUM);
    }

    /** MySQL sizes the result as if the text to find were as long as its column allows, and then cuts it to that. */
    private static ExprNode replace(CallNode call) {
        return Trees.isBound(call.arg(1))
                ? replaceUnlessNull(call)
                : MySqlCasts.ofAnyLength(new RawNode(
                        "IF({2} IS NULL, NULL, REPLACE({0}, {1}, {2}))", call.args(), call.type(), Precedence.ATOM));
    }

    private static ExprNode quotient(CallNode divide) {
        TypeKind kind = divide.type().kind();
        if (kind.isInteger()) {
            return new RawNode("{0} DIV {1}", divide.args(), divide.type(), Precedence.PRODUCT);
        }
        return kind == TypeKind.DECIMAL ? decimalQuotient(divide) : divide;
    }

    /** Arithmetic with one unsigned operand fails on a negative result. Ranks are unsigned, in derived tables too. */
    private static Node signed(Node node) {
        boolean unsigned = node instanceof ExprNode operand
                && operand.type().kind().isNumber()
                && !operand.type().kind().isFloating()
                && mayBeUnsigned(operand.unaliased());
        if (!unsigned) {
            return node;
        }
        ExprNode operand = (ExprNode) node;
        return Templates.call(
                operand.type(),
                operand.type().kind().isInteger()
                        ? "CAST({0} AS SIGNED)"
                        : "CAST({0} AS DECIMAL(65, "
                                + Math.max(0, operand.type().scale()) + "))",
                operand);
    }

    private static boolean mayBeUnsigned(ExprNode operand) {
        if (operand instanceof ColumnNode column) {
            ColumnDef definition = column.definition();
            return definition == null
                    ? column.type().kind() == TypeKind.LONG
                    : definition
                            .typeName()
                            .map(name -> name.toLowerCase(Locale.ROOT))
                            .filter(name -> name.contains("int") && name.contains("unsigned"))
                            .isPresent();
        }
        return operand instanceof OverNode over
                && over.function().kind().needsWindow()
                && over.type().kind() == TypeKind.LONG;
    }

    @Override
    protected ExprNode cast(ExprNode value, SqlType<?> target) {
        return MySqlCasts.lower(value, target, engine);
    }

    @Override
    protected ExprNode date(DateCallNode call) {
        return MySqlDates.lower(call);
    }

    @Override
    protected ExprNode aggregate(AggregateNode function, Function<AggregateNode, ExprNode> placed) {
        ExprNode filter = function.filter();
        if (filter != null) {
            List<ExprNode> args =
                    new ArrayList<>(function.args().isEmpty() ? List.of(Idioms.literal(1)) : function.args());
            args.set(0, Idioms.choose(filter, args.get(0), null));
            return placed.apply(function.withFilter(null).withArgs(args));
        }
        return function.kind() == AggregateNode.Kind.STRING_AGG
                ? MySqlTexts.joined(function, engine)
                : placed.apply(function);
    }

    @Override
    protected ExprNode subquery(SubqueryNode subquery) {
        return switch (subquery.use()) {
            case LIST -> engine.nestedLists().lower(subquery);
            case ROWS, ANY, ALL -> MySqlSlices.withLimitInside(subquery);

            case EXISTS ->
                engine.supports(Feature.CORRELATED_DERIVED_TABLE)
                        ? MySqlSlices.exists(subquery)
                        : Queries.keepingDistinct(subquery);
            case SCALAR -> subquery;
        };
    }

    @Override
    protected ExprNode other(ExprNode expr) {
        return expr instanceof ExcludedNode excluded
                ? Templates.call(expr.type(), "VALUES({0})", excluded.column())
                : expr;
    }
}
