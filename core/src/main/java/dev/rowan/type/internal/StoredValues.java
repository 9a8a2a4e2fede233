package dev.rowan.type.internal;

import dev.rowan.type.SqlType;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** Refuses, before they are sent, the values that some engine would change or reject while another would not. */
public final class StoredValues {
    private static final int[] NANOS_PER_UNIT = {
        1_000_000_000, 100_000_000, 10_000_000, 1_000_000, 100_000, 10_000, 1_000
    };
    private static final int MICROSECONDS = 6;
    private static final long FIRST_SECOND = -62_135_596_800L;
    private static final long LAST_SECOND = 253_402_300_799L;
    private static final int MAX_DIGITS = 1000;

    private StoredValues() {}

    /** The value as it is sent. With {@code written} it must also fit the length, precision and scale of the type. */
    public static Object fit(SqlType<?> type, Object stored, boolean written) {
        return switch (type.kind()) {
            case BOOLEAN, UUID -> stored;
            case SHORT, INT, LONG -> written ? integer(type, stored) : stored;
            case FLOAT, DOUBLE -> finite(stored);
            case DECIMAL -> decimal(written ? type : SqlType.DECIMAL, stored);
            case TEXT, OTHER -> text((String) stored, written ? type.length() : SqlType.UNSPECIFIED);
            // A JSON column checks what is written to it.
            case JSON -> text(written ? (String) stored : json((String) stored), SqlType.UNSPECIFIED);
            case ENUM -> label(type, (String) stored);
            case BYTES -> bytes((byte[]) stored, written ? type.length() : SqlType.UNSPECIFIED);
            case DATE, TIME, DATE_TIME, INSTANT ->
                time(stored, written && type.precision() != SqlType.UNSPECIFIED ? type.precision() : MICROSECONDS);
            case ARRAY -> elements(type.element().orElseThrow(), (List<?>) stored, written);
        };
    }

    private static Object integer(SqlType<?> type, Object stored) {
        if (stored instanceof Long number) {
            Numbers.inRange(number, type.kind());
        }
        return stored;
    }

    private static Object finite(Object stored) {
        if (!Double.isFinite(((Number) stored).doubleValue())) {
            throw new UnfitValueException(
                    "it is NaN or infinite, which only PostgreSQL can hold. Use null for a missing number");
        }
        return stored;
    }

    private static Object decimal(SqlType<?> type, Object stored) {
        BigDecimal number = stored instanceof BigDecimal decimal ? decimal : new BigDecimal(stored.toString());
        long wholeDigits = number.signum() == 0 ? 0 : (long) number.precision() - number.scale();
        if (wholeDigits > MAX_DIGITS || number.scale() > MAX_DIGITS) {
            throw new UnfitValueException("it has more than " + MAX_DIGITS + " digits. Round it first");
        }
        if (type.scale() != SqlType.UNSPECIFIED
                && number.scale() > type.scale()
                && number.stripTrailingZeros().scale() > type.scale()) {
            throw new UnfitValueException("it has more decimals than " + type + " holds. Round it first, with setScale("
                    + type.scale() + ", …)");
        }
        if (type.precision() != SqlType.UNSPECIFIED && wholeDigits > type.precision() - type.scale()) {
            throw new UnfitValueException("it is too large for " + type + ". Widen the column");
        }
        return number;
    }

    private static String text(String text, int maxLength) {
        int characters = text.length();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == 0) {
                throw new UnfitValueException("it holds U+0000, which PostgreSQL rejects. Remove it, or store bytes");
            }
            if (Character.isSurrogate(c)) {
                if (++i == text.length() || !Character.isSurrogatePair(c, text.charAt(i))) {
                    throw new UnfitValueException(
                            "it holds half of a surrogate pair, which would be stored as \"?\". Cut text between characters only");
                }
                characters--;
            }
        }
        if (maxLength != SqlType.UNSPECIFIED && characters > maxLength) {
            throw new UnfitValueException("it has " + characters + " characters, and the column holds " + maxLength
                    + ". Shorten it, or widen the column");
        }
        return text;
    }

    private static String json(String text) {
        if (!JsonSyntax.isValid(text)) {
            throw new UnfitValueException(
                    "it is not valid JSON, in which a string has double quotes. To compare with a plain string, use text(), as in get(key).text().eq(value)");
        }
        return text;
    }

    private static String label(SqlType<?> type, String label) {
        if (type.javaType() == String.class && !type.labels().contains(label)) {
            throw new UnfitValueException("it is not a label of the enum. Use one of " + type.labels());
        }
        return label;
    }

    private static byte[] bytes(byte[] bytes, int maxLength) {
        if (maxLength != SqlType.UNSPECIFIED && bytes.length > maxLength) {
            throw new UnfitValueException("it has " + bytes.length + " bytes, and the column holds " + maxLength
                    + ". Shorten it, or widen the column");
        }
        return bytes;
    }

    /** Cuts surplus digits, since PostgreSQL and MySQL would round them, even into the next year. */
    private static Object time(Object stored, int digits) {
        int unit = NANOS_PER_UNIT[digits];
        if (stored instanceof LocalTime time) {
            return time.minusNanos(time.get(ChronoField.NANO_OF_SECOND) % unit);
        }
        if (stored instanceof Instant instant) {
            checkYear(instant.getEpochSecond());
            return instant.minusNanos(instant.getNano() % unit);
        }
        if (stored instanceof LocalDateTime dateTime) {
            checkYear(dateTime.toEpochSecond(ZoneOffset.UTC));
            return dateTime.minusNanos(dateTime.get(ChronoField.NANO_OF_SECOND) % unit);
        }
        checkYear(((LocalDate) stored).toEpochSecond(LocalTime.MIDNIGHT, ZoneOffset.UTC));
        return stored;
    }

    private static void checkYear(long epochSecond) {
        if (epochSecond < FIRST_SECOND || epochSecond > LAST_SECOND) {
            throw new UnfitValueException(
                    "its year is outside 1 to 9999, the years that every engine holds. Use null for \"never\"");
        }
    }

    private static List<Object> elements(SqlType<?> element, List<?> stored, boolean written) {
        List<Object> fitted = new ArrayList<>(stored.size());
        for (Object value : stored) {
            fitted.add(fit(element, value, written));
        }
        return fitted;
    }
}
