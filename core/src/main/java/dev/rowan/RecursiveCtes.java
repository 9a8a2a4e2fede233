package dev.rowan;

import dev.rowan.ast.ColumnNode;
import dev.rowan.ast.CteNode;
import dev.rowan.ast.Node;
import dev.rowan.ast.Nodes;
import dev.rowan.ast.OverNode;
import dev.rowan.ast.QueryNode;
import dev.rowan.ast.RecursionNode;
import dev.rowan.ast.SelectNode;
import dev.rowan.ast.SetNode;
import dev.rowan.ast.SourceNode;
import dev.rowan.ast.internal.Outputs;
import dev.rowan.ast.internal.Trees;
import dev.rowan.error.RowanException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Builds recursive CTEs. */
final class RecursiveCtes {
    private RecursiveCtes() {}

    static <R extends @Nullable Object> DerivedTable<R> of(
            String name, Select<R> anchor, boolean all, Function<DerivedTable<R>, Select<? extends R>> step) {
        QueryNode first = anchor.node();
        DerivedTable<R> lastRound = new DerivedTable<>(name, anchor.selection(), qualifier -> {
            // Later rounds may have more decimals than the first.
            List<ColumnNode> columns = Outputs.columns(qualifier, first).stream()
                    .map(column -> ColumnNode.of(
                            qualifier, column.name(), column.type().unsized()))
                    .toList();
            return new RecursionNode(name, columns, qualifier);
        });
        Select<? extends R> rounds = step.apply(lastRound);
        QueryNode next = rounds.node();
        if (!(next instanceof SelectNode select && isLinear(select, name))) {
            throw new RowanException(
                    "The step of \"" + name
                            + "\" is more than every engine can repeat. Use the last round once, in FROM or an inner join, with no grouping, DISTINCT, window, order or limit.");
        }
        QueryNode definition = SetNode.of(SetNode.Kind.UNION, all, List.of(first, next));
        return new DerivedTable<>(
                name, UnionSelection.of(anchor, rounds), qualifier -> new CteNode(name, definition, true, qualifier));
    }

    private static boolean isLinear(SelectNode step, String name) {
        List<Node> uses = new ArrayList<>();
        Nodes.walk(step, node -> {
            if (node instanceof RecursionNode recursion && recursion.name().equals(name)) {
                uses.add(node);
            }
            return true;
        });
        boolean simple = !step.distinct()
                && step.distinctOn().isEmpty()
                && !Trees.isGrouped(step)
                && !step.isSliced()
                && step.orderBy().isEmpty()
                && !Trees.outputHolds(step, OverNode.class::isInstance);
        return simple
                && uses.size() == 1
                && uses.get(0) instanceof SourceNode use
                && step.sources().contains(use)
                && !Trees.isOuter(step, use.qualifier());
    }
}
