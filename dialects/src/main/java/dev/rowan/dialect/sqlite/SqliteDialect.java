package dev.rowan.dialect.sqlite;

import dev.rowan.ast.AggregateNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.QueryNode;
import dev.rowan.ast.SelectNode;
import dev.rowan.ast.SourceNode;
import dev.rowan.ast.WriteNode;
import dev.rowan.ast.internal.Outputs;
import dev.rowan.ast.internal.Trees;
import dev.rowan.dialect.common.Assertions;
import dev.rowan.dialect.common.Queries;
import dev.rowan.dialect.common.Templates;
import dev.rowan.render.Dialect;
import dev.rowan.render.Feature;
import dev.rowan.render.internal.Capability;
import dev.rowan.render.internal.DriverTraits;
import dev.rowan.render.internal.EngineDialect;
import dev.rowan.render.internal.Syntax;
import dev.rowan.render.internal.Version;
import dev.rowan.render.internal.ddl.DdlWriter;
import dev.rowan.type.SqlType;
import dev.rowan.type.internal.Codec;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** SQLite 3.46 and later. */
public final class SqliteDialect extends EngineDialect {
    // The limit is the one that sqlite-jdbc is compiled with.
    private static final Syntax SYNTAX =
            new Syntax('"', null, "", true, true, Set.of(), Syntax.WriteStyle.FROM_CLAUSE, 250_000);

    private final SqliteExpressions expressions = new SqliteExpressions(this);

    /** The dialect of a library version. */
    public SqliteDialect(Version version) {
        super("SQLite", version, new Version(3, 46, 0), SYNTAX);
    }

    @Override
    public Dialect atVersion(int major, int minor, int patch) {
        return new SqliteDialect(new Version(major, minor, patch));
    }

    @Override
    protected Capability capability(Feature feature) {
        return switch (feature) {
            case FULL_JOIN,
                    CORRELATED_DERIVED_TABLE,
                    VALUES_LIST,
                    RECURSIVE_CTE,
                    INTERSECT,
                    EXCEPT,
                    NULLS_ORDER,
                    DISTINCT_FROM,
                    LIMITED_IN_SUBQUERY,
                    EXACT_TEXT,
                    AGGREGATE_FILTER,
                    STRING_AGGREGATE,
                    WINDOW_STRING_AGGREGATE,
                    UPSERT_CONDITION,
                    UPSERT_AMONG_KEYS,
                    UPDATE_FROM,
                    SIMULTANEOUS_ASSIGNMENT,
                    INSERT_RETURNING,
                    UPDATE_RETURNING,
                    DELETE_RETURNING -> Capability.NATIVE;
            case DISTINCT_ON,
                    ANY_ALL,
                    SINGLE_ROW_SUBQUERY,
                    ILIKE,
                    STRICT_CAST,
                    NESTED_LIST,
                    DEFAULT_VALUE,
                    DELETE_USING,
                    SELF_REFERENCING_WRITE -> Capability.EMULATED;
            case LATERAL_JOIN,
                    INTERSECT_ALL,
                    EXCEPT_ALL,
                    ROW_LOCK,
                    SKIP_LOCKED,
                    REGULAR_EXPRESSION,
                    JSON_EQUALITY,
                    JSON_CONTAINS,
                    ARRAY,
                    DISTINCT_STRING_AGGREGATE -> Capability.REFUSED;
        };
    }

    @Override
    public ExprNode rewrite(ExprNode expr) {
        return expressions.rewrite(expr);
    }

    @Override
    public QueryNode rewrite(QueryNode query) {
        return Queries.lower(query instanceof SelectNode select ? withAggregateSelected(select) : query, this);
    }

    /** With no GROUP BY, SQLite makes one group of all the rows only if an aggregate is selected. */
    private static SelectNode withAggregateSelected(SelectNode select) {

        if (!select.groupBy().isEmpty()
                || (select.having() == null && select.orderBy().isEmpty())
                || !Trees.isGrouped(select)
                || select.outputs().stream().anyMatch(output -> Trees.holds(output, AggregateNode.class::isInstance))) {
            return select;
        }
        ExprNode count = AggregateNode.of(AggregateNode.Kind.COUNT, SqlType.LONG);
        SelectNode outer = Outputs.wrapSorted(select.withOutputs(Trees.append(select.outputs(), List.of(count))));
        return outer.withOutputs(outer.outputs().subList(0, select.outputs().size()));
    }

    @Override
    public SourceNode rewrite(SourceNode source) {
        return Queries.withEmptyValues(source);
    }

    @Override
    public WriteNode rewrite(WriteNode write) {
        return SqliteWrites.lower(write, this);
    }

    @Override
    public boolean canReturn(WriteNode write) {
        return true;
    }

    @Override
    public QueryNode rewriteRecursion(QueryNode definition) {
        return definition;
    }

    @Override
    public @Nullable String placeholder(SqlType<?> type, boolean typedByContext) {
        return null;
    }

    @Override
    public ExprNode asserting(ExprNode test, String name) {
        return Templates.call(
                SqlType.BOOLEAN,
                "JSON_EXTRACT('1', CASE WHEN {0} THEN '$' ELSE " + Assertions.literal(name) + " END)",
                test);
    }

    @Override
    public Codec codec() {
        return SqliteCodec.INSTANCE;
    }

    @Override
    public DriverTraits driver() {
        return new SqliteDriver();
    }

    @Override
    public DdlWriter ddl() {
        return new SqliteDdl(this);
    }
}
