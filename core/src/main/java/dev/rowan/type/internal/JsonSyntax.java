package dev.rowan.type.internal;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks JSON by the grammar of RFC 8259, and reads and writes its strings. It keeps its own stack, so any depth is safe. */
public final class JsonSyntax {
    private static final Pattern SCALAR =
            Pattern.compile("true|false|null|-?(?:0|[1-9][0-9]*+)(?:\\.[0-9]++)?(?:[eE][-+]?[0-9]++)?");
    // MySQL's limit. PostgreSQL's depends on its stack.
    private static final int PORTABLE_DEPTH = 100;
    private static final int LONGEST_PORTABLE_NUMBER = 1000;

    private static final String ESCAPE_LETTERS = "\"\\/bfnrt";
    private static final String ESCAPED = "\"\\/\b\f\n\r\t";

    private final String text;
    private final boolean portable;
    private final Matcher scalar;
    private final StringBuilder closers = new StringBuilder();
    private final StringBuilder lastString = new StringBuilder();
    private int position;

    private JsonSyntax(String text, boolean portable) {
        this.text = text;
        this.portable = portable;
        this.scalar = SCALAR.matcher(text);
    }

    /** Whether it is one JSON value. */
    public static boolean isValid(String text) {
        return new JsonSyntax(text, false).isDocument();
    }

    /** Whether it also stays within what every engine takes: no U+0000 or half pair, no huge number, no great depth. */
    public static boolean isPortable(String text) {
        return new JsonSyntax(text, true).isDocument();
    }

    /** The elements of an array of strings; null for any other text. */
    public static @Nullable List<String> stringsOf(String text) {
        JsonSyntax json = new JsonSyntax(text, false);
        if (!json.skip('[')) {
            return null;
        }
        List<String> strings = new ArrayList<>();
        while (!json.skip(']')) {
            if (!((strings.isEmpty() || json.skip(',')) && json.skip('"') && json.skipRestOfString())) {
                return null;
            }
            strings.add(json.lastString.toString());
        }
        return json.isAtEnd() ? List.copyOf(strings) : null;
    }

    /** A string as JSON writes it. */
    public static String quote(String string) {
        StringBuilder json = new StringBuilder("\"");
        for (int i = 0; i < string.length(); i++) {
            char c = string.charAt(i);
            if (c < ' ') {
                json.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                json.append(c == '"' || c == '\\' ? "\\" : "").append(c);
            }
        }
        return json.append('"').toString();
    }

    private boolean isDocument() {
        do {
            if (!skipToEndOfValue()) {
                return false;
            }
            while (!closers.isEmpty() && skip(closer())) {
                closers.setLength(closers.length() - 1);
            }
        } while (!closers.isEmpty() && skip(','));
        return closers.isEmpty() && isAtEnd();
    }

    /** Enters objects and arrays until it has passed a scalar, or stands at the end of an empty one. */
    private boolean skipToEndOfValue() {
        while (true) {
            if (!closers.isEmpty() && closer() == '}' && !(skip('"') && skipRestOfString() && skip(':'))) {
                return false;
            }
            if (skip('{')) {
                closers.append('}');
            } else if (skip('[')) {
                closers.append(']');
            } else {
                return skip('"') ? skipRestOfString() : skipScalar();
            }
            if (portable && closers.length() > PORTABLE_DEPTH) {
                return false;
            }
            if (isAt(closer())) {
                return true;
            }
        }
    }

    private boolean skipScalar() {
        if (!scalar.region(position, text.length()).lookingAt()) {
            return false;
        }
        position = scalar.end();
        return !portable || isPortableScalar(scalar.group());
    }

    private static boolean isPortableScalar(String word) {
        if (Character.isLetter(word.charAt(0))) {
            return true;
        }
        double number = word.length() > LONGEST_PORTABLE_NUMBER ? Double.NaN : Double.parseDouble(word);
        return Double.isFinite(number)
                && (number != 0 || word.toLowerCase(Locale.ROOT).indexOf('e') < 0);
    }

    private boolean skipRestOfString() {
        lastString.setLength(0);
        boolean inPair = false;
        while (position < text.length()) {
            char written = text.charAt(position++);
            int meant = written == '\\' ? escaped() : written;
            if (written < ' '
                    || meant < 0
                    || (portable && (meant == 0 || inPair != Character.isLowSurrogate((char) meant)))) {
                return false;
            }
            if (written == '"') {
                return true;
            }
            lastString.append((char) meant);
            inPair = Character.isHighSurrogate((char) meant);
        }
        return false;
    }

    /** The character that an escape stands for, or -1 if it is none. */
    private int escaped() {
        char letter = position < text.length() ? text.charAt(position++) : ' ';
        if (letter != 'u') {
            int index = ESCAPE_LETTERS.indexOf(letter);
            return index < 0 ? -1 : ESCAPED.charAt(index);
        }

        int code = 0;
        for (int digits = 0; digits < 4; digits++) {
            if (position == text.length() || !HexFormat.isHexDigit(text.charAt(position))) {
                return -1;
            }
            code = code * 16 + HexFormat.fromHexDigit(text.charAt(position++));
        }
        return code;
    }

    private char closer() {
        return closers.charAt(closers.length() - 1);
    }

    private boolean skip(char wanted) {
        boolean found = isAt(wanted);
        position += found ? 1 : 0;
        return found;
    }

    private boolean isAt(char wanted) {
        skipSpace();
        return position < text.length() && text.charAt(position) == wanted;
    }

    private boolean isAtEnd() {
        skipSpace();
        return position == text.length();
    }

    private void skipSpace() {
        while (position < text.length() && " \t\n\r".indexOf(text.charAt(position)) >= 0) {
            position++;
        }
    }
}
