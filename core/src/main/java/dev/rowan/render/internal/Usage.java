package dev.rowan.render.internal;

import dev.rowan.ast.ParamNode;
import dev.rowan.error.RowanException;
import dev.rowan.render.Feature;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the checks found a statement to use. It is filled while checking, and only read afterwards. */
public final class Usage {
    private @Nullable Set<Feature> features;
    private boolean sortsExactText;

    private boolean usesOuterText;
    private boolean intersectsForEachRow;
    private boolean joinsForEachRow;
    private boolean hasSetOperations;
    private boolean hasCtes;
    private @Nullable Map<String, Parameter> parameters;

    /** What a value of a named parameter must be. */
    record Parameter(ParamNode node, boolean compared, boolean countsRows) {}

    Usage() {}

    /** Whether the statement uses the feature. */
    public boolean uses(Feature feature) {
        return features != null && features.contains(feature);
    }

    /** Whether an ORDER BY has a key that is compared exactly. */
    public boolean sortsExactText() {
        return sortsExactText;
    }

    /** Whether an engine might cut or change the result and report it as no more than a warning. */
    public boolean risksWarnings() {
        return uses(Feature.NESTED_LIST)
                || uses(Feature.STRING_AGGREGATE)
                || uses(Feature.RECURSIVE_CTE)
                || uses(Feature.STRICT_CAST);
    }

    /** Whether a subquery uses a text column of an outer query. */
    public boolean usesOuterText() {
        return usesOuterText;
    }

    /** Whether an INTERSECT or EXCEPT uses a column of an outer query. */
    public boolean intersectsForEachRow() {
        return intersectsForEachRow;
    }

    /** Whether a query with several joins uses a column of an outer query. */
    public boolean joinsForEachRow() {
        return joinsForEachRow;
    }

    /** Whether the statement has a UNION, an INTERSECT or an EXCEPT. */
    public boolean hasSetOperations() {
        return hasSetOperations;
    }

    boolean hasCtes() {
        return hasCtes;
    }

    Map<String, Parameter> parameters() {
        return parameters == null ? Map.of() : parameters;
    }

    void add(Feature feature) {
        if (features == null) {
            features = EnumSet.noneOf(Feature.class);
        }
        features.add(feature);
    }

    void addExactSort() {
        sortsExactText = true;
    }

    void addOuterText() {
        usesOuterText = true;
    }

    void addIntersectionForEachRow() {
        intersectsForEachRow = true;
    }

    void addJoinsForEachRow() {
        joinsForEachRow = true;
    }

    void addSetOperation() {
        hasSetOperations = true;
    }

    void addCte() {
        hasCtes = true;
    }

    void addParameter(ParamNode param, boolean compared, boolean countsRows) {
        if (parameters == null) {
            parameters = new LinkedHashMap<>();
        }
        Parameter earlier = parameters.get(param.name());
        if (earlier == null) {
            parameters.put(param.name(), new Parameter(param, compared, countsRows));
            return;
        }
        requireSame(earlier.node(), param);
        parameters.put(
                param.name(),
                new Parameter(
                        param.origin() == null ? earlier.node() : param,
                        compared || earlier.compared(),
                        countsRows || earlier.countsRows()));
    }

    static void requireSame(ParamNode first, ParamNode second) {
        if (first.type().javaType() != second.type().javaType()) {
            throw new RowanException("The parameter \"" + first.name() + "\" is used both as "
                    + first.type().javaType().getSimpleName() + " and as "
                    + second.type().javaType().getSimpleName() + ". Give each its own name.");
        }
        if (first.origin() != null && second.origin() != null && !first.origin().equals(second.origin())) {
            throw new RowanException("The parameters of " + first.origin() + " and " + second.origin()
                    + " are both called \"" + first.name() + "\". Name one yourself, with param(\"name\").");
        }
    }
}
