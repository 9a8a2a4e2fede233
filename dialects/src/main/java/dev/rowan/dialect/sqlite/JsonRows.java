package dev.rowan.dialect.sqlite;

import dev.rowan.dialect.common.LongLists;
import dev.rowan.error.RowanException;
import dev.rowan.type.SqlType;
import dev.rowan.type.internal.JsonSyntax;
import dev.rowan.type.internal.StoredValues;
import dev.rowan.type.internal.TextForms;
import dev.rowan.type.internal.UnfitValueException;
import java.math.BigDecimal;
import java.util.List;

/** Writes the candidates of a long IN list as JSON. */
final class JsonRows {
    private JsonRows() {}

    /** An array of values, or for several columns an array of arrays. */
    static String of(List<LongLists.Column> columns) {
        StringBuilder json = new StringBuilder("[");
        boolean nested = columns.size() > 1;
        for (int row = 0; row < columns.get(0).values().size(); row++) {
            json.append(row == 0 ? "" : ",").append(nested ? "[" : "");
            for (int i = 0; i < columns.size(); i++) {
                append(
                        json.append(i == 0 ? "" : ","),
                        columns.get(i).type(),
                        columns.get(i).values().get(row));
            }
            json.append(nested ? "]" : "");
        }
        return json.append(']').toString();
    }

    private static void append(StringBuilder json, SqlType<?> type, Object stored) {
        Object value;
        try {
            value = StoredValues.fit(type, stored, false);
            value = value instanceof BigDecimal decimal ? SqliteCodec.storable(decimal) : value;
        } catch (UnfitValueException e) {
            throw new RowanException("A " + type + " value cannot be sent: " + e.getMessage() + ".", e);
        }
        if (value instanceof Number || value instanceof Boolean) {
            json.append(value instanceof Float number ? Double.toString(number.doubleValue()) : value.toString());
            return;
        }
        json.append(JsonSyntax.quote(TextForms.format(value)));
    }
}
