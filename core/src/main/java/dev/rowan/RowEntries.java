package dev.rowan;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The part of {@link Sql} that makes one selection of several. Import {@code Sql}; this class is public only so that reflection can call its methods. */
public abstract sealed class RowEntries permits SelectEntries {
    RowEntries() {}

    /** Any number of selections, read into a {@link Row}. */
    public static Selection<Row> row(Selection<?> first, Selection<?> second, Selection<?>... more) {
        return RowSelection.of(first, second, more);
    }

    /** Selections chosen at run time, read into a {@link Row}. */
    public static Selection<Row> row(Collection<? extends Selection<?>> parts) {
        return new RowSelection(List.copyOf(parts));
    }

    /** One selection read through a constructor. */
    public static <A extends @Nullable Object, R> Selection<R> row(Selection<A> a, Function<A, R> make) {
        return new Constructed<>(List.of(a), cells -> make.apply(cells.next(a)));
    }

    /** Two selections read through a constructor. */
    public static <A extends @Nullable Object, B extends @Nullable Object, R> Selection<R> row(
            Selection<A> a, Selection<B> b, Function2<A, B, R> make) {
        return new Constructed<>(List.of(a, b), cells -> make.apply(cells.next(a), cells.next(b)));
    }

    /** Three selections read through a constructor. */
    public static <A extends @Nullable Object, B extends @Nullable Object, C extends @Nullable Object, R>
            Selection<R> row(Selection<A> a, Selection<B> b, Selection<C> c, Function3<A, B, C, R> make) {
        return new Constructed<>(List.of(a, b, c), cells -> make.apply(cells.next(a), cells.next(b), cells.next(c)));
    }

    /** Four selections read through a constructor. */
    public static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    D extends @Nullable Object,
                    R>
            Selection<R> row(
                    Selection<A> a, Selection<B> b, Selection<C> c, Selection<D> d, Function4<A, B, C, D, R> make) {
        return new Constructed<>(
                List.of(a, b, c, d), cells -> make.apply(cells.next(a), cells.next(b), cells.next(c), cells.next(d)));
    }

    /** Five selections read through a constructor. */
    public static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    D extends @Nullable Object,
                    E extends @Nullable Object,
                    R>
            Selection<R> row(
                    Selection<A> a,
                    Selection<B> b,
                    Selection<C> c,
                    Selection<D> d,
                    Selection<E> e,
                    Function5<A, B, C, D, E, R> make) {
        return new Constructed<>(
                List.of(a, b, c, d, e),
                cells -> make.apply(cells.next(a), cells.next(b), cells.next(c), cells.next(d), cells.next(e)));
    }

    /** Six selections read through a constructor. */
    public static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    D extends @Nullable Object,
                    E extends @Nullable Object,
                    F extends @Nullable Object,
                    R>
            Selection<R> row(
                    Selection<A> a,
                    Selection<B> b,
                    Selection<C> c,
                    Selection<D> d,
                    Selection<E> e,
                    Selection<F> f,
                    Function6<A, B, C, D, E, F, R> make) {
        return new Constructed<>(
                List.of(a, b, c, d, e, f),
                cells -> make.apply(
                        cells.next(a), cells.next(b), cells.next(c), cells.next(d), cells.next(e), cells.next(f)));
    }

    /** Seven selections read through a constructor. */
    public static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    D extends @Nullable Object,
                    E extends @Nullable Object,
                    F extends @Nullable Object,
                    G extends @Nullable Object,
                    R>
            Selection<R> row(
                    Selection<A> a,
                    Selection<B> b,
                    Selection<C> c,
                    Selection<D> d,
                    Selection<E> e,
                    Selection<F> f,
                    Selection<G> g,
                    Function7<A, B, C, D, E, F, G, R> make) {
        return new Constructed<>(
                List.of(a, b, c, d, e, f, g),
                cells -> make.apply(
                        cells.next(a),
                        cells.next(b),
                        cells.next(c),
                        cells.next(d),
                        cells.next(e),
                        cells.next(f),
                        cells.next(g)));
    }

    /** Eight selections read through a constructor. */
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
            Selection<R> row(
                    Selection<A> a,
                    Selection<B> b,
                    Selection<C> c,
                    Selection<D> d,
                    Selection<E> e,
                    Selection<F> f,
                    Selection<G> g,
                    Selection<H> h,
                    Function8<A, B, C, D, E, F, G, H, R> make) {
        return new Constructed<>(
                List.of(a, b, c, d, e, f, g, h),
                cells -> make.apply(
                        cells.next(a),
                        cells.next(b),
                        cells.next(c),
                        cells.next(d),
                        cells.next(e),
                        cells.next(f),
                        cells.next(g),
                        cells.next(h)));
    }

    /** Nine selections read through a constructor. */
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
            Selection<R> row(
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
        return new Constructed<>(
                List.of(a, b, c, d, e, f, g, h, i),
                cells -> make.apply(
                        cells.next(a),
                        cells.next(b),
                        cells.next(c),
                        cells.next(d),
                        cells.next(e),
                        cells.next(f),
                        cells.next(g),
                        cells.next(h),
                        cells.next(i)));
    }

    /** Ten selections read through a constructor. */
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
            Selection<R> row(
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
        return new Constructed<>(
                List.of(a, b, c, d, e, f, g, h, i, j),
                cells -> make.apply(
                        cells.next(a),
                        cells.next(b),
                        cells.next(c),
                        cells.next(d),
                        cells.next(e),
                        cells.next(f),
                        cells.next(g),
                        cells.next(h),
                        cells.next(i),
                        cells.next(j)));
    }

    /** Eleven selections read through a constructor. */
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
            Selection<R> row(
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
        return new Constructed<>(
                List.of(a, b, c, d, e, f, g, h, i, j, k),
                cells -> make.apply(
                        cells.next(a),
                        cells.next(b),
                        cells.next(c),
                        cells.next(d),
                        cells.next(e),
                        cells.next(f),
                        cells.next(g),
                        cells.next(h),
                        cells.next(i),
                        cells.next(j),
                        cells.next(k)));
    }

    /** Twelve selections read through a constructor. */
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
            Selection<R> row(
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
        return new Constructed<>(
                List.of(a, b, c, d, e, f, g, h, i, j, k, l),
                cells -> make.apply(
                        cells.next(a),
                        cells.next(b),
                        cells.next(c),
                        cells.next(d),
                        cells.next(e),
                        cells.next(f),
                        cells.next(g),
                        cells.next(h),
                        cells.next(i),
                        cells.next(j),
                        cells.next(k),
                        cells.next(l)));
    }
}
