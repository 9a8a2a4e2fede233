package dev.rowan;

import dev.rowan.ast.AssignmentNode;
import dev.rowan.ast.ColumnNode;
import dev.rowan.ast.ConflictNode;
import dev.rowan.ast.ExcludedNode;
import dev.rowan.ast.InsertNode;
import dev.rowan.ast.internal.UniqueKeys;
import dev.rowan.schema.IndexDef;
import dev.rowan.schema.TableDef;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The choice of what an INSERT does with a row that repeats a unique key.
 *
 * <pre>{@code
 * insertInto(Users.TABLE).values(user).onConflict(Users.EMAIL).doUpdate().set(Users.NAME, excluded(Users.NAME));
 * }</pre>
 *
 * @param <R> the table's record
 */
public final class OnConflict<R> {
    private final TableRef<R> table;
    private final InsertNode insert;
    private final ConflictNode conflict;

    private OnConflict(TableRef<R> table, InsertNode insert, List<ColumnNode> key, @Nullable String constraint) {
        this.table = table;
        this.insert = insert;
        this.conflict = new ConflictNode(key, constraint, List.of(), null);
    }

    static <R> OnConflict<R> ofColumns(TableRef<R> table, InsertNode insert, List<ColumnNode> key) {
        return new OnConflict<>(table, insert, key, null);
    }

    /** A name that the table declares becomes its columns, which every engine takes. */
    static <R> OnConflict<R> ofName(TableRef<R> table, InsertNode insert, String constraint) {
        TableDef definition = table.definition();
        if (definition.primaryKeyName().equals(Optional.of(constraint))) {
            return ofColumns(table, insert, table.node().columns(definition.primaryKey()));
        }
        IndexDef index = UniqueKeys.named(table.node(), constraint);
        if (index != null && !UniqueKeys.hasExpression(index)) {
            return ofColumns(table, insert, table.node().columns(index.columns()));
        }

        return new OnConflict<>(table, insert, List.of(), constraint);
    }

    /** The columns that are named; where any key will do, those of the table's only one. */
    List<ColumnNode> key() {
        if (!conflict.columns().isEmpty() || conflict.constraint() != null) {
            return conflict.columns();
        }
        List<IndexDef> keys = UniqueKeys.of(table.node());
        return keys.size() == 1 ? table.node().columns(keys.get(0).columns()) : List.of();
    }

    /** Skips the row. Every other error is still one. */
    public Write doNothing() {
        return new Upsert<>(table, insert, conflict, false);
    }

    /** Updates the existing row as {@link Upsert#set} says. */
    public Upsert<R> doUpdate() {
        return new Upsert<>(table, insert, conflict, true);
    }

    /** Updates the existing row with every inserted column but those of this key and of the primary key. */
    public Upsert<R> doUpdateAll() {
        List<AssignmentNode> assignments = new ArrayList<>();
        for (ColumnNode column : insert.columns()) {
            if (!conflict.columns().contains(column)
                    && !table.definition().primaryKey().contains(column.name())) {
                assignments.add(new AssignmentNode(column, new ExcludedNode(column)));
            }
        }
        return new Upsert<>(table, insert, conflict.withAssignments(assignments), false);
    }
}
