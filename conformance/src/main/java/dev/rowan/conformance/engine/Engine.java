package dev.rowan.conformance.engine;

import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import org.opentest4j.TestAbortedException;

/**
 * A real database engine to run tests on. Safe to use from several threads.
 *
 * <p>A server comes from the first of: a JDBC URL in {@code ROWAN_POSTGRES_URL}, {@code ROWAN_MYSQL_URL} or {@code
 * ROWAN_MARIADB_URL}; a container, when Docker answers; an embedded server on loopback. The first test that needs a
 * server starts all the {@linkplain #selected() selected} ones in parallel, and they run until the JVM exits.
 */
public enum Engine {
    POSTGRES,
    MYSQL,
    /** Reached through MySQL's driver, or its own with {@code -Drowan.mariadbDriver} or a {@code jdbc:mariadb:} URL. */
    MARIADB,
    SQLITE;

    /** Returns the engines named by {@code -Drowan.engines=postgres,sqlite}, or all of them without that property. */
    public static List<Engine> selected() {
        return EngineSelection.parse(System.getProperty(EngineSelection.PROPERTY, ""));
    }

    /**
     * Returns the selected engines less those that cannot start, for a test that needs several at once.
     *
     * @throws IllegalStateException if one cannot start under {@code CI=true}
     */
    public static List<Engine> running() {
        return selected().stream()
                .filter(engine -> engine == SQLITE || Servers.isRunning(engine))
                .toList();
    }

    /**
     * Creates an empty database under a name of its own, so that tests and JVMs can share a server.
     *
     * @throws TestAbortedException as a failed JUnit assumption does, if this engine is not selected or cannot start
     * @throws IllegalStateException if it cannot start under {@code CI=true}, or refuses to create the database
     */
    public TestDatabase createDatabase() {
        if (!selected().contains(this)) {
            throw new TestAbortedException(this + " is left out by -D" + EngineSelection.PROPERTY + ".");
        }
        try {
            return this == SQLITE
                    ? SqliteFiles.createDatabase()
                    : Servers.await(this).createDatabase();
        } catch (IOException | SQLException e) {
            throw new IllegalStateException("Could not create a database on " + this + ": " + e.getMessage(), e);
        }
    }
}
