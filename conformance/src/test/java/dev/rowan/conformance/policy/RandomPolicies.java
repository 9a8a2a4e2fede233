package dev.rowan.conformance.policy;

import static dev.rowan.Sql.exists;
import static dev.rowan.Sql.notExists;
import static dev.rowan.Sql.select;
import static dev.rowan.conformance.policy.Tenants.MINE;

import dev.rowan.Condition;
import dev.rowan.Select;
import dev.rowan.conformance.fuzz.Dice;
import dev.rowan.conformance.policy.Shelf.Item;
import dev.rowan.jdbc.Database;
import dev.rowan.jdbc.Policy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.LongStream;

/**
 * Random rows for each {@link Shelf}, and up to two random policies over them. A rule may read the shelves before its
 * own, so there is no cycle. Which rows the policies let through is worked out in Java.
 */
final class RandomPolicies {
    private final Dice dice;
    private final Map<String, Policy> policies = new TreeMap<>();
    private final Map<Shelf, Predicate<Item>> allowed = new HashMap<>();
    private final Map<Shelf, List<Item>> visible = new HashMap<>();
    private final Map<Shelf, List<Item>> hidden = new HashMap<>();

    private record Rule(Condition condition, Predicate<Item> model) {}

    RandomPolicies(Dice dice) {
        this.dice = dice;
        List<Shelf> earlier = new ArrayList<>();
        for (Shelf shelf : dice.<Shelf>someOf(3, 3, Shelf.ALL)) {
            Predicate<Item> passesAll = item -> true;
            for (Rule rule :
                    dice.some(earlier.size() == 2 ? 0 : 1, dice.oneIn(4) ? 2 : 1, () -> rule(shelf, earlier))) {
                add(dice.pick(List.of("first", "second")), shelf, rule.condition());
                passesAll = passesAll.and(rule.model());
            }
            allowed.put(shelf, passesAll);
            fill(shelf);
            earlier.add(shelf);
        }
    }

    private void add(String name, Shelf shelf, Condition condition) {
        Policy policy = policies.get(name);
        policies.put(
                name,
                policy == null ? Policy.of(name, shelf.table(), condition) : policy.and(shelf.table(), condition));
    }

    private Rule rule(Shelf shelf, List<Shelf> earlier) {
        if (!earlier.isEmpty() && !dice.oneIn(3)) {
            return linkedRule(shelf, dice.pick(earlier));
        }
        return switch (dice.below(5)) {
            case 0 -> new Rule(shelf.tenant().in(List.of(1L, 2L)), item -> item.tenant() <= 2);
            case 1 -> new Rule(shelf.link().gt(2), item -> item.link() != null && item.link() > 2);
            case 2 ->
                new Rule(
                        shelf.link().isNull().or(shelf.tenant().eq(MINE)),
                        item -> item.link() == null || item.tenant() == MINE);
            default -> new Rule(shelf.tenant().eq(MINE), item -> item.tenant() == MINE);
        };
    }

    private Rule linkedRule(Shelf shelf, Shelf parent) {
        // Statements use this alias too, and the rule must not be confused by that.
        Shelf use = dice.oneIn(2) ? parent : parent.as("t1");
        Select<Long> ids = select(use.id()).from(use.table());
        Select<Long> linked = ids.where(use.id().eq(shelf.link()));
        List<Long> visibleIds = visible(parent).stream().map(Item::id).toList();
        Predicate<Item> hasParent = item -> item.link() != null && visibleIds.contains(item.link());
        return switch (dice.below(5)) {
            case 0 -> new Rule(shelf.link().in(ids), hasParent);
            case 1 -> new Rule(notExists(linked), hasParent.negate());
            case 2 -> new Rule(exists(linked).or(shelf.tenant().eq(MINE)), hasParent.or(item -> item.tenant() == MINE));
            default -> new Rule(exists(linked), hasParent);
        };
    }

    /** A hidden row gets a code that is no number and a weight that is no divisor, so that touching it is an error. */
    private void fill(Shelf shelf) {
        List<Item> items = LongStream.range(0, Shelf.KEYS)
                .filter(id -> !dice.oneIn(8))
                .mapToObj(id -> item(dice, id))
                .toList();
        visible.put(shelf, items.stream().filter(allowed.get(shelf)).toList());
        hidden.put(
                shelf,
                items.stream()
                        .filter(allowed.get(shelf).negate())
                        .map(item -> new Item(item.id(), item.tenant(), item.link(), 0, "secret"))
                        .toList());
    }

    static Item item(Dice dice, long id) {
        long tenant = dice.oneIn(3) ? 2 + dice.below(2) : MINE;
        Long link = dice.oneIn(6) ? null : Long.valueOf(dice.below(Shelf.KEYS));
        return new Item(id, tenant, link, 1 + dice.below(3), String.valueOf(dice.below(Shelf.KEYS)));
    }

    Database applyTo(Database db) {
        Database filtered = db;
        for (Policy policy : policies.values()) {
            filtered = filtered.withPolicy(policy);
        }
        return filtered;
    }

    boolean allows(Shelf shelf, Item item) {
        return allowed.get(shelf).test(item);
    }

    List<Item> visible(Shelf shelf) {
        return visible.get(shelf);
    }

    List<Item> hidden(Shelf shelf) {
        return hidden.get(shelf);
    }
}
