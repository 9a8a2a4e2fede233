package dev.rowan.conformance.policy;

import static dev.rowan.Sql.asNumber;
import static dev.rowan.Sql.asText;
import static dev.rowan.Sql.select;

import dev.rowan.Catalog;
import dev.rowan.ColumnRef;
import dev.rowan.NewRow;
import dev.rowan.NumberExpr;
import dev.rowan.Row;
import dev.rowan.Select;
import dev.rowan.TableRef;
import dev.rowan.TextExpr;
import dev.rowan.schema.ColumnDef;
import dev.rowan.schema.Schema;
import dev.rowan.schema.TableDef;
import dev.rowan.type.SqlType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A use of one of three tables that have the same columns, so that any of them fits anywhere in a statement. */
record Shelf(TableRef<Row> table) {
    /** Each stored id and link is below this. */
    static final int KEYS = 10;

    static final List<Shelf> ALL = List.of(named("top"), named("middle"), named("bottom"));

    record Item(long id, long tenant, @Nullable Long link, long weight, String code) {}

    private static Shelf named(String name) {
        List<ColumnDef> columns = List.of(
                ColumnDef.of("id", SqlType.LONG),
                ColumnDef.of("tenant", SqlType.LONG),
                ColumnDef.of("link", SqlType.LONG).withNullable(true),
                ColumnDef.of("weight", SqlType.LONG),
                ColumnDef.of("code", SqlType.text(10)));
        TableDef table = TableDef.of(name, columns).withPrimaryKey(List.of("id"));
        return new Shelf(Catalog.of(Schema.of(List.of(table))).table(name));
    }

    Shelf as(String alias) {
        return new Shelf(table.as(alias));
    }

    ColumnRef<Row, Long> column(String name) {
        return table.column(name, Long.class);
    }

    NumberExpr<Long> id() {
        return asNumber(column("id"));
    }

    NumberExpr<Long> tenant() {
        return asNumber(column("tenant"));
    }

    NumberExpr<Long> link() {
        return asNumber(column("link"));
    }

    NumberExpr<Long> weight() {
        return asNumber(column("weight"));
    }

    TextExpr<String> code() {
        return asText(table.column("code", String.class));
    }

    Select<Item> items() {
        return select(id(), tenant(), link(), weight(), code(), Item::new).from(table);
    }

    NewRow<Row> rowOf(Item item) {
        return NewRow.of(table)
                .set(column("id"), item.id())
                .set(column("tenant"), item.tenant())
                .set(column("link"), item.link())
                .set(column("weight"), item.weight())
                .set(table.column("code"), item.code());
    }
}
