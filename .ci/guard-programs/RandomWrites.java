package dev.rowan.conformance.fuzz;

import static dev.rowan.Sql.deleteFrom;
import static dev.rowan.Sql.excluded;
import static dev.rowan.Sql.insertInto;
import static dev.rowan.Sql.select;
import static dev.rowan.Sql.update;

import dev.rowan.ColumnRef;
import dev.rowan.Expr;
import dev.rowan.Insert;
import dev.rowan.OnConflict;
import dev.rowan.SqlStatement;
import dev.rowan.Update;
import dev.rowan.Upsert;
import dev.rowan.Write;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Inserts, upserts, updates and deletes with random expressions in them. They are only rendered. */
final class RandomWrites {
    private static final List<Target<?>> TARGETS = List.of(
            new Target<>(Samples.PARENT, Kind.LONG),
            new Target<>(Samples.PRICE, Kind.DECIMAL),
            new Target<>(Samples.RATIO, Kind.DOUBLE),
            new Target<>(Samples.LABEL, Kind.TEXT),
            new Target<>(Samples.FLAG, Kind.BOOLEAN),
            new Target<>(Samples.DAY, Kind.DATE),
            new Target<>(Samples.STAMP, Kind.DATE_TIME),
            new Target<>(Samples.MOMENT, Kind.INSTANT),
            new Target<>(Samples.CLOCK, Kind.TIME),
            new Target<>(Samples.TOKEN, Kind.TOKEN));
    private static final List<Expr<?>> OWN_COLUMNS = Stream.<Expr<?>>concat(
                    Stream.of(Samples.ID), TARGETS.stream().map(Target::column))
            .toList();

    private final RandomQueries queries;
    private final Dice dice;
    private final int depth;

    /** A column that can be given a random value by each kind of statement. */
    private record Target<T>(ColumnRef<Sample, T> column, Kind<T> kind) {
        Insert<Sample> set(Insert<Sample> insert, RandomExprs exprs, int depth) {
            return insert.set(column, exprs.of(kind, depth));
        }

        Upsert<Sample> set(Upsert<Sample> upsert, RandomExprs exprs, int depth) {
            return upsert.set(column, exprs.of(kind, depth));
        }

        Update<Sample> set(Update<Sample> update, RandomExprs exprs, int depth) {
            return update.set(column, exprs.of(kind, depth));
        }
    }

    RandomWrites(Random random) {
        queries = new RandomQueries(random);
        dice = queries.dice();
        depth = dice.below(3);
    }

    SqlStatement next() {
        Write write = switch (dice.below(4)) {
            case 0 -> insert();
            case 1 -> upsert();
            case 2 -> change();
            default -> delete();
        };
        return dice.oneIn(4) ? write.returning(Samples.ID, dice.pick(OWN_COLUMNS)) : write;
    }

    private Insert<Sample> insert() {
        Insert<Sample> insert = insertInto(Samples.TABLE);
        if (dice.oneIn(3)) {
            return insert.values(Values.rows(dice.random()).subList(0, 1 + dice.below(3)));
        }
        if (dice.oneIn(2)) {
            return filled(insert.set(Samples.ID, dice.below(20)), queries.exprs(List.of()));
        }
        Samples.Alias source = Samples.as(queries.newName());
        RandomExprs exprs = queries.exprs(RandomQueries.columnsOf(source));
        return filled(insert.set(Samples.ID, source.ID.plus(20)), exprs)
                .from(select(source.ID).from(source).where(exprs.condition(depth)));
    }

    private Insert<Sample> filled(Insert<Sample> insert, RandomExprs exprs) {
        for (Target<?> target : someTargets()) {
            insert = target.set(insert, exprs, depth);
        }
        return insert;
    }

    private Write upsert() {
        OnConflict<Sample> conflict = insert().onConflict(Samples.ID);
        if (dice.oneIn(3)) {
            return dice.oneIn(2) ? conflict.doNothing() : conflict.doUpdateAll();
        }
        List<Expr<?>> leaves = new ArrayList<>(OWN_COLUMNS);
        TARGETS.forEach(target -> leaves.add(excluded(target.column())));
        RandomExprs exprs = new RandomExprs(dice, leaves, null);
        Upsert<Sample> upsert = conflict.doUpdate();
        for (Target<?> target : someTargets()) {
            upsert = target.set(upsert, exprs, depth);
        }
        return dice.oneIn(3) ? upsert.where(exprs.condition(depth)) : upsert;
    }

    private Write change() {
        Samples.Alias other = Samples.as(queries.newName());
        boolean joined = dice.oneIn(4);
        RandomExprs exprs = queries.exprs(joined ? withColumnsOf(other) : OWN_COLUMNS);
        Update<Sample> update = update(Samples.TABLE);
        for (Target<?> target : someTargets()) {
            update = target.set(update, exprs, depth);
        }
        if (joined) {
            return update.from(other).where(other.ID.eq(Samples.PARENT));
        }
        return dice.oneIn(6) ? update.allRows() : update.where(exprs.condition(depth));
    }

    private Write delete() {
        if (!dice.oneIn(4)) {
            return deleteFrom(Samples.TABLE).where(queries.exprs(OWN_COLUMNS).condition(depth + 1));
        }
        Samples.Alias other = Samples.as(queries.newName());
        return deleteFrom(Samples.TABLE)
                .using(other)
                .where(other.ID.eq(Samples.PARENT))
                .where(queries.exprs(withColumnsOf(other)).condition(depth));
    }

    private List<Target<?>> someTargets() {
        List<Target<?>> targets = new ArrayList<>(TARGETS);
        Collections.shuffle(targets, dice.random());
        return targets.subList(0, 1 + dice.below(3));
    }

    private static List<Expr<?>> withColumnsOf(Samples.Alias other) {
        return Stream.concat(OWN_COLUMNS.stream(), RandomQueries.columnsOf(other).stream())
                .toList();
    }
}
