package dev.rowan.conformance.fuzz;

import static dev.rowan.Sql.deleteFrom;
import static dev.rowan.Sql.insertInto;
import static dev.rowan.Sql.selectFrom;

import dev.rowan.Ddl;
import dev.rowan.jdbc.Database;
import java.util.ArrayList;
import java.util.List;

/** The tables that {@link RandomWrites} change. */
final class WrittenTables {
    private final Database db;

    WrittenTables(Database db) {
        this.db = db;
        db.execute(Ddl.createTable(Samples.TABLE));
        db.execute(Ddl.createTable(Tallies.TABLE));
    }

    /** Commits the rows of a seed in place of all others. */
    void load(long seed) {
        Dice dice = Dice.of(seed);
        List<Tally> tallies = dice.<Long>someOf(2, 4, List.of(0L, 1L, 2L, 3L, 6L)).stream()
                .map(code -> new Tally(0, code, dice.below(8)))
                .toList();
        db.execute(List.of(
                deleteFrom(Samples.TABLE).allRows(),
                deleteFrom(Tallies.TABLE).allRows(),
                insertInto(Samples.TABLE).values(Values.rows(dice.random())),
                insertInto(Tallies.TABLE).values(tallies)));
    }

    /** The committed records of both tables. */
    List<Object> contents() {
        List<Object> records = new ArrayList<>(db.fetch(selectFrom(Samples.TABLE)));
        records.addAll(db.fetch(selectFrom(Tallies.TABLE)));
        return records;
    }

    /** The records without what differs from one run of a write to the next. */
    static List<Object> withoutGeneratedKeys(List<Object> records) {
        return records.stream()
                .map(record -> record instanceof Tally tally ? new Tally(0, tally.code(), tally.total()) : record)
                .toList();
    }
}
