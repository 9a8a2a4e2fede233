package dev.rowan.dialect.mysql;

import dev.rowan.ast.ExprNode;
import dev.rowan.ast.InsertNode;
import dev.rowan.ast.OverNode;
import dev.rowan.ast.Precedence;
import dev.rowan.ast.QueryNode;
import dev.rowan.ast.RawNode;
import dev.rowan.ast.SelectNode;
import dev.rowan.ast.SubqueryNode;
import dev.rowan.ast.WriteNode;
import dev.rowan.ast.internal.Trees;
import dev.rowan.dialect.common.Templates;
import dev.rowan.render.Dialect;
import dev.rowan.render.Feature;
import dev.rowan.render.internal.Capability;
import dev.rowan.render.internal.Syntax;
import dev.rowan.render.internal.Usage;
import dev.rowan.render.internal.Version;
import dev.rowan.render.internal.ddl.DdlWriter;
import dev.rowan.type.SqlType;
import dev.rowan.type.TypeKind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** MySQL 8.0.14 and later. */
public final class MySqlDialect extends MySqlFamilyDialect {
    private final boolean early = !isAtLeast(8, 4, 0);
    // Each fault is taken to be in every release that lies between two that are known not to have it.
    private final boolean hasFaultsOf84 = isAtLeast(8, 0, 16) && !isAtLeast(9, 6, 0);
    private final boolean mixesNullsInOutermostSets = isAtLeast(8, 4, 3);
    private final boolean splitsNullTimes = isAtLeast(9, 0, 0);

    private final boolean keepsRightText = !early && !isAtLeast(8, 4, 1);

    /** The dialect of a server version. */
    public MySqlDialect(Version version) {
        super("MySQL", version, new Version(8, 0, 14), "FOR SHARE", Syntax.Quirk.NULL_SORTS_AS_EMPTY_TEXT);
    }

    @Override
    protected boolean keepsRightText() {
        return keepsRightText;
    }

    @Override
    public Dialect atVersion(int major, int minor, int patch) {
        return new MySqlDialect(new Version(major, minor, patch));
    }

    @Override
    protected Capability capability(Feature feature) {
        return switch (feature) {
            case LATERAL_JOIN,
                    CORRELATED_DERIVED_TABLE,
                    RECURSIVE_CTE,
                    ROW_LOCK,
                    SKIP_LOCKED,
                    ANY_ALL,
                    SINGLE_ROW_SUBQUERY,
                    REGULAR_EXPRESSION,
                    JSON_EQUALITY,
                    JSON_CONTAINS,
                    DEFAULT_VALUE,
                    UPDATE_FROM,
                    DELETE_USING -> Capability.NATIVE;
            case INTERSECT, EXCEPT, INTERSECT_ALL, EXCEPT_ALL -> Capability.since(8, 0, 31);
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
                    SELF_REFERENCING_WRITE,
                    INSERT_RETURNING,
                    UPDATE_RETURNING,
                    DELETE_RETURNING -> Capability.EMULATED;
            case FULL_JOIN, ARRAY, WINDOW_STRING_AGGREGATE, UPSERT_AMONG_KEYS -> Capability.REFUSED;
        };
    }

    /** Before 8.0.17 every binary collation ignores trailing spaces, so the bytes of UTF-8 are compared. */
    @Override
    protected String exactTemplate() {
        return "CAST(CONVERT({0} USING utf8mb4) AS BINARY)";
    }

    @Override
    protected ExprNode parseJson(ExprNode text) {
        return Templates.call(SqlType.JSON, "CAST({0} AS JSON)", text);
    }

    @Override
    protected ExprNode jsonEquals(ExprNode left, ExprNode right) {
        return new RawNode("{0} = {1}", List.of(left, right), SqlType.BOOLEAN, Precedence.LOOSEST);
    }

    @Override
    public @Nullable String placeholder(SqlType<?> type, boolean typedByContext) {
        return type.kind() == TypeKind.JSON && !typedByContext
                ? "CAST(? AS JSON)"
                : super.placeholder(type, typedByContext);
    }

    @Override
    protected ExprNode keyInsideAggregate(ExprNode key) {
        return keepsRightText && ConstantSortKeys.testsNullableColumn(key) ? key : ConstantSortKeys.varying(key);
    }

    @Override
    public ExprNode rewrite(ExprNode expr) {
        ExprNode mended = withoutFaults(expr);
        return super.rewrite(early ? EarlyMySql.lower(mended) : mended);
    }

    private ExprNode withoutFaults(ExprNode expr) {
        if (expr instanceof SubqueryNode subquery) {
            return switch (subquery.use()) {
                case ROWS, ANY, ALL, EXISTS -> testedWithoutFaults(subquery);
                case SCALAR, LIST -> subquery;
            };
        }

        return splitsNullTimes && expr instanceof OverNode over ? TimeKeys.inWindow(over) : NullTexts.lower(expr);
    }

    private ExprNode testedWithoutFaults(SubqueryNode tested) {
        ExprNode whole = keepsRightText ? tested : RepeatedQueries.readToTheEnd(tested);
        if (whole != tested || tested.use() == SubqueryNode.Use.EXISTS) {
            return whole;
        }
        return MySqlSetOperations.outsideComparison(hasFaultsOf84 ? FilteredCopies.lower(tested) : tested);
    }

    @Override
    public QueryNode rewrite(QueryNode query) {
        QueryNode lowered = super.rewrite(withoutFaults(query));
        if (!(lowered instanceof SelectNode select) || keepsRightText) {
            return lowered;
        }
        return early ? EarlyMySql.lower(select) : OuterTables.copied(select, OuterTables::usesNoColumn);
    }

    private QueryNode withoutFaults(QueryNode query) {
        if (query instanceof SelectNode select) {
            return splitsNullTimes ? TimeKeys.inGroups(select) : select;
        }
        return mixesNullsInOutermostSets ? MySqlSetOperations.withNullableOperands(query) : query;
    }

    @Override
    public QueryNode rewriteAsTable(QueryNode query) {
        QueryNode table = hasFaultsOf84 ? RepeatedQueries.groupedBySorting(query) : query;
        return mixesNullsInOutermostSets ? table : MySqlSetOperations.withNullableOperands(table);
    }

    @Override
    public WriteNode rewrite(WriteNode write) {
        if (!isAtLeast(8, 0, 16) && write instanceof InsertNode insert) {
            EarlyMySql.requireNoSubqueryOnUpsertedRow(insert, this);
        }
        return super.rewrite(write);
    }

    @Override
    public boolean canReturn(WriteNode write) {
        return false;
    }

    @Override
    public String hint(Usage usage) {
        List<String> settings = settings(usage, "cte_max_recursion_depth=4294967295");
        if (usage.hasSetOperations() || usage.joinsForEachRow()) {
            settings = Trees.append(settings, optimizerSwitches(usage));
        }

        return settings.isEmpty() ? "" : "/*+ SET_VAR(" + String.join(") SET_VAR(", settings) + ") */ ";
    }

    private List<String> optimizerSwitches(Usage usage) {
        List<String> switches = new ArrayList<>();
        if (usage.intersectsForEachRow() && isAtLeast(8, 2, 0)) {
            switches.add(RepeatedQueries.WITHOUT_HASHED_SETS);
        }
        if (usage.joinsForEachRow() && hasFaultsOf84 && !keepsRightText) {

            switches.add(RepeatedQueries.WITHOUT_HASH_JOINS);
        }
        if (usage.hasSetOperations() && usage.uses(Feature.EXACT_TEXT) && isAtLeast(8, 0, 29) && !keepsRightText) {
            // A condition that is copied into each operand gets its non-ASCII values encoded twice, if it compares
            // bytes.
            switches.add("derived_condition_pushdown=off");
        }
        return switches.isEmpty() ? List.of() : List.of("optimizer_switch='" + String.join(",", switches) + "'");
    }

    @Override
    public DdlWriter ddl() {
        return new MySqlDdl(this, false);
    }
}
