package dev.rowan.type;

import dev.rowan.error.RowanException;
import dev.rowan.type.internal.JsonSyntax;
import java.util.List;
import java.util.StringJoiner;

/** Stores a list of strings as a JSON array. A {@code @Json List<String>} gets it by itself. */
public final class JsonStrings implements Converter<List<String>, String> {
    /** For generated code, and for DBML's {@code converter} setting. */
    public JsonStrings() {}

    @Override
    public String toStored(List<String> strings) {
        StringJoiner array = new StringJoiner(",", "[", "]");
        for (String string : strings) {
            array.add(JsonSyntax.quote(Converters.presentElement(string)));
        }
        return array.toString();
    }

    @Override
    public List<String> fromStored(String json) {
        List<String> strings = JsonSyntax.stringsOf(json);
        if (strings == null) {
            throw new RowanException(
                    "it is not a JSON array of strings. Correct the row, or read it as a @Json String; declare a jsonb[] as a List of a record of one @Json String.");
        }
        return strings;
    }
}
