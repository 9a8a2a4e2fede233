package dev.rowan.testing;

import dev.rowan.Select;
import dev.rowan.SqlStatement;
import dev.rowan.ast.Nodes;
import dev.rowan.ast.SetNode;
import dev.rowan.jdbc.Database;
import dev.rowan.jdbc.DatabaseException;
import dev.rowan.jdbc.StatementEvent;
import dev.rowan.render.Dialect;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds what a {@code Database} would send for a union: with several mappers, one more column than it renders. */
final class DryRun {
    private DryRun() {}

    /** Empty for a statement with no union, or with a parameter that has no value. */
    static Optional<StatementEvent> ofUnion(SqlStatement statement, Dialect dialect) {
        if (!(statement instanceof Select<?> query)
                || !Nodes.contains(query.node(), SetNode.class::isInstance)
                || !query.render(dialect).requiredParams().isEmpty()) {
            return Optional.empty();
        }
        List<StatementEvent> sent = new ArrayList<>();
        try {
            Database.of(refusingConnection(), dialect)
                    .withValuesShown()
                    .withListener(sent::add)
                    .fetch(query);
        } catch (DatabaseException refused) {
            // The listener has heard the statement by now.
        }
        return sent.stream().findFirst();
    }

    private static Connection refusingConnection() {
        InvocationHandler refuse = (connection, method, arguments) -> {
            throw new SQLException("This is a dry run.");
        };
        return (Connection)
                Proxy.newProxyInstance(DryRun.class.getClassLoader(), new Class<?>[] {Connection.class}, refuse);
    }
}
