package dev.rowan.type.internal;

import dev.rowan.type.SqlType;
import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Binds and reads stored values through JDBC; a dialect overrides what its driver gets wrong. Columns count from 1.
 * Times and UUIDs travel as text here, which no driver moves to the JVM's zone or cuts.
 */
public class Codec {
    /** For subclasses. */
    protected Codec() {}

    /** Binds a value that {@link StoredValues} has passed. */
    public void bind(PreparedStatement statement, int index, SqlType<?> type, Object value) throws SQLException {
        switch (type.kind()) {
            case BOOLEAN -> statement.setBoolean(index, (Boolean) value);
            case SHORT, INT -> statement.setInt(index, ((Number) value).intValue());
            case LONG -> statement.setLong(index, ((Number) value).longValue());
            // Adding zero turns -0.0, which only PostgreSQL keeps, into 0.0.
            case FLOAT, DOUBLE -> statement.setDouble(index, ((Number) value).doubleValue() + 0.0);
            case DECIMAL -> statement.setBigDecimal(index, (BigDecimal) value);
            case BYTES -> statement.setBytes(index, (byte[]) value);
            case TEXT, ENUM, JSON, OTHER -> statement.setString(index, (String) value);
            case UUID, DATE, TIME, DATE_TIME, INSTANT, ARRAY -> statement.setString(index, TextForms.format(value));
        }
    }

    /** Binds NULL. */
    public void bindNull(PreparedStatement statement, int index, SqlType<?> type) throws SQLException {
        statement.setNull(index, Types.NULL);
    }

    /** Whether {@link #forColumn} needs to be asked. */
    public boolean asksForColumns() {
        return true;
    }

    /** The codec for one column of a result, which may turn on what the column really is. */
    public Codec forColumn(SqlType<?> type, ResultSetMetaData columns, int column) throws SQLException {
        if (!type.kind().isInteger()) {
            return this;
        }
        int actual = columns.getColumnType(column);
        boolean whole = actual == Types.BIGINT
                || actual == Types.INTEGER
                || actual == Types.SMALLINT
                || actual == Types.TINYINT;
        return whole ? this : new WholeDecimals();
    }

    /** The codec for all the columns of a query that has proved to hold many texts, where a faster way repays its set-up. */
    public Codec forManyTexts(ResultSet result) throws SQLException {
        return this;
    }

    /** Reads integers from a column that can hold fractions, which {@code getLong} would drop. */
    private static final class WholeDecimals extends Codec {
        @Override
        public long readLong(ResultSet row, int column) throws SQLException {
            BigDecimal number = row.getBigDecimal(column);
            return number == null ? 0 : Numbers.toLong(number);
        }
    }

    /** An integer; 0 for NULL. */
    public long readLong(ResultSet row, int column) throws SQLException {
        return row.getLong(column);
    }

    /** A floating-point number; 0 for NULL. */
    public double readDouble(ResultSet row, int column) throws SQLException {
        return row.getDouble(column) + 0.0;
    }

    /** A boolean; false for NULL. */
    public boolean readBoolean(ResultSet row, int column) throws SQLException {
        return row.getBoolean(column);
    }

    /** A text or null. */
    public @Nullable String readText(ResultSet row, int column) throws SQLException {
        return row.getString(column);
    }

    /** A stored value or null. */
    public @Nullable Object read(ResultSet row, int column, SqlType<?> type) throws SQLException {
        switch (type.kind()) {
            case TEXT, ENUM, JSON, OTHER -> {
                return readText(row, column);
            }
            case SHORT, INT, LONG -> {
                long number = readLong(row, column);
                return number == 0 && row.wasNull() ? null : Numbers.narrow(number, type.kind());
            }
            case BOOLEAN -> {
                boolean truth = readBoolean(row, column);
                return (!truth && row.wasNull()) ? null : truth;
            }
            case FLOAT -> {
                double number = readDouble(row, column);
                return number == 0 && row.wasNull() ? null : Numbers.toFloat(number);
            }
            case DOUBLE -> {
                double number = readDouble(row, column);
                return number == 0 && row.wasNull() ? null : number;
            }
            case DECIMAL -> {
                BigDecimal number = row.getBigDecimal(column);
                return number == null ? null : Numbers.atScale(number, type.scale());
            }
            case BYTES -> {
                return row.getBytes(column);
            }
            default -> {
                String text = readText(row, column);
                return text == null ? null : parse(text, type);
            }
        }
    }

    /**
     * The type to read a value as so that, bound again, it equals what is stored. It is {@code type}, unless that would
     * round the value or write it in another form. Call it before the value is read.
     */
    public SqlType<?> losslessType(ResultSet row, int column, SqlType<?> type) throws SQLException {
        return type;
    }

    /** The stored value of a text that the engine wrote, as in a nested list. */
    public Object parse(String text, SqlType<?> type) {
        return TextForms.parse(type, text);
    }
}
