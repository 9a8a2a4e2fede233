package dev.rowan.conformance.engine;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A database server, known by the URL of an account that may create and drop databases. */
final class Server {
    private static final Pattern URL = Pattern.compile("(?<address>jdbc:\\w+://[^/?]+)[^?]*(?<options>.*)");
    private static final String MARIADB_SCHEME = "jdbc:mariadb://";
    private static final Duration START_TIMEOUT = Duration.ofMinutes(2);
    private static final long POLL_MILLIS = 100;
    private static final int MYSQL_UNKNOWN_THREAD = 1094;

    private final Engine engine;
    private final String adminUrl;
    private final String address;
    private final String options;

    Server(Engine engine, String adminUrl) {
        Matcher parts = URL.matcher(adminUrl);
        if (schemes(engine).stream().noneMatch(adminUrl::startsWith) || !parts.matches()) {
            throw new IllegalArgumentException("The URL must start with " + String.join(" or ", schemes(engine))
                    + " and go on with host:port/database?user=...&password=...");
        }
        this.engine = engine;
        this.adminUrl = adminUrl;
        this.address = parts.group("address");
        this.options = parts.group("options");
    }

    /** A newly installed server, reached as its built-in superuser. */
    static Server asSuperuser(Engine engine, String host, int port, String password) {
        String account = engine == Engine.POSTGRES ? "/postgres?user=postgres" : "/?user=root";
        String scheme = engine == Engine.MARIADB && Boolean.getBoolean("rowan.mariadbDriver")
                ? MARIADB_SCHEME
                : schemes(engine).get(0);
        return new Server(engine, scheme + host + ":" + port + account + "&password=" + password);
    }

    /** How the URLs of an engine's drivers start, with the usual driver first. */
    private static List<String> schemes(Engine engine) {
        return switch (engine) {
            case POSTGRES -> List.of("jdbc:postgresql://");
            case MYSQL -> List.of("jdbc:mysql://");
            case MARIADB -> List.of("jdbc:mysql://", MARIADB_SCHEME);
            case SQLITE -> throw new IllegalArgumentException("SQLite has no server.");
        };
    }

    void ping() throws SQLException {
        execute("SELECT 1");
    }

    /** Waits for a starting server, and gives up early if it dies. */
    void awaitReady(BooleanSupplier alive) throws SQLException, InterruptedException {
        long started = System.nanoTime();
        while (true) {
            try {
                ping();
                return;
            } catch (SQLException notReady) {
                if (!alive.getAsBoolean() || System.nanoTime() - started > START_TIMEOUT.toNanos()) {
                    throw notReady;
                }
                Thread.sleep(POLL_MILLIS);
            }
        }
    }

    TestDatabase createDatabase() throws SQLException {
        String name = "rowan_" + UUID.randomUUID().toString().replace("-", "");
        String url = address + "/" + name + options;
        if (engine == Engine.POSTGRES) {
            execute("CREATE DATABASE " + name + " TEMPLATE template0 ENCODING 'UTF8'");
            return new TestDatabase(engine, url, () -> execute("DROP DATABASE " + name + " WITH (FORCE)"));
        }
        execute("CREATE DATABASE " + name + " CHARACTER SET utf8mb4");
        return new TestDatabase(engine, url, () -> dropMySqlDatabase(name));
    }

    /** Ends the database's connections first: DROP would wait for a transaction that a failed test left open. */
    private void dropMySqlDatabase(String name) throws SQLException {
        try (Connection admin = DriverManager.getConnection(adminUrl);
                Statement find = admin.createStatement();
                Statement statement = admin.createStatement()) {
            // MySQL's table of processes cannot be read while another build's statement holds an emoji.
            try (ResultSet connections = find.executeQuery("SHOW PROCESSLIST")) {
                while (connections.next()) {
                    if (name.equals(connections.getString("db"))) {
                        endConnection(statement, connections.getLong("Id"));
                    }
                }
            }

            statement.execute("DROP DATABASE " + name);
        }
    }

    private static void endConnection(Statement statement, long id) throws SQLException {
        try {
            statement.execute("KILL " + id);
        } catch (SQLException e) {
            boolean alreadyEnded = e.getErrorCode() == MYSQL_UNKNOWN_THREAD;
            if (!alreadyEnded) {
                throw e;
            }
        }
    }

    private void execute(String sql) throws SQLException {
        try (Connection admin = DriverManager.getConnection(adminUrl);
                Statement statement = admin.createStatement()) {
            statement.execute(sql);
        }
    }
}
