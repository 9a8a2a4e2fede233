package dev.rowan.ast.internal;

import dev.rowan.ast.AliasNode;
import dev.rowan.ast.ColumnNode;
import dev.rowan.ast.DerivedNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.OrderNode;
import dev.rowan.ast.QueryNode;
import dev.rowan.ast.SelectNode;
import dev.rowan.ast.SetNode;
import dev.rowan.ast.ValueNode;
import dev.rowan.type.SqlType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Names a query's outputs, so that it can be selected from. */
public final class Outputs {
    private Outputs() {}

    /** The alias or the column name of an output, if it has one. */
    public static @Nullable String nameOf(ExprNode output) {
        if (output instanceof AliasNode alias) {
            return alias.name();
        }
        return output instanceof ColumnNode column ? column.name() : null;
    }

    /** How a message refers to the output at a position from 0. */
    public static String describe(ExprNode output, int index) {
        if (output instanceof ColumnNode column) {
            return column.toString();
        }
        return output instanceof AliasNode alias ? "\"" + alias.name() + "\"" : "selected expression " + (index + 1);
    }

    /** Where an expression stands among the outputs, or -1. */
    public static int indexOf(List<ExprNode> outputs, ExprNode wanted) {
        int index = outputs.indexOf(wanted);
        for (int i = 0; index < 0 && i < outputs.size(); i++) {
            if (outputs.get(i).unaliased().equals(wanted.unaliased())) {
                index = i;
            }
        }
        return index;
    }

    /** A name for each output. Two that differ only in case count as the same, as they do on three engines. */
    public static List<String> names(List<ExprNode> outputs) {
        Set<String> taken = new HashSet<>();
        List<@Nullable String> own = new ArrayList<>();
        for (ExprNode output : outputs) {
            String name = nameOf(output);
            own.add(name != null && taken.add(name.toLowerCase(Locale.ROOT)) ? name : null);
        }
        List<String> names = new ArrayList<>();
        for (String name : own) {
            names.add(name != null ? name : Trees.unusedName("c" + (names.size() + 1), taken));
        }
        return names;
    }

    /** The query with an alias on each output that lacks a unique name. */
    public static QueryNode named(QueryNode query) {
        if (query instanceof SetNode set) {
            List<QueryNode> arms = new ArrayList<>(set.arms());
            arms.set(0, named(arms.get(0)));
            return set.withArms(arms);
        }
        List<String> names = names(query.outputs());
        List<ExprNode> outputs = new ArrayList<>();
        for (ExprNode output : query.outputs()) {
            String name = names.get(outputs.size());
            outputs.add(name.equals(nameOf(output)) ? output : new AliasNode(output.unaliased(), name));
        }
        return ((SelectNode) query).withOutputs(outputs);
    }

    /** The outputs as the columns of a source. */
    public static List<ColumnNode> columns(String qualifier, QueryNode query) {
        List<String> names = names(query.outputs());
        List<ColumnNode> columns = new ArrayList<>();
        for (SqlType<?> type : query.outputTypes()) {
            columns.add(ColumnNode.of(qualifier, names.get(columns.size()), type));
        }
        return List.copyOf(columns);
    }

    /** {@code SELECT} every column {@code FROM (query)}. */
    public static SelectNode wrap(QueryNode query) {
        DerivedNode derived = new DerivedNode(query, Trees.unusedQualifier("q", query), false);
        return SelectNode.of(derived.columns()).withFrom(derived);
    }

    /** A limit keeps an optimizer from merging a derived table back into its query. */
    public static QueryNode materialized(QueryNode query) {
        return query.limit() != null ? query : query.withLimit(ValueNode.of(Long.MAX_VALUE));
    }

    /** A query of these expressions for each row of {@code query}. They may use what it selects, or else its sources. */
    public static QueryNode forEachRow(QueryNode query, List<ExprNode> exprs) {
        if (query instanceof SelectNode select && !select.distinct()) {
            return select.withOutputs(exprs);
        }
        SelectNode outer = wrapSorted(query);
        Map<ExprNode, ExprNode> outerColumns = byOutput(query.outputs(), outer.outputs());
        return outer.withOutputs(exprs.stream()
                .map(expr -> Trees.substitute(expr.unaliased(), outerColumns, false))
                .toList());
    }

    /** The set operation on other operands, still sorted by the outputs in the same positions. */
    public static SetNode withOperands(SetNode set, List<QueryNode> operands) {
        Map<ExprNode, ExprNode> outputs =
                byOutput(set.outputs(), operands.get(0).outputs());
        return set.withArms(operands).withOrderBy(substituted(set.orderBy(), outputs));
    }

    private static List<OrderNode> substituted(List<OrderNode> keys, Map<ExprNode, ExprNode> replacements) {
        return keys.stream()
                .map(key -> key.withExpr(Trees.substitute(key.expr().unaliased(), replacements, false)))
                .toList();
    }

    /** For each output, the column that stands for it outside. */
    public static Map<ExprNode, ExprNode> byOutput(List<ExprNode> outputs, List<? extends ExprNode> columns) {
        Map<ExprNode, ExprNode> outerColumns = new HashMap<>();
        for (int i = 0; i < outputs.size(); i++) {
            outerColumns.putIfAbsent(outputs.get(i).unaliased(), columns.get(i));
        }
        return outerColumns;
    }

    /**
     * The same rows in the same order, selected from the query as a derived table, so that the result can be filtered
     * and sorted freely. The limit and offset move outside. Its first outputs are those of the query.
     */
    public static SelectNode wrapSorted(QueryNode query) {
        List<ExprNode> outputs = new ArrayList<>(query.outputs());
        QueryNode inner = query.withLimit(null).withOffset(null);
        boolean extensible = inner instanceof SelectNode select && !select.distinct();
        if (inner instanceof SelectNode select && extensible) {
            for (OrderNode key : query.orderBy()) {
                if (indexOf(outputs, key.expr()) < 0) {
                    outputs.add(key.expr());
                }
            }
            inner = select.withOutputs(outputs);
        }
        boolean orderPicksRows =
                inner instanceof SelectNode select && !select.distinctOn().isEmpty();
        SelectNode outer = wrap(orderPicksRows ? inner : inner.withOrderBy(List.of()));
        return outer.withOutputs(outer.outputs().subList(0, query.outputs().size()))
                .withOrderBy(substituted(query.orderBy(), byOutput(outputs, outer.outputs())))
                .withLimit(query.limit())
                .withOffset(query.offset());
    }
}
