package dev.rowan.dialect.mysql;

import dev.rowan.ast.Builtin;
import dev.rowan.ast.CallNode;
import dev.rowan.ast.ColumnNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.dialect.common.Templates;
import dev.rowan.schema.ColumnDef;
import dev.rowan.type.TypeKind;

/**
 * Where MySQL 8.4 and 9 find a sort key of GROUP_CONCAT to be constant, they sort by the wrong keys or in the wrong
 * directions. They find so even of IS NULL on a NOT NULL column, which only the server can know.
 */
final class ConstantSortKeys {
    private ConstantSortKeys() {}

    /** A key that sorts alike, but is no constant when the query is prepared. RAND() would keep a subquery from being cached. */
    static ExprNode varying(ExprNode key) {
        if (isTableColumn(key) || (key instanceof ColumnNode && key.type().kind() == TypeKind.ENUM)) {
            return key;
        }
        if (key instanceof CallNode test && test.function() == Builtin.IS_NULL && isTableColumn(test.arg(0))) {
            return Templates.test("{0} <=> NULL", test.arg(0));
        }
        return Templates.call(key.type(), "IF(CONNECTION_ID() > 0, {0}, NULL)", key);
    }

    /** Whether it is a null test that is no constant, if the column is as it is declared. */
    static boolean testsNullableColumn(ExprNode key) {
        ColumnDef column = key instanceof CallNode test
                        && test.function() == Builtin.IS_NULL
                        && test.arg(0) instanceof ColumnNode tested
                ? tested.definition()
                : null;
        return column != null && column.nullable();
    }

    private static boolean isTableColumn(ExprNode key) {
        return key instanceof ColumnNode column && column.table() != null;
    }
}
