package dev.rowan.dialect.postgres;

import dev.rowan.ast.CastNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.dialect.common.Assertions;
import dev.rowan.dialect.common.Messages;
import dev.rowan.render.internal.DriverTraits;
import dev.rowan.type.SqlType;
import java.sql.BatchUpdateException;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Set;

/** PostgreSQL's errors, by the SQLSTATEs of its manual's appendix A. */
final class PostgresDriver implements DriverTraits {
    // Errors in these classes are about the statement or the session, and quote no bound value.
    private static final Set<String> QUOTABLE_CLASSES =
            Set.of("08", "0A", "21", "25", "28", "2B", "3D", "3F", "40", "42", "53", "54", "55", "57");
    private static final Set<String> QUOTABLE_STATES = Set.of("22001", "22012", "2201F");

    @Override
    public Diagnosis diagnose(SQLException failure) {
        SQLException next = failure.getNextException();
        SQLException cause = failure instanceof BatchUpdateException && next != null ? next : failure;
        String state = Objects.requireNonNullElse(cause.getSQLState(), "XX000");
        // Later lines are the detail, which holds the row.
        String message = Messages.of(cause).lines().findFirst().orElse("");
        Diagnosis assertion = state.equals("22P02") ? Assertions.diagnose(message) : null;
        if (assertion != null) {
            return assertion;
        }
        Fault fault = switch (state) {
            case "23505" -> Fault.UNIQUE;
            case "23503", "23001" -> Fault.FOREIGN_KEY;
            case "23502" -> Fault.NOT_NULL;
            case "23514" -> Fault.CHECK;
            case "40001", "40P01", "55P03" -> Fault.CONFLICT;
            case "57014" -> Fault.TIMEOUT;
            case "57P01", "57P02", "57P03", "57P05", "25P03" -> Fault.CONNECTION_LOST;
            default -> state.startsWith("08") && !state.equals("08P01") ? Fault.CONNECTION_LOST : Fault.OTHER;
        };
        String constraint = state.startsWith("23")
                ? Messages.between(message, fault == Fault.NOT_NULL ? "column \"" : "constraint \"", "\"")
                : null;
        boolean quotable =
                QUOTABLE_STATES.contains(state) || QUOTABLE_CLASSES.stream().anyMatch(state::startsWith);
        return new Diagnosis(fault, constraint, quotable ? message : null);
    }

    @Override
    public Streaming streaming() {
        return Streaming.IN_TRANSACTION;
    }

    @Override
    public ExprNode withAllDigits(ExprNode floating) {
        return new CastNode(floating, SqlType.DOUBLE);
    }
}
