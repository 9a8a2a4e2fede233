package dev.rowan;

import dev.rowan.ast.CustomCallNode;
import dev.rowan.ast.DeleteNode;
import dev.rowan.ast.RawStatementNode;
import dev.rowan.ast.SelectNode;
import dev.rowan.ast.StatementNode;
import dev.rowan.ast.UpdateNode;
import dev.rowan.ast.internal.Types;
import dev.rowan.error.RowanException;
import dev.rowan.type.SqlType;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where statements and expressions start. Import it statically.
 *
 * <pre>{@code
 * import static dev.rowan.Sql.*;
 *
 * Select<Card> cards = select(Users.ID, Users.NAME, Card::new).from(Users.TABLE).where(Users.AGE.ge(18));
 * Command birthday = update(Users.TABLE).set(Users.AGE, Users.AGE.plus(1)).where(Users.ID.eq(7));
 * }</pre>
 */
public final class Sql extends ExprEntries {
    private Sql() {}

    /** Selects a table's records from it. */
    public static <R> Select<R> selectFrom(TableRef<R> table) {
        return new Select<>(SelectNode.of(table.outputs(), table.node()), table);
    }

    /** Selects a derived table's rows from it. */
    public static <R extends @Nullable Object> Select<R> selectFrom(DerivedTable<R> table) {
        return select(table).from(table);
    }

    /** Starts an INSERT. */
    public static <R> Insert<R> insertInto(TableRef<R> table) {
        return new Insert<>(table);
    }

    /** Starts an UPDATE. */
    public static <R> Update<R> update(TableRef<R> table) {
        return new Update<>(table, UpdateNode.of(table.node()));
    }

    /** Starts a DELETE. */
    public static <R> Delete<R> deleteFrom(TableRef<R> table) {
        return new Delete<>(table, DeleteNode.of(table.node()));
    }

    /** All the rows of a subquery as a list, in its order, in the same round trip. Lists nest to any depth. */
    public static <R extends @Nullable Object> Selection<List<R>> list(Select<R> subquery) {
        return new ListSelection<>(subquery.selection(), subquery.node());
    }

    /** A selection that {@code mapper} reads; generated projections call it. */
    public static <R> Selection<R> projection(List<Selection<?>> parts, Selection.Mapper<R> mapper) {
        return new Mapped<>(parts, mapper);
    }

    /** Starts a table with a row for each item. */
    public static <E> ValuesList<E> valuesList(Collection<? extends E> items) {
        return new ValuesList<>(List.copyOf(items), List.of(), List.of());
    }

    /** A call of any function of the database's. Each argument is an expression, a subquery, or a value that is bound. */
    public static <T> Expr<T> function(String name, SqlType<T> type, Object... args) {
        return new Exprs.Plain<>(new CustomCallNode(name, false, RawSql.operands(args), type));
    }

    /** Any operator of the database's, between two operands as {@link #function} takes them. */
    public static <T> Expr<T> operator(Object left, String symbols, Object right, SqlType<T> type) {
        return new Exprs.Plain<>(new CustomCallNode(symbols, true, RawSql.operands(new Object[] {left, right}), type));
    }

    /** An expression as SQL text, in which {@code {0}}, {@code {1}}… are arguments as {@link #function} takes them. */
    public static <T> Expr<T> raw(SqlType<T> type, String sql, Object... args) {
        return new Exprs.Plain<>(RawSql.parse(sql, type, args));
    }

    /** A condition as SQL text; see {@link #raw}. */
    public static Condition rawCondition(String sql, Object... args) {
        return new Exprs.Test(RawSql.parse(sql, SqlType.BOOLEAN, args));
    }

    /** A query as SQL text; see {@link #raw}. Columns of tables are read by name, and other selections by position. */
    public static <R extends @Nullable Object> Query<R> rawQuery(Selection<R> selection, String sql, Object... args) {
        return new Query<>(
                new RawStatementNode(RawSql.parse(sql, SqlType.TEXT, args), selection.outputs()),
                selection,
                null,
                null);
    }

    /** A command as SQL text; see {@link #raw}. */
    public static Command rawCommand(String sql, Object... args) {
        return new FixedCommand(new RawStatementNode(RawSql.parse(sql, SqlType.TEXT, args), List.of()));
    }

    /** The query of a tree that was built or rewritten by hand. Its outputs must be of the selection's types. */
    public static <R extends @Nullable Object> Query<R> queryOf(StatementNode tree, Selection<R> selection) {
        Types.requireReadable(tree.outputTypes(), selection.outputs());
        return new Query<>(tree, selection, null, null);
    }

    /** The command of a tree that was built or rewritten by hand. */
    public static Command commandOf(StatementNode tree) {
        if (!tree.outputs().isEmpty()) {
            throw new RowanException("The tree gives rows, which a command would drop. Use queryOf(tree, selection).");
        }
        return new FixedCommand(tree);
    }
}
