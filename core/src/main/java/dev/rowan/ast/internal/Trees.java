package dev.rowan.ast.internal;

import dev.rowan.ast.AggregateNode;
import dev.rowan.ast.AliasNode;
import dev.rowan.ast.Builtin;
import dev.rowan.ast.CallNode;
import dev.rowan.ast.CaseNode;
import dev.rowan.ast.CastNode;
import dev.rowan.ast.ColumnNode;
import dev.rowan.ast.CteNode;
import dev.rowan.ast.CustomCallNode;
import dev.rowan.ast.DateCallNode;
import dev.rowan.ast.DerivedNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.JoinNode;
import dev.rowan.ast.JunctionNode;
import dev.rowan.ast.Node;
import dev.rowan.ast.Nodes;
import dev.rowan.ast.OrderNode;
import dev.rowan.ast.OverNode;
import dev.rowan.ast.ParamNode;
import dev.rowan.ast.QueryNode;
import dev.rowan.ast.RawNode;
import dev.rowan.ast.SelectNode;
import dev.rowan.ast.SetNode;
import dev.rowan.ast.SourceNode;
import dev.rowan.ast.SubqueryNode;
import dev.rowan.ast.TableNode;
import dev.rowan.ast.ValueNode;
import dev.rowan.error.RowanException;
import dev.rowan.schema.ColumnDef;
import dev.rowan.schema.TableDef;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Facts about a tree. */
public final class Trees {
    private Trees() {}

    /** The refusal of a tree that nests past {@link Nodes#MAX_DEPTH}. */
    public static RowanException tooDeep() {
        return new RowanException("The statement nests more than " + Nodes.MAX_DEPTH
                + " levels deep. Join conditions with and(list) or or(list), or split the statement.");
    }

    /** Whether it is sent as a placeholder. */
    public static boolean isBound(Node node) {
        return node instanceof ValueNode || node instanceof ParamNode;
    }

    /** Whether it is a call of this function. */
    public static boolean isCall(Node node, Builtin function) {
        return node instanceof CallNode call && call.function() == function;
    }

    /** Whether it has the same value in every row. */
    public static boolean isConstant(ExprNode expr) {
        if (expr instanceof ColumnNode || expr instanceof AggregateNode) {
            return false;
        }
        return !Nodes.contains(expr, node -> isCall(node, Builtin.RANDOM) || !(isBound(node) || isFunction(node)));
    }

    private static boolean isFunction(Node node) {
        return node instanceof CallNode
                || node instanceof CastNode
                || node instanceof CaseNode
                || node instanceof JunctionNode
                || node instanceof DateCallNode
                || node instanceof AliasNode;
    }

    /** Whether an expression holds such a node outside its subqueries. */
    public static boolean holds(Node expr, Predicate<Node> test) {
        if (expr instanceof ColumnNode) {
            return test.test(expr);
        }
        boolean[] found = {false};
        Nodes.walk(expr, node -> {
            found[0] = found[0] || test.test(node);
            return !found[0] && !(node instanceof SubqueryNode);
        });
        return found[0];
    }

    /** Whether its select list or its sort keys hold such a node, outside subqueries. */
    public static boolean outputHolds(SelectNode select, Predicate<Node> test) {
        for (ExprNode output : select.outputs()) {
            if (holds(output, test)) {
                return true;
            }
        }
        for (OrderNode key : select.orderBy()) {
            if (holds(key.expr(), test)) {
                return true;
            }
        }
        return false;
    }

    /** Whether it gives a row for each group of rows, or one for all. */
    public static boolean isGrouped(SelectNode select) {
        return !select.groupBy().isEmpty()
                || select.having() != null
                || outputHolds(select, AggregateNode.class::isInstance);
    }

    /** Whether each of its rows comes from one row of its sources alone, as far as can be seen. */
    public static boolean isPlain(SelectNode select) {
        return !select.distinct()
                && select.distinctOn().isEmpty()
                && !isGrouped(select)
                && !outputHolds(select, node -> node instanceof OverNode || isOpaque(node));
    }

    /** Whether it is raw SQL or a function of the database's own, which might do anything. */
    public static boolean isOpaque(Node node) {
        return node instanceof RawNode || node instanceof CustomCallNode;
    }

    /** The conditions that must all hold for this one to. */
    public static List<ExprNode> conjuncts(ExprNode condition) {
        return condition instanceof JunctionNode and && and.kind() == JunctionNode.Kind.AND
                ? and.operands()
                : List.of(condition);
    }

    /** The keys of a GROUP BY, and the plain form of each exact text among them, which is as good as grouped. */
    public static List<ExprNode> withPlainTexts(List<ExprNode> keys) {
        List<ExprNode> all = keys;
        for (int i = 0; i < keys.size(); i++) {
            if (keys.get(i) instanceof CallNode exact
                    && exact.function() == Builtin.EXACT
                    && !all.contains(exact.arg(0))) {
                all = append(all, exact.args());
            }
        }
        return all;
    }

    /** The names in each of a table's unique keys, the primary key first. */
    public static List<List<String>> keysOf(TableNode table) {
        TableDef definition = table.definition();
        return definition.primaryKey().isEmpty()
                ? definition.uniqueKeys()
                : append(List.of(definition.primaryKey()), definition.uniqueKeys());
    }

    /** How many operands a union has, counting through the unions among them; 1 for any other query. */
    public static int unitedCount(QueryNode query) {
        return query instanceof SetNode set && set.kind() == SetNode.Kind.UNION
                ? set.arms().stream().mapToInt(Trees::unitedCount).sum()
                : 1;
    }

    /** The query of a derived table or a CTE; null for any other source. */
    public static @Nullable QueryNode queryOf(SourceNode source) {
        return source instanceof DerivedNode derived
                ? derived.query()
                : source instanceof CteNode cte ? cte.query() : null;
    }

    /** Whether an outer join may leave the source with this name without a row. */
    public static boolean isOuter(SelectNode select, String qualifier) {
        boolean seen = select.from() != null && select.from().qualifier().equals(qualifier);
        for (JoinNode join : select.joins()) {
            boolean joinsIt = join.source().qualifier().equals(qualifier);
            if (joinsIt ? join.kind().keepsLeft() : seen && join.kind().keepsRight()) {
                return true;
            }
            seen |= joinsIt;
        }
        return false;
    }

    /** False only for a NOT NULL column of a table that has a row in each row of the query. */
    public static boolean mayBeNull(ExprNode expr, SelectNode select) {
        if (!(expr instanceof ColumnNode column)) {
            return true;
        }
        ColumnDef definition = column.definition();
        return definition == null || definition.nullable() || isOuter(select, column.qualifier());
    }

    /** The columns in a tree that no source inside the tree provides. */
    public static List<ColumnNode> freeColumns(Node root) {
        List<ColumnNode> free = new ArrayList<>();
        Nodes.walk(root, node -> {
            if (node instanceof ColumnNode column) {
                free.add(column);
            } else if (node instanceof SelectNode select) {
                addFreeColumns(select, free);
                return false;
            } else if (node instanceof SetNode set) {
                // Its sort keys name its own outputs.
                set.arms().forEach(arm -> free.addAll(freeColumns(arm)));
                return false;
            }
            return true;
        });
        return free;
    }

    /** Whether a tree selects from the table, under any name. */
    public static boolean reads(Node root, TableNode table) {
        return Nodes.contains(root, node -> node instanceof TableNode other && table.isTable(other.definition()));
    }

    /** Whether a tree uses a column of the source with this name, which is outside it. */
    public static boolean uses(Node root, String qualifier) {
        return freeColumns(root).stream().anyMatch(column -> column.qualifier().equals(qualifier));
    }

    private static void addFreeColumns(SelectNode select, List<ColumnNode> free) {
        Set<String> provided = new HashSet<>();
        select.sources().forEach(source -> provided.add(source.qualifier()));
        select.mapChildren(child -> {
            SourceNode source =
                    child instanceof JoinNode join ? join.source() : child instanceof SourceNode from ? from : null;
            // A derived table cannot see its neighbours, so a name that they share is an outer query's.
            boolean apart = source instanceof DerivedNode derived && !derived.lateral();
            Node rest = !apart ? child : child instanceof JoinNode join ? join.on() : null;
            if (source != null && apart) {
                free.addAll(freeColumns(source));
            }
            if (rest != null) {
                freeColumns(rest).stream()
                        .filter(column -> !provided.contains(column.qualifier()))
                        .forEach(free::add);
            }
            return child;
        });
    }

    /** Replaces each outermost part of {@code expr} that is a key of the map, except inside aggregates if so asked. */
    public static ExprNode substitute(ExprNode expr, Map<ExprNode, ExprNode> replacements, boolean insideAggregates) {
        UnaryOperator<Node> mapper = new UnaryOperator<>() {
            @Override
            public Node apply(Node node) {
                ExprNode replacement = node instanceof ExprNode part ? replacements.get(part) : null;
                if (replacement != null) {
                    return replacement;
                }
                boolean opaque = node instanceof SubqueryNode || (node instanceof AggregateNode && !insideAggregates);
                return opaque ? node : node.mapChildren(this);
            }
        };
        return (ExprNode) mapper.apply(expr);
    }

    /** A name that starts with {@code stem} and is the qualifier of no source or column in {@code root}. */
    public static String unusedQualifier(String stem, Node root) {
        Set<String> taken = new HashSet<>();
        Nodes.walk(root, node -> {
            if (node instanceof SourceNode source) {
                taken.add(source.qualifier().toLowerCase(Locale.ROOT));
            } else if (node instanceof ColumnNode column) {
                taken.add(column.qualifier().toLowerCase(Locale.ROOT));
            }
            return true;
        });
        return unusedName(stem, taken);
    }

    /** {@code stem}, with a number if the lower-case names in {@code taken} hold it. */
    public static String unusedName(String stem, Set<String> taken) {
        String name = stem;
        for (int suffix = 2; taken.contains(name); suffix++) {
            name = stem + "_" + suffix;
        }
        return name;
    }

    /** The list with more elements at its end. */
    public static <E> List<E> append(List<E> list, List<? extends E> more) {
        if (list.isEmpty()) {
            return List.copyOf(more);
        }
        List<E> all = new ArrayList<>(list.size() + more.size());
        all.addAll(list);
        all.addAll(more);
        return List.copyOf(all);
    }
}
