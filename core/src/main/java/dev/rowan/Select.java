package dev.rowan;

import dev.rowan.ast.CteNode;
import dev.rowan.ast.DerivedNode;
import dev.rowan.ast.JoinNode;
import dev.rowan.ast.QueryNode;
import dev.rowan.ast.RowLock;
import dev.rowan.ast.SelectNode;
import dev.rowan.ast.SetNode;
import dev.rowan.ast.ValueNode;
import dev.rowan.ast.internal.Trees;
import dev.rowan.error.RowanException;
import dev.rowan.render.internal.Binding;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A SELECT, or a set operation on several. Immutable: each method gives a copy, and clauses may come in any order.
 *
 * <pre>{@code
 * Select<User> adults = selectFrom(Users.TABLE).where(Users.AGE.ge(18)).orderBy(Users.NAME.asc()).limit(10);
 * }</pre>
 *
 * @param <R> what each row is read as
 */
public final class Select<R extends @Nullable Object> extends Query<R> {
    Select(QueryNode query, Selection<R> selection) {
        super(query, selection, null, null);
    }

    private Select(
            QueryNode query, Selection<R> selection, @Nullable Binding bindings, @Nullable SqlStatement boundFrom) {
        super(query, selection, bindings, boundFrom);
    }

    /** Selects from a source. Further ones are joined. */
    public Select<R> from(Source source) {
        if (single("from").from() != null) {
            throw new RowanException("The SELECT already has a FROM. Add \""
                    + source.node().qualifier() + "\" with join(…) or crossJoin(…).");
        }
        return with(single("from").withFrom(source.node()));
    }

    /** Keeps each pair of rows that passes the condition. */
    public Select<R> join(Source source, Condition on) {
        return joined(JoinNode.of(JoinNode.Kind.INNER, source.node(), on.node()));
    }

    /** Joins a relation's target, and any tables on the way to it. */
    public Select<R> join(Relation<?, ?> relation) {
        return joined(relation.joins(JoinNode.Kind.INNER));
    }

    /** As {@link #join(Source, Condition)}, and keeps rows so far that have no match; see {@link TableRef#optional()}. */
    public Select<R> leftJoin(Source source, Condition on) {
        return joined(JoinNode.of(JoinNode.Kind.LEFT, source.node(), on.node()));
    }

    /** As {@link #join(Relation)}, and keeps rows so far that have no match. */
    public Select<R> leftJoin(Relation<?, ?> relation) {
        return joined(relation.joins(JoinNode.Kind.LEFT));
    }

    /** As {@link #join(Source, Condition)}, and keeps the source's rows that have no match. */
    public Select<R> rightJoin(Source source, Condition on) {
        return joined(JoinNode.of(JoinNode.Kind.RIGHT, source.node(), on.node()));
    }

    /** Keeps the rows of either side that have no match. MySQL and MariaDB refuse it. */
    public Select<R> fullJoin(Source source, Condition on) {
        return joined(JoinNode.of(JoinNode.Kind.FULL, source.node(), on.node()));
    }

    /** Keeps every pair of rows. */
    public Select<R> crossJoin(Source source) {
        return joined(JoinNode.of(JoinNode.Kind.CROSS, source.node(), null));
    }

    /** Joins on every column whose name both sides have. */
    public Select<R> naturalJoin(Source source) {
        return joined(JoinNode.of(JoinNode.Kind.NATURAL, source.node(), null));
    }

    /** Joins on the columns that have these names on both sides. */
    public Select<R> joinUsing(Source source, ColumnRef<?, ?>... columns) {
        return joined(new JoinNode(JoinNode.Kind.INNER, source.node(), null, namesOf(columns)));
    }

    /** As {@link #joinUsing}, and keeps rows so far that have no match. */
    public Select<R> leftJoinUsing(Source source, ColumnRef<?, ?>... columns) {
        return joined(new JoinNode(JoinNode.Kind.LEFT, source.node(), null, namesOf(columns)));
    }

    /** Keeps the rows that pass this condition, and every earlier one. */
    public Select<R> where(Condition condition) {
        SelectNode select = single("where");
        return with(select.withWhere(Conditions.add(select.where(), condition)));
    }

    /** Gives one row for each value of these keys, and of any earlier ones. */
    public Select<R> groupBy(Expr<?>... keys) {
        SelectNode select = single("groupBy");
        return with(select.withGroupBy(Trees.append(select.groupBy(), Operands.nodes(keys))));
    }

    /** Keeps the groups that pass this condition, and every earlier one. */
    public Select<R> having(Condition condition) {
        SelectNode select = single("having");
        return with(select.withHaving(Conditions.add(select.having(), condition)));
    }

    /** Gives equal rows once. */
    public Select<R> distinct() {
        return with(single("distinct").withDistinct(true));
    }

    /** Gives only the first row, in the query's order, for each value of these keys. */
    public Select<R> distinctOn(Expr<?>... keys) {
        SelectNode select = single("distinctOn");
        return with(select.withDistinctOn(Trees.append(select.distinctOn(), Operands.nodes(keys))));
    }

    /** Sorts by these keys, after any earlier ones. */
    public Select<R> orderBy(SortKey... keys) {
        return orderBy(Arrays.asList(keys));
    }

    /** As {@link #orderBy(SortKey...)}. */
    public Select<R> orderBy(Collection<? extends SortKey> keys) {
        return with(query().withOrderBy(Order.append(query().orderBy(), keys)));
    }

    /** Gives at most this many rows. */
    public Select<R> limit(long rows) {
        return with(query().withLimit(ValueNode.of(rows)));
    }

    /** As {@link #limit(long)}. */
    public Select<R> limit(Param<? extends Number> rows) {
        return with(query().withLimit(rows.node()));
    }

    /** Skips this many rows. */
    public Select<R> offset(long rows) {
        return with(query().withOffset(ValueNode.of(rows)));
    }

    /** As {@link #offset(long)}. */
    public Select<R> offset(Param<? extends Number> rows) {
        return with(query().withOffset(rows.node()));
    }

    /** Locks its rows against all other locks and writes until the transaction ends. SQLite refuses it. */
    public Select<R> forUpdate() {
        return with(single("forUpdate").withLock(new RowLock(true, RowLock.OnLocked.WAIT)));
    }

    /** Locks its rows against writes until the transaction ends. SQLite refuses it. */
    public Select<R> forShare() {
        return with(single("forShare").withLock(new RowLock(false, RowLock.OnLocked.WAIT)));
    }

    /** After {@link #forUpdate()} or {@link #forShare()}: fails at a locked row and does not wait for it. */
    public Select<R> noWait() {
        return onLocked(RowLock.OnLocked.FAIL, "noWait");
    }

    /** After {@link #forUpdate()} or {@link #forShare()}: leaves locked rows out. */
    public Select<R> skipLocked() {
        return onLocked(RowLock.OnLocked.SKIP, "skipLocked");
    }

    /**
     * The distinct rows of either, each read by the mapper of the first operand that gives it. Each operand keeps its own
     * order and limit; later ones apply to the whole.
     */
    public Select<R> union(Select<? extends R> other) {
        return combined(SetNode.Kind.UNION, false, other);
    }

    /** The rows of both. */
    public Select<R> unionAll(Select<? extends R> other) {
        return combined(SetNode.Kind.UNION, true, other);
    }

    /** The distinct rows that are in both. */
    public Select<R> intersect(Select<? extends R> other) {
        return combined(SetNode.Kind.INTERSECT, false, other);
    }

    /** The rows that are in both, as often as in the one that has fewer. */
    public Select<R> intersectAll(Select<? extends R> other) {
        return combined(SetNode.Kind.INTERSECT, true, other);
    }

    /** The distinct rows that are not in the other. */
    public Select<R> except(Select<? extends R> other) {
        return combined(SetNode.Kind.EXCEPT, false, other);
    }

    /** Its rows, less one for each equal row of the other. */
    public Select<R> exceptAll(Select<? extends R> other) {
        return combined(SetNode.Kind.EXCEPT, true, other);
    }

    /** The same query with more selected. Its {@link Row} also has what was selected before. */
    public Select<Row> andSelect(Selection<?>... more) {
        List<Selection<?>> before = selection() instanceof RowSelection row ? row.parts : List.of(selection());
        return reselect(new RowSelection(Trees.append(before, List.of(more))));
    }

    /** The same query with something else selected. */
    public <S extends @Nullable Object> Select<S> reselect(Selection<S> other) {
        return new Select<>(single("andSelect or reselect").withOutputs(other.outputs()), other, bindings, null);
    }

    /** The query as a table. */
    public DerivedTable<R> asTable(String name) {
        QueryNode query = node();
        return new DerivedTable<>(name, selection(), qualifier -> new DerivedNode(query, qualifier, false));
    }

    /** The query as a table that may use the sources before it. MariaDB and SQLite refuse it. */
    public DerivedTable<R> asLateralTable(String name) {
        QueryNode query = node();
        return new DerivedTable<>(name, selection(), qualifier -> new DerivedNode(query, qualifier, true));
    }

    /** The query as a table that is declared once, in the WITH clause of each statement that uses it. */
    public DerivedTable<R> asCte(String name) {
        QueryNode query = node();
        return new DerivedTable<>(name, selection(), qualifier -> new CteNode(name, query, false, qualifier));
    }

    /** A CTE of this query's rows, then of those that {@code step} finds from the last round's, until it finds none. */
    public DerivedTable<R> asRecursiveCte(String name, Function<DerivedTable<R>, Select<? extends R>> step) {
        return RecursiveCtes.of(name, this, true, step);
    }

    /** As {@link #asRecursiveCte}, but a row found before is dropped, so that a cycle ends. */
    public DerivedTable<R> asDistinctRecursiveCte(String name, Function<DerivedTable<R>, Select<? extends R>> step) {
        return RecursiveCtes.of(name, this, false, step);
    }

    @Override
    public <T extends @Nullable Object> Select<R> bind(Param<T> param, T value) {
        return new Select<>(query(), selection(), param.bind(value, bindings), this);
    }

    @Override
    public QueryNode node() {
        return (QueryNode) super.node();
    }

    @Override
    QueryNode template() {
        if (query() instanceof SelectNode select && !select.joins().isEmpty()) {
            OptionalSelection.requireForOuterTables(selection(), select);
        }
        return query();
    }

    private QueryNode query() {
        return (QueryNode) super.template();
    }

    private SelectNode single(String method) {
        if (query() instanceof SelectNode select) {
            return select;
        }
        throw new RowanException(
                method + " is called on a set operation. Call it on each operand, or select from asTable(name).");
    }

    private Select<R> with(QueryNode query) {
        return new Select<>(query, selection(), bindings, null);
    }

    private Select<R> joined(JoinNode join) {
        return joined(List.of(join));
    }

    private Select<R> joined(List<JoinNode> joins) {
        SelectNode select = single("A join");
        return with(select.withJoins(Trees.append(select.joins(), joins)));
    }

    private static List<String> namesOf(ColumnRef<?, ?>[] columns) {
        return Arrays.stream(columns).map(ColumnRef::name).toList();
    }

    private Select<R> onLocked(RowLock.OnLocked action, String method) {
        RowLock lock = single(method).lock();
        if (lock == null) {
            throw new RowanException(
                    method + " is called on a query that locks nothing. Call forUpdate() or forShare() first.");
        }
        return with(single(method).withLock(new RowLock(lock.exclusive(), action)));
    }

    private Select<R> combined(SetNode.Kind kind, boolean all, Select<? extends R> other) {
        SetNode set = SetNode.of(kind, all, node(), other.node());
        return new Select<>(set, kind == SetNode.Kind.UNION ? UnionSelection.of(this, other) : selection());
    }
}
