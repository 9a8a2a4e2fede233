package dev.rowan.dialect.mysql;

import dev.rowan.ast.ChangeNode;
import dev.rowan.ast.DerivedNode;
import dev.rowan.ast.ExcludedNode;
import dev.rowan.ast.ExprNode;
import dev.rowan.ast.InsertNode;
import dev.rowan.ast.Nodes;
import dev.rowan.ast.QueryNode;
import dev.rowan.ast.SelectNode;
import dev.rowan.ast.SetNode;
import dev.rowan.ast.SourceNode;
import dev.rowan.ast.SubqueryNode;
import dev.rowan.ast.UpdateNode;
import dev.rowan.ast.ValuesNode;
import dev.rowan.ast.WriteNode;
import dev.rowan.ast.internal.Trees;
import dev.rowan.dialect.common.GroupKeys;
import dev.rowan.dialect.common.NestedLists;
import dev.rowan.dialect.common.Presence;
import dev.rowan.dialect.common.Queries;
import dev.rowan.render.Feature;
import dev.rowan.render.internal.DriverTraits;
import dev.rowan.render.internal.EngineDialect;
import dev.rowan.render.internal.Syntax;
import dev.rowan.render.internal.Usage;
import dev.rowan.render.internal.Version;
import dev.rowan.type.SqlType;
import dev.rowan.type.internal.Codec;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What MySQL and MariaDB share. */
public abstract class MySqlFamilyDialect extends EngineDialect {
    // Twice the largest default packet, which is the real limit. At 1 GiB MySQL's lengths overflow, and texts come back
    // empty.
    private static final String LONGEST_AGGREGATE = "group_concat_max_len=134217728";

    // By default only the first 1,024 bytes of a text are sorted.
    private static final String LONGEST_SORT_KEY = "max_sort_length=8192";

    private final MySqlExpressions expressions = new MySqlExpressions(this);

    protected MySqlFamilyDialect(String name, Version version, Version oldest, String shareLock, Syntax.Quirk quirk) {
        // The drivers write values into the text themselves when the server cannot take so many.
        super(
                name,
                version,
                oldest,
                new Syntax(
                        '`',
                        null,
                        shareLock,
                        true,
                        true,
                        Set.of(quirk),
                        Syntax.WriteStyle.TABLE_LIST,
                        Integer.MAX_VALUE));
    }

    /** Users' tests hold the text of the {@code Dialects} constants, which are 8.4.0 and 11.4.0. They get no rewrite that only some rows need. */
    protected abstract boolean keepsRightText();

    /** The template of a text that is compared by code point, trailing spaces included. */
    protected abstract String exactTemplate();

    /** A text as JSON, or an error. */
    protected abstract ExprNode parseJson(ExprNode text);

    /** Whether two JSON values mean the same; null if either is NULL. */
    protected abstract ExprNode jsonEquals(ExprNode left, ExprNode right);

    /** A sort key as GROUP_CONCAT needs it, which would take {@code (SELECT 1)} for a position. */
    protected ExprNode keyInsideAggregate(ExprNode key) {
        boolean readsNoTable = key instanceof SubqueryNode subquery
                && subquery.query() instanceof SelectNode select
                && select.from() == null;
        return readsNoTable ? ConstantSortKeys.varying(key) : key;
    }

    /** Whether GROUP_CONCAT may take a computed null for an empty text. */
    protected boolean joinsComputedNulls() {
        return false;
    }

    /** How nested lists are built. */
    protected NestedLists nestedLists() {
        return new MySqlLists();
    }

    /** The settings that a statement needs, so that its result is not cut. */
    protected final List<String> settings(Usage usage, String deepestRecursion) {
        boolean joinsTexts = usage.uses(Feature.NESTED_LIST) || usage.uses(Feature.STRING_AGGREGATE);
        if (!joinsTexts && !usage.uses(Feature.RECURSIVE_CTE) && !usage.sortsExactText()) {
            return List.of();
        }
        List<String> settings = new ArrayList<>();
        if (joinsTexts) {
            settings.add(LONGEST_AGGREGATE);
        }
        if (usage.uses(Feature.RECURSIVE_CTE)) {
            settings.add(deepestRecursion);
        }
        if (usage.sortsExactText()) {
            settings.add(LONGEST_SORT_KEY);
            settings.add("sort_buffer_size=2097152");
        }
        return settings;
    }

    @Override
    public ExprNode rewrite(ExprNode expr) {
        return expressions.rewrite(expr);
    }

    @Override
    public QueryNode rewrite(QueryNode query) {
        QueryNode sliced = MySqlSlices.lower(query);
        QueryNode lowered =
                Queries.lower(sliced instanceof SelectNode select ? MySqlGrouping.inSteps(select) : sliced, this);
        return lowered instanceof SelectNode select && !select.groupBy().isEmpty()
                ? MySqlGrouping.lower(
                        GroupKeys.withPlainTexts(select.withGroupBy(GroupKeys.withNullTests(select.groupBy(), this))))
                : lowered;
    }

    @Override
    public final SourceNode rewrite(SourceNode source) {
        if (source instanceof DerivedNode derived
                && !supports(Feature.CORRELATED_DERIVED_TABLE)
                && !Trees.freeColumns(derived).isEmpty()) {
            require(Feature.CORRELATED_DERIVED_TABLE);
        }
        if (source instanceof DerivedNode && Nodes.contains(source, ExcludedNode.class::isInstance)) {
            // MySQL would report success, and write nothing.
            throw refusal(
                    "excluded(…) inside a derived table, or inside a subquery on the table being written",
                    "Use the value itself there.");
        }
        return source instanceof ValuesNode values ? Queries.valuesAsUnion(values) : Presence.unmerged(source);
    }

    @Override
    public WriteNode rewrite(WriteNode write) {
        WriteNode decided = write instanceof ChangeNode change && !keepsRightText() ? LateCopies.lower(change) : write;
        WriteNode lowered = decided instanceof InsertNode insert
                ? MySqlUpserts.lower(insert, this)
                : decided instanceof UpdateNode update ? MySqlUpdates.lower(update, this) : decided;

        lowered = isNative(Feature.SELF_REFERENCING_WRITE) && write instanceof ChangeNode
                ? lowered
                : SelfReferences.lower(lowered);
        return write.outputs().isEmpty() || canReturn(write) ? lowered : lowered.withReturning(List.of());
    }

    /** A column has the size of the first round's values, so those are declared as wide as any can be. */
    @Override
    public final QueryNode rewriteRecursion(QueryNode definition) {
        SetNode union = (SetNode) definition;
        QueryNode anchor = Queries.mapOutputs(
                union.arms().get(0),
                (index, output) -> MySqlCasts.widest(
                        output, union.arms().get(1).outputs().get(index).unaliased()));
        return union.withArms(List.of(anchor, union.arms().get(1)));
    }

    @Override
    public @Nullable String placeholder(SqlType<?> type, boolean typedByContext) {
        if (typedByContext) {
            return null;
        }
        return switch (type.kind()) {
            // The drivers write 0.1 as a decimal literal.
            case FLOAT, DOUBLE -> "(? + 0e0)";
            case DATE -> "CAST(? AS DATE)";
            case TIME -> "CAST(? AS TIME(6))";
            case DATE_TIME, INSTANT -> "CAST(? AS DATETIME(6))";
            case BYTES -> "CAST(? AS BINARY)";
            default -> null;
        };
    }

    @Override
    public final ExprNode asserting(ExprNode test, String name) {
        return MySqlDriver.asserting(test, name);
    }

    @Override
    public final Codec codec() {
        return MySqlCodec.INSTANCE;
    }

    @Override
    public final DriverTraits driver() {
        return new MySqlDriver();
    }
}
