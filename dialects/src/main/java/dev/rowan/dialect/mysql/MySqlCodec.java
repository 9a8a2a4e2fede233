package dev.rowan.dialect.mysql;

import dev.rowan.type.SqlType;
import dev.rowan.type.TypeKind;
import dev.rowan.type.internal.Codec;
import dev.rowan.type.internal.UnfitValueException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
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
        if (type.kind() != TypeKind.TEXT) {
            return super.forColumn(type, columns, column);
        }
        int actual = columns.getColumnType(column);
        return actual == Types.VARBINARY
                        || actual == Types.LONGVARBINARY
                        || actual == Types.BINARY
                        || actual == Types.BLOB
                ? new Utf8()
                : this;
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
