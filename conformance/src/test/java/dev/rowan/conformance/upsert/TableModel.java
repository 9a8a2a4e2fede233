package dev.rowan.conformance.upsert;

import dev.rowan.schema.ColumnDef;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A {@link RandomTable} as a list of rows, and what the manual says that an upsert does to it, a row at a time. */
final class TableModel {
    private final RandomTable table;
    private final boolean ignoresCase;
    private final List<Map<String, Object>> rows;
    private final List<Map<String, Object>> written = new ArrayList<>();

    TableModel(RandomTable table, boolean ignoresCase, List<Map<String, Object>> rows) {
        this.table = table;
        this.ignoresCase = ignoresCase;
        this.rows = new ArrayList<>(rows);
    }

    List<Map<String, Object>> rows() {
        return rows;
    }

    /** What {@code returning} gives. */
    List<Map<String, Object>> written() {
        return written;
    }

    /** Applies the upsert, and gives false if it must fail instead. */
    boolean upsert(ModelledUpsert upsert) {
        List<List<String>> arbiters = table.keys().stream()
                .filter(key -> upsert.target().isEmpty() || Set.copyOf(key).equals(Set.copyOf(upsert.target())))
                .toList();
        if (arbiters.isEmpty()) {
            return false;
        }
        for (Map<String, Object> given : upsert.rows()) {
            if (!upsertRow(upsert, withDefaults(given), arbiters)) {
                return false;
            }
        }
        return true;
    }

    private boolean upsertRow(ModelledUpsert upsert, Map<String, Object> proposed, List<List<String>> arbiters) {
        Optional<Map<String, Object>> met = rowRepeatedBy(proposed, arbiters);
        if (met.isEmpty()) {
            return add(proposed);
        }
        Map<String, Object> existing = met.orElseThrow();
        if (upsert.assignments().isEmpty() || !upsert.filter().passes(existing, proposed)) {
            return true;
        }
        Map<String, Object> updated = new LinkedHashMap<>(existing);
        upsert.assignments().forEach((column, term) -> updated.put(column, term.valueFor(existing, proposed)));
        rows.remove(existing);
        return add(updated);
    }

    /** Inserts the row, unless it repeats a key. */
    boolean insert(Map<String, Object> given) {
        return add(withDefaults(given));
    }

    private boolean add(Map<String, Object> row) {
        if (rowRepeatedBy(row, table.keys()).isPresent()) {
            return false;
        }
        rows.add(row);
        written.add(row);
        return true;
    }

    private Map<String, Object> withDefaults(Map<String, Object> given) {
        Map<String, Object> row = new LinkedHashMap<>();
        for (ColumnDef column : table.columns()) {
            String name = column.name();
            if (given.containsKey(name)) {
                row.put(name, given.get(name));
            } else if (name.equals("id")) {
                // The database will choose an id that equals no other.
                row.put(name, new Object());
            } else {
                row.put(name, column.defaultValue().isPresent() ? RandomTable.DEFAULT_NUMBER : null);
            }
        }
        return row;
    }

    private Optional<Map<String, Object>> rowRepeatedBy(Map<String, Object> row, List<List<String>> keys) {
        return rows.stream()
                .filter(other -> keys.stream().anyMatch(key -> repeats(row, other, key)))
                .findFirst();
    }

    /** A null repeats nothing. */
    private boolean repeats(Map<String, Object> row, Map<String, Object> other, List<String> key) {
        return key.stream()
                .allMatch(
                        part -> indexed(row, part) != null && indexed(row, part).equals(indexed(other, part)));
    }

    private Object indexed(Map<String, Object> row, String part) {
        boolean lowered = part.equals(RandomTable.LOWER_NAME);
        Object value = row.get(lowered ? "name" : part);
        return value instanceof String text && (lowered || ignoresCase) ? text.toLowerCase(Locale.ROOT) : value;
    }
}
