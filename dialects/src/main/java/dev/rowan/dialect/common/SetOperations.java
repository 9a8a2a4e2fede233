package dev.rowan.dialect.common;

import dev.rowan.ast.OrderNode;
import dev.rowan.ast.QueryNode;
import dev.rowan.ast.SelectNode;
import dev.rowan.ast.SetNode;
import dev.rowan.ast.internal.Outputs;
import dev.rowan.render.internal.EngineDialect;
import java.util.ArrayList;
import java.util.List;

/** Rewrites of UNION, INTERSECT and EXCEPT. */
final class SetOperations {
    // SQLite and MySQL recurse for each operand, and SQLite does so on the stack of the JVM's thread.
    private static final int LONGEST_CHAIN = 100;

    private SetOperations() {}

    static QueryNode lower(SetNode set, EngineDialect dialect) {
        if (!SortKeys.areOutputs(set, dialect)) {
            return Queries.lower(Outputs.wrapSorted(set), dialect);
        }
        List<OrderNode> keys = SortKeys.lower(SortKeys.byPosition(set.orderBy(), set.outputs(), key -> true), dialect);
        List<QueryNode> arms = set.arms().size() > LONGEST_CHAIN ? inGroups(set) : set.arms();
        return set.withArms(arms.stream().map(SetOperations::bare).toList()).withOrderBy(keys);
    }

    /** The first operand, and the others in at most a chain's worth of groups. Taking away each is taking away their union. */
    private static List<QueryNode> inGroups(SetNode set) {
        List<QueryNode> arms = set.arms();
        SetNode.Kind kind = set.kind() == SetNode.Kind.EXCEPT ? SetNode.Kind.UNION : set.kind();
        int size = Math.max(LONGEST_CHAIN, arms.size() / (LONGEST_CHAIN - 2));
        List<QueryNode> groups = new ArrayList<>(List.of(arms.get(0)));
        for (int start = 1; start < arms.size(); start += size) {
            List<QueryNode> group = arms.subList(start, Math.min(arms.size(), start + size));
            groups.add(group.size() == 1 ? group.get(0) : Outputs.materialized(SetNode.of(kind, set.all(), group)));
        }
        return groups;
    }

    /** SQLite allows no brackets round an operand, and the engines rank the operators differently. */
    private static QueryNode bare(QueryNode arm) {
        if (arm instanceof SelectNode select
                && !select.isSliced()
                && select.distinctOn().isEmpty()) {
            return select.orderBy().isEmpty() ? select : select.withOrderBy(List.of());
        }
        return Outputs.wrap(arm);
    }
}
