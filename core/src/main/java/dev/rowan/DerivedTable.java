package dev.rowan;

import dev.rowan.ast.ExprNode;
import dev.rowan.ast.SourceNode;
import dev.rowan.ast.internal.Outputs;
import dev.rowan.error.RowanException;
import dev.rowan.type.RowReader;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * A query, a CTE or a list of values used as a table. Its columns are found by what was selected, and keep their types.
 *
 * <pre>{@code
 * NumberExpr<Long> posts = count();
 * DerivedTable<Row> perAuthor = select(Posts.AUTHOR_ID, posts).from(Posts.TABLE).groupBy(Posts.AUTHOR_ID).asTable("a");
 * select(perAuthor.column(posts).max()).from(perAuthor);
 * }</pre>
 *
 * @param <R> its rows
 */
public final class DerivedTable<R extends @Nullable Object> implements Selection<R>, Source {
    private final Function<String, SourceNode> underName;
    private final SourceNode node;
    private final Selection<R> selected;
    private final List<ExprNode> columns;

    DerivedTable(String name, Selection<R> selected, Function<String, SourceNode> underName) {
        this.underName = underName;
        this.node = underName.apply(name);
        this.selected = selected;
        this.columns = List.copyOf(node.columns());
    }

    Selection<R> selected() {
        return selected;
    }

    /** The same table under another name, to use it twice in one query. */
    public DerivedTable<R> as(String alias) {
        return new DerivedTable<>(alias, selected, underName);
    }

    /** Its column for an expression that its query selects. */
    public <T extends @Nullable Object> Expr<T> column(Expr<T> expr) {
        return new Exprs.Plain<>(find(expr));
    }

    /** As {@link #column(Expr)}, for text. */
    public <T extends @Nullable String> TextExpr<T> column(TextExpr<T> expr) {
        return new Exprs.Text<>(find(expr));
    }

    /** As {@link #column(Expr)}, for a number. */
    public <T extends @Nullable Number> NumberExpr<T> column(NumberExpr<T> expr) {
        return new Exprs.Numeric<>(find(expr));
    }

    /** As {@link #column(Expr)}, for a date or time. */
    public <T extends @Nullable Temporal> TemporalExpr<T> column(TemporalExpr<T> expr) {
        return new Exprs.Time<>(find(expr));
    }

    private ExprNode find(Expr<?> expr) {
        int index = Outputs.indexOf(selected.outputs(), expr.node());
        if (index < 0) {
            throw new RowanException(this + " has no column for " + expr + ". Select that in its query.");
        }
        return columns.get(index);
    }

    /** Its row, or empty where an outer join found none. */
    @SuppressWarnings("unchecked") // A row that is there but NULL also comes back empty.
    public Selection<Optional<@NonNull R>> optional() {
        return OptionalSelection.of((Selection<@NonNull R>) this, node);
    }

    @Override
    public SourceNode node() {
        return node;
    }

    @Override
    public List<ExprNode> outputs() {
        return columns;
    }

    @Override
    public R read(RowReader row, int at) {
        return selected.read(row, at);
    }

    @Override
    public String toString() {
        return "\"" + node.qualifier() + "\"";
    }
}
