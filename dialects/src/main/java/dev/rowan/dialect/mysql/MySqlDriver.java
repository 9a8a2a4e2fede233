package dev.rowan.dialect.mysql;

import dev.rowan.ast.Builtin;
import dev.rowan.ast.CallNode;
import dev.rowan.ast.ColumnNode;
import dev.rowan.ast.ConflictNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.InsertNode;
import dev.rowan.ast.TableNode;
import dev.rowan.ast.ValueNode;
import dev.rowan.ast.internal.Idioms;
import dev.rowan.dialect.common.Assertions;
import dev.rowan.dialect.common.Messages;
import dev.rowan.dialect.common.Templates;
import dev.rowan.render.internal.DriverTraits;
import dev.rowan.schema.ColumnDef;
import dev.rowan.schema.IndexDef;
import dev.rowan.schema.IndexPart;
import dev.rowan.type.SqlType;
import dev.rowan.type.TypeKind;
import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLTimeoutException;
import java.sql.SQLWarning;
import java.sql.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** MySQL's and MariaDB's errors, by the numbers of their error references. */
final class MySqlDriver implements DriverTraits {
    // These name tables, columns and settings, and quote no bound value.
    private static final Set<Integer> QUOTABLE = Set.of(
            1005, 1044, 1045, 1046, 1049, 1050, 1051, 1052, 1054, 1055, 1060, 1061, 1071, 1091, 1093, 1136, 1142, 1143,
            1146, 1153, 1205, 1213, 1215, 1235, 1242, 1264, 1265, 1267, 1305, 1365, 1406, 1436, 1701, 1792, 1824, 3572,
            3730);

    /** An overflow is an error in every SQL mode, and its message quotes the expression. */
    static ExprNode asserting(ExprNode test, String name) {
        return Templates.test("EXP(LENGTH(" + Assertions.literal(name) + ") * IF({0}, 0, 1000)) = 1", test);
    }

    @Override
    public Diagnosis diagnose(SQLException failure) {
        String message = Messages.of(failure);
        int code = failure.getErrorCode();
        return switch (code) {
            case 1062, 1586 ->
                new Diagnosis(Fault.UNIQUE, withoutTable(Messages.between(message, "for key '", "'")), null);
            case 1216, 1217, 1451, 1452 ->
                new Diagnosis(Fault.FOREIGN_KEY, Messages.between(message, "CONSTRAINT `", "`"), null);
            case 1048 -> new Diagnosis(Fault.NOT_NULL, Messages.between(message, "Column '", "'"), null);
            case 1364 -> new Diagnosis(Fault.NOT_NULL, Messages.between(message, "Field '", "'"), null);
            case 3819 -> new Diagnosis(Fault.CHECK, Messages.between(message, "constraint '", "'"), null);
            case 4025 -> new Diagnosis(Fault.CHECK, Messages.between(message, "CONSTRAINT `", "`"), null);
            case 1690 -> overflow(message);
            default ->
                new Diagnosis(
                        faultOf(failure),
                        null,
                        QUOTABLE.contains(code) || message.startsWith("Connection is read-only") ? message : null);
        };
    }

    private static Diagnosis overflow(String message) {
        Diagnosis assertion = Assertions.diagnose(message);
        if (assertion == null) {
            return new Diagnosis(Fault.OTHER, null, null);
        }
        return MySqlUpserts.NO_OTHER_KEY.equals(assertion.constraint())
                ? new Diagnosis(Fault.UNIQUE, null, null)
                : assertion;
    }

    private static Fault faultOf(SQLException failure) {
        return switch (failure.getErrorCode()) {
            case 1020, 1205, 1213, 3572 -> Fault.CONFLICT;
            case 1317, 1969, 3024 -> Fault.TIMEOUT;
            case 1053, 1927, 4031 -> Fault.CONNECTION_LOST;
            default ->
                isLost(failure)
                        ? Fault.CONNECTION_LOST
                        : failure instanceof SQLTimeoutException ? Fault.TIMEOUT : Fault.OTHER;
        };
    }

    /** In the middle of a stream, Connector/J gives a broken socket no SQLSTATE of its own. */
    private static boolean isLost(SQLException failure) {
        return Objects.requireNonNullElse(failure.getSQLState(), "").startsWith("08")
                || failure.getCause() instanceof IOException;
    }

    /** From 8.0.19 MySQL puts the table's name before the key's. */
    private static @Nullable String withoutTable(@Nullable String key) {
        return key == null ? null : key.substring(key.indexOf('.') + 1);
    }

    @Override
    public @Nullable String wrongResult(SQLWarning warning) {
        return switch (warning.getErrorCode()) {
            case 1260, 1301 ->
                "the server cut a nested list or a joined text at its max_allowed_packet. Limit the list, load it with fetchRelated, or raise that setting";
            case 1931 -> "the server stopped a recursive query early. Bound the recursion with a condition";
            case 1264, 1292, 1300, 1366, 1411, 1916, 1918 ->
                "a value could not be cast. Filter such values out first, or convert them in Java";
            default -> null;
        };
    }

    @Override
    public Streaming streaming() {
        return Streaming.EXCLUSIVE;
    }

    /** Connector/J streams only at this one size, which MariaDB's own driver rejects. */
    @Override
    public int streamingFetchSize(Connection connection) throws SQLException {
        return connection.getMetaData().getDriverName().startsWith("MariaDB") ? 1000 : Integer.MIN_VALUE;
    }

    /** Connector/J ignores a cancel once execute() has returned, unless it is told that the query still runs. */
    @Override
    public void cancelStream(Statement statement) throws SQLException {
        Statement own = statement.unwrap(Statement.class);
        try {
            Class<?> query =
                    Class.forName("com.mysql.cj.Query", false, own.getClass().getClassLoader());
            if (statement.isWrapperFor(query)) {
                query.getMethod("statementBegins").invoke(statement.unwrap(query));
            }
        } catch (ReflectiveOperationException e) {
            // It is another driver, with which at worst the result is read to its end.
        }
        statement.cancel();
    }

    @Override
    public boolean rollsBackDdl() {
        return false;
    }

    /** A plain INSERT takes a shared lock on the row that it meets, and two that then update it deadlock. */
    @Override
    public InsertNode lockingRepeatedRow(InsertNode insert) {
        ExprNode fails = asserting(CallNode.test(Builtin.FALSE), MySqlUpserts.NO_OTHER_KEY);
        return insert.withConflict(new ConflictNode(List.of(), null, List.of(), fails));
    }

    @Override
    public boolean insertsRowByRow() {
        return true;
    }

    @Override
    public @Nullable IndexDef uniqueKeyOn(Connection connection, TableNode table, Set<String> columns)
            throws SQLException {
        Map<String, Map<String, IndexPart>> keys = new HashMap<>();
        try (Statement statement = connection.createStatement();
                ResultSet parts =
                        statement.executeQuery("SHOW INDEX FROM " + table.quotedName('`') + " WHERE Non_unique = 0")) {
            while (parts.next()) {
                String column = Objects.requireNonNullElse(parts.getString("Column_name"), "an expression");
                String length = parts.getString("Sub_part");
                keys.computeIfAbsent(parts.getString("Key_name"), name -> new TreeMap<>(String.CASE_INSENSITIVE_ORDER))
                        .put(
                                column,
                                length == null
                                        ? IndexPart.column(column)
                                        : IndexPart.expression(column + "(" + length + ")"));
            }
        }
        return keys.values().stream()
                .filter(key -> key.size() == columns.size() && key.keySet().containsAll(columns))
                .map(key -> IndexDef.of(List.copyOf(key.values())).withUnique(true))
                .findFirst()
                .orElse(null);
    }

    /** An enum is sorted by its position, and a set by its bits, but both are compared as text. */
    @Override
    public ExprNode pagingKey(ExprNode key) {
        if (!(key instanceof ColumnNode column)) {
            return key;
        }
        ColumnDef definition = column.definition();
        if (definition != null
                && definition
                        .typeName()
                        .filter(name -> name.regionMatches(true, 0, "set(", 0, 4))
                        .isPresent()) {
            return CallNode.of(
                    Builtin.PLUS,
                    SqlType.DOUBLE,
                    Idioms.retyped(key, SqlType.DOUBLE),
                    ValueNode.of(SqlType.DOUBLE, 0.0));
        }
        return key.type().kind() == TypeKind.ENUM ? Idioms.ordinalOf(key) : key;
    }

    @Override
    public ExprNode withAllDigits(ExprNode floating) {
        return CallNode.of(Builtin.PLUS, SqlType.DOUBLE, floating, ValueNode.of(SqlType.DOUBLE, 0.0));
    }

    /** The default max_sort_length, at four bytes for each. */
    @Override
    public int sortedCharacters() {
        return 256;
    }
}
