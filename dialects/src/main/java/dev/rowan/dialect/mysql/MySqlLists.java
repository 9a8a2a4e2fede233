package dev.rowan.dialect.mysql;

import dev.rowan.ast.ExprNode;
import dev.rowan.dialect.common.NestedLists;
import dev.rowan.dialect.common.Templates;
import dev.rowan.type.SqlType;
import java.util.UUID;

/** MySQL's and MariaDB's fields of nested lists. */
public class MySqlLists extends NestedLists {
    protected MySqlLists() {}

    @Override
    protected final ExprNode field(ExprNode value) {
        String template = switch (value.type().kind()) {
            // Columns of different collations cannot be joined into one text as they are.
            case TEXT, ENUM, JSON, OTHER, ARRAY, UUID ->
                "CONCAT('\"', REPLACE(CONVERT({0} USING utf8mb4), '\"', '\"\"'), '\"')";
            case BYTES -> "CONCAT('\"', HEX({0}), '\"')";
            case BOOLEAN -> "CONCAT({0} <> 0)";
            case FLOAT, DOUBLE -> floatingTemplate();
            case SHORT, INT, LONG, DECIMAL, DATE, TIME, DATE_TIME, INSTANT -> "CONCAT({0})";
        };
        return Templates.call(SqlType.TEXT, template, value);
    }

    /** MySQL gives a computed double 22 characters, and some need 24, unless it is written as JSON. */
    protected String floatingTemplate() {
        return "CAST(CAST({0} + 0e0 AS JSON) AS CHAR CHARACTER SET utf8mb4)";
    }
}
