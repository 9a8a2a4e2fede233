package dev.rowan.dialect.sqlite;

import dev.rowan.ast.ExprNode;
import dev.rowan.ast.internal.Idioms;
import dev.rowan.dialect.common.Assertions;
import dev.rowan.dialect.common.Messages;
import dev.rowan.render.internal.DriverTraits;
import dev.rowan.type.SqlType;
import dev.rowan.type.TypeKind;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** SQLite's errors and settings. The driver gives the extended result code only in its message. */
final class SqliteDriver implements DriverTraits {
    private static final String OWN_ERROR = "rowan: ";
    private static final int BUSY = 5;
    private static final int LOCKED = 6;
    private static final int INTERRUPT = 9;

    /** An expression that fails with this reason. RAISE works only in triggers, but a bad JSON path is quoted back. */
    static String raise(String reason) {
        return "JSON_EXTRACT('0', '" + OWN_ERROR + reason + "')";
    }

    @Override
    public Diagnosis diagnose(SQLException failure) {
        String message = Messages.of(failure);
        Diagnosis assertion = message.contains("JSON path") ? Assertions.diagnose(message) : null;
        if (assertion != null) {
            return assertion;
        }
        Fault fault = faultOf(message, failure.getErrorCode());
        String own = Messages.between(message, OWN_ERROR, "'");
        // Of its own messages, only that about a JSON path can quote a bound value.
        String detail = own != null ? own : message.contains("JSON path") ? null : message;
        return new Diagnosis(fault, Messages.between(message + "\n", "constraint failed: ", ")\n"), detail);
    }

    private static Fault faultOf(String message, int code) {
        if (message.contains("UNIQUE constraint failed")) {
            return Fault.UNIQUE;
        } else if (message.contains("FOREIGN KEY constraint failed")) {
            return Fault.FOREIGN_KEY;
        } else if (message.contains("NOT NULL constraint failed")) {
            return Fault.NOT_NULL;
        } else if (message.contains("CHECK constraint failed")) {
            return Fault.CHECK;
        } else if (message.contains("connection closed")) {
            return Fault.CONNECTION_LOST;
        }
        return code == BUSY || code == LOCKED ? Fault.CONFLICT : code == INTERRUPT ? Fault.TIMEOUT : Fault.OTHER;
    }

    @Override
    public Streaming streaming() {
        return Streaming.ALWAYS;
    }

    @Override
    public @Nullable Undo enforceConstraints(Connection connection) throws SQLException {
        return turnOn(connection, "foreign_keys");
    }

    /** The driver refuses setReadOnly on an open connection. */
    @Override
    public Undo makeReadOnly(Connection connection) throws SQLException {
        return Objects.requireNonNullElse(turnOn(connection, "query_only"), () -> {});
    }

    /** The driver's own commit also begins the next transaction, which in IMMEDIATE mode can fail as if the commit had. */
    @Override
    public void commit(Connection connection) throws SQLException {
        execute(connection, "COMMIT");
        execute(connection, "BEGIN");
    }

    /** SQLite itself rolls back an interrupted write, while the driver counts on a transaction always being open. */
    @Override
    public void rollBack(Connection connection) throws SQLException {
        try {
            execute(connection, "ROLLBACK");
        } catch (SQLException e) {
            if (!Messages.of(e).contains("no transaction is active")) {
                throw e;
            }
        }
        execute(connection, "BEGIN");
    }

    /** Every transaction is serializable. */
    @Override
    public Undo isolate(Connection connection, int level) {
        return () -> {};
    }

    private static @Nullable Undo turnOn(Connection connection, String pragma) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet setting = statement.executeQuery("PRAGMA " + pragma)) {
            if (setting.next() && setting.getBoolean(1)) {
                return null;
            }
        }
        execute(connection, "PRAGMA " + pragma + " = ON");
        return () -> execute(connection, "PRAGMA " + pragma + " = OFF");
    }

    private static void execute(Connection connection, String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    /** Another program may have written a time or a UUID in another form, and it is that text which sorts. */
    @Override
    public ExprNode pagingKey(ExprNode key) {
        TypeKind kind = key.type().kind();
        return kind.isTemporal() || kind == TypeKind.UUID ? Idioms.retyped(key, SqlType.TEXT) : key;
    }
}
