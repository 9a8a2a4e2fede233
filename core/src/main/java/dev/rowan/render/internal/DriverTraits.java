package dev.rowan.render.internal;

import dev.rowan.ast.ExprNode;
import dev.rowan.ast.InsertNode;
import dev.rowan.ast.TableNode;
import dev.rowan.schema.IndexDef;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.sql.SQLWarning;
import java.sql.Statement;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What running a statement has to know about an engine and its JDBC driver. */
public interface DriverTraits {
    /** The kinds of failure that have an exception of their own. */
    enum Fault {
        UNIQUE,
        FOREIGN_KEY,
        NOT_NULL,
        CHECK,
        CONFLICT,
        TIMEOUT,
        CONNECTION_LOST,
        OTHER
    }

    /**
     * A driver's exception, understood.
     *
     * @param constraint the constraint or column at fault, if the engine names it
     * @param detail the engine's own words, if they cannot hold a bound value
     */
    record Diagnosis(
            Fault fault,
            @Nullable String constraint,
            @Nullable String detail) {}

    /** Puts back a setting of a connection. */
    interface Undo {
        /** Does so. */
        void run() throws SQLException;
    }

    /** How a result is read without holding it all in memory. */
    enum Streaming {
        /** It always is. */
        ALWAYS,
        /** By a cursor, which lives only inside a transaction. */
        IN_TRANSACTION,
        /** Straight from the socket, so the connection can do nothing else until the last row has been read. */
        EXCLUSIVE
    }

    /** What went wrong. */
    Diagnosis diagnose(SQLException failure);

    /** Why a result that came with this warning is wrong, or null if it is not. */
    default @Nullable String wrongResult(SQLWarning warning) {
        return null;
    }

    /** A sort key in a form that sorts as it does, and compares as it sorts with a value that was read from it. */
    default ExprNode pagingKey(ExprNode key) {
        return key;
    }

    /** A number with all the digits that are stored: a 4-byte float would otherwise be sent with as few as 6. */
    default ExprNode withAllDigits(ExprNode floating) {
        return floating;
    }

    /** An INSERT that still fails where it repeats a unique key, but then holds the lock that updating that row needs. */
    default InsertNode lockingRepeatedRow(InsertNode insert) {
        return insert;
    }

    /** Whether a subquery in a row of an INSERT sees the rows that the same statement has already inserted. */
    default boolean insertsRowByRow() {
        return false;
    }

    /**
     * The table's unique key on just these columns, or on their first characters; null if it has none. Asked only of an
     * engine whose upserts name no key.
     */
    default @Nullable IndexDef uniqueKeyOn(Connection connection, TableNode table, Set<String> columns)
            throws SQLException {
        throw new SQLFeatureNotSupportedException("The engine checks the key of an upsert itself.");
    }

    /** How many characters of a text are sure to count in sorting, although all count in comparing. */
    default int sortedCharacters() {
        return Integer.MAX_VALUE;
    }

    /** How results are streamed. */
    Streaming streaming();

    /** The fetch size that turns streaming on. */
    default int streamingFetchSize(Connection connection) throws SQLException {
        return 1000;
    }

    /** Stops the server from sending the rest of a streamed result. Called from another thread. */
    default void cancelStream(Statement statement) throws SQLException {
        statement.cancel();
    }

    /** Makes a connection that is in no transaction enforce constraints; null if it already does. */
    default @Nullable Undo enforceConstraints(Connection connection) throws SQLException {
        return null;
    }

    /** Whether DDL is part of a transaction, and does not commit it. */
    default boolean rollsBackDdl() {
        return true;
    }

    /** Commits the open transaction. If this throws, the driver has not seen it commit. */
    default void commit(Connection connection) throws SQLException {
        connection.commit();
    }

    /** Undoes the open transaction. */
    default void rollBack(Connection connection) throws SQLException {
        connection.rollback();
    }

    /** Makes the next transaction read-only. */
    default Undo makeReadOnly(Connection connection) throws SQLException {
        boolean before = connection.isReadOnly();
        connection.setReadOnly(true);
        return () -> connection.setReadOnly(before);
    }

    /** Gives the next transaction at least this JDBC isolation level. */
    default Undo isolate(Connection connection, int level) throws SQLException {
        int before = connection.getTransactionIsolation();
        connection.setTransactionIsolation(level);
        return () -> connection.setTransactionIsolation(before);
    }
}
