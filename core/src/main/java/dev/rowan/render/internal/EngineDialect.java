package dev.rowan.render.internal;

import dev.rowan.ast.ExprNode;
import dev.rowan.ast.QueryNode;
import dev.rowan.ast.SourceNode;
import dev.rowan.ast.WriteNode;
import dev.rowan.render.Dialect;
import dev.rowan.render.Feature;
import dev.rowan.render.Support;
import dev.rowan.render.UnsupportedFeatureException;
import dev.rowan.render.internal.ddl.DdlWriter;
import dev.rowan.type.SqlType;
import dev.rowan.type.internal.Codec;
import org.jspecify.annotations.Nullable;

/**
 * What a dialect gives the writers. They write standard SQL, and offer each node for rewriting just before they write
 * it, so a rewrite handles one node and leaves its children to later calls.
 */
public abstract non-sealed class EngineDialect implements Dialect {
    private final String name;
    private final Version version;
    private final Syntax syntax;

    /** Refuses a version before {@code oldest}, on which some SQL would give other answers. */
    protected EngineDialect(String name, Version version, Version oldest, Syntax syntax) {
        if (!version.isAtLeast(oldest)) {
            throw new UnsupportedFeatureException(
                    name + " " + version + " is too old for Rowan. Use " + oldest + " or later.");
        }
        this.name = name;
        this.version = version;
        this.syntax = syntax;
    }

    /** How the engine does a feature. Switch with no default, so that a new feature has to be decided for each engine. */
    protected abstract Capability capability(Feature feature);

    /** One step towards what the engine can run; called again until it gives its argument back. */
    public abstract ExprNode rewrite(ExprNode expr);

    /** A query whose own clauses the engine can run. Its outputs keep their order. */
    public abstract QueryNode rewrite(QueryNode query);

    /** The query of a derived table or a CTE, before {@link #rewrite(QueryNode)} is given it. */
    public QueryNode rewriteAsTable(QueryNode query) {
        return query;
    }

    /** A source that the engine can select from. */
    public abstract SourceNode rewrite(SourceNode source);

    /** A write whose own clauses the engine can run. It has no outputs if the engine cannot return them. */
    public abstract WriteNode rewrite(WriteNode write);

    /** Whether the engine itself gives the right rows for a write's outputs. If not, the runner reads them by key. */
    public abstract boolean canReturn(WriteNode write);

    /** The definition of a recursive CTE, with column types that hold what every round gives. */
    public abstract QueryNode rewriteRecursion(QueryNode definition);

    /**
     * What a placeholder of this type is wrapped in, with {@code ?} for the placeholder; null for nothing.
     *
     * @param typedByContext whether it is assigned to a column or compared with an expression
     */
    public abstract @Nullable String placeholder(SqlType<?> type, boolean typedByContext);

    /**
     * True in a row where the test holds. In any other it fails the statement, as a CHECK constraint of this name would.
     *
     * @param name letters, digits and spaces of Rowan's own
     */
    public abstract ExprNode asserting(ExprNode test, String name);

    /** What stands before a statement that uses these features, to lift limits that would cut its result. */
    public String prefix(Usage usage) {
        return "";
    }

    /** As {@link #prefix}, for what follows the statement's first keyword. */
    public String hint(Usage usage) {
        return "";
    }

    /** How values are bound and read. */
    public abstract Codec codec();

    /** How the engine's driver behaves. */
    public abstract DriverTraits driver();

    /** How the engine stores tables, and spells the statements that create and change them. */
    public abstract DdlWriter ddl();

    /** The writers' choices. */
    public final Syntax syntax() {
        return syntax;
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final String version() {
        return version.toString();
    }

    /** Whether the server is that version or a later one. */
    public final boolean isAtLeast(int major, int minor, int patch) {
        return version.isAtLeast(new Version(major, minor, patch));
    }

    @Override
    public final Support support(Feature feature) {
        Capability capability = capability(feature);
        Version since = capability.since();
        return since == null || version.isAtLeast(since) ? capability.support() : Support.REFUSED;
    }

    /** Whether the feature needs no rewrite. */
    public final boolean isNative(Feature feature) {
        return support(feature) == Support.NATIVE;
    }

    /** Throws if the feature is refused. */
    public final void require(Feature feature) {
        if (!supports(feature)) {
            Version since = capability(feature).since();
            throw refusal(
                    feature.description() + (since == null ? "" : " (added in " + since + ")"), feature.alternative());
        }
    }

    /** The error for a case that cannot be rewritten. */
    public final UnsupportedFeatureException refusal(String lacking, String alternative) {
        return new UnsupportedFeatureException(this + " has no " + lacking + ". " + alternative);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof EngineDialect that
                        && name.equals(that.name)
                        && version.isAtLeast(that.version)
                        && that.version.isAtLeast(version));
    }

    @Override
    public final int hashCode() {
        return toString().hashCode();
    }

    @Override
    public final String toString() {
        return name + " " + version;
    }
}
