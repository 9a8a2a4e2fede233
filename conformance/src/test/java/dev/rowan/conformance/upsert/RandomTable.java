package dev.rowan.conformance.upsert;

import dev.rowan.Catalog;
import dev.rowan.Row;
import dev.rowan.TableRef;
import dev.rowan.conformance.fuzz.Dice;
import dev.rowan.schema.ColumnDef;
import dev.rowan.schema.DefaultValue;
import dev.rowan.schema.IndexDef;
import dev.rowan.schema.IndexPart;
import dev.rowan.schema.Schema;
import dev.rowan.schema.TableDef;
import dev.rowan.type.SqlType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * A table with random unique keys over {@code id}, {@code a}, {@code b} and {@code name}. No key has {@code total} or
 * {@code note}.
 *
 * @param keys the unique keys, as columns and {@link #LOWER_NAME}
 */
record RandomTable(TableRef<Row> ref, Id id, List<List<String>> keys) {
    static final String LOWER_NAME = "lower(name)";
    /** What a number with a default gets, whether that is a constant or an expression. */
    static final long DEFAULT_NUMBER = 2;

    private static final List<List<String>> PLAIN_KEYS =
            List.of(List.of("a"), List.of("b"), List.of("name"), List.of("a", "b"), List.of("b", "name"));
    private static final List<List<String>> EXPRESSION_KEYS = List.of(List.of(LOWER_NAME), List.of("a", LOWER_NAME));

    /** Where a row's {@code id} comes from. */
    enum Id {
        GIVEN,
        /** It is given, and the table has no primary key. */
        NOT_A_KEY,
        AUTO_INCREMENT,
        /** It is numbered by the database and read-only, like PostgreSQL's GENERATED ALWAYS AS IDENTITY. */
        IDENTITY,
        RANDOM_UUID;

        /** A value that the database never generates. */
        Object given(int number) {
            return this == RANDOM_UUID ? new UUID(0, number) : Long.valueOf(-1L - number);
        }
    }

    static RandomTable next(Dice dice, boolean hasExpressionIndexes) {
        Id id = dice.pick(List.of(Id.values()));
        List<ColumnDef> columns = List.of(
                idColumn(id),
                keyNumber(dice, "a"),
                keyNumber(dice, "b"),
                ColumnDef.of("name", SqlType.text(20)).withNullable(dice.oneIn(2)),
                ColumnDef.of("total", SqlType.LONG),
                ColumnDef.of("note", SqlType.LONG).withNullable(true).withDefault(DefaultValue.number("2")));
        List<List<String>> keys = new ArrayList<>(dice.someOf(id == Id.NOT_A_KEY ? 1 : 0, 2, PLAIN_KEYS));
        if (dice.oneIn(4) && hasExpressionIndexes) {
            keys.add(dice.pick(EXPRESSION_KEYS));
        }
        TableDef table = TableDef.of("upserted", columns)
                .withIndexes(keys.stream().map(RandomTable::uniqueIndex).toList());
        if (id != Id.NOT_A_KEY) {
            table = table.withPrimaryKey(List.of("id"));
            keys.add(List.of("id"));
        }
        return new RandomTable(Catalog.of(Schema.of(List.of(table))).table(table.name()), id, keys);
    }

    private static ColumnDef idColumn(Id id) {
        ColumnDef number = ColumnDef.of("id", SqlType.LONG);
        return switch (id) {
            case GIVEN, NOT_A_KEY -> number;
            case AUTO_INCREMENT -> number.withAutoIncrement(true);
            case IDENTITY -> number.withAutoIncrement(true).withReadOnly(true);
            case RANDOM_UUID ->
                ColumnDef.of("id", SqlType.UUID).withDefault(DefaultValue.expression("gen_random_uuid()"));
        };
    }

    private static ColumnDef keyNumber(Dice dice, String name) {
        ColumnDef column = ColumnDef.of(name, SqlType.LONG).withNullable(dice.oneIn(2));
        return switch (dice.below(4)) {
            case 0 -> column.withDefault(DefaultValue.number("2"));
            case 1 -> column.withDefault(DefaultValue.expression("1 + 1"));
            default -> column;
        };
    }

    private static IndexDef uniqueIndex(List<String> key) {
        List<IndexPart> parts = key.stream()
                .map(part -> part.equals(LOWER_NAME) ? IndexPart.expression(part) : IndexPart.column(part))
                .toList();
        return IndexDef.of(parts).withUnique(true).withName(nameOf(key));
    }

    static String nameOf(List<String> key) {
        return "by_" + String.join("_", key).replace(LOWER_NAME, "lower_name");
    }

    List<ColumnDef> columns() {
        return ref.definition().columns();
    }

    Map<String, Object> valuesOf(Row record) {
        Map<String, Object> values = new LinkedHashMap<>();
        ref.columns().forEach(column -> values.put(column.name(), record.get(column)));
        return values;
    }

    @Override
    public String toString() {
        List<String> columns = columns().stream()
                .map(column -> column
                        + column.defaultValue()
                                .map(value -> " default " + value)
                                .orElse(""))
                .toList();
        return columns + " with the id " + id + " and the keys " + keys;
    }
}
