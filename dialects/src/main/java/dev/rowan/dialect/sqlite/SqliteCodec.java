package dev.rowan.dialect.sqlite;

import dev.rowan.type.SqlType;
import dev.rowan.type.TypeKind;
import dev.rowan.type.internal.Codec;
import dev.rowan.type.internal.Numbers;
import dev.rowan.type.internal.TextForms;
import dev.rowan.type.internal.UnfitValueException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Binds and reads through sqlite-jdbc. Any column may hold any value, and its getters would make a number of each. */
class SqliteCodec extends Codec {
    static final SqliteCodec INSTANCE = new SqliteCodec();

    private static final int DOUBLE_DIGITS = 15;
    private static final int LONG_DIGITS = 19;
    private static final int LARGEST_EXPONENT = 300;

    /** A decimal as the long or the double that SQLite keeps. */
    static Number storable(BigDecimal decimal) {
        BigDecimal shortest = decimal.stripTrailingZeros();
        int wholeDigits = shortest.precision() - shortest.scale();
        if (shortest.scale() <= 0
                && wholeDigits <= LONG_DIGITS
                && shortest.toBigInteger().bitLength() < Long.SIZE) {
            return shortest.longValue();
        }
        if (shortest.precision() > DOUBLE_DIGITS || Math.abs(wholeDigits) > LARGEST_EXPONENT) {
            throw new UnfitValueException("it has more than the " + DOUBLE_DIGITS
                    + " digits that SQLite keeps of a decimal. Round it, or store it as text or in a smaller unit");
        }
        return shortest.doubleValue();
    }

    @Override
    public void bind(PreparedStatement statement, int index, SqlType<?> type, Object value) throws SQLException {
        if (type.kind() == TypeKind.DECIMAL) {
            // setBigDecimal binds text, which equals no computed number.
            statement.setObject(index, storable((BigDecimal) value));
        } else {
            super.bind(statement, index, type, value);
        }
    }

    @Override
    public boolean asksForColumns() {
        return false;
    }

    @Override
    public Codec forManyTexts(ResultSet result) throws SQLException {
        Connection connection = result.getStatement().getConnection();
        try (PreparedStatement pragma = connection.prepareStatement("PRAGMA encoding");
                ResultSet encoding = pragma.executeQuery()) {
            return encoding.next() && "UTF-8".equals(encoding.getString(1)) ? new Utf8Texts() : this;
        }
    }

    /** getString calls back into Java to wrap each text in a ByteBuffer. getBytes does not, but is in the file's encoding. */
    private static final class Utf8Texts extends SqliteCodec {
        @Override
        public @Nullable String readText(ResultSet row, int column) throws SQLException {
            byte[] bytes = row.getBytes(column);
            return bytes == null ? null : new String(bytes, StandardCharsets.UTF_8);
        }
    }

    @Override
    public long readLong(ResultSet row, int column) throws SQLException {
        Object value = row.getObject(column);
        if (value instanceof Integer || value instanceof Long) {
            return ((Number) value).longValue();
        }
        // A double this large is the rounded result of an overflow.
        if (value instanceof Double number && Math.abs(number) >= 0x1p53) {
            throw new UnfitValueException("it is out of the range of long, or has lost digits");
        }
        return value == null ? 0 : Numbers.toLong(decimalOf(value));
    }

    @Override
    public double readDouble(ResultSet row, int column) throws SQLException {
        Object value = row.getObject(column);
        return value instanceof Number number
                ? number.doubleValue() + 0.0
                : value == null ? 0 : decimalOf(value).doubleValue();
    }

    @Override
    public boolean readBoolean(ResultSet row, int column) throws SQLException {
        Object value = row.getObject(column);
        return value instanceof Number number
                ? number.doubleValue() != 0
                : value != null && (Boolean) TextForms.parse(SqlType.BOOLEAN, value.toString());
    }

    @Override
    public @Nullable Object read(ResultSet row, int column, SqlType<?> type) throws SQLException {
        if (type.kind() == TypeKind.DECIMAL) {
            Object value = row.getObject(column);
            return value == null ? null : atScale(decimalOf(value), value instanceof Double, type);
        }
        return super.read(row, column, type);
    }

    @Override
    public SqlType<?> losslessType(ResultSet row, int column, SqlType<?> type) throws SQLException {
        Object value = row.getObject(column);
        TypeKind kind = type.kind();
        if (value instanceof Double number) {
            boolean isDecimal = kind == TypeKind.DECIMAL
                    && Double.isFinite(number)
                    && atScale(decimalOf(number), true, type).doubleValue() == number
                    && Math.abs(number) < 0x1p53;
            return isDecimal ? type : SqlType.DOUBLE;
        } else if (value instanceof Number number) {
            boolean isTruth = kind == TypeKind.BOOLEAN && number.longValue() >>> 1 == 0;
            return isTruth || (kind.isNumber() && !kind.isFloating()) ? type : SqlType.LONG;
        } else if (value instanceof String) {
            return kind == TypeKind.ENUM || kind == TypeKind.OTHER ? type : SqlType.TEXT;
        }
        return value == null ? type : SqlType.BYTES;
    }

    @Override
    public Object parse(String text, SqlType<?> type) {
        if (type.kind() == TypeKind.DECIMAL) {
            return atScale(decimalOf(text), text.indexOf('.') >= 0, type);
        }
        // sqlite-jdbc stores a java.sql.Timestamp as milliseconds since 1970.
        if (type.kind() == TypeKind.INSTANT
                && !text.isEmpty()
                && text.length() <= DOUBLE_DIGITS
                && text.indexOf('-', 1) < 0) {
            long time = (Long) TextForms.parse(SqlType.LONG, text);
            if (Math.abs(time) < 100_000_000_000L) {
                throw new UnfitValueException("it is a number that may count seconds or milliseconds");
            }
            return Instant.ofEpochMilli(time);
        }
        return super.parse(text, type);
    }

    private static BigDecimal decimalOf(Object value) {
        return (BigDecimal) TextForms.parse(SqlType.DECIMAL, value.toString());
    }

    private static BigDecimal atScale(BigDecimal number, boolean wasDouble, SqlType<?> type) {
        BigDecimal exact = wasDouble ? number.round(new MathContext(DOUBLE_DIGITS)) : number;
        return type.scale() == SqlType.UNSPECIFIED
                ? Numbers.atScale(exact, 0)
                : exact.setScale(type.scale(), RoundingMode.HALF_UP);
    }
}
