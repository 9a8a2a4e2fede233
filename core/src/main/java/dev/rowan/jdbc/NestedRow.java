package dev.rowan.jdbc;

import dev.rowan.ast.QueryNode;
import dev.rowan.type.RowReader;
import dev.rowan.type.SqlType;
import dev.rowan.type.internal.Codec;
import dev.rowan.type.internal.UnfitValueException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One row of a nested list. */
final class NestedRow extends CheckedRow {
    private final List<@Nullable Object> fields;
    private final int start;

    private final int width;

    private NestedRow(List<@Nullable Object> fields, int start, int width, QueryNode query, Codec codec) {
        super(query, codec);
        this.fields = fields;
        this.start = start;
        this.width = width;
    }

    /** The rows of a list whose first field is their count. Those of a union may each end in their operand's number. */
    static List<RowReader> of(List<@Nullable Object> fields, QueryNode query, Codec codec) {
        int selected = query.outputs().size();
        int width = holdsRowsOf(selected, fields) ? selected : selected + 1;
        if (!holdsRowsOf(width, fields)) {
            throw ListText.cut();
        }
        List<RowReader> rows = new ArrayList<>(fields.size() / width);
        for (int start = 1; start < fields.size(); start += width) {
            rows.add(new NestedRow(fields, start, width, query, codec));
        }
        return rows;
    }

    private static boolean holdsRowsOf(int width, List<@Nullable Object> fields) {
        int count = (fields.size() - 1) / width;
        return count * width + 1 == fields.size() && Integer.toString(count).equals(fields.get(0));
    }

    @Override
    public int operand() {
        return width > statement.outputs().size() ? getInt(width - 1) : -1;
    }

    @Override
    public boolean isNull(int index) {
        return fields.get(start + index) == null;
    }

    @Override
    public boolean getBoolean(int index) {
        return get(index, SqlType.BOOLEAN);
    }

    @Override
    public short getShort(int index) {
        return get(index, SqlType.SHORT);
    }

    @Override
    public int getInt(int index) {
        return get(index, SqlType.INT);
    }

    @Override
    public long getLong(int index) {
        return get(index, SqlType.LONG);
    }

    @Override
    public float getFloat(int index) {
        return get(index, SqlType.FLOAT);
    }

    @Override
    public double getDouble(int index) {
        return get(index, SqlType.DOUBLE);
    }

    @Override
    @Nullable
    Object stored(int index, SqlType<?> type) {
        Object field = fields.get(start + index);
        try {
            return field instanceof String text ? codec.parse(text, type) : field;
        } catch (UnfitValueException e) {
            throw unfit(index, type, String.valueOf(e.getMessage()));
        }
    }

    @Override
    @SuppressWarnings("unchecked") // The parser makes no other lists.
    @Nullable
    List<@Nullable Object> fields(int index) {
        Object field = fields.get(start + index);
        if (field instanceof String) {
            throw ListText.cut();
        }
        return (List<@Nullable Object>) field;
    }
}
