package dev.rowan.ast.internal;

import dev.rowan.ast.TableNode;
import dev.rowan.schema.ColumnDef;
import dev.rowan.schema.DefaultValue;
import dev.rowan.schema.IndexDef;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a table's declaration tells of the unique keys that a new row may repeat. */
public final class UniqueKeys {
    private static final Pattern NEW_EACH_TIME = Pattern.compile(
            "[( ]*(nextval\\(.*|(uuid_to_bin\\()?\\w*uuid\\w*\\(\\)[\\d, )]*)", Pattern.CASE_INSENSITIVE);

    private UniqueKeys() {}

    /** The primary key and every unique key, those with an expression in them too. */
    public static List<IndexDef> of(TableNode table) {
        List<IndexDef> keys = new ArrayList<>();
        Trees.keysOf(table).forEach(columns -> keys.add(IndexDef.on(columns)));
        table.definition().indexes().stream()
                .filter(index -> index.unique() && hasExpression(index))
                .forEach(keys::add);
        return keys;
    }

    /** The unique index that the table declares under this name, if any. */
    public static @Nullable IndexDef named(TableNode table, String name) {
        return table.definition().indexes().stream()
                .filter(index -> index.unique() && index.name().equals(Optional.of(name)))
                .findFirst()
                .orElse(null);
    }

    /** Whether some part of it is not a whole column. */
    public static boolean hasExpression(IndexDef key) {
        return key.columns().size() < key.parts().size();
    }

    /** Whether the table declares a unique key of just these columns. */
    public static boolean isDeclared(TableNode table, Set<String> columns) {
        return Trees.keysOf(table).stream().anyMatch(key -> key.size() == columns.size() && columns.containsAll(key));
    }

    /** Whether each row that leaves the column out gets a value that no other row has. */
    public static boolean getsNewValue(ColumnDef column) {
        return column.autoIncrement()
                || column.defaultValue()
                        .filter(value -> value.kind() == DefaultValue.Kind.EXPRESSION
                                && NEW_EACH_TIME.matcher(value.text()).matches())
                        .isPresent();
    }

    /** Whether rows that leave the column out may get the same value from its default. */
    public static boolean getsRepeatedDefault(ColumnDef column) {
        return column.defaultValue()
                        .filter(value -> value.kind() != DefaultValue.Kind.NULL)
                        .isPresent()
                && !getsNewValue(column);
    }

    /** As {@link #getsRepeatedDefault}, or the database computes the column. */
    public static boolean mayRepeatUnasked(ColumnDef column) {
        return getsRepeatedDefault(column) || (column.readOnly() && !column.autoIncrement());
    }
}
