package dev.rowan.conformance.fuzz;

import static dev.rowan.Sql.deleteFrom;
import static dev.rowan.Sql.insertInto;
import static dev.rowan.Sql.rawCommand;

import dev.rowan.Catalog;
import dev.rowan.Command;
import dev.rowan.Ddl;
import dev.rowan.Expr;
import dev.rowan.NewRow;
import dev.rowan.Row;
import dev.rowan.TableRef;
import dev.rowan.jdbc.Database;
import dev.rowan.schema.ColumnDef;
import dev.rowan.schema.IndexDef;
import dev.rowan.schema.Schema;
import dev.rowan.schema.TableDef;
import dev.rowan.type.SqlType;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A table to sort. For each type that has an order it has an indexed NOT NULL column and a nullable one, and it has some
 * {@link ForeignColumn}s.
 */
final class KeyTable {
    private static final int ROWS = 9;
    private static final List<Kind<?>> KINDS = List.of(
            Kind.LONG,
            Kind.DECIMAL,
            Kind.BOOLEAN,
            Kind.DATE,
            Kind.DATE_TIME,
            Kind.INSTANT,
            Kind.TIME,
            Kind.TOKEN,
            Kind.DOUBLE,
            new Kind<>(SqlType.text(40), Values.TEXTS),
            new Kind<>(SqlType.SHORT, List.of(Short.MIN_VALUE, (short) 9, (short) 10)),
            new Kind<>(SqlType.INT, List.of(-1, 9, 10, Integer.MAX_VALUE)),
            new Kind<>(SqlType.FLOAT, List.of(0.1f, 0.3f, -0.7f, 1234567.9f, 1234567.8f)),
            new Kind<>(SqlType.of(Sample.Mood.class), List.of(Sample.Mood.values())),
            new Kind<>(
                    SqlType.bytes(4),
                    List.of(new byte[0], new byte[] {0}, new byte[] {0, 0}, new byte[] {65}, new byte[] {-1, 97})),
            new Kind<>(
                    SqlType.OFFSET_DATE_TIME,
                    Values.INSTANTS.stream()
                            .map(instant -> instant.atOffset(ZoneOffset.ofHours(5)))
                            .toList()));

    private final Database db;
    private final List<ForeignColumn> foreign;
    private final TableRef<Row> table;

    /** Creates the table, and that of {@link Sample}, which random subqueries read. */
    KeyTable(Database db, List<ForeignColumn> foreign) {
        this.db = db;
        this.foreign = foreign;
        TableDef own = definition();
        db.execute(Ddl.createTable(Samples.TABLE));
        db.execute(Ddl.createTable(refOf(own)));
        List<ColumnDef> columns = new ArrayList<>(own.columns());
        for (ForeignColumn column : foreign) {
            db.execute(rawCommand("ALTER TABLE sortable ADD COLUMN " + column.name() + " " + column.sqlType()));
            columns.add(ColumnDef.of(column.name(), column.readAs()).withNullable(true));
        }
        this.table = refOf(own.withColumns(columns));
    }

    private static TableDef definition() {
        List<ColumnDef> columns = new ArrayList<>(List.of(ColumnDef.of("id", SqlType.LONG)));
        List<IndexDef> indexes = new ArrayList<>();
        for (Kind<?> kind : KINDS) {
            columns.add(ColumnDef.of(required(kind), kind.type()));
            columns.add(ColumnDef.of(optional(kind), kind.type()).withNullable(true));
            indexes.add(IndexDef.on(List.of(required(kind))));
        }
        return TableDef.of("sortable", columns).withPrimaryKey(List.of("id")).withIndexes(indexes);
    }

    private static TableRef<Row> refOf(TableDef definition) {
        return Catalog.of(Schema.of(List.of(definition))).table(definition.name());
    }

    private static String required(Kind<?> kind) {
        return "required_" + kind.type().javaType().getSimpleName().replace("[]", "s");
    }

    private static String optional(Kind<?> kind) {
        return "optional_" + kind.type().javaType().getSimpleName().replace("[]", "s");
    }

    TableRef<Row> as(String alias) {
        return table.as(alias);
    }

    int width() {
        return table.columns().size();
    }

    /** The columns that expressions may compute with: those whose values Rowan wrote. */
    static List<Expr<?>> leavesOf(TableRef<Row> use) {
        return List.copyOf(use.columns().subList(0, 1 + 2 * KINDS.size()));
    }

    /** Fills both tables anew. */
    void load(Dice dice) {
        List<Command> commands = new ArrayList<>(List.of(
                deleteFrom(table).allRows(),
                deleteFrom(Samples.TABLE).allRows(),
                insertInto(Samples.TABLE).values(Values.rows(dice.random()))));
        for (long id = 1; id <= ROWS; id++) {
            NewRow<Row> row = NewRow.of(table).set(table.column("id"), id);
            for (Kind<?> kind : KINDS) {
                row = row.set(table.column(required(kind)), dice.pick(kind.values()))
                        .set(table.column(optional(kind)), dice.pickOrNull(kind.values()));
            }
            String assignments = foreign.stream()
                    .map(column -> column.name() + " = " + (dice.oneIn(5) ? "NULL" : dice.pick(column.literals())))
                    .collect(Collectors.joining(", "));
            commands.add(insertInto(table).values(row));
            commands.add(rawCommand("UPDATE sortable SET " + assignments + " WHERE id = {0}", id));
        }
        db.execute(commands);
    }
}
