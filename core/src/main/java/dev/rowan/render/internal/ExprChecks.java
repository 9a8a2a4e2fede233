package dev.rowan.render.internal;

import dev.rowan.ast.AggregateNode;
import dev.rowan.ast.AliasNode;
import dev.rowan.ast.Builtin;
import dev.rowan.ast.CallNode;
import dev.rowan.ast.CaseNode;
import dev.rowan.ast.CastNode;
import dev.rowan.ast.ColumnNode;
import dev.rowan.ast.DefaultNode;
import dev.rowan.ast.ExcludedNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.JunctionNode;
import dev.rowan.ast.OverNode;
import dev.rowan.ast.ParamNode;
import dev.rowan.ast.PresenceNode;
import dev.rowan.ast.QueryNode;
import dev.rowan.ast.SubqueryNode;
import dev.rowan.ast.ValueNode;
import dev.rowan.ast.internal.Idioms;
import dev.rowan.ast.internal.Outputs;
import dev.rowan.ast.internal.Trees;
import dev.rowan.ast.internal.Types;
import dev.rowan.error.RowanException;
import dev.rowan.render.Feature;
import dev.rowan.type.SqlType;
import dev.rowan.type.TypeKind;
import java.util.List;

/** The checks on one expression. */
final class ExprChecks {
    private ExprChecks() {}

    static void check(Checker checker, ExprNode expr) {
        type(checker, expr.type());
        if (expr instanceof CallNode call) {
            call(checker, call);
        } else if (expr instanceof JunctionNode junction) {
            checker.expressions(junction.operands());
        } else if (expr instanceof ParamNode param) {
            checker.usage.addParameter(param, false, false);
        } else if (expr instanceof AggregateNode aggregate) {
            AggregateChecks.overGroup(checker, aggregate);
        } else if (expr instanceof OverNode over) {
            AggregateChecks.overWindow(checker, over);
        } else if (expr instanceof SubqueryNode subquery) {
            subquery(checker, subquery);
        } else {
            other(checker, expr);
            expr.mapChildren(checker);
        }
    }

    static void type(Checker checker, SqlType<?> type) {
        if (type.kind() == TypeKind.ARRAY) {
            checker.use(Feature.ARRAY);
        }
    }

    private static void other(Checker checker, ExprNode expr) {
        if (expr instanceof DefaultNode) {
            throw new RowanException(
                    "DEFAULT is used inside an expression. It can only be the whole value of a column in an INSERT or UPDATE.");
        } else if (expr instanceof ExcludedNode excluded && !checker.inUpsert) {
            throw new RowanException("excluded(" + excluded.column()
                    + ") is used outside the update of an upsert. Use it only after onConflict(…).doUpdate().");
        } else if (expr instanceof PresenceNode presence && !checker.scope.has(presence.qualifier())) {
            throw new RowanException(
                    "\"" + presence.qualifier() + "\" is selected, but is not in FROM or a join. Join it.");
        } else if (expr instanceof CastNode cast
                && cast.expr().type().kind() == TypeKind.TEXT
                && cast.type().kind() != TypeKind.TEXT) {
            checker.use(Feature.STRICT_CAST);
        } else if (expr instanceof CaseNode choice) {
            choice.results().forEach(result -> comparable(choice.results().get(0), result));
            if (choice.otherwise() != null) {
                comparable(choice.results().get(0), choice.otherwise());
            }
            ExprNode subject = choice.subject();
            if (subject != null) {
                sortable(subject, "CASE");
                choice.tests().forEach(test -> compared(checker, subject, test));
            }
        }
    }

    private static void call(Checker checker, CallNode call) {
        List<ExprNode> args = call.args();
        switch (call.function()) {
            case EQ, NE, LT, LE, GT, GE -> {
                comparison(checker, call);
                return;
            }
            case BETWEEN, NOT_BETWEEN, IN, NOT_IN -> {
                sortable(args.get(0), "IN or BETWEEN");
                for (int i = 1; i < args.size(); i++) {
                    compared(checker, args.get(0), args.get(i));
                }
            }
            case IS_DISTINCT_FROM, IS_NOT_DISTINCT_FROM -> {
                comparable(args.get(0), args.get(1));
                jsonEquality(checker, args.get(0));
            }
            case IN_QUERY, NOT_IN_QUERY -> {
                sortable(args.get(0), "IN");
                if (args.get(1) instanceof SubqueryNode rows) {
                    QueryChecks.sameShape(
                            Idioms.partsOf(args.get(0)), rows.query().outputs(), "The two sides of IN");
                    SubqueryChecks.requireOwnOutputs(checker, args.get(0), rows.query());
                }
            }
            case COALESCE -> args.forEach(arg -> comparable(args.get(0), arg));
            case NULLIF, GREATEST, LEAST -> {
                sortable(args.get(0), call.function().name());
                args.forEach(arg -> comparable(args.get(0), arg));
            }
            case LIKE, ILIKE, ESCAPE_PATTERN -> args.forEach(arg -> notNull(checker, arg));
            case EXACT -> checker.use(Feature.EXACT_TEXT);
            case MATCHES -> checker.use(Feature.REGULAR_EXPRESSION);
            case JSON_CONTAINS -> checker.use(Feature.JSON_CONTAINS);
            default -> {}
        }
        checker.expressions(args);
    }

    private static void comparison(Checker checker, CallNode call) {
        ExprNode left = call.arg(0);
        ExprNode right = call.arg(1);
        compared(checker, left, right);
        if (right instanceof SubqueryNode subquery) {
            SubqueryChecks.requireOwnOutputs(checker, left, subquery.query());
        } else if (left instanceof SubqueryNode subquery) {
            SubqueryChecks.requireOwnOutputs(checker, right, subquery.query());
        }
        boolean quantified = isQuantified(right);
        if (!quantified && (call.function() == Builtin.EQ || call.function() == Builtin.NE)) {
            jsonEquality(checker, left);
        } else {
            sortable(left, "<, >, ANY or ALL");
        }
        checker.expression(left);
        if (quantified) {
            checker.apply(oneColumn((SubqueryNode) right));
        } else {
            checker.expression(right);
        }
    }

    private static void jsonEquality(Checker checker, ExprNode operand) {
        if (operand.type().kind() == TypeKind.JSON) {
            checker.use(Feature.JSON_EQUALITY);
        }
    }

    private static boolean isQuantified(ExprNode expr) {
        return expr instanceof SubqueryNode subquery
                && (subquery.use() == SubqueryNode.Use.ANY || subquery.use() == SubqueryNode.Use.ALL);
    }

    private static void subquery(Checker checker, SubqueryNode subquery) {
        if (isQuantified(subquery)) {
            throw new RowanException(
                    subquery.use() + " is used outside a comparison. Put it on the right of eq, ne, lt, le, gt or ge.");
        }
        if (subquery.use() == SubqueryNode.Use.LIST) {
            checker.use(Feature.NESTED_LIST);
        }
        checker.apply(subquery.use() == SubqueryNode.Use.SCALAR ? oneColumn(subquery) : subquery.query());
    }

    private static QueryNode oneColumn(SubqueryNode subquery) {
        int width = subquery.query().outputs().size();
        if (width != 1) {
            throw new RowanException("A subquery that stands for a value selects " + width + " columns. Select one.");
        }
        return subquery.query();
    }

    private static void compared(Checker checker, ExprNode left, ExprNode right) {
        if (Trees.isCall(left, Builtin.ROW) && right instanceof CallNode row) {
            QueryChecks.sameShape(((CallNode) left).args(), row.args(), "Two row values");
            row.args().forEach(part -> notNull(checker, part));
        } else {
            comparable(left, right);
            notNull(checker, right);
        }
    }

    private static void notNull(Checker checker, ExprNode operand) {
        if (operand instanceof ParamNode param) {
            checker.usage.addParameter(param, true, false);
        } else if (operand instanceof ValueNode value && value.value() == null) {
            throw new RowanException(
                    "A comparison with null matches no row. Use isNull(), isNotNull() or isDistinctFrom(…).");
        }
    }

    static void comparable(ExprNode left, ExprNode right) {
        if (!Types.areComparable(left.type(), right.type())) {
            throw new RowanException(
                    describe(left) + " and " + describe(right)
                            + " are of unlike types, which each engine would match in its own way. Cast one to the other's type.");
        }
    }

    /** JSON is ordered and told apart by its meaning on two engines, and by its text on the other two. */
    static void sortable(ExprNode key, String where) {
        if (key.type().kind() == TypeKind.JSON || key.type() == Types.ROWS) {
            throw new RowanException(
                    describe(key) + " is used in " + where
                            + ", but engines do not agree on how to compare it. Use a part of it, such as get(key).text(), or a key of its row.");
        }
    }

    static String describe(ExprNode expr) {
        String name =
                expr instanceof ColumnNode || expr instanceof AliasNode ? Outputs.describe(expr, 0) : "an expression";
        return name + " (" + expr.type() + ")";
    }
}
