package dev.rowan.jdbc;

import dev.rowan.ast.ColumnNode;
import dev.rowan.ast.ConflictNode;
import dev.rowan.ast.DefaultNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.InsertNode;
import dev.rowan.ast.Node;
import dev.rowan.ast.Nodes;
import dev.rowan.ast.ValueNode;
import dev.rowan.ast.internal.UniqueKeys;
import dev.rowan.render.Feature;
import dev.rowan.render.internal.EngineDialect;
import dev.rowan.schema.ColumnDef;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Splits an INSERT of many rows into statements that every engine takes, and treats alike. */
final class InsertChunks {
    private static final int MOST_ROWS = 1000;
    private static final int MOST_VALUES = 30_000;
    // Escaped and in UTF-8 this stays within 4 MiB, the smallest usual max_allowed_packet.
    private static final int MOST_CHARACTERS = 1_000_000;
    private static final int CHARACTERS_OF_A_NUMBER = 16;

    private final InsertNode insert;
    private final boolean mixesDefaults;
    private final int @Nullable [] conflictKey;
    private final Set<List<ExprNode>> keys = new HashSet<>();
    private int values;
    private long characters;

    private InsertChunks(InsertNode insert, EngineDialect dialect) {
        this.insert = insert;
        this.mixesDefaults = dialect.isNative(Feature.DEFAULT_VALUE);
        ConflictNode conflict = insert.conflict();
        this.conflictKey = conflict == null || conflict.assignments().isEmpty() ? null : tellingParts(conflict);
    }

    /** The positions of the columns in which two rows must differ to be sure of different keys; null to send any together. */
    private int @Nullable [] tellingParts(ConflictNode conflict) {
        String name = conflict.constraint();
        if (name != null) {
            // Only the database can compute a key of expressions.
            return UniqueKeys.named(insert.table(), name) == null ? null : new int[0];
        }
        List<ColumnNode> telling = conflict.columns().stream()
                .filter(column -> !mayTakeRepeatedDefault(column))
                .toList();
        int[] positions = telling.stream()
                .mapToInt(insert.columns()::indexOf)
                .filter(index -> index >= 0)
                .toArray();
        return positions.length == 0 && !telling.isEmpty() ? null : positions;
    }

    /** Such a row may be alike with any other in that column. */
    private boolean mayTakeRepeatedDefault(ColumnNode column) {
        ColumnDef definition = column.definition();
        return definition != null
                && UniqueKeys.getsRepeatedDefault(definition)
                && insert.rows().stream()
                        .anyMatch(row -> InsertedRows.cellOf(insert, row, column) instanceof DefaultNode);
    }

    /** The statements in order; none for no rows. */
    static List<InsertNode> of(InsertNode insert, EngineDialect dialect) {
        if (insert.query() != null
                || insert.columns().isEmpty()
                || insert.rows().size() == 1) {
            return List.of(insert);
        }
        return new InsertChunks(insert, dialect).split();
    }

    private List<InsertNode> split() {
        List<List<ExprNode>> rows = insert.rows();
        List<InsertNode> chunks = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < rows.size(); i++) {
            boolean fits = add(rows.get(i))
                    && i - start < MOST_ROWS
                    && (mixesDefaults || hasSameDefaults(rows.get(start), rows.get(i)));
            if (!fits && i > start) {
                chunks.add(insert.withRows(rows.subList(start, i)));
                start = i;
                values = 0;
                characters = 0;
                keys.clear();
                add(rows.get(i));
            }
        }
        if (!rows.isEmpty()) {
            chunks.add(start == 0 ? insert : insert.withRows(rows.subList(start, rows.size())));
        }
        return chunks;
    }

    /** Counts a row in, and gives whether the statement still holds. PostgreSQL cannot update one row twice in one. */
    private boolean add(List<ExprNode> row) {
        for (int i = 0; i < row.size(); i++) {
            if (row.get(i) instanceof ValueNode value) {
                count(value);
            } else {
                Nodes.walk(row.get(i), this::count);
            }
        }
        boolean newKey = conflictKey == null
                || keys.add(Arrays.stream(conflictKey).mapToObj(row::get).toList())
                || Arrays.stream(conflictKey).anyMatch(index -> row.get(index) instanceof DefaultNode);
        return newKey && values <= MOST_VALUES && characters <= MOST_CHARACTERS;
    }

    private boolean count(Node node) {
        if (node instanceof ValueNode bound) {
            Object value = bound.value();
            values++;
            characters += value instanceof String text
                    ? text.length()
                    : value instanceof byte[] bytes ? bytes.length : CHARACTERS_OF_A_NUMBER;
        }
        return true;
    }

    /** SQLite gives a column the database's own default only where the statement leaves it out. */
    private static boolean hasSameDefaults(List<ExprNode> first, List<ExprNode> row) {
        for (int i = 0; i < row.size(); i++) {
            if ((first.get(i) instanceof DefaultNode) != (row.get(i) instanceof DefaultNode)) {
                return false;
            }
        }
        return true;
    }
}
