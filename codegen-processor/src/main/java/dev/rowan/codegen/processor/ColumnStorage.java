package dev.rowan.codegen.processor;

import com.palantir.javapoet.ClassName;
import dev.rowan.annotation.Column;
import dev.rowan.annotation.Json;
import dev.rowan.codegen.model.JavaType;
import dev.rowan.codegen.model.Refusal;
import dev.rowan.type.JsonStrings;
import dev.rowan.type.SqlType;
import dev.rowan.type.TypeKind;
import java.util.Optional;

/** Applies {@code @Json} and the sizes in {@code @Column} to what a component is stored as. */
final class ColumnStorage {
    private static final int NONE = SqlType.UNSPECIFIED;

    private ColumnStorage() {}

    /**
     * The type with the storage that the component declares.
     *
     * @throws Refusal if that does not suit the type
     */
    static JavaType sized(JavaType declared, Component component) {
        boolean json = Marking.has(component.element(), Json.class);
        JavaType type = json
                        && declared instanceof JavaType.ListOf list
                        && list.inner().name().equals(ClassName.get(String.class))
                ? new JavaType.Converted(list.name(), ClassName.get(JsonStrings.class), list.inner())
                : declared;
        JavaType leaf = type.leaf();
        if (json) {
            require(
                    leaf.stored().kind() == TypeKind.TEXT || leaf.stored().kind() == TypeKind.JSON,
                    "@Json",
                    "a String, or a type converted to one, or a List<String>",
                    leaf);
            leaf = new JavaType.BuiltIn(SqlType.JSON);
        }
        Optional<Marking> column = Marking.find(component.element(), Column.class);
        if (column.isPresent()) {
            leaf = withLength(leaf, column.get().number("length"));
            leaf = withDigits(
                    leaf, column.get().number("precision"), column.get().number("scale"));
        }
        return type.withLeaf(leaf);
    }

    private static JavaType withLength(JavaType leaf, int length) {
        if (length == NONE) {
            return leaf;
        }
        if (leaf instanceof JavaType.JavaEnum javaEnum) {
            return asText(javaEnum, length);
        }
        if (leaf instanceof JavaType.EnumAsText text) {
            return asText(text.labelled(), length);
        }
        TypeKind kind = leaf.stored().kind();
        require(kind == TypeKind.TEXT || kind == TypeKind.BYTES, "length", "text, bytes and enums", leaf);
        return new JavaType.BuiltIn(kind == TypeKind.TEXT ? SqlType.text(length) : SqlType.bytes(length));
    }

    private static JavaType asText(JavaType.JavaEnum javaEnum, int length) {
        for (String label : javaEnum.stored().labels()) {
            if (label.codePointCount(0, label.length()) > length) {
                throw new Refusal(
                        "The label \"" + label + "\" does not fit a length of " + length + ". Give a greater length.");
            }
        }
        return new JavaType.EnumAsText(javaEnum, SqlType.text(length));
    }

    private static JavaType withDigits(JavaType leaf, int precision, int scale) {
        if (precision == NONE && scale == NONE) {
            return leaf;
        }
        SqlType<?> stored = leaf.stored();
        if (stored.kind() == TypeKind.DECIMAL) {
            return new JavaType.BuiltIn(SqlType.decimal(precision, scale == NONE ? 0 : scale));
        }
        require(scale == NONE, "scale", "BigDecimal", leaf);
        require(stored.kind().isTemporal(), "precision", "BigDecimal and times", leaf);
        return new JavaType.BuiltIn(stored.withPrecision(precision));
    }

    private static void require(boolean suits, String setting, String meantFor, JavaType leaf) {
        if (!suits) {
            throw new Refusal(setting + " is for " + meantFor + ", but this column is stored as " + leaf.stored()
                    + ". Remove it.");
        }
    }
}
