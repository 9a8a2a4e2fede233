package dev.rowan;

import dev.rowan.ast.SelectNode;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The part of {@link Sql} that starts a SELECT. Import {@code Sql}; this class is public only so that reflection can call its methods. */
public abstract sealed class SelectEntries extends RowEntries permits ExprEntries {
    SelectEntries() {}

    /** Selects one thing: an expression, a table, or any other selection. */
    public static <R extends @Nullable Object> Select<R> select(Selection<R> selection) {
        return new Select<>(SelectNode.of(selection.outputs()), UnionSelection.orItself(selection));
    }

    /** Selects any number of things into a {@link Row}. */
    public static Select<Row> select(Selection<?> first, Selection<?> second, Selection<?>... more) {
        return select(row(first, second, more));
    }

    /** Selects one into a constructor. */
    public static <A extends @Nullable Object, R> Select<R> select(Selection<A> a, Function<A, R> make) {
        return select(row(a, make));
    }

    /** Selects two into a constructor. */
    public static <A extends @Nullable Object, B extends @Nullable Object, R> Select<R> select(
            Selection<A> a, Selection<B> b, Function2<A, B, R> make) {
        return select(row(a, b, make));
    }

    /** Selects three into a constructor. */
    public static <A extends @Nullable Object, B extends @Nullable Object, C extends @Nullable Object, R>
            Select<R> select(Selection<A> a, Selection<B> b, Selection<C> c, Function3<A, B, C, R> make) {
        return select(row(a, b, c, make));
    }

    /** Selects four into a constructor. */
    public static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    D extends @Nullable Object,
                    R>
            Select<R> select(
                    Selection<A> a, Selection<B> b, Selection<C> c, Selection<D> d, Function4<A, B, C, D, R> make) {
        return select(row(a, b, c, d, make));
    }

    /** Selects five into a constructor. */
    public static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    D extends @Nullable Object,
                    E extends @Nullable Object,
                    R>
            Select<R> select(
                    Selection<A> a,
                    Selection<B> b,
                    Selection<C> c,
                    Selection<D> d,
                    Selection<E> e,
                    Function5<A, B, C, D, E, R> make) {
        return select(row(a, b, c, d, e, make));
    }

    /** Selects six into a constructor. */
    public static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    D extends @Nullable Object,
                    E extends @Nullable Object,
                    F extends @Nullable Object,
                    R>
            Select<R> select(
                    Selection<A> a,
                    Selection<B> b,
                    Selection<C> c,
                    Selection<D> d,
                    Selection<E> e,
                    Selection<F> f,
                    Function6<A, B, C, D, E, F, R> make) {
        return select(row(a, b, c, d, e, f, make));
    }

    /** Selects seven into a constructor. */
    public static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    D extends @Nullable Object,
                    E extends @Nullable Object,
                    F extends @Nullable Object,
                    G extends @Nullable Object,
                    R>
            Select<R> select(
                    Selection<A> a,
                    Selection<B> b,
                    Selection<C> c,
                    Selection<D> d,
                    Selection<E> e,
                    Selection<F> f,
                    Selection<G> g,
                    Function7<A, B, C, D, E, F, G, R> make) {
        return select(row(a, b, c, d, e, f, g, make));
    }

    /** Selects eight into a constructor. */
    public static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    D extends @Nullable Object,
                    E extends @Nullable Object,
                    F extends @Nullable Object,
                    G extends @Nullable Object,
                    H extends @Nullable Object,
                    R>
            Select<R> select(
                    Selection<A> a,
                    Selection<B> b,
                    Selection<C> c,
                    Selection<D> d,
                    Selection<E> e,
                    Selection<F> f,
                    Selection<G> g,
                    Selection<H> h,
                    Function8<A, B, C, D, E, F, G, H, R> make) {
        return select(row(a, b, c, d, e, f, g, h, make));
    }

    /** Selects nine into a constructor. */
    public static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    D extends @Nullable Object,
                    E extends @Nullable Object,
                    F extends @Nullable Object,
                    G extends @Nullable Object,
                    H extends @Nullable Object,
                    I extends @Nullable Object,
                    R>
            Select<R> select(
                    Selection<A> a,
                    Selection<B> b,
                    Selection<C> c,
                    Selection<D> d,
                    Selection<E> e,
                    Selection<F> f,
                    Selection<G> g,
                    Selection<H> h,
                    Selection<I> i,
                    Function9<A, B, C, D, E, F, G, H, I, R> make) {
        return select(row(a, b, c, d, e, f, g, h, i, make));
    }

    /** Selects ten into a constructor. */
    public static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    D extends @Nullable Object,
                    E extends @Nullable Object,
                    F extends @Nullable Object,
                    G extends @Nullable Object,
                    H extends @Nullable Object,
                    I extends @Nullable Object,
                    J extends @Nullable Object,
                    R>
            Select<R> select(
                    Selection<A> a,
                    Selection<B> b,
                    Selection<C> c,
                    Selection<D> d,
                    Selection<E> e,
                    Selection<F> f,
                    Selection<G> g,
                    Selection<H> h,
                    Selection<I> i,
                    Selection<J> j,
                    Function10<A, B, C, D, E, F, G, H, I, J, R> make) {
        return select(row(a, b, c, d, e, f, g, h, i, j, make));
    }

    /** Selects eleven into a constructor. */
    public static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    D extends @Nullable Object,
                    E extends @Nullable Object,
                    F extends @Nullable Object,
                    G extends @Nullable Object,
                    H extends @Nullable Object,
                    I extends @Nullable Object,
                    J extends @Nullable Object,
                    K extends @Nullable Object,
                    R>
            Select<R> select(
                    Selection<A> a,
                    Selection<B> b,
                    Selection<C> c,
                    Selection<D> d,
                    Selection<E> e,
                    Selection<F> f,
                    Selection<G> g,
                    Selection<H> h,
                    Selection<I> i,
                    Selection<J> j,
                    Selection<K> k,
                    Function11<A, B, C, D, E, F, G, H, I, J, K, R> make) {
        return select(row(a, b, c, d, e, f, g, h, i, j, k, make));
    }

    /** Selects twelve into a constructor. */
    public static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    D extends @Nullable Object,
                    E extends @Nullable Object,
                    F extends @Nullable Object,
                    G extends @Nullable Object,
                    H extends @Nullable Object,
                    I extends @Nullable Object,
                    J extends @Nullable Object,
                    K extends @Nullable Object,
                    L extends @Nullable Object,
                    R>
            Select<R> select(
                    Selection<A> a,
                    Selection<B> b,
                    Selection<C> c,
                    Selection<D> d,
                    Selection<E> e,
                    Selection<F> f,
                    Selection<G> g,
                    Selection<H> h,
                    Selection<I> i,
                    Selection<J> j,
                    Selection<K> k,
                    Selection<L> l,
                    Function12<A, B, C, D, E, F, G, H, I, J, K, L, R> make) {
        return select(row(a, b, c, d, e, f, g, h, i, j, k, l, make));
    }
}
