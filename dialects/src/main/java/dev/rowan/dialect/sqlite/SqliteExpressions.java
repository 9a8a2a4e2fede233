package dev.rowan.dialect.sqlite;

import dev.rowan.ast.AggregateNode;
import dev.rowan.ast.Builtin;
import dev.rowan.ast.CallNode;
import dev.rowan.ast.DateCallNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.SubqueryNode;
import dev.rowan.ast.ValueNode;
import dev.rowan.ast.internal.Idioms;
import dev.rowan.ast.internal.Types;
import dev.rowan.dialect.common.Expressions;
import dev.rowan.dialect.common.LongLists;
import dev.rowan.dialect.common.NestedLists;
import dev.rowan.dialect.common.Quantifiers;
import dev.rowan.dialect.common.Queries;
import dev.rowan.dialect.common.Templates;
import dev.rowan.render.internal.EngineDialect;
import dev.rowan.type.SqlType;
import dev.rowan.type.TypeKind;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;

/** SQLite's forms of expressions. */
final class SqliteExpressions extends Expressions {
    SqliteExpressions(EngineDialect dialect) {
        super(dialect);
    }

    @Override
    protected ExprNode call(CallNode call) {
        return switch (call.function()) {
            case EQ, NE, LT, LE, GT, GE ->
                call.arg(1) instanceof SubqueryNode subquery ? Quantifiers.lower(call, subquery) : call;
            case IN, NOT_IN -> in(call);
            case LIKE, LIKE_ESCAPED ->
                call.arg(0).type() == Types.EXACT_TEXT || call.arg(1).type() == Types.EXACT_TEXT
                        ? Globs.of(call, dialect)
                        : call;
            case ILIKE -> Templates.test(Builtin.LIKE.template(), call.arg(0), call.arg(1));
            case ILIKE_ESCAPED -> Templates.test(Builtin.LIKE_ESCAPED.template(), call.arg(0), call.arg(1));
            case PLUS, MINUS, TIMES, DIVIDE, MOD, ROUND -> SqliteNumbers.lower(call, dialect);
            case GREATEST -> Templates.respell(call, "MAX({0*})");
            case LEAST -> Templates.respell(call, "MIN({0*})");
            case EXACT -> Templates.operation(call.type(), "{0} COLLATE BINARY", call.arg(0));
            case REPLACE -> replaceUnlessNull(call);
            case CONCAT -> Templates.concatenation(call);
            case NOW -> Templates.respell(call, "STRFTIME('%Y-%m-%d %H:%M:%f000', 'now')");
            case JSON_MEMBER ->
                Templates.operation(call.type(), "{0} -> ('$.' || JSON_QUOTE({1}))", call.arg(0), call.arg(1));
            case JSON_ELEMENT -> Templates.operation(call.type(), "{0} -> '$[{#1}]'", call.arg(0), call.arg(1));
            case JSON_TEXT ->
                Templates.respell(
                        call,
                        "CASE WHEN JSON_TYPE({0}) = 'text' THEN {0} ->> '$' WHEN JSON_TYPE({0}) NOT IN ('null', 'object', 'array') THEN {0} -> '$' END");
            default -> call;
        };
    }

    /** Many candidates travel as one JSON array of rows. */
    private static ExprNode in(CallNode in) {
        List<LongLists.Column> columns = LongLists.columnsOf(in);
        if (columns.isEmpty()) {
            return in;
        }
        StringJoiner outputs = new StringJoiner(", ");
        for (int i = 0; i < columns.size(); i++) {
            String value = columns.size() == 1 ? "value" : "value ->> " + i;
            outputs.add(columns.get(i).type().kind() == TypeKind.BYTES ? "UNHEX(" + value + ")" : value);
        }
        String operator = in.function() == Builtin.IN ? "IN" : "NOT IN";
        return Templates.test(
                "{0} " + operator + " (SELECT " + outputs + " FROM JSON_EACH({1}))",
                in.arg(0),
                ValueNode.of(JsonRows.of(columns)));
    }

    @Override
    protected ExprNode cast(ExprNode value, SqlType<?> target) {
        return SqliteCasts.lower(value, target, dialect);
    }

    @Override
    protected ExprNode date(DateCallNode call) {
        return SqliteDates.lower(call);
    }

    @Override
    protected ExprNode aggregate(AggregateNode function, Function<AggregateNode, ExprNode> placed) {
        if (function.kind() == AggregateNode.Kind.SUM && function.type().scale() > 0) {
            return SqliteNumbers.atScale(
                    placed.apply(
                            retyped(function, SqlType.DOUBLE, function.args().get(0))),
                    function.type());
        }
        return placed.apply(function);
    }

    /** Whole numbers of the smallest unit add up exactly, even as doubles. AVG keeps an exact sum of integers. */
    @Override
    protected ExprNode exactMean(AggregateNode mean, Function<AggregateNode, ExprNode> placed) {
        ExprNode number = mean.args().get(0);
        int scale = Types.scaleOf(number);
        ExprNode quotient;
        if (scale > 0) {
            ExprNode units = Templates.call(SqlType.DOUBLE, "ROUND({0} * 1e" + scale + ")", number);
            quotient = Templates.call(
                    SqlType.DOUBLE,
                    "({0} / ({1} * 1e" + scale + "))",
                    placed.apply(another(mean, AggregateNode.Kind.SUM, SqlType.DOUBLE, units)),
                    placed.apply(another(mean, AggregateNode.Kind.COUNT, SqlType.LONG, units)));
        } else {
            ExprNode average = placed.apply(retyped(mean, SqlType.DOUBLE, Idioms.retyped(number, SqlType.DOUBLE)));
            quotient = scale == 0 ? average : SqliteNumbers.atScale(average, SqlType.DOUBLE);
        }
        return mean.type().kind() == TypeKind.DECIMAL ? SqliteNumbers.round(quotient, mean.type()) : quotient;
    }

    @Override
    protected ExprNode subquery(SubqueryNode subquery) {
        return switch (subquery.use()) {
            case LIST -> new SqliteLists().lower(subquery);
            case SCALAR -> ScalarSubqueries.scalar(subquery);
            case EXISTS -> Queries.keepingDistinct(subquery);
            case ROWS, ANY, ALL -> subquery;
        };
    }

    /** QUOTE writes any value as a literal, with no loss. */
    private static final class SqliteLists extends NestedLists {
        @Override
        protected ExprNode field(ExprNode value) {
            return Templates.call(SqlType.TEXT, "QUOTE({0})", value);
        }
    }
}
