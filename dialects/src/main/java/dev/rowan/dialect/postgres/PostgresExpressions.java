package dev.rowan.dialect.postgres;

import dev.rowan.ast.AggregateNode;
import dev.rowan.ast.Builtin;
import dev.rowan.ast.CallNode;
import dev.rowan.ast.ColumnNode;
import dev.rowan.ast.DateCallNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.Node;
import dev.rowan.ast.Precedence;
import dev.rowan.ast.RawNode;
import dev.rowan.ast.SubqueryNode;
import dev.rowan.ast.ValueNode;
import dev.rowan.ast.internal.Trees;
import dev.rowan.ast.internal.Types;
import dev.rowan.dialect.common.Expressions;
import dev.rowan.dialect.common.LongLists;
import dev.rowan.dialect.common.Queries;
import dev.rowan.dialect.common.Templates;
import dev.rowan.render.internal.EngineDialect;
import dev.rowan.schema.ColumnDef;
import dev.rowan.type.SqlType;
import dev.rowan.type.TypeKind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** PostgreSQL's forms of expressions. */
final class PostgresExpressions extends Expressions {
    PostgresExpressions(EngineDialect dialect) {
        super(dialect);
    }

    @Override
    protected ExprNode call(CallNode call) {
        return switch (call.function()) {
            case IN, NOT_IN -> in(call);
            // The grammar allows neither COLLATE nor AT TIME ZONE before the AND.
            case BETWEEN, NOT_BETWEEN ->
                call.arg(1) instanceof ColumnNode || Trees.isBound(call.arg(1))
                        ? call
                        : new RawNode(
                                call.function().template().replace("{1}", "({1})"),
                                call.args(),
                                call.type(),
                                Precedence.COMPARISON);
            case EQ, NE, IS_DISTINCT_FROM, IS_NOT_DISTINCT_FROM ->
                call.arg(0).type().kind() == TypeKind.JSON ? onJsonb(call) : call;
            case IS_NULL, IS_NOT_NULL ->
                Trees.isBound(call.arg(0)) && PostgresTypes.nameOf(call.arg(0).type()) == null
                        ? CallNode.test(call.function(), PostgresTypes.cast(call.arg(0), SqlType.TEXT))
                        : call;
            case ILIKE, ILIKE_ESCAPED, MATCHES, UPPER, LOWER ->
                call.mapChildren(PostgresExpressions::inDefaultCollation);
            case DIVIDE -> call.type().kind() == TypeKind.DECIMAL ? decimalQuotient(call) : call;
            case ROUND -> Templates.respell(call, "ROUND(CAST({0} AS numeric), {#1})");
            case FLOOR, CEIL ->
                call.type().kind() == TypeKind.DECIMAL
                        ? Templates.respell(call, call.function() + "(CAST({0} AS numeric))")
                        : call;
            case SQRT -> Templates.respell(call, "CASE WHEN {0} >= 0 THEN SQRT({0}) END");
            case GREATEST, LEAST -> Extremes.lower(call);
            case POSITION -> Templates.respell(call, "STRPOS({0}, {1})");
            case CONCAT -> Templates.concatenation(call);
            // The operator alone takes a scalar for an array of one.
            case JSON_ELEMENT ->
                Templates.respell(onJsonb(call), "JSONB_PATH_QUERY_FIRST({0}, 'strict $[{#1}]', '{{}', TRUE)");
            case JSON_TEXT ->
                Templates.respell(
                        onJsonb(call), "CASE WHEN JSONB_TYPEOF({0}) NOT IN ('object', 'array') THEN {0} #>> '{{}' END");
            case JSON_MEMBER -> onJsonb(call);
            case JSON_CONTAINS -> new RawNode("{0} @> {1}", onJsonb(call).args(), SqlType.BOOLEAN, Precedence.LOOSEST);
            case ARRAY_CONTAINS, ARRAY_CONTAINED_BY, ARRAY_OVERLAPS -> onLikeArrays(call);
            default -> call;
        };
    }

    /** The collation "C" knows the case of ASCII letters alone. */
    private static Node inDefaultCollation(Node node) {
        if (!(node instanceof ExprNode text) || text.type() != Types.EXACT_TEXT) {
            return node;
        }
        ExprNode plain = Trees.isCall(text, Builtin.EXACT) ? ((CallNode) text).arg(0) : text;
        return Templates.operation(SqlType.TEXT, "{0} COLLATE \"default\"", plain);
    }

    /** The older type json has no equality and no paths. */
    private static CallNode onJsonb(CallNode call) {
        return call.mapChildren(arg -> arg instanceof ColumnNode column && isPlainJson(column)
                ? PostgresTypes.cast(column, SqlType.JSON)
                : arg);
    }

    private static boolean isPlainJson(ColumnNode column) {
        ColumnDef definition = column.definition();
        return definition != null
                && definition.typeName().filter("json"::equalsIgnoreCase).isPresent();
    }

    /** These operators need the very same array type on both sides, so a value takes the column's, be it varchar[]. */
    private static ExprNode onLikeArrays(CallNode call) {
        return call.arg(0) instanceof ColumnNode && Trees.isBound(call.arg(1))
                ? Templates.test(call.function().template(), call.arg(0), call.arg(1))
                : call;
    }

    private static ExprNode in(CallNode in) {
        List<LongLists.Column> columns = LongLists.columnsOf(in);
        if (columns.isEmpty()) {
            return in;
        }
        List<ExprNode> args = new ArrayList<>(List.of(in.arg(0)));
        for (LongLists.Column column : columns) {
            ExprNode array = new ValueNode(SqlType.arrayOf(column.type()), column.values());
            args.add(Templates.call(array.type(), "{0}", array));
        }
        boolean negated = in.function() == Builtin.NOT_IN;
        if (columns.size() > 1 && columns.stream().anyMatch(column -> PostgresTypes.nameOf(column.type()) == null)) {
            return in;
        }
        String template = columns.size() == 1
                ? (negated ? "{0} <> ALL ({1})" : "{0} = ANY ({1})")
                : (negated ? "{0} NOT IN" : "{0} IN") + " (SELECT * FROM UNNEST({1*}))";
        return new RawNode(template, args, SqlType.BOOLEAN, Precedence.COMPARISON);
    }

    @Override
    protected ExprNode cast(ExprNode value, SqlType<?> target) {
        return PostgresCasts.lower(value, target);
    }

    @Override
    protected ExprNode date(DateCallNode call) {
        return PostgresDates.lower(call);
    }

    @Override
    protected ExprNode aggregate(AggregateNode function, Function<AggregateNode, ExprNode> placed) {
        if (isFloatingSum(function)) {
            ExprNode doubles = PostgresTypes.cast(function.args().get(0), SqlType.DOUBLE);
            return PostgresTypes.cast(placed.apply(retyped(function, SqlType.DOUBLE, doubles)), function.type());
        }
        if (function.kind() == AggregateNode.Kind.MIN || function.kind() == AggregateNode.Kind.MAX) {
            return extreme(function, placed);
        }
        boolean sortsByPlaceholder = function.distinct()
                && !function.orderBy().isEmpty()
                && Queries.holdsPlaceholder(function.args().get(0));
        return sortsByPlaceholder ? RepeatedPlaceholders.sortedDistinctTexts(function) : placed.apply(function);
    }

    /** These types have an order but no MIN and MAX, so their texts, which sort alike, stand in. */
    private static ExprNode extreme(AggregateNode function, Function<AggregateNode, ExprNode> placed) {
        TypeKind kind = function.type().kind();
        if (kind != TypeKind.BOOLEAN && kind != TypeKind.UUID && kind != TypeKind.BYTES) {
            return placed.apply(function);
        }
        ExprNode text = CallNode.of(
                Builtin.EXACT,
                Types.EXACT_TEXT,
                PostgresTypes.cast(function.args().get(0), SqlType.TEXT));
        return PostgresTypes.cast(placed.apply(retyped(function, SqlType.TEXT, text)), function.type());
    }

    @Override
    protected ExprNode subquery(SubqueryNode subquery) {
        return subquery.use() == SubqueryNode.Use.LIST ? new PostgresLists().lower(subquery) : subquery;
    }
}
