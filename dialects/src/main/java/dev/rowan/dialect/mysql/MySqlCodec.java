package dev.rowan.dialect.mysql;

import dev.rowan.type.SqlType;
import dev.rowan.type.TypeKind;
import dev.rowan.type.internal.Codec;
import dev.rowan.type.internal.TextForms;
import dev.rowan.type.internal.UnfitValueException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.sql.Types;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/** Binds and reads through Connector/J, or MariaDB's driver. */
class MySqlCodec extends Codec {
    static final MySqlCodec INSTANCE = new MySqlCodec();

    private static final int MOST_DIGITS = 65;
    private static final int MOST_DECIMALS = 30;

    @Override
    public void bind(PreparedStatement statement, int index, SqlType<?> type, Object value) throws SQLException {
        if (value instanceof BigDecimal decimal) {
            BigDecimal shortest = decimal.stripTrailingZeros();
            if (shortest.scale() > MOST_DECIMALS
                    || shortest.precision() - Math.min(0, shortest.scale()) > MOST_DIGITS) {
                throw new UnfitValueException("it has more than the " + MOST_DIGITS + " digits, or the " + MOST_DECIMALS
                        + " after the point, that this engine keeps. Round it first");
            }
        }
        super.bind(statement, index, type, value);
    }

    @Override
    public Codec forColumn(SqlType<?> type, ResultSetMetaData columns, int column) throws SQLException {
        int actual = columns.getColumnType(column);
        if (actual == Types.TIMESTAMP && isOfMariaDbDriver(columns)) {
            return new UnshiftedDateTimes(columns.getScale(column));
        }
        if (type.kind() != TypeKind.TEXT) {
            return super.forColumn(type, columns, column);
        }
        return actual == Types.VARBINARY
                        || actual == Types.LONGVARBINARY
                        || actual == Types.BINARY
                        || actual == Types.BLOB
                ? new Utf8()
                : this;
    }

    private static boolean isOfMariaDbDriver(ResultSetMetaData columns) throws SQLException {
        return columns.unwrap(ResultSetMetaData.class).getClass().getName().startsWith("org.mariadb.");
    }

    /**
     * MariaDB's driver takes a datetime through the JVM's zone even to give its text, and so moves one that daylight
     * saving skips by an hour. It gives the date and the time of day as they are.
     */
    private static final class UnshiftedDateTimes extends MySqlCodec {
        private static final int LENGTH_TO_SECONDS = "2024-03-10 02:30:00".length();

        private final int length;

        UnshiftedDateTimes(int fractionDigits) {
            length = LENGTH_TO_SECONDS + (fractionDigits == 0 ? 0 : 1 + fractionDigits);
        }

        @Override
        public @Nullable String readText(ResultSet row, int column) throws SQLException {
            LocalDate date;
            try {
                date = row.getObject(column, LocalDate.class);
            } catch (SQLDataException | DateTimeException zeroMonthOrDay) {
                date = null;
            }
            if (date == null) {
                // It is NULL, or a date such as 0000-00-00, which must not pass for NULL.
                return row.getString(column);
            }
            String text = TextForms.format(date.atTime(row.getObject(column, LocalTime.class)));
            return text.substring(0, Math.min(length, text.length()));
        }
    }

    /** Reads an exact text, which a driver would decode by whatever its settings say. */
    private static final class Utf8 extends MySqlCodec {
        @Override
        public @Nullable String readText(ResultSet row, int column) throws SQLException {
            byte[] bytes = row.getBytes(column);
            return bytes == null ? null : new String(bytes, StandardCharsets.UTF_8);
        }
    }

    /** Connector/J takes a negative number for false, though the server does not. */
    @Override
    public boolean readBoolean(ResultSet row, int column) throws SQLException {
        return row.getLong(column) != 0;
    }

    /** A boolean is a small integer, and may hold any. */
    @Override
    public SqlType<?> losslessType(ResultSet row, int column, SqlType<?> type) throws SQLException {
        return type.kind() == TypeKind.BOOLEAN && row.getLong(column) >>> 1 != 0 ? SqlType.LONG : type;
    }
}
