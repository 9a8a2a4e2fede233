package dev.rowan.dialect.common;

import dev.rowan.render.internal.DriverTraits;
import org.jspecify.annotations.Nullable;

/** Carries the name of a failed assertion through an error that quotes a text back, since no engine can raise one in a query. */
public final class Assertions {
    private static final String START = "rowan asserts ";
    private static final String END = ";";

    private Assertions() {}

    /** The literal that the error must quote. */
    public static String literal(String name) {
        return "'" + START + name + END + "'";
    }

    /** The failure of the assertion that an error message names; null if it names none. */
    public static DriverTraits.@Nullable Diagnosis diagnose(String message) {
        int start = message.indexOf(START);
        int end = start < 0 ? -1 : message.indexOf(END, start);
        return end < 0
                ? null
                : new DriverTraits.Diagnosis(
                        DriverTraits.Fault.CHECK, message.substring(start + START.length(), end), null);
    }
}
