package dev.rowan;

import dev.rowan.ast.QueryNode;
import dev.rowan.ast.SubqueryNode;
import dev.rowan.render.internal.ResultRow;
import dev.rowan.type.RowReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All the rows of a subquery, in one column. */
final class ListSelection<R extends @Nullable Object> extends Composite<List<R>> {
    private final Selection<R> element;
    private final QueryNode query;

    ListSelection(Selection<R> element, QueryNode query) {
        super(List.of(), List.of(SubqueryNode.of(SubqueryNode.Use.LIST, query)));
        this.element = element;
        this.query = query;
    }

    @Override
    public List<R> read(RowReader row, int at) {
        List<RowReader> rows = ((ResultRow) row).getRows(at, query);
        List<R> elements = new ArrayList<>(rows.size());
        for (RowReader nested : rows) {
            elements.add(
                    element instanceof UnionSelection<R> union
                            ? union.readMarked((ResultRow) nested)
                            : element.read(nested, 0));
        }
        return Collections.unmodifiableList(elements);
    }

    @Override
    public boolean needsMarks() {
        return element instanceof Composite<?> composite && composite.needsMarks();
    }
}
