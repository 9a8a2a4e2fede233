package dev.rowan.jdbc;

import dev.rowan.ast.Nodes;
import dev.rowan.ast.TableNode;
import dev.rowan.error.RowanException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Refuses rules that would have to be applied inside themselves without end. */
final class PolicyCycles {
    private final List<Policy> policies;
    private final List<TableNode> path = new ArrayList<>();
    private final Set<TableNode> cleared = new HashSet<>();

    private PolicyCycles(List<Policy> policies) {
        this.policies = policies;
    }

    static void requireNone(List<Policy> policies) {
        PolicyCycles search = new PolicyCycles(policies);
        policies.forEach(policy -> policy.rules().forEach(search::follow));
    }

    private void follow(Policy.Rule rule) {
        Nodes.walk(rule.condition(), node -> {
            if (node instanceof TableNode read) {
                visit(TableNode.of(read.definition(), null));
            }
            return true;
        });
    }

    private void visit(TableNode table) {
        if (path.contains(table)) {
            throw refusal(path.subList(path.indexOf(table), path.size()));
        }
        if (!cleared.add(table)) {
            return;
        }
        path.add(table);
        for (Policy policy : policies) {
            policy.rules().stream()
                    .filter(rule -> rule.table().isTable(table.definition()))
                    .forEach(this::follow);
        }
        path.remove(table);
    }

    private RowanException refusal(List<TableNode> cycle) {
        String steps = Stream.concat(cycle.stream().skip(1), Stream.of(cycle.get(0)))
                .map(TableNode::toString)
                .collect(Collectors.joining(", whose rule reads "));
        return new RowanException(
                "The rules of the policies " + policies + " form a cycle: the rule on " + cycle.get(0) + " reads "
                        + steps
                        + ". A policy also applies inside rules, so this would never end. State one of these rules by its table's own columns.");
    }
}
