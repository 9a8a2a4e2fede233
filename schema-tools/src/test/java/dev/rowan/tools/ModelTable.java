package dev.rowan.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A table of a {@link RandomSchema}, with the sample that each of its three rows should hold in each column. */
final class ModelTable {
    static final int ROWS = 3;

    final List<Field> fields = new ArrayList<>();
    final List<List<Field>> indexes = new ArrayList<>();
    String name;
    String earlierName;
    String note;
    boolean increments;
    boolean storedIncrements;
    boolean filled;

    /** A column. */
    static final class Field {
        String name;
        String earlierName;
        Family family;
        int width;
        int storedWidth;
        boolean required;
        boolean unique;
        boolean checked;
        boolean stored;
        Integer fallback;
        String note;
        ModelTable target;
        String action = "no action";
        List<Integer> samples;

        boolean isIndexable() {
            return family != Family.JSON;
        }

        String dbml(String keyType) {
            List<String> settings = new ArrayList<>(List.of(required ? "not null" : "null"));
            if (unique) {
                settings.add("unique");
            }
            if (fallback != null) {
                settings.add("default: '" + family.text(fallback).replaceAll("['\\\\]", "\\\\$0") + "'");
            }
            if (checked) {
                settings.add("check: `\"" + name + "\" IS NULL OR \"" + name + "\" IS NOT NULL`");
            }
            settings.addAll(common(earlierName, note));
            return "  \"" + name + "\" " + (target == null ? family.types.get(width) : keyType) + " " + settings + "\n";
        }
    }

    String dbml(String keyType) {
        List<String> settings = common(earlierName, note);
        StringBuilder text =
                new StringBuilder("Table \"" + name + "\" " + (settings.isEmpty() ? "" : settings) + " {\n");
        text.append("  id ").append(keyType).append(increments ? " [pk, increment]\n" : " [pk]\n");
        fields.forEach(field -> text.append(field.dbml(keyType)));
        for (List<Field> index : indexes) {
            text.append(index.stream()
                    .map(field -> "\"" + field.name + "\"")
                    .collect(Collectors.joining(", ", "  indexes {\n    (", ")\n  }\n")));
        }
        text.append("}\n");
        for (Field field : fields) {
            if (field.target != null) {
                text.append("Ref: \"%s\".\"%s\" > \"%s\".id [delete: %s]\n"
                        .formatted(name, field.name, field.target.name, field.action));
            }
        }
        return text.toString();
    }

    private static List<String> common(String earlierName, String note) {
        List<String> settings = new ArrayList<>();
        if (earlierName != null) {
            settings.add("renamed_from: '" + earlierName + "'");
        }
        if (note != null) {
            settings.add("note: '" + note + "'");
        }
        return settings;
    }
}
