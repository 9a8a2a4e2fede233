package dev.rowan.tools.internal.mysql;

import dev.rowan.render.internal.EngineDialect;
import dev.rowan.render.internal.ddl.Storage;
import dev.rowan.render.internal.ddl.TableDelta;
import dev.rowan.schema.ColumnDef;
import dev.rowan.schema.DefaultValue;
import dev.rowan.schema.Schema;
import dev.rowan.schema.TableDef;
import dev.rowan.tools.internal.catalog.Backend;
import dev.rowan.tools.internal.catalog.Session;
import dev.rowan.tools.internal.catalog.Snapshot;
import dev.rowan.tools.internal.diff.Comparison;
import dev.rowan.tools.internal.diff.ServerMigration;
import dev.rowan.type.TypeKind;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** MySQL and MariaDB. */
public final class MySqlBackend extends Backend {
    /** A setting of a stored table: the collation of its columns that name none. */
    static final String COLLATION = "default_collation";

    private static final int REWRITTEN_QUERY = 1003;

    private final boolean mariaDb;

    public MySqlBackend(Session session, EngineDialect dialect, boolean mariaDb) {
        super(session, dialect);
        this.mariaDb = mariaDb;
    }

    @Override
    public Snapshot read() throws SQLException {
        return new MySqlCatalog(this, mariaDb).read();
    }

    @Override
    public List<String> migration(Comparison comparison) {
        requireEvaluableDefaults(comparison);
        List<TableDef> altered = comparison.deltas().stream()
                .filter(delta -> !delta.before().equals(delta.after())
                        || !comparison.renames().isEmpty())
                .flatMap(delta -> Stream.of(delta.before(), delta.after()))
                .toList();
        Map<String, String> options = Map.of(
                Storage.KEPT_SQL,
                "DEFAULT CHARSET=utf8mb4"
                        + prevailingCollation(comparison.actual())
                                .map(name -> " COLLATE=" + name)
                                .orElse(""));
        List<TableDef> created = comparison.created().stream()
                .map(table -> table.withSettings(options))
                .toList();
        return writer.altering(
                altered, ServerMigration.of(writer, comparison.withCreated(created), List.of(), MySqlBackend::pinsKey));
    }

    /** InnoDB refuses to restate either end of a foreign key in any way that copies the table. */
    private static boolean pinsKey(TableDelta delta, List<String> columns) {
        return delta.unsettles(columns)
                || delta.changedColumns().stream().anyMatch(column -> columns.contains(column.name()));
    }

    @Override
    public boolean holdsAll(ColumnDef before, ColumnDef after) {
        return MySqlWidening.holdsAll(
                before.typeName().orElseThrow(), after.typeName().orElseThrow());
    }

    /** MySQL refuses to rename a column that a check or an indexed expression uses. */
    @Override
    public boolean renamesWithinExpressions() {
        return mariaDb;
    }

    @Override
    public boolean indexesForeignKeys() {
        return true;
    }

    /** A new table's text can be joined to the other tables' only if it has their collation. */
    private static Optional<String> prevailingCollation(Schema actual) {
        Map<String, Integer> uses = new TreeMap<>();
        uses.put(actual.settings().getOrDefault(COLLATION, ""), 0);
        actual.tables().forEach(table -> uses.merge(table.settings().getOrDefault(COLLATION, ""), 1, Integer::sum));
        return uses.entrySet().stream()
                .filter(use -> use.getKey().startsWith("utf8mb4_"))
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    @Override
    public boolean hasTransactionalDdl() {
        return false;
    }

    @Override
    public boolean hasSchemasAndEnumTypes() {
        return false;
    }

    @Override
    public boolean keepsChecks() {
        return mariaDb || dialect.isAtLeast(8, 0, 16);
    }

    @Override
    public boolean foldsTableNames() throws SQLException {
        return !session.texts("SELECT @@lower_case_table_names").get(0).equals("0");
    }

    /** EXPLAIN leaves a note that holds the query as the server understood it, but not in MySQL 9's default format. */
    @Override
    public Optional<String> normalForm(TableDef table, String sql) {
        List<String> notes = new ArrayList<>();
        try {
            session.texts((mariaDb ? "EXPLAIN EXTENDED" : "EXPLAIN FORMAT=TRADITIONAL") + " SELECT (" + sql
                    + ") AS x FROM " + writer.name(table));
            session.forEach("SHOW WARNINGS", row -> {
                if (row.getInt("Code") == REWRITTEN_QUERY) {
                    notes.add(CatalogText.withoutIntroducers(row.getString("Message")));
                }
            });
        } catch (SQLException rejected) {
            return Optional.empty();
        }
        return notes.stream().findFirst();
    }

    @Override
    public String nameAfterRename(String constraint, String oldTable, String newTable) {
        boolean follows =
                constraint.startsWith(oldTable + "_ibfk_") || (!mariaDb && constraint.startsWith(oldTable + "_chk_"));
        return follows ? newTable + constraint.substring(oldTable.length()) : constraint;
    }

    @Override
    public boolean isMadeUpName(TableDef table, String name) {
        return name.matches(Pattern.quote(table.name()) + "_(ibfk|chk)_\\d+|CONSTRAINT_\\d+|\\d+")
                || table.findColumn(name).isPresent();
    }

    @Override
    public ColumnDef respell(TableDef table, ColumnDef actual, ColumnDef wanted) {
        ColumnDef column = actual;
        if (CatalogText.couldBeShownAs(
                        wanted.typeName().orElseThrow(), actual.typeName().orElseThrow())
                && actual.type().kind() == TypeKind.ENUM) {
            column = column.withType(wanted.type())
                    .withTypeName(wanted.typeName().orElseThrow());
        }
        Optional<DefaultValue> text = wanted.defaultValue().filter(value -> value.kind() == DefaultValue.Kind.TEXT);
        if (text.isPresent()
                && actual.defaultValue()
                        .filter(shown -> shown.kind() == DefaultValue.Kind.TEXT
                                && CatalogText.couldBeShownAs(text.get().text(), shown.text()))
                        .isPresent()) {
            column = column.withDefault(text.get());
        }
        if (actual.settings().containsKey(MySqlColumns.HIDDEN_DEFAULT)) {
            column = column.withDefault(wanted.defaultValue()
                    .filter(value -> value.kind() == DefaultValue.Kind.EXPRESSION)
                    .orElse(null));
        }
        String inherited = table.settings().getOrDefault(COLLATION, "");
        if (actual.collation()
                .orElse(inherited)
                .equalsIgnoreCase(wanted.collation().orElse(inherited))) {
            column = column.withCollation(wanted.collation().orElse(null));
        }
        return column;
    }

    /** In DBML a time with no digits has six. */
    @Override
    public Optional<String> declaredTypeName(ColumnDef stored) {
        String name = stored.typeName().orElseThrow();
        if (name.startsWith("enum(")) {
            return Optional.empty();
        }
        return stored.type().precision() == 0 && stored.type().kind().isTemporal()
                ? Optional.of(name + "(0)")
                : super.declaredTypeName(stored);
    }
}
