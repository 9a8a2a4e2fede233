package dev.rowan.jdbc;

import dev.rowan.Condition;
import dev.rowan.TableRef;
import dev.rowan.ast.Builtin;
import dev.rowan.ast.ColumnNode;
import dev.rowan.ast.CustomCallNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.JunctionNode;
import dev.rowan.ast.Nodes;
import dev.rowan.ast.ParamNode;
import dev.rowan.ast.TableNode;
import dev.rowan.ast.internal.Qualifiers;
import dev.rowan.ast.internal.Trees;
import dev.rowan.error.RowanException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A named rule on which rows of some tables may be seen and written. Immutable.
 *
 * <pre>{@code
 * Database shop = db.withPolicy(Policy.of("tenant", Orders.TABLE, Orders.TENANT_ID.eq(tenant))
 *         .and(Customers.TABLE, Customers.TENANT_ID.eq(tenant)));
 * }</pre>
 *
 * <p>A condition holds under whatever alias its table is used. Its own subqueries are filtered like any other, by this
 * policy and by every other that is in force, so rules must not lead from a table back to itself.
 */
public final class Policy {
    private final String name;
    private final List<Rule> rules;

    private final Set<String> allowed;

    record Rule(TableNode table, ExprNode condition) {}

    private Policy(String name, List<Rule> rules, Set<String> allowed) {
        this.name = name;
        this.rules = rules;
        this.allowed = allowed;
    }

    /** A policy that lets through only the rows of a table that pass the condition. */
    public static Policy of(String name, TableRef<?> table, Condition condition) {
        return new Policy(name, List.of(), Set.of()).and(table, condition);
    }

    /** A copy that also covers this table. */
    public Policy and(TableRef<?> table, Condition condition) {
        ExprNode node = condition.node();
        if (Trees.isCall(node, Builtin.TRUE) || Nodes.contains(node, ParamNode.class::isInstance)) {
            throw new RowanException("The policy \"" + name + "\" has a condition on " + table
                    + " that is absent, or holds a parameter. Give it one with values.");
        }
        for (ColumnNode column : Trees.freeColumns(node)) {
            if (!column.qualifier().equals(table.node().qualifier())) {
                throw new RowanException("The policy \"" + name + "\" on " + table + " uses " + column
                        + ". Use that table's columns, and reach others with exists(subquery).");
            }
        }
        Policy extended = new Policy(name, Trees.append(rules, List.of(new Rule(table.node(), node))), allowed);
        PolicyCycles.requireNone(List.of(extended));
        return extended;
    }

    /**
     * A copy under which these functions and operators of the database's own may be called, by the names that are given
     * to {@code Sql.function} and {@code Sql.operator}. Allow only those that read no table: no policy reaches into them.
     */
    public Policy allowing(String... functions) {
        Set<String> more = new HashSet<>(allowed);
        for (String function : functions) {
            more.add(function.toLowerCase(Locale.ROOT));
        }
        return new Policy(name, rules, Set.copyOf(more));
    }

    /** The name by which {@link Database#withoutPolicy} opts out of it. */
    public String name() {
        return name;
    }

    List<Rule> rules() {
        return rules;
    }

    boolean allows(CustomCallNode call) {
        return allowed.contains(call.name().toLowerCase(Locale.ROOT));
    }

    /** Its condition on a use of a table; null if it does not cover that table. */
    @Nullable
    ExprNode conditionOn(TableNode use) {
        ExprNode condition = null;
        for (Rule rule : rules) {
            if (rule.table().isTable(use.definition())) {
                String declared = rule.table().qualifier();
                condition = JunctionNode.and(
                        condition,
                        declared.equals(use.qualifier())
                                ? rule.condition()
                                : Qualifiers.rename(rule.condition(), declared, use.qualifier()));
            }
        }
        return condition;
    }

    @Override
    public String toString() {
        return "\"" + name + "\"";
    }
}
