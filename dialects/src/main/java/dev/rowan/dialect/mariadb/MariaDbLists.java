package dev.rowan.dialect.mariadb;

import dev.rowan.ast.AggregateNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.Precedence;
import dev.rowan.ast.RawNode;
import dev.rowan.ast.SelectNode;
import dev.rowan.ast.ValueNode;
import dev.rowan.ast.internal.Idioms;
import dev.rowan.dialect.common.Templates;
import dev.rowan.dialect.mysql.MySqlLists;
import dev.rowan.dialect.mysql.MySqlTexts;
import dev.rowan.type.SqlType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A derived table cannot see the parent row on MariaDB, but its GROUP_CONCAT takes a limit. */
final class MariaDbLists extends MySqlLists {
    private static final ExprNode NO_LIMIT = ValueNode.of(Integer.MAX_VALUE);

    private final MariaDbDialect dialect;

    MariaDbLists(MariaDbDialect dialect) {
        this.dialect = dialect;
    }

    @Override
    protected SelectNode sliced(SelectNode select) {
        ExprNode limit = rowCount(Objects.requireNonNullElse(select.limit(), NO_LIMIT));
        ExprNode offset = rowCount(Objects.requireNonNullElse(select.offset(), ValueNode.of(0)));
        AggregateNode rows = joinedRows(select);
        List<ExprNode> args = new ArrayList<>(List.of(rows.args().get(0), limit, offset));
        String order = MySqlTexts.orderInside(rows, args, dialect);
        ExprNode joined = new RawNode(
                "GROUP_CONCAT({0}" + order + " SEPARATOR ',' LIMIT {1} OFFSET {2})",
                args,
                SqlType.TEXT,
                Precedence.ATOM);
        ExprNode count = Templates.call(SqlType.LONG, "LEAST(GREATEST(COUNT(*) - {1}, 0), {0})", limit, offset);
        // An empty slice is an empty text, not null.
        return pack(select, count, Templates.call(SqlType.TEXT, "NULLIF({0}, '')", joined));
    }

    /** With no length, a double would get fewer characters than it may need. */
    @Override
    protected String floatingTemplate() {
        return "CAST({0} + 0e0 AS CHAR(40) CHARACTER SET utf8mb4)";
    }

    private static ExprNode rowCount(ExprNode count) {
        if (count instanceof ValueNode value && value.value() instanceof Number number) {
            return Idioms.literal((int) Math.min(Integer.MAX_VALUE, number.longValue()));
        }
        return count;
    }
}
