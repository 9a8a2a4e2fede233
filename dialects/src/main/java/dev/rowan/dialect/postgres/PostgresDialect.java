package dev.rowan.dialect.postgres;

import dev.rowan.ast.ExprNode;
import dev.rowan.ast.QueryNode;
import dev.rowan.ast.SelectNode;
import dev.rowan.ast.SetNode;
import dev.rowan.ast.SourceNode;
import dev.rowan.ast.WriteNode;
import dev.rowan.dialect.common.Assertions;
import dev.rowan.dialect.common.GroupKeys;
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
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** PostgreSQL 13 and later. */
public final class PostgresDialect extends EngineDialect {
    private static final Syntax SYNTAX =
            new Syntax('"', "??", "FOR SHARE", false, false, Set.of(), Syntax.WriteStyle.FROM_CLAUSE, 65_535);

    private final PostgresExpressions expressions = new PostgresExpressions(this);

    /** The dialect of a server version. */
    public PostgresDialect(Version version) {
        super("PostgreSQL", version, new Version(13, 0, 0), SYNTAX);
    }

    @Override
    public Dialect atVersion(int major, int minor, int patch) {
        return new PostgresDialect(new Version(major, minor, patch));
    }

    @Override
    protected Capability capability(Feature feature) {
        return switch (feature) {
            case FULL_JOIN,
                    LATERAL_JOIN,
                    CORRELATED_DERIVED_TABLE,
                    VALUES_LIST,
                    RECURSIVE_CTE,
                    INTERSECT,
                    EXCEPT,
                    INTERSECT_ALL,
                    EXCEPT_ALL,
                    DISTINCT_ON,
                    NULLS_ORDER,
                    ROW_LOCK,
                    SKIP_LOCKED,
                    DISTINCT_FROM,
                    ANY_ALL,
                    LIMITED_IN_SUBQUERY,
                    SINGLE_ROW_SUBQUERY,
                    ILIKE,
                    EXACT_TEXT,
                    REGULAR_EXPRESSION,
                    STRICT_CAST,
                    JSON_EQUALITY,
                    JSON_CONTAINS,
                    ARRAY,
                    AGGREGATE_FILTER,
                    STRING_AGGREGATE,
                    DISTINCT_STRING_AGGREGATE,
                    WINDOW_STRING_AGGREGATE,
                    DEFAULT_VALUE,
                    UPSERT_CONDITION,
                    UPSERT_AMONG_KEYS,
                    UPDATE_FROM,
                    DELETE_USING,
                    SIMULTANEOUS_ASSIGNMENT,
                    SELF_REFERENCING_WRITE,
                    INSERT_RETURNING,
                    UPDATE_RETURNING,
                    DELETE_RETURNING -> Capability.NATIVE;
            case NESTED_LIST -> Capability.EMULATED;
        };
    }

    @Override
    public ExprNode rewrite(ExprNode expr) {
        return expressions.rewrite(expr);
    }

    @Override
    public QueryNode rewrite(QueryNode query) {
        QueryNode lowered = Queries.lower(query, this);
        return lowered instanceof SelectNode select
                ? RepeatedPlaceholders.lower(GroupKeys.withPlainTexts(select))
                : lowered;
    }

    @Override
    public SourceNode rewrite(SourceNode source) {
        return Queries.withEmptyValues(source);
    }

    @Override
    public WriteNode rewrite(WriteNode write) {
        return write;
    }

    @Override
    public boolean canReturn(WriteNode write) {
        return true;
    }

    /** The first round and the later ones must have the very same types, sizes included. */
    @Override
    public QueryNode rewriteRecursion(QueryNode definition) {
        SetNode union = (SetNode) definition;
        return union.withArms(union.arms().stream()
                .map(arm -> Queries.mapOutputs(
                        arm,
                        (index, output) -> PostgresTypes.unsized(
                                output, union.outputTypes().get(index))))
                .toList());
    }

    @Override
    public @Nullable String placeholder(SqlType<?> type, boolean typedByContext) {
        if (typedByContext || !PostgresCodec.sendsUntyped(type)) {
            return null;
        }
        String name = PostgresTypes.nameOf(type);
        return name == null ? null : "CAST(? AS " + name + ")";
    }

    @Override
    public ExprNode asserting(ExprNode test, String name) {
        return Templates.call(
                SqlType.BOOLEAN,
                "CAST(CASE WHEN {0} THEN 'true' ELSE " + Assertions.literal(name) + " END AS boolean)",
                test);
    }

    @Override
    public Codec codec() {
        return PostgresCodec.INSTANCE;
    }

    @Override
    public DriverTraits driver() {
        return new PostgresDriver();
    }

    @Override
    public DdlWriter ddl() {
        return new PostgresDdl(this);
    }
}
