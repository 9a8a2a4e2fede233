package dev.rowan.jdbc;

import dev.rowan.ast.ColumnNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.QueryNode;
import dev.rowan.ast.RawStatementNode;
import dev.rowan.ast.StatementNode;
import dev.rowan.error.RowanException;
import dev.rowan.type.SqlType;
import dev.rowan.type.TypeKind;
import dev.rowan.type.internal.Codec;
import dev.rowan.type.internal.Numbers;
import dev.rowan.type.internal.UnfitValueException;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The current row of a JDBC result. */
final class JdbcRow extends CheckedRow {
    private static final int MANY_TEXTS = 64;

    private final ResultSet result;
    private final int[] columns;
    private final @Nullable Codec[] codecs;
    private int textsRead;

    JdbcRow(ResultSet result, StatementNode statement, Codec codec) throws SQLException {
        super(statement, codec);
        this.result = result;
        this.columns = new int[statement.outputs().size()];
        this.codecs = new Codec[columns.length];
        boolean byName = statement instanceof RawStatementNode && namesItsColumns(statement.outputs());
        for (int i = 0; i < columns.length; i++) {
            columns[i] = byName ? findColumn(i) : i + 1;
        }
        if (statement instanceof RawStatementNode
                && !byName
                && result.getMetaData().getColumnCount() != columns.length) {
            throw new RowanException(
                    "The raw query gives " + result.getMetaData().getColumnCount()
                            + " columns, but its selection reads " + columns.length + ". Make them agree.");
        }
    }

    private static boolean namesItsColumns(List<ExprNode> outputs) {
        Set<String> names = new HashSet<>();
        return outputs.stream()
                .allMatch(output ->
                        output instanceof ColumnNode column && column.table() != null && names.add(column.name()));
    }

    private int findColumn(int index) throws SQLException {
        String name = ((ColumnNode) statement.outputs().get(index)).name();
        ResultSetMetaData given = result.getMetaData();
        List<Integer> found = new ArrayList<>();
        for (int column = 1; column <= given.getColumnCount(); column++) {
            if (given.getColumnLabel(column).equalsIgnoreCase(name)) {
                found.add(column);
            }
        }
        if (found.size() != 1) {
            throw new RowanException("The raw query gives " + found.size() + " columns called \"" + name + "\", and "
                    + describe(index) + " is read by that name. Select it once.");
        }
        return found.get(0);
    }

    private Codec codecAt(int index, SqlType<?> type) throws SQLException {
        Codec known = codecs[index];
        return known != null ? known : chooseCodec(index, type);
    }

    private Codec chooseCodec(int index, SqlType<?> type) throws SQLException {
        Codec chosen = codec.asksForColumns() ? codec.forColumn(type, result.getMetaData(), columns[index]) : codec;
        codecs[index] = chosen;
        return chosen;
    }

    @Override
    public boolean isNull(int index) {
        // Read as its own type, since on SQLite reading it as another would convert it in place.
        SqlType<?> type = statement.outputs().get(index).type();
        return stored(index, type) == null;
    }

    @Override
    public boolean getBoolean(int index) {
        try {
            boolean truth = codec.readBoolean(result, columns[index]);
            requirePresent(truth, index);
            return truth;
        } catch (SQLException | UnfitValueException e) {
            throw unreadable(index, SqlType.BOOLEAN, e);
        }
    }

    @Override
    public short getShort(int index) {
        return (short) integer(index, SqlType.SHORT);
    }

    @Override
    public int getInt(int index) {
        return (int) integer(index, SqlType.INT);
    }

    @Override
    public long getLong(int index) {
        return integer(index, SqlType.LONG);
    }

    private long integer(int index, SqlType<?> type) {
        try {
            long number = codecAt(index, type).readLong(result, columns[index]);
            requirePresent(number != 0, index);
            return Numbers.inRange(number, type.kind());
        } catch (SQLException | UnfitValueException e) {
            throw unreadable(index, type, e);
        }
    }

    @Override
    public float getFloat(int index) {
        try {
            return Numbers.toFloat(getDouble(index));
        } catch (UnfitValueException e) {
            throw unreadable(index, SqlType.FLOAT, e);
        }
    }

    @Override
    public double getDouble(int index) {
        try {
            double number = codec.readDouble(result, columns[index]);
            requirePresent(number != 0, index);
            return number;
        } catch (SQLException | UnfitValueException e) {
            throw unreadable(index, SqlType.DOUBLE, e);
        }
    }

    /** JDBC gives NULL as zero, so only a zero costs the question. */
    private void requirePresent(boolean nonZero, int index) throws SQLException {
        if (!nonZero && result.wasNull()) {
            throw unexpectedNull(index);
        }
    }

    @Override
    @Nullable
    Object stored(int index, SqlType<?> type) {
        try {
            return type.kind() == TypeKind.TEXT
                    ? text(index, type)
                    : codecAt(index, type).read(result, columns[index], type);
        } catch (SQLException | UnfitValueException e) {
            throw unreadable(index, type, e);
        }
    }

    @Override
    SqlType<?> losslessType(int index, SqlType<?> type) {
        try {
            return codec.losslessType(result, columns[index], type);
        } catch (SQLException e) {
            throw unreadable(index, type, e);
        }
    }

    private @Nullable String text(int index, SqlType<?> type) throws SQLException {
        if (++textsRead == MANY_TEXTS) {
            prepareForManyTexts();
        }
        return codecAt(index, type).readText(result, columns[index]);
    }

    private void prepareForManyTexts() throws SQLException {
        Codec faster = statement instanceof QueryNode ? codec.forManyTexts(result) : codec;
        if (faster != codec) {
            Arrays.fill(codecs, faster);
        }
    }

    @Override
    @Nullable
    List<@Nullable Object> fields(int index) {
        String text = (String) stored(index, SqlType.TEXT);
        return text == null ? null : ListText.parse(text);
    }

    /** A driver's own message would quote the value. */
    private RowanException unreadable(int index, SqlType<?> type, Exception cause) {
        return unfit(
                index,
                type,
                cause instanceof SQLException refusal
                        ? "it is out of range or of another type (SQLSTATE " + refusal.getSQLState() + ")"
                        : String.valueOf(cause.getMessage()));
    }
}
