package dev.rowan;

import dev.rowan.ast.Builtin;
import dev.rowan.ast.CallNode;
import dev.rowan.ast.ValueNode;
import dev.rowan.ast.internal.Outputs;
import dev.rowan.error.RowanException;
import dev.rowan.error.internal.Suggestions;
import dev.rowan.type.SqlType;
import dev.rowan.type.TypeKind;
import dev.rowan.type.internal.JsonSyntax;
import dev.rowan.type.internal.StoredValues;
import dev.rowan.type.internal.TextForms;
import dev.rowan.type.internal.UnfitValueException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Sorts and filters by names that a user typed. A name is only ever looked up among the columns offered here, and a
 * value is parsed as its column's type and bound. What cannot be used is an {@link InvalidLookupException}. Immutable.
 *
 * <pre>{@code
 * Lookup fields = Lookup.of(Users.NAME, Users.AGE);
 * selectFrom(Users.TABLE).where(fields.condition("age", "ge", "18")).orderBy(fields.order("-age,name"));
 * }</pre>
 */
public final class Lookup {
    private static final List<String> OPERATORS =
            List.of("eq", "ne", "lt", "le", "gt", "ge", "contains", "startsWith", "endsWith", "isNull");

    private final Map<String, Expr<?>> byName = new LinkedHashMap<>();

    private Lookup(List<? extends Expr<?>> offered) {
        for (Expr<?> expr : offered) {
            String name = Outputs.nameOf(expr.node());
            if (name == null || byName.put(name, expr) != null) {
                throw new RowanException(
                        expr + " has no name of its own in the lookup. Give it one with as(\"name\").");
            }
        }
    }

    /** Offers every column of a table. Do not use it on a table with a column that users may not probe. */
    public static Lookup of(TableRef<?> table) {
        return new Lookup(table.columns());
    }

    /** Offers these columns, and expressions under the names given to {@link Expr#as}. */
    public static Lookup of(Expr<?>... offered) {
        return new Lookup(List.of(offered));
    }

    /** The order of names with commas between them, each descending if a minus is before it. Nulls go last. */
    public List<Order> order(String names) {
        List<Order> keys = new ArrayList<>();
        Set<Expr<?>> seen = new HashSet<>();
        for (String typed : names.isBlank() ? new String[0] : names.split(",", -1)) {
            String name = typed.strip();
            Expr<?> key = find(name.startsWith("-") ? name.substring(1) : name);
            if (key.type().kind() == TypeKind.JSON) {
                throw new InvalidLookupException(
                        "\"" + Outputs.nameOf(key.node()) + "\" is JSON, which has no order. Sort by another name.");
            }
            Order order = name.startsWith("-") ? key.desc() : key.asc();
            if (seen.add(key)) {
                keys.add(isNeverNull(key) ? order : order.nullsLast());
            }
        }
        return List.copyOf(keys);
    }

    /**
     * A test of the named column. The operator is {@code eq}, {@code ne}, {@code lt}, {@code le}, {@code gt} or
     * {@code ge}; {@code contains}, {@code startsWith} or {@code endsWith} on text; or {@code isNull}, of true or false.
     */
    public Condition condition(String name, String operator, String value) {
        Expr<?> expr = find(name);
        return switch (operator) {
            case "eq", "ne", "lt", "le", "gt", "ge" -> comparison(name, operator, value);
            case "contains" -> text(name, operator).contains(plainText(name, value));
            case "startsWith" -> text(name, operator).startsWith(plainText(name, value));
            case "endsWith" -> text(name, operator).endsWith(plainText(name, value));

            case "isNull" ->
                Boolean.TRUE.equals(parse(name, SqlType.BOOLEAN, value).value()) ? expr.isNull() : expr.isNotNull();
            default ->
                throw new InvalidLookupException(
                        "\"" + operator + "\" is not an operator." + Suggestions.orList(operator, OPERATORS));
        };
    }

    private Condition comparison(String name, String operator, String value) {
        Expr<?> expr = find(name);
        Builtin function = Builtin.valueOf(operator.toUpperCase(Locale.ROOT));
        if (expr.type().kind() == TypeKind.JSON) {
            if (function != Builtin.EQ && function != Builtin.NE) {
                throw new InvalidLookupException("\"" + name + "\" is JSON, which has no order, so " + operator
                        + " does not apply. Use eq or ne.");
            }
            if (!JsonSyntax.isPortable(value)) {
                throw new InvalidLookupException("The value for \"" + name
                        + "\" is not JSON that a database takes. Give valid JSON, with strings in double quotes.");
            }
        }
        return new Exprs.Test(CallNode.test(function, expr.node(), parse(name, expr.type(), value)));
    }

    private static String plainText(String name, String value) {
        return (String) Objects.requireNonNull(parse(name, SqlType.TEXT, value).value());
    }

    /** Placing the nulls of a column that has none would only cost its index. */
    private static boolean isNeverNull(Expr<?> key) {
        return key instanceof ColumnRef<?, ?> column
                && !column.table().definition().column(column.name()).nullable();
    }

    private Expr<?> find(String name) {
        Expr<?> expr = byName.get(name);
        if (expr == null) {
            throw new InvalidLookupException("\"" + name + "\" is not a name to sort or filter by."
                    + Suggestions.orList(name, List.copyOf(byName.keySet())));
        }
        return expr;
    }

    private TextExpr<String> text(String name, String operator) {
        if (find(name).type().kind() != TypeKind.TEXT) {
            throw new InvalidLookupException(
                    "\"" + name + "\" is not text, so " + operator + " does not apply. Use eq, ne, lt, le, gt or ge.");
        }
        return new Exprs.Text<>(find(name).node());
    }

    private static ValueNode parse(String name, SqlType<?> type, String text) {
        if (type.kind() == TypeKind.ENUM && !type.labels().contains(text)) {
            throw new InvalidLookupException(
                    "\"" + text + "\" is not a value of \"" + name + "\"." + Suggestions.orList(text, type.labels()));
        }
        try {
            return new ValueNode(type, StoredValues.fit(type, TextForms.parse(type, text), false));
        } catch (UnfitValueException e) {
            throw new InvalidLookupException("The value for \"" + name + "\" cannot be used: " + e.getMessage()
                    + ". Give a valid " + type.unsized() + ".");
        }
    }
}
