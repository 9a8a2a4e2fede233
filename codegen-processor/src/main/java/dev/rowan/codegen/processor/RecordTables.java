package dev.rowan.codegen.processor;

import dev.rowan.annotation.AutoIncrement;
import dev.rowan.annotation.Check;
import dev.rowan.annotation.Column;
import dev.rowan.annotation.Default;
import dev.rowan.annotation.Index;
import dev.rowan.annotation.ReadOnly;
import dev.rowan.annotation.References;
import dev.rowan.annotation.Table;
import dev.rowan.annotation.Unique;
import dev.rowan.codegen.model.JavaType;
import dev.rowan.codegen.model.Refusal;
import dev.rowan.codegen.model.TableBuilder;
import dev.rowan.schema.CheckDef;
import dev.rowan.schema.ColumnDef;
import dev.rowan.schema.ForeignKeyDef;
import dev.rowan.schema.IndexDef;
import dev.rowan.schema.IndexPart;
import dev.rowan.schema.TableDef;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** Generates the helper class of a {@code @Table} record. */
final class RecordTables {
    private final Site site;
    private final TableRecord record;
    private final EnumNames enumNames;
    private final JavaTypes types;
    private final TableBuilder builder;
    private final Map<String, ColumnDef> columns = new LinkedHashMap<>();
    private final List<IndexDef> indexes = new ArrayList<>();
    private final List<CheckDef> checks = new ArrayList<>();
    private final List<ForeignKeyDef> foreignKeys = new ArrayList<>();

    private RecordTables(Site site, TableRecord record, EnumNames enumNames) {
        this.site = site;
        this.enumNames = enumNames;
        this.record = record;
        this.types = new JavaTypes(site);
        this.builder = new TableBuilder(record.classes());
    }

    static void generate(Site site, EnumNames enumNames) {
        TypeElement origin = site.origin();
        Component.requireRecord(origin, "@Table");
        if (!origin.getTypeParameters().isEmpty()) {
            throw new Refusal("A table's columns have fixed types, so " + origin.getSimpleName()
                    + " cannot have type parameters. Remove them.");
        }
        site.useRecord(origin);
        new RecordTables(site, TableRecord.of(origin), enumNames).generate();
    }

    private void generate() {
        for (Component component : record.components()) {
            site.attempt(component.field(), () -> addColumn(component));
        }
        if (site.hasErrors()) {
            return;
        }
        for (Component component : record.components()) {
            addConstraints(component.element(), component.field(), List.of(component.name()));
        }
        addConstraints(record.element(), record.element(), List.of());
        if (site.hasErrors()) {
            return;
        }
        TableDef definition = TableDef.of(record.name(), List.copyOf(columns.values()))
                .withSchema(record.schema())
                .withPrimaryKey(record.columns(record.key()))
                .withIndexes(indexes)
                .withForeignKeys(foreignKeys)
                .withChecks(checks)
                .withNote(Marking.find(record.element(), Table.class)
                        .flatMap(table -> table.given("note"))
                        .orElse(null));
        site.writer(record.element().toString(), "Give this one another with @Table(className = \"...\").")
                .write(builder.build(definition));
    }

    private void addColumn(Component component) {
        Element element = component.element();
        JavaType type = ColumnStorage.sized(types.of(component), component);
        ColumnDef column = ColumnDef.of(TableRecord.columnName(component), type.stored())
                .withNullable(component.nullable())
                .withUnique(Marking.has(element, Unique.class))
                .withAutoIncrement(Marking.has(element, AutoIncrement.class))
                .withReadOnly(Marking.has(element, ReadOnly.class))
                .withDefault(Marking.find(element, Default.class)
                        .map(marking -> Defaults.read(marking, type))
                        .orElse(null))
                .withNote(Marking.find(element, Column.class)
                        .flatMap(marking -> marking.given("note"))
                        .orElse(null));
        check(component, column);
        enumNames.claim(type, site, component.field());
        columns.put(column.name(), column);
        builder.addColumn(column.name(), type, component.name());
    }

    private void check(Component component, ColumnDef column) {
        if (columns.containsKey(column.name())) {
            throw new Refusal("Two components are stored in the column \"" + column.name()
                    + "\". Give one another name with @Column.");
        }
        component.requireNullFits();
        boolean filledByDatabase = column.autoIncrement()
                || column.readOnly()
                || column.defaultValue().isPresent();
        if (component.nullable() && !filledByDatabase && record.key().contains(component.name())) {
            throw new Refusal("A primary key is never null. Remove @Nullable from " + component.name() + ".");
        }
        if (column.autoIncrement()) {
            checkAutoIncrement(column);
        }
    }

    private void checkAutoIncrement(ColumnDef column) {
        if (!column.type().kind().isInteger()) {
            throw new Refusal("@AutoIncrement is for short, int and long, but this column is stored as " + column.type()
                    + ". Use @Default(raw = \"...\") for other generated values.");
        }
        if (column.defaultValue().isPresent()) {
            throw new Refusal("The database numbers an @AutoIncrement column, so it can have no @Default. Remove one.");
        }
        if (columns.values().stream().anyMatch(ColumnDef::autoIncrement)) {
            throw new Refusal("A table can have one @AutoIncrement column. Remove it from the others.");
        }
    }

    /** Reads the annotations of a component, whose name is in {@code own}, or of the record. */
    private void addConstraints(Element annotated, Element position, List<String> own) {
        for (Marking index : Marking.all(annotated, Index.class)) {
            site.attempt(position, () -> indexes.add(index(index, named(index, "value", own))));
        }
        for (Marking check : Marking.all(annotated, Check.class)) {
            site.attempt(position, () -> checks.add(check(check)));
        }
        for (Marking reference : Marking.all(annotated, References.class)) {
            site.attempt(position, () -> addReference(reference, named(reference, "from", own)));
        }
    }

    private static List<String> named(Marking marking, String member, List<String> own) {
        List<String> listed = marking.texts(member);
        String annotation =
                "@" + marking.mirror().getAnnotationType().asElement().getSimpleName();
        if (listed.isEmpty() && own.isEmpty()) {
            throw new Refusal(annotation + " on a record has to name components. Add " + member
                    + " = {\"...\"}, or move it to a component.");
        }
        if (!listed.isEmpty() && !own.isEmpty()) {
            throw new Refusal(annotation + " on a component is for that component. Remove its " + member
                    + ", or move it to the record.");
        }
        return listed.isEmpty() ? own : listed;
    }

    private IndexDef index(Marking marking, List<String> written) {
        List<IndexPart> parts = new ArrayList<>();
        for (String part : written) {
            String name = part.replaceFirst("(?i) +(asc|desc)$", "");
            boolean descending = part.toLowerCase(Locale.ROOT).endsWith(" desc");
            parts.add(IndexPart.column(TableRecord.columnName(record.component(name)))
                    .withDescending(descending));
        }
        return IndexDef.of(parts)
                .withUnique(marking.flag("unique"))
                .withName(marking.given("name").orElse(null));
    }

    private static CheckDef check(Marking marking) {
        if (marking.text("raw").isBlank()) {
            throw new Refusal("@Check has no condition. Give one, such as raw = \"price >= 0\".");
        }
        return CheckDef.of(marking.text("raw")).withName(marking.given("name").orElse(null));
    }

    private void addReference(Marking marking, List<String> from) {
        RecordReference reference = RecordReference.read(marking, record, from, site);
        foreignKeys.add(reference.key());
        builder.addRelation(
                reference.key(), reference.target(), marking.given("relation").orElse(null));
    }
}
