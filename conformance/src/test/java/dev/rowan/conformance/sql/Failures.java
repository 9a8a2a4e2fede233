package dev.rowan.conformance.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowan.error.RowanException;
import dev.rowan.jdbc.DatabaseException;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Asserts why a statement fails, where the class of its exception would also fit a syntax error. */
public final class Failures {
    private static final String DATA_EXCEPTION_CLASS = "22";

    private Failures() {}

    /** Asserts that a value is out of range or cannot be cast, as the engine finds or as Rowan does in reading it. */
    public static void assertBadValue(ThrowingCallable action, String what) {
        assertThatThrownBy(action, "%s", what)
                .isInstanceOf(RowanException.class)
                .matches(Failures::isAboutAValue, "is about a value");
    }

    private static boolean isAboutAValue(Throwable thrown) {
        if (!(thrown instanceof DatabaseException failure)) {
            return thrown.getMessage().contains("out of the range");
        }
        String state = failure.driverException().getSQLState();
        String message = failure.driverException().getMessage();
        // SQLite has no SQLSTATE, and MariaDB's driver gives none with a warning.
        return state == null
                ? message.contains("could not be cast")
                        || message.contains("malformed JSON")
                        || failure.getMessage().contains("The result would be wrong: a value could not be cast")
                : state.startsWith(DATA_EXCEPTION_CLASS);
    }

    /** Asserts that the engine has no table or column of this name. */
    public static void assertMissing(ThrowingCallable action, String name) {
        // Rowan's own message quotes the SQL, and so has the name whatever went wrong.
        assertThatThrownBy(action)
                .isInstanceOfSatisfying(
                        DatabaseException.class,
                        failure -> assertThat(failure.driverException().getMessage())
                                .containsAnyOf("does not exist", "doesn't exist", "Unknown column", "no such")
                                .contains(name));
    }
}
