package dev.rowan.conformance.upsert;

import dev.rowan.Condition;
import dev.rowan.Expr;
import dev.rowan.Write;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;

/**
 * An upsert, and the same in plain Java.
 *
 * @param rows the values given, without the columns that are left to their defaults
 * @param target the key that it names; empty for any key
 * @param assignments empty if it does nothing at a conflict
 */
record ModelledUpsert(
        Write write,
        List<Map<String, Object>> rows,
        List<String> target,
        Map<String, Term> assignments,
        Filter filter) {

    /** A value as SQL, and as a function of the existing and the proposed row. */
    record Term(Expr<?> expr, BiFunction<Map<String, Object>, Map<String, Object>, Object> model) {
        Object valueFor(Map<String, Object> existing, Map<String, Object> proposed) {
            return model.apply(existing, proposed);
        }
    }

    /** As {@link Term}, for a condition. */
    record Filter(Condition condition, BiPredicate<Map<String, Object>, Map<String, Object>> model) {
        boolean passes(Map<String, Object> existing, Map<String, Object> proposed) {
            return model.test(existing, proposed);
        }
    }
}
