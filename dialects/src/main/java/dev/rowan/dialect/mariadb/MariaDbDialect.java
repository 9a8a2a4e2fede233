package dev.rowan.dialect.mariadb;

import dev.rowan.ast.ConflictNode;
import dev.rowan.ast.DeleteNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.InsertNode;
import dev.rowan.ast.Nodes;
import dev.rowan.ast.QueryNode;
import dev.rowan.ast.SelectNode;
import dev.rowan.ast.SubqueryNode;
import dev.rowan.ast.WriteNode;
import dev.rowan.ast.internal.Trees;
import dev.rowan.dialect.common.NestedLists;
import dev.rowan.dialect.common.Templates;
import dev.rowan.dialect.mysql.MySqlCasts;
import dev.rowan.dialect.mysql.MySqlDdl;
import dev.rowan.dialect.mysql.MySqlFamilyDialect;
import dev.rowan.render.Dialect;
import dev.rowan.render.Feature;
import dev.rowan.render.internal.Capability;
import dev.rowan.render.internal.Syntax;
import dev.rowan.render.internal.Usage;
import dev.rowan.render.internal.Version;
import dev.rowan.render.internal.ddl.DdlWriter;
import dev.rowan.type.SqlType;
import java.util.List;

/** MariaDB 10.5 and later. */
public final class MariaDbDialect extends MySqlFamilyDialect {

    private final boolean keepsRightText = isAtLeast(11, 4, 0) && !isAtLeast(11, 4, 1);

    /** The dialect of a server version. */
    public MariaDbDialect(Version version) {
        super("MariaDB", version, new Version(10, 5, 0), "LOCK IN SHARE MODE", Syntax.Quirk.WINDOW_NEEDS_ORDER);
    }

    @Override
    protected boolean keepsRightText() {
        return keepsRightText;
    }

    @Override
    public Dialect atVersion(int major, int minor, int patch) {
        return new MariaDbDialect(new Version(major, minor, patch));
    }

    @Override
    protected Capability capability(Feature feature) {
        return switch (feature) {
            case RECURSIVE_CTE,
                    INTERSECT,
                    EXCEPT,
                    INTERSECT_ALL,
                    EXCEPT_ALL,
                    ROW_LOCK,
                    ANY_ALL,
                    SINGLE_ROW_SUBQUERY,
                    REGULAR_EXPRESSION,
                    JSON_CONTAINS,
                    DEFAULT_VALUE,
                    UPDATE_FROM,
                    DELETE_USING,
                    SELF_REFERENCING_WRITE,
                    INSERT_RETURNING,
                    DELETE_RETURNING -> Capability.NATIVE;
            case SKIP_LOCKED -> Capability.since(10, 6, 0);
            case JSON_EQUALITY -> Capability.since(10, 7, 0);
            case VALUES_LIST,
                    DISTINCT_ON,
                    NULLS_ORDER,
                    DISTINCT_FROM,
                    LIMITED_IN_SUBQUERY,
                    ILIKE,
                    EXACT_TEXT,
                    STRICT_CAST,
                    AGGREGATE_FILTER,
                    STRING_AGGREGATE,
                    DISTINCT_STRING_AGGREGATE,
                    NESTED_LIST,
                    UPSERT_CONDITION,
                    SIMULTANEOUS_ASSIGNMENT,
                    UPDATE_RETURNING -> Capability.EMULATED;

            case FULL_JOIN, LATERAL_JOIN, CORRELATED_DERIVED_TABLE, ARRAY, WINDOW_STRING_AGGREGATE, UPSERT_AMONG_KEYS ->
                Capability.REFUSED;
        };
    }

    @Override
    protected String exactTemplate() {
        return "(CONVERT({0} USING utf8mb4) COLLATE utf8mb4_nopad_bin)";
    }

    @Override
    protected ExprNode parseJson(ExprNode text) {
        return MySqlCasts.checked(Templates.call(SqlType.BOOLEAN, "JSON_VALID({0})", text), text);
    }

    @Override
    protected ExprNode jsonEquals(ExprNode left, ExprNode right) {
        return Templates.call(SqlType.BOOLEAN, "JSON_EQUALS({0}, {1})", left, right);
    }

    @Override
    public ExprNode rewrite(ExprNode expr) {
        return super.rewrite(MariaDbSubqueries.lower(expr, keepsRightText));
    }

    @Override
    public QueryNode rewrite(QueryNode query) {
        return super.rewrite(query instanceof SelectNode select ? StackedWindows.lower(select) : query);
    }

    /** It does so in a subquery that finds its one row by a key. */
    @Override
    protected boolean joinsComputedNulls() {
        return !keepsRightText;
    }

    @Override
    protected NestedLists nestedLists() {
        return new MariaDbLists(this);
    }

    /** Its RETURNING also gives the rows that an upsert skipped, and is missing from the DELETE that lists tables. */
    @Override
    public boolean canReturn(WriteNode write) {
        if (write.outputs().stream().anyMatch(output -> Nodes.contains(output, SubqueryNode.class::isInstance))) {
            return false;
        }
        if (write instanceof InsertNode insert) {
            ConflictNode conflict = insert.conflict();
            return conflict == null || (!conflict.assignments().isEmpty() && conflict.where() == null);
        }
        return write instanceof DeleteNode delete
                && delete.sources().isEmpty()
                && delete.table().alias() == null;
    }

    @Override
    public String prefix(Usage usage) {
        List<String> settings = settings(usage, "max_recursive_iterations=4294967295");
        if (usage.usesOuterText()) {
            // The cache would give "a" the answer of a subquery that ran for "A".
            settings = Trees.append(settings, List.of("optimizer_switch='subquery_cache=off'"));
        }
        return settings.isEmpty() ? "" : "SET STATEMENT " + String.join(", ", settings) + " FOR ";
    }

    @Override
    public DdlWriter ddl() {
        return new MySqlDdl(this, true);
    }
}
