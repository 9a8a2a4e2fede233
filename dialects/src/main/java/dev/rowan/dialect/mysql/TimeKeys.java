package dev.rowan.dialect.mysql;

import dev.rowan.ast.ExprNode;
import dev.rowan.ast.Node;
import dev.rowan.ast.OverNode;
import dev.rowan.ast.SelectNode;
import dev.rowan.ast.WindowNode;
import dev.rowan.ast.internal.Trees;
import dev.rowan.dialect.common.GroupKeys;
import dev.rowan.type.TypeKind;
import java.util.HashMap;
import java.util.Map;

/**
 * Makes rows be told apart by a date and time in place of a time of day. MySQL 8.0.15 takes all times for equal in a
 * window's frame, and 9.6 takes no two null times for equal in sorted rows.
 */
final class TimeKeys {
    private TimeKeys() {}

    static ExprNode inWindow(OverNode over) {
        WindowNode window = over.window().mapChildren(TimeKeys::dated);
        return window == over.window() ? over : new OverNode(over.function(), window);
    }

    private static Node dated(Node key) {
        if (key instanceof ExprNode expr) {
            return isTime(expr) && !Trees.isConstant(expr) ? MySqlDates.dated(expr) : expr;
        }
        return key.mapChildren(TimeKeys::dated);
    }

    static SelectNode inGroups(SelectNode original) {
        SelectNode select = original;
        if (select.distinct() && select.outputs().stream().anyMatch(output -> mayBeNullTime(output, original))) {
            SelectNode outer = MySqlGrouping.distinctOutside(select);
            select = outer.withDistinct(false).withGroupBy(outer.outputs());
        }
        Map<ExprNode, ExprNode> times = new HashMap<>();
        for (ExprNode key : select.groupBy()) {
            if (mayBeNullTime(key, select)) {
                times.put(key, MySqlGrouping.leastOf(key));
            }
        }
        if (times.isEmpty()) {
            return select;
        }
        return GroupKeys.replaceUses(select, times, false, node -> false)
                .withGroupBy(select.groupBy().stream()
                        .map(key -> times.containsKey(key) ? MySqlDates.dated(key) : key)
                        .toList());
    }

    private static boolean mayBeNullTime(ExprNode key, SelectNode select) {
        return isTime(key) && Trees.mayBeNull(key.unaliased(), select);
    }

    private static boolean isTime(ExprNode key) {
        return key.type().kind() == TypeKind.TIME;
    }
}
