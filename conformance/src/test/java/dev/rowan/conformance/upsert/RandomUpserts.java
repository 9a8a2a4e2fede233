package dev.rowan.conformance.upsert;

import static dev.rowan.Sql.and;
import static dev.rowan.Sql.asNumber;
import static dev.rowan.Sql.excluded;
import static dev.rowan.Sql.insertInto;
import static dev.rowan.Sql.value;

import dev.rowan.ColumnRef;
import dev.rowan.Expr;
import dev.rowan.Insert;
import dev.rowan.NewRow;
import dev.rowan.NumberExpr;
import dev.rowan.OnConflict;
import dev.rowan.Row;
import dev.rowan.Upsert;
import dev.rowan.conformance.fuzz.Dice;
import dev.rowan.conformance.upsert.ModelledUpsert.Filter;
import dev.rowan.conformance.upsert.ModelledUpsert.Term;
import dev.rowan.schema.ColumnDef;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Rows and upserts for a table, with so few values that keys often repeat. */
record RandomUpserts(Dice dice, RandomTable table) {
    private static final List<String> NAMES = List.of("ann", "ANN", "bob", "Bob", "cy");
    private static final List<String> KEY_COLUMNS = List.of("id", "a", "b", "name");
    private static final List<String> UNKEYED_COLUMNS = List.of("total", "note");
    private static final List<String> SETTABLE_COLUMNS = List.of("total", "note", "a", "b", "name");
    private static final Filter NO_FILTER = new Filter(and(), (existing, proposed) -> true);

    /** Values for a new row. It breaks no NOT NULL, since engines differ in whether they test that before the keys. */
    Map<String, Object> row() {
        Map<String, Object> row = new LinkedHashMap<>();
        for (ColumnDef column : table.columns()) {
            boolean mayBeLeftOut = column.nullable()
                    || column.autoIncrement()
                    || column.defaultValue().isPresent();
            if (!column.readOnly() && !(mayBeLeftOut && dice.oneIn(column.name().equals("id") ? 2 : 4))) {
                row.put(column.name(), column.nullable() && dice.oneIn(6) ? null : valueOf(column.name()));
            }
        }
        return row;
    }

    private Object valueOf(String column) {
        return switch (column) {
            case "id" -> table.id().given(dice.below(5));
            case "name" -> dice.pick(NAMES);
            case "total" -> (long) dice.below(10);
            default -> (long) dice.below(4);
        };
    }

    Insert<Row> insertOf(List<Map<String, Object>> rows) {
        return insertInto(table.ref()).values(rows.stream().map(this::newRow).toList());
    }

    private NewRow<Row> newRow(Map<String, Object> values) {
        NewRow<Row> row = NewRow.of(table.ref());
        for (Map.Entry<String, Object> value : values.entrySet()) {
            row = row.set(column(value.getKey()), value.getValue());
        }
        return row;
    }

    /** An upsert of new rows, or of a record that was read from the table. */
    ModelledUpsert next(List<Row> stored) {
        List<String> target = target();
        if (dice.oneIn(5)) {
            Row record = dice.pick(stored);
            Map<String, Object> values = table.valuesOf(record);
            // A read-only id is never written, but an upsert that names it must find the record's row by it.
            if (table.id() == RandomTable.Id.IDENTITY && !target.contains("id")) {
                values.remove("id");
            }
            return withAction(insertInto(table.ref()).values(record), List.of(values), target);
        }
        List<Map<String, Object>> rows = dice.some(1, dice.oneIn(2) ? 1 : 4, this::row);
        return withAction(insertOf(rows), rows, target);
    }

    /** No columns, or columns that may be no key, or mostly a key's in any order. */
    private List<String> target() {
        return switch (dice.below(10)) {
            case 0 -> List.of();
            case 1 -> dice.someOf(1, 2, KEY_COLUMNS);
            default -> dice.someOf(2, 2, dice.pick(table.keys()));
        };
    }

    private ModelledUpsert withAction(Insert<Row> insert, List<Map<String, Object>> rows, List<String> target) {
        if (target.isEmpty()) {
            return new ModelledUpsert(insert.onConflict().doNothing(), rows, target, Map.of(), NO_FILTER);
        }
        OnConflict<Row> conflict = onConflict(insert, target);
        if (dice.oneIn(5)) {
            return new ModelledUpsert(conflict.doNothing(), rows, target, Map.of(), NO_FILTER);
        }
        Map<String, Term> assignments = new LinkedHashMap<>();
        Upsert<Row> upsert;
        if (dice.oneIn(3)) {
            upsert = conflict.doUpdateAll();
            rows.stream()
                    .flatMap(row -> row.keySet().stream())
                    .filter(name -> !target.contains(name)
                            && !table.ref().definition().primaryKey().contains(name))
                    .forEach(name -> assignments.put(name, proposed(name)));
        } else {
            upsert = conflict.doUpdate();
            for (String name : dice.<String>someOf(1, 2, dice.oneIn(2) ? UNKEYED_COLUMNS : SETTABLE_COLUMNS)) {
                assignments.put(name, term(name));
                upsert = set(upsert, column(name), assignments.get(name).expr());
            }
        }
        if (dice.oneIn(3)) {
            Filter filter = filter();
            return new ModelledUpsert(upsert.where(filter.condition()), rows, target, assignments, filter);
        }
        return new ModelledUpsert(upsert, rows, target, assignments, NO_FILTER);
    }

    /** For a column of Object, javac could not tell whether the expression is itself the value. */
    private static <T> Upsert<Row> set(Upsert<Row> upsert, ColumnRef<Row, T> column, Expr<? extends T> value) {
        return upsert.set(column, value);
    }

    private OnConflict<Row> onConflict(Insert<Row> insert, List<String> target) {
        List<String> key = table.keys().stream()
                .filter(candidate -> candidate.size() == target.size() && candidate.containsAll(target))
                .findFirst()
                .orElse(List.of("id"));
        if (target.contains(RandomTable.LOWER_NAME) || (!key.contains("id") && dice.oneIn(4))) {
            return insert.onConflictWith(RandomTable.nameOf(key));
        }
        return target.size() == 1
                ? insert.onConflict(column(target.get(0)))
                : insert.onConflict(column(target.get(0)), column(target.get(1)));
    }

    private Term term(String name) {
        if (name.equals("name") || dice.oneIn(3)) {
            return proposed(name);
        }
        long constant = dice.below(4);
        return switch (dice.below(3)) {
            case 0 -> new Term(value(constant), (existing, proposed) -> constant);
            case 1 -> new Term(total().plus(1), (existing, proposed) -> totalOf(existing) + 1);
            default ->
                new Term(total().plus(proposedTotal()), (existing, proposed) -> totalOf(existing) + totalOf(proposed));
        };
    }

    private Term proposed(String name) {
        return new Term(excluded(column(name)), (existing, proposed) -> proposed.get(name));
    }

    private Filter filter() {
        return switch (dice.below(4)) {
            case 0 -> new Filter(total().lt(6), (existing, proposed) -> totalOf(existing) < 6);
            case 1 ->
                new Filter(total().le(proposedTotal()), (existing, proposed) -> totalOf(existing) <= totalOf(proposed));
            case 2 -> new Filter(column("note").isNotNull(), (existing, proposed) -> existing.get("note") != null);
            default ->
                new Filter(
                        excluded(column("note")).ne(1L),
                        (existing, proposed) -> proposed.get("note") instanceof Long note && note != 1);
        };
    }

    private ColumnRef<Row, Object> column(String name) {
        return table.ref().column(name);
    }

    private NumberExpr<Long> total() {
        return asNumber(table.ref().column("total", Long.class));
    }

    private NumberExpr<Long> proposedTotal() {
        return asNumber(excluded(table.ref().column("total", Long.class)));
    }

    private static long totalOf(Map<String, Object> row) {
        return (Long) row.get("total");
    }
}
