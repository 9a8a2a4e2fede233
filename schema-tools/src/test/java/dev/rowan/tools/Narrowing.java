package dev.rowan.tools;

import dev.rowan.conformance.engine.Engine;

/**
 * A stored column that is now declared with a narrower type of its {@link Family}.
 *
 * @param increments whether it increments, before the change or after it
 */
record Narrowing(String table, String column, String from, String to, boolean increments) {
    /** False where the engine stores both types in the same way. */
    boolean losesDataOn(Engine engine) {
        // An instant is stored in UTC, and keeps its digits as a local time.
        if (from.equals("timestamptz") && to.equals("timestamp")) {
            return false;
        }
        return switch (engine) {
            case POSTGRES -> !from.equals("blob");
            case MYSQL, MARIADB -> !from.equals("double");
            case SQLITE -> !increments;
        };
    }

    boolean isNamedBy(String difference) {
        return difference.startsWith("column " + table + "." + column + " ");
    }
}
