package dev.rowan.type;

import dev.rowan.error.RowanException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The type of a column or an expression: how it is stored, and the Java type it is used as. Immutable.
 *
 * <pre>{@code
 * SqlType<BigDecimal> money = SqlType.decimal(10, 2);
 * SqlType<UserId> userId = SqlType.LONG.converted(UserId.class, Converter.of(UserId::value, UserId::new));
 * }</pre>
 *
 * @param <T> the Java type
 */
public final class SqlType<T> {
    /** What {@link #length()}, {@link #precision()} and {@link #scale()} give when none was declared. */
    public static final int UNSPECIFIED = -1;

    /** True or false. */
    public static final SqlType<Boolean> BOOLEAN = plain(TypeKind.BOOLEAN, Boolean.class);
    /** A 16-bit integer. */
    public static final SqlType<Short> SHORT = plain(TypeKind.SHORT, Short.class);
    /** A 32-bit integer. */
    public static final SqlType<Integer> INT = plain(TypeKind.INT, Integer.class);
    /** A 64-bit integer. */
    public static final SqlType<Long> LONG = plain(TypeKind.LONG, Long.class);
    /** A finite 32-bit floating-point number. */
    public static final SqlType<Float> FLOAT = plain(TypeKind.FLOAT, Float.class);
    /** A finite 64-bit floating-point number. */
    public static final SqlType<Double> DOUBLE = plain(TypeKind.DOUBLE, Double.class);
    /** A decimal of any scale. It is read without trailing zeros; see {@link #decimal}. */
    public static final SqlType<BigDecimal> DECIMAL = plain(TypeKind.DECIMAL, BigDecimal.class);
    /** Text of any length. */
    public static final SqlType<String> TEXT = plain(TypeKind.TEXT, String.class);
    /** Bytes of any length. */
    public static final SqlType<byte[]> BYTES = plain(TypeKind.BYTES, byte[].class);
    /** A UUID. */
    public static final SqlType<UUID> UUID = plain(TypeKind.UUID, UUID.class);
    /** A date. */
    public static final SqlType<LocalDate> DATE = plain(TypeKind.DATE, LocalDate.class);
    /** A time of day, to the microsecond. */
    public static final SqlType<LocalTime> TIME = plain(TypeKind.TIME, LocalTime.class);
    /** A date and time in no zone, to the microsecond. */
    public static final SqlType<LocalDateTime> DATE_TIME = plain(TypeKind.DATE_TIME, LocalDateTime.class);
    /** A moment, to the microsecond. */
    public static final SqlType<Instant> INSTANT = plain(TypeKind.INSTANT, Instant.class);
    /** A moment, stored as {@link #INSTANT} is. No engine keeps the offset, so it is read back in UTC. */
    public static final SqlType<OffsetDateTime> OFFSET_DATE_TIME =
            INSTANT.converted(OffsetDateTime.class, new Converters.UtcOffset());
    /** JSON text. An engine may change its white space and the order of its keys. */
    public static final SqlType<String> JSON = plain(TypeKind.JSON, String.class);

    private final TypeKind kind;
    private final Class<?> javaType;
    private final Details details;
    private final @Nullable Converter<T, Object> converter;

    private record Details(
            int length,
            int precision,
            int scale,
            @Nullable String schema,
            @Nullable String name,
            List<String> labels,
            @Nullable SqlType<?> element) {
        static final Details NONE = sized(UNSPECIFIED, UNSPECIFIED, UNSPECIFIED);

        static Details sized(int length, int precision, int scale) {
            return new Details(length, precision, scale, null, null, List.of(), null);
        }

        static Details named(@Nullable String schema, @Nullable String name, List<String> labels) {
            return new Details(UNSPECIFIED, UNSPECIFIED, UNSPECIFIED, schema, name, List.copyOf(labels), null);
        }
    }

    private SqlType(TypeKind kind, Class<?> javaType, Details details, @Nullable Converter<T, Object> converter) {
        this.kind = kind;
        this.javaType = javaType;
        this.details = details;
        this.converter = converter;
    }

    private static <T> SqlType<T> plain(TypeKind kind, Class<T> javaType) {
        return new SqlType<>(kind, javaType, Details.NONE, null);
    }

    /** The built-in type of a Java class, boxed or primitive; an enum is stored by its constants' names. */
    @SuppressWarnings("unchecked") // The type found is that of this very class.
    public static <T> SqlType<T> of(Class<T> javaType) {
        return (SqlType<T>) BuiltInTypes.forClass(javaType);
    }

    /** Text of at most {@code length} characters. */
    public static SqlType<String> text(int length) {
        return new SqlType<>(
                TypeKind.TEXT, String.class, Details.sized(positive(length), UNSPECIFIED, UNSPECIFIED), null);
    }

    /** At most {@code length} bytes. */
    public static SqlType<byte[]> bytes(int length) {
        return new SqlType<>(
                TypeKind.BYTES, byte[].class, Details.sized(positive(length), UNSPECIFIED, UNSPECIFIED), null);
    }

    /** A decimal of {@code precision} digits, {@code scale} of them after the point. It is read at that scale. */
    public static SqlType<BigDecimal> decimal(int precision, int scale) {
        if (scale < 0 || (precision != UNSPECIFIED && (precision < 1 || scale > precision))) {
            throw new RowanException("decimal(" + precision + ", " + scale
                    + ") is not a type. Give a positive precision, and a scale from 0 to the precision.");
        }
        return new SqlType<>(TypeKind.DECIMAL, BigDecimal.class, Details.sized(UNSPECIFIED, precision, scale), null);
    }

    /** An enum used as its labels. A null {@code name} is an enum declared in its column, as MySQL's are. */
    public static SqlType<String> enumeration(@Nullable String schema, @Nullable String name, List<String> labels) {
        return new SqlType<>(TypeKind.ENUM, String.class, Details.named(schema, name, labels), null);
    }

    /** A PostgreSQL array of one dimension, with no null elements. */
    public static <E> SqlType<List<E>> arrayOf(SqlType<E> element) {
        if (element.kind == TypeKind.ARRAY) {
            throw new RowanException(
                    "Arrays of arrays are not supported. Use SqlType.other(name) to carry one as text.");
        }
        Details details = new Details(UNSPECIFIED, UNSPECIFIED, UNSPECIFIED, null, null, List.of(), element);
        return new SqlType<>(TypeKind.ARRAY, List.class, details, new Converters.Elements<>(element));
    }

    /** A type of one engine's own, such as {@code tsvector}, sent and read as text. */
    public static SqlType<String> other(String name) {
        return new SqlType<>(TypeKind.OTHER, String.class, Details.named(null, name, List.of()), null);
    }

    /** This time type with 0 to 6 digits of a second. Further digits are cut before a value is stored. */
    public SqlType<T> withPrecision(int digits) {
        if (!kind.isTemporal() || kind == TypeKind.DATE || digits < 0 || digits > 6) {
            throw new RowanException(
                    this + " cannot have " + digits + " digits of a second. Types with a time of day take 0 to 6.");
        }
        return new SqlType<>(kind, javaType, Details.sized(UNSPECIFIED, digits, UNSPECIFIED), converter);
    }

    /** This enum used as a Java enum whose constants are in the order of the labels. */
    public <E extends Enum<E>> SqlType<E> asEnum(Class<E> enumType) {
        return withConstants(enumType, List.of(enumType.getEnumConstants()));
    }

    /** This enum used as a Java enum, given the name of each label's constant. The constants may be declared in any order. */
    public <E extends Enum<E>> SqlType<E> asEnum(Class<E> enumType, List<String> constantNames) {
        return withConstants(enumType, Converters.EnumLabels.constantsNamed(enumType, constantNames));
    }

    private <E extends Enum<E>> SqlType<E> withConstants(Class<E> enumType, List<E> constants) {
        return enumeration(details.schema, details.name, details.labels)
                .converted(enumType, new Converters.EnumLabels<>(enumType, constants, details.labels));
    }

    /** A type stored as this one is, and used as {@code type}. */
    public <U> SqlType<U> converted(Class<? super U> type, Converter<U, T> toThis) {
        return new SqlType<>(kind, type, details, new Converters.Chain<>(toThis, this));
    }

    /** This type with no length, precision or scale: that of a value computed from it, or compared with it. */
    public SqlType<T> unsized() {
        boolean sized =
                details.length != UNSPECIFIED || details.precision != UNSPECIFIED || details.scale != UNSPECIFIED;
        return sized ? new SqlType<>(kind, javaType, Details.NONE, converter) : this;
    }

    /** How values are stored. */
    public TypeKind kind() {
        return kind;
    }

    /** The class of the Java values; never a primitive one. */
    public Class<?> javaType() {
        return javaType;
    }

    /** The most characters or bytes, or {@link #UNSPECIFIED}. */
    public int length() {
        return details.length;
    }

    /** A decimal's digits, or a time's digits of a second, or {@link #UNSPECIFIED}. */
    public int precision() {
        return details.precision;
    }

    /** A decimal's digits after the point, or {@link #UNSPECIFIED}. */
    public int scale() {
        return details.scale;
    }

    /** The name of an enum or of an engine's own type. */
    public Optional<String> name() {
        return Optional.ofNullable(details.name);
    }

    /** The schema of an enum, unless it is in the default one. */
    public Optional<String> schema() {
        return Optional.ofNullable(details.schema);
    }

    /** An enum's labels in order; empty for other types. */
    public List<String> labels() {
        return details.labels;
    }

    /** An array's element type. */
    public Optional<SqlType<?>> element() {
        return Optional.ofNullable(details.element);
    }

    /** The value as {@link #kind()} stores it. */
    public Object toStored(T value) {
        return converter == null ? value : converter.toStored(value);
    }

    /** The Java value of one that {@link #kind()} stores. */
    @SuppressWarnings("unchecked") // With no converter, T is the stored class.
    public T fromStored(Object stored) {
        return converter == null ? (T) stored : converter.fromStored(stored);
    }

    /** Types are equal when they are stored alike and used as the same class. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof SqlType<?> that
                        && kind == that.kind
                        && javaType == that.javaType
                        && details.equals(that.details));
    }

    @Override
    public int hashCode() {
        return 31 * kind.name().hashCode() + javaType.getName().hashCode();
    }

    /** A short description for messages, such as {@code decimal(10, 2)}. */
    @Override
    public String toString() {
        if (details.element != null) {
            return details.element + "[]";
        }
        String word = kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
        if (details.name != null) {
            return kind == TypeKind.ENUM ? "enum " + details.name : details.name;
        }
        int size = Math.max(details.length, details.precision);
        if (size == UNSPECIFIED) {
            return word;
        }
        return word + "(" + size + (details.scale == UNSPECIFIED ? "" : ", " + details.scale) + ")";
    }

    private static int positive(int length) {
        if (length < 1) {
            throw new RowanException("A length of " + length + " holds nothing. Give a length of 1 or more.");
        }
        return length;
    }
}
