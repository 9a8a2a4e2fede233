package dev.rowan.conformance.fuzz;

import static dev.rowan.Sql.asNumber;
import static dev.rowan.Sql.asText;
import static dev.rowan.Sql.count;
import static dev.rowan.Sql.deleteFrom;
import static dev.rowan.Sql.excluded;
import static dev.rowan.Sql.insertInto;
import static dev.rowan.Sql.scalar;
import static dev.rowan.Sql.select;
import static dev.rowan.Sql.selectFrom;
import static dev.rowan.Sql.update;
import static dev.rowan.Sql.value;

import dev.rowan.ColumnRef;
import dev.rowan.Condition;
import dev.rowan.Expr;
import dev.rowan.Insert;
import dev.rowan.NewRow;
import dev.rowan.NumberExpr;
import dev.rowan.TableRef;
import dev.rowan.Update;
import dev.rowan.Upsert;
import dev.rowan.Write;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/**
 * Writes to {@link Sample} and {@link Tally} whose effect SQL defines: no row is matched twice, no key moves to one that
 * the same statement frees, and no generated key is read.
 */
final class RandomWrites {
    private static final List<Settable<?>> SETTABLE = List.of(
            new Settable<>(Samples.PARENT, Kind.LONG),
            new Settable<>(Samples.PRICE, Kind.DECIMAL),
            new Settable<>(Samples.RATIO, Kind.DOUBLE),
            new Settable<>(Samples.LABEL, Kind.TEXT),
            new Settable<>(Samples.FLAG, Kind.BOOLEAN),
            new Settable<>(Samples.DAY, Kind.DATE),
            new Settable<>(Samples.STAMP, Kind.DATE_TIME),
            new Settable<>(Samples.MOMENT, Kind.INSTANT),
            new Settable<>(Samples.CLOCK, Kind.TIME),
            new Settable<>(Samples.TOKEN, Kind.TOKEN));

    private final Dice dice;
    private final RandomQueries queries;
    private final int position;

    /** A write and the table that it writes. */
    record Targeted(Write write, TableRef<?> table) {}

    private record Settable<T>(ColumnRef<Sample, T> column, Kind<T> kind) {
        <W> W set(RandomExprs exprs, BiFunction<ColumnRef<Sample, T>, Expr<T>, W> setter) {
            Expr<T> value = exprs.dice().oneIn(4) ? exprs.subqueries().value(kind, 0) : exprs.of(kind, 1);
            Expr<?> fitting = kind == Kind.TEXT ? asText(Kind.TEXT.cast(value)).substring(1, 40) : value;
            return setter.apply(column, kind.cast(fitting));
        }

        Insert<Sample> in(Insert<Sample> insert, RandomExprs exprs) {
            return set(exprs, (target, value) -> insert.set(target, value));
        }

        Update<Sample> in(Update<Sample> update, RandomExprs exprs) {
            return set(exprs, (target, value) -> update.set(target, value));
        }

        Upsert<Sample> in(Upsert<Sample> upsert, RandomExprs exprs) {
            return set(exprs, (target, value) -> upsert.set(target, value));
        }
    }

    /** Equal dice give the same SQL for each {@code position} in a list of commands, with other keys. */
    RandomWrites(Dice dice, int position) {
        this.dice = dice;
        this.queries = new RandomQueries(dice);
        this.position = position;
    }

    Targeted next() {
        return dice.oneIn(3) ? new Targeted(tallyWrite(), Tallies.TABLE) : new Targeted(sampleWrite(), Samples.TABLE);
    }

    private Write sampleWrite() {
        return switch (dice.below(7)) {
            case 0, 1 -> sampleUpdate();
            case 2, 3 -> sampleDelete();
            case 4, 5 -> sampleInsert(dice.oneIn(8) ? 8 : farShift());
            default -> sampleUpsert();
        };
    }

    /** Takes any key beyond all those that the commands before this one can have made. */
    private long farShift() {
        return 100L << position;
    }

    private Write sampleUpdate() {
        List<Expr<?>> leaves = new ArrayList<>(RandomQueries.columnsOf(Samples.TABLE));
        Update<Sample> update = update(Samples.TABLE);
        Condition linked = Samples.ID.ne(position);
        if (dice.oneIn(4)) {
            Samples.Alias other = Samples.as(queries.newName());
            leaves.addAll(RandomQueries.columnsOf(other));
            update = update.from(other);
            linked = other.ID.eq(Samples.PARENT);
        }
        RandomExprs exprs = queries.exprs(leaves);
        if (dice.oneIn(5)) {
            update = update.set(Samples.ID, Samples.ID.plus(farShift()));
        }
        for (Settable<?> column : dice.<Settable<?>>someOf(1, 3, SETTABLE)) {
            update = column.in(update, exprs);
        }
        return update.where(dice.oneIn(3) ? linked : linked.and(condition(exprs)));
    }

    private Write sampleDelete() {
        Condition condition =
                condition(queries.exprs(RandomQueries.columnsOf(Samples.TABLE))).or(Samples.ID.eq(position + 1));
        Samples.Alias other = Samples.as(queries.newName());
        return dice.oneIn(4)
                ? deleteFrom(Samples.TABLE)
                        .using(other)
                        .where(other.PARENT.eq(Samples.ID).and(condition))
                : deleteFrom(Samples.TABLE).where(condition);
    }

    private Insert<Sample> sampleInsert(long shift) {
        Insert<Sample> insert = insertInto(Samples.TABLE);
        RandomExprs exprs;
        if (dice.oneIn(2)) {
            Samples.Alias source = Samples.as(queries.newName());
            exprs = queries.exprs(RandomQueries.columnsOf(source));
            insert = insert.set(Samples.ID, source.ID.plus(shift))
                    .from(selectFrom(source).where(condition(exprs).or(source.ID.eq(1))));
        } else {
            exprs = queries.exprs(List.of());
            for (long id : dice.<Long>someOf(1, 3, List.of(1L, 2L, 3L, 9L))) {
                insert = insert.values(NewRow.of(Samples.TABLE).set(Samples.ID, id + shift));
            }
        }
        for (Settable<?> column : dice.<Settable<?>>someOf(1, 2, SETTABLE)) {
            insert = column.in(insert, exprs);
        }
        return insert;
    }

    private Write sampleUpsert() {
        Insert<Sample> insert = sampleInsert(3L + position);
        if (dice.oneIn(4)) {
            return insert.onConflict(Samples.ID).doNothing();
        }
        List<Expr<?>> leaves = new ArrayList<>(RandomQueries.columnsOf(Samples.TABLE));
        SETTABLE.forEach(settable -> leaves.add(excluded(settable.column())));
        RandomExprs exprs = queries.exprs(leaves);
        Upsert<Sample> upsert = insert.onConflict(Samples.ID).doUpdate();
        for (Settable<?> column : dice.<Settable<?>>someOf(1, 2, SETTABLE)) {
            upsert = column.in(upsert, exprs);
        }
        return dice.oneIn(3) ? upsert.where(condition(exprs)) : upsert;
    }

    private Condition condition(RandomExprs exprs) {
        Kind<?> kind = dice.pick(Kind.WEIGHTED);
        return dice.oneIn(2) ? exprs.subqueries().test(exprs, kind, 0) : exprs.condition(1);
    }

    private Write tallyWrite() {
        Condition some = Tallies.TOTAL.le(number()).or(Tallies.CODE.eq(position));
        Upsert<Tally> adding = tallyInsert()
                .onConflict(Tallies.CODE)
                .doUpdate()
                .set(Tallies.TOTAL, Tallies.TOTAL.plus(dice.oneIn(2) ? excluded(Tallies.TOTAL) : number()));
        return switch (dice.below(9)) {
            case 0, 1, 2 -> tallyInsert();
            case 3 -> tallyInsert().onConflict(Tallies.CODE).doNothing();
            case 4 -> adding;
            case 5 -> adding.where(some);
            case 6 -> update(Tallies.TABLE).set(Tallies.TOTAL, number()).where(some);
            case 7 -> update(Tallies.TABLE).set(Tallies.CODE, farShift()).where(some);
            default -> deleteFrom(Tallies.TABLE).where(some);
        };
    }

    private Insert<Tally> tallyInsert() {
        Insert<Tally> insert = insertInto(Tallies.TABLE);
        if (dice.oneIn(4)) {
            Tallies.Alias source = Tallies.as(queries.newName());
            return insert.set(Tallies.CODE, source.CODE.plus(dice.oneIn(2) ? 1 : farShift()))
                    .set(Tallies.TOTAL, source.TOTAL.plus(number()))
                    .from(selectFrom(source));
        }
        List<NewRow<Tally>> rows = dice.some(
                1,
                dice.oneIn(2) ? 1 : 3,
                () -> NewRow.of(Tallies.TABLE)
                        .set(Tallies.CODE, dice.oneIn(3) ? null : (Long) (dice.below(6) + 6L * position)));
        return insert.values(rows).set(Tallies.TOTAL, number());
    }

    /** A number that is never null, and mostly depends on the rows of one of the tables. */
    private NumberExpr<Long> number() {
        Tallies.Alias other = Tallies.as(queries.newName());
        Expr<Long> number = switch (dice.below(4)) {
            case 0 -> value((long) position);
            case 1 -> scalar(select(count()).from(other));
            case 2 -> scalar(select(other.TOTAL.max()).from(other));
            default -> queries.exprs(List.of()).subqueries().value(Kind.LONG, 0);
        };
        return asNumber(number.orElse(0L)).plus(1);
    }
}
