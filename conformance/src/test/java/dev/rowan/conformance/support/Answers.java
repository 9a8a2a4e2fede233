package dev.rowan.conformance.support;

import static dev.rowan.Sql.select;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.rowan.Expr;
import dev.rowan.error.RowanException;
import dev.rowan.jdbc.Database;
import dev.rowan.render.Feature;
import dev.rowan.render.UnsupportedFeatureException;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Short ways to ask an engine. */
public final class Answers {
    private Answers() {}

    /** The value of an expression that needs no table. */
    public static <T> T answer(Database db, Expr<T> expr) {
        return db.fetchOne(select(expr));
    }

    /** Asserts an error of Rowan's whose message has these parts. */
    public static void assertRefused(ThrowingCallable action, String... parts) {
        assertThatThrownBy(action).isInstanceOf(RowanException.class).hasMessageContainingAll(parts);
    }

    /** Skips the test on a MySQL before 8.0.16, which reads a CHECK and forgets it. */
    public static void assumeChecksAreEnforced(Database db) {
        assumeFalse(db.dialect().toString().matches("MySQL 8\\.0\\.1[45]"), "MySQL enforces checks from 8.0.16.");
    }

    /** Runs the assertions where the dialect has the feature; elsewhere they must be refused with the alternative. */
    public static void whereSupported(Database db, Feature feature, Runnable assertions) {
        if (db.dialect().supports(feature)) {
            assertions.run();
        } else {
            assertThatThrownBy(assertions::run)
                    .isInstanceOf(UnsupportedFeatureException.class)
                    .hasMessageContainingAll(db.dialect().toString(), feature.description(), feature.alternative());
        }
    }
}
