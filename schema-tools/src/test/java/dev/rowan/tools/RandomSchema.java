package dev.rowan.tools;

import dev.rowan.tools.ModelTable.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A seeded schema that changes at random, in ways that its rows allow. */
final class RandomSchema {
    final List<ModelTable> tables = new ArrayList<>();

    /** Whether the latest changes drop something that the database has. */
    boolean drops;

    private final Random random;
    private final List<String> moods = new ArrayList<>(List.of("a", "b", "c"));
    private String keyType = "int";
    private String storedKeyType = "int";
    private List<String> storedMoods = List.of();
    private int names;

    RandomSchema(long seed) {
        random = new Random(seed);
        for (int i = 0; i < 3; i++) {
            addTable();
        }
        change(12);
    }

    String dbml() {
        return "Enum mood {\n" + String.join("\n", moods) + "\n}\n"
                + tables.stream().map(table -> table.dbml(keyType)).collect(Collectors.joining());
    }

    /** Notes that the database has caught up. */
    void settle() {
        drops = false;
        storedKeyType = keyType;
        storedMoods = List.copyOf(moods);
        for (ModelTable table : tables) {
            table.filled = true;
            table.storedIncrements = table.increments;
            table.earlierName = null;
            for (Field field : table.fields) {
                field.stored = true;
                field.storedWidth = field.width;
                field.earlierName = null;
            }
        }
    }

    /** The columns that the latest changes narrow, under their new names. */
    List<Narrowing> narrowings() {
        boolean keysNarrow = storedKeyType.equals("bigint") && keyType.equals("int");
        List<Narrowing> narrowings = new ArrayList<>();
        for (ModelTable table : tables) {
            if (table.filled && keysNarrow) {
                narrowings.add(new Narrowing(
                        table.name, "id", storedKeyType, keyType, table.increments || table.storedIncrements));
            }
            for (Field field : table.fields) {
                List<String> types = field.family.types;
                if (field.stored && field.target != null && keysNarrow) {
                    narrowings.add(new Narrowing(table.name, field.name, storedKeyType, keyType, false));
                } else if (field.stored && field.target == null && field.width < field.storedWidth) {
                    narrowings.add(new Narrowing(
                            table.name, field.name, types.get(field.storedWidth), types.get(field.width), false));
                }
            }
        }
        return narrowings;
    }

    /** Whether the latest changes take a label from the enum that the tables share. */
    boolean dropsLabel() {
        return !moods.containsAll(storedMoods);
    }

    void change(int times) {
        for (int i = 0; i < times; i++) {
            ModelTable table = pick(tables);
            if (table.fields.isEmpty() || random.nextInt(5) < 2) {
                changeTable(table);
            } else {
                changeField(table, pick(table.fields));
            }
        }
    }

    private void changeTable(ModelTable table) {
        switch (random.nextInt(10)) {
            case 0 -> addTable();
            case 1 -> dropTable(table);
            case 2 -> {
                table.earlierName = table.filled && table.earlierName == null ? table.name : table.earlierName;
                table.name = name("t");
            }
            case 3 -> table.note = table.note == null ? name("note") : null;
            case 4 -> table.increments = !table.increments;
            case 5 -> keyType = keyType.equals("int") ? "bigint" : "int";
            case 6 -> changeMoods();
            case 7 -> addReference(table);
            default -> addField(table, pick(List.of(Family.values())));
        }
    }

    private void changeField(ModelTable table, Field field) {
        switch (random.nextInt(11)) {
            case 0 -> dropField(table, field);
            case 1 -> {
                field.earlierName = field.stored && field.earlierName == null ? field.name : field.earlierName;
                field.name = name("c");
            }
            case 2 -> field.required = !field.required && !field.samples.contains(null);
            case 3 ->
                field.unique = !field.unique
                        && field.isIndexable()
                        && field.family != Family.FLAG
                        && new HashSet<>(field.samples).size() == ModelTable.ROWS;
            case 4 -> field.checked = !field.checked && field.target == null;
            case 5 -> {
                // A new column's default is what its rows hold.
                if (field.stored || !table.filled) {
                    field.fallback = field.fallback == null ? random.nextInt(ModelTable.ROWS) : null;
                }
            }
            case 6 -> field.note = field.note == null ? name("note") : null;
            case 7 -> toggleIndex(table, field);
            case 8 -> field.action = pick(List.of("cascade", "restrict", "no action"));
            default -> field.width = random.nextInt(field.family.types.size());
        }
    }

    private void addTable() {
        ModelTable table = new ModelTable();
        table.name = name("t");
        table.increments = random.nextBoolean();
        tables.add(table);
        for (int i = 0; i < 3; i++) {
            addField(table, pick(List.of(Family.values())));
        }
        addReference(table);
    }

    /** Tables are filled in order, so a reference to a later one that is still empty holds only nulls. */
    private void addReference(ModelTable table) {
        Field field = addField(table, Family.INTEGER);
        field.target = pick(tables);
        if (!field.target.filled && (table.filled || tables.indexOf(field.target) > tables.indexOf(table))) {
            field.samples = Arrays.asList(null, null, null);
            field.fallback = null;
            field.required = false;
        }
    }

    private void dropTable(ModelTable table) {
        if (tables.size() == 1) {
            return;
        }
        tables.remove(table);
        drops |= table.filled;
        for (ModelTable other : tables) {
            other.fields.stream()
                    .filter(field -> table.equals(field.target))
                    .toList()
                    .forEach(field -> dropField(other, field));
        }
    }

    private Field addField(ModelTable table, Family family) {
        Field field = new Field();
        field.name = name("c");
        field.family = family;
        field.width = random.nextInt(family.types.size());
        field.fallback = random.nextBoolean() ? random.nextInt(ModelTable.ROWS) : null;
        field.samples = table.filled
                ? Arrays.asList(field.fallback, field.fallback, field.fallback)
                : Arrays.asList(0, 1, random.nextBoolean() ? 2 : null);
        field.required = !field.samples.contains(null) && random.nextBoolean();
        table.fields.add(field);
        return field;
    }

    private void dropField(ModelTable table, Field field) {
        table.fields.remove(field);
        table.indexes.removeIf(index -> index.contains(field));
        drops |= field.stored;
    }

    private void toggleIndex(ModelTable table, Field field) {
        List<Field> index = Stream.of(field, pick(table.fields))
                .distinct()
                .filter(Field::isIndexable)
                .toList();
        if (!table.indexes.removeIf(present -> present.contains(field)) && !index.isEmpty()) {
            table.indexes.add(index);
        }
    }

    private void changeMoods() {
        if (moods.contains("d")) {
            moods.remove("d");
        } else if (random.nextBoolean()) {
            moods.add(random.nextInt(moods.size() + 1), "d");
        } else {
            Collections.shuffle(moods, random);
        }
    }

    private String name(String stem) {
        return pick(List.of(stem, stem, "Odd é " + stem)) + ++names;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
