package dev.rowan.conformance.policy;

import static dev.rowan.Sql.deleteFrom;
import static dev.rowan.Sql.excluded;
import static dev.rowan.Sql.insertInto;
import static dev.rowan.Sql.scalar;
import static dev.rowan.Sql.select;
import static dev.rowan.Sql.update;

import dev.rowan.Condition;
import dev.rowan.Expr;
import dev.rowan.Insert;
import dev.rowan.Row;
import dev.rowan.Update;
import dev.rowan.Upsert;
import dev.rowan.Write;
import dev.rowan.conformance.fuzz.Dice;
import dev.rowan.conformance.policy.RandomReads.Part;
import java.util.List;

/** Writes to a shelf that read any of them. Some make or move a row outside the policies, or meet a hidden one. */
final class RandomShelfWrites {
    private final Dice dice;
    private final Shelf shelf;
    private final RandomReads reads;

    RandomShelfWrites(Dice dice, Shelf shelf) {
        this.dice = dice;
        this.shelf = shelf;
        this.reads = new RandomReads(dice);
    }

    Write next() {
        return switch (dice.below(8)) {
            case 0, 1, 2 -> anUpdate();
            case 3 -> deleteFrom(shelf.table()).where(condition());
            case 4 -> deleteUsing();
            case 5 -> insert(dice.oneIn(4) ? 0 : Shelf.KEYS);
            default -> upsert();
        };
    }

    private Condition condition() {
        return reads.condition(Part.of(shelf), 1);
    }

    private Write anUpdate() {
        Part other = reads.source(1);
        Update<Row> heavier =
                update(shelf.table()).set(shelf.column("weight"), shelf.weight().plus(1));
        Condition oneRow = shelf.id().eq(dice.below(Shelf.KEYS));
        Expr<Long> largest = scalar(select(other.id().max()).from(other.source()));
        return switch (dice.below(7)) {
            case 0 -> heavier.from(other.source()).where(other.id().eq(shelf.link()));
            case 1 -> heavier.set(shelf.column("link"), largest).allRows();
            case 2 ->
                heavier.set(shelf.column("link"), reads.fragile(Part.of(shelf))).where(condition());
            case 3 -> heavier.set(shelf.column("tenant"), 1L + dice.below(3)).where(condition());
            case 4 ->
                heavier.set(shelf.column("id"), (long) dice.below(2 * Shelf.KEYS))
                        .where(oneRow);
            default -> heavier.where(condition());
        };
    }

    private Write deleteUsing() {
        Part other = reads.source(1);
        return deleteFrom(shelf.table())
                .using(other.source())
                .where(other.link().eq(shelf.id()));
    }

    private Insert<Row> insert(int firstId) {
        if (dice.oneIn(3)) {
            // A table has no id twice, so the order in which its rows come cannot matter to an upsert.
            Part other = reads.table();
            return insertInto(shelf.table())
                    .set(shelf.column("id"), other.id().plus(firstId))
                    .set(shelf.column("tenant"), (long) Tenants.MINE)
                    .set(shelf.column("link"), other.link())
                    .set(shelf.column("weight"), other.weight())
                    .set(shelf.table().column("code", String.class), other.code())
                    .from(select(other.id()).from(other.source()).where(reads.condition(other, 1)));
        }
        List<Integer> ids = dice.someOf(1, 2, List.of(0, 2, 4, 6, 8, Shelf.KEYS));
        return insertInto(shelf.table())
                .values(ids.stream()
                        .map(id -> shelf.rowOf(RandomPolicies.item(dice, firstId + id)))
                        .toList());
    }

    private Write upsert() {
        Insert<Row> insert = insert(0);
        Upsert<Row> heavier = insert.onConflict(shelf.column("id"))
                .doUpdate()
                .set(shelf.column("weight"), shelf.weight().plus(1));
        return switch (dice.below(6)) {
            case 0 -> insert.onConflict(shelf.column("id")).doNothing();
            case 1 -> insert.onConflict(shelf.column("id")).doUpdateAll();
            case 2 -> heavier.set(shelf.column("link"), excluded(shelf.column("link")));
            case 3, 4 -> heavier.where(reads.condition(Part.of(shelf), dice.below(2)));
            default -> heavier;
        };
    }
}
