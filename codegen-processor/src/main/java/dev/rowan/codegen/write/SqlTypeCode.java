package dev.rowan.codegen.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.rowan.codegen.model.JavaType;
import dev.rowan.codegen.model.Names;
import dev.rowan.type.Converter;
import dev.rowan.type.SqlType;
import dev.rowan.type.TypeKind;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** Writes the expression for a column's {@code SqlType}. Converters are classes: a lambda is slow to link at start-up. */
final class SqlTypeCode {
    private final Support support;
    private final Map<SqlType<?>, String> enumerations = new HashMap<>();
    private final Map<ClassName, String> constantNames = new HashMap<>();
    private final Map<ClassName, ClassName> converters = new HashMap<>();

    SqlTypeCode(Support support) {
        this.support = support;
    }

    CodeBlock of(JavaType type) {
        if (type instanceof JavaType.JavaEnum javaEnum) {
            // By name, since the enum may be compiled again in another order, as when its jar is upgraded.
            String names = constantNames.computeIfAbsent(javaEnum.name(), name -> constantsMethod(javaEnum));
            return CodeBlock.of("$L.asEnum($T.class, $L())", stored(javaEnum.stored()), javaEnum.name(), names);
        }
        if (type instanceof JavaType.EnumAsText text) {
            return converted(stored(text.stored()), text.name(), labelConverter(text));
        }
        if (type instanceof JavaType.Wrapper wrapper) {
            return converted(of(wrapper.inner()), wrapper.name(), wrapperConverter(wrapper));
        }
        if (type instanceof JavaType.Converted custom) {
            return converted(of(custom.inner()), custom.name(), custom.converter());
        }
        if (type instanceof JavaType.ListOf list) {
            return CodeBlock.of("$T.arrayOf($L)", Api.SQL_TYPE, of(list.inner()));
        }
        return stored(type.stored());
    }

    private static CodeBlock converted(CodeBlock inner, TypeName type, ClassName converter) {
        TypeName raw = type instanceof ParameterizedTypeName generic ? generic.rawType() : type;
        return CodeBlock.of("$L.converted($T.class, new $T())", inner, raw, converter);
    }

    private CodeBlock stored(SqlType<?> type) {
        TypeKind kind = type.kind();
        if (kind == TypeKind.ENUM) {
            return CodeBlock.of("$L()", enumerations.computeIfAbsent(type, this::enumerationMethod));
        }
        if (kind == TypeKind.OTHER) {
            return CodeBlock.of(
                    "$T.other($L)", Api.SQL_TYPE, Text.literal(type.name().orElseThrow()));
        }
        if (type.length() != SqlType.UNSPECIFIED) {
            return CodeBlock.of("$T.$L($L)", Api.SQL_TYPE, kind == TypeKind.TEXT ? "text" : "bytes", type.length());
        }
        if (type.scale() != SqlType.UNSPECIFIED) {
            return CodeBlock.of("$T.decimal($L, $L)", Api.SQL_TYPE, type.precision(), type.scale());
        }
        String constant = type.javaType() == OffsetDateTime.class ? "OFFSET_DATE_TIME" : kind.name();
        String precision = type.precision() == SqlType.UNSPECIFIED ? "" : ".withPrecision(" + type.precision() + ")";
        return CodeBlock.of("$T.$L", Api.SQL_TYPE, constant + precision);
    }

    /** A method of its own keeps the labels from being repeated, and from filling the method that lists the columns. */
    private String enumerationMethod(SqlType<?> type) {
        String name = support.methodName(Names.camel(type.name().orElse("inline") + " enum", "labels"));
        support.add(Members.staticMethod(Modifier.PRIVATE, name, Api.generic(Api.SQL_TYPE, Api.STRING))
                .addStatement(
                        "return $T.enumeration($L, $L,$W$L)",
                        Api.SQL_TYPE,
                        Text.literal(type.schema().orElse(null)),
                        Text.literal(type.name().orElse(null)),
                        Text.list(type.labels()))
                .build());
        return name;
    }

    private String constantsMethod(JavaType.JavaEnum javaEnum) {
        String name = support.methodName(Names.camel(javaEnum.name().simpleName() + " constants", "constants"));
        support.add(Members.staticMethod(Modifier.PRIVATE, name, Api.generic(ClassName.get(List.class), Api.STRING))
                .addStatement("return $L", Text.list(javaEnum.constants()))
                .build());
        return name;
    }

    private ClassName wrapperConverter(JavaType.Wrapper wrapper) {
        return converters.computeIfAbsent(wrapper.name(), type -> {
            CodeBlock toStored = CodeBlock.of("value.$L()", wrapper.component());
            return addConverter(
                    type, wrapper.inner().name(), toStored, CodeBlock.of("new $T(stored)", type), List.of());
        });
    }

    private ClassName labelConverter(JavaType.EnumAsText text) {
        return converters.computeIfAbsent(text.name(), type -> {
            FieldSpec labels = FieldSpec.builder(
                            Api.generic(Api.SQL_TYPE, type), "labels", Modifier.PRIVATE, Modifier.FINAL)
                    .initializer(of(text.labelled()))
                    .build();
            CodeBlock toStored = CodeBlock.of("($T) labels.toStored(value)", Api.STRING);
            return addConverter(type, Api.STRING, toStored, CodeBlock.of("labels.fromStored(stored)"), List.of(labels));
        });
    }

    private ClassName addConverter(
            ClassName type, TypeName stored, CodeBlock toStored, CodeBlock fromStored, List<FieldSpec> fields) {
        ClassName name = support.nestedName(type.simpleName() + "Converter", "ValueConverter");
        MethodSpec write = Members.override("toStored", stored)
                .addParameter(type, "value")
                .addStatement("return $L", toStored)
                .build();
        MethodSpec read = Members.override("fromStored", type)
                .addParameter(stored, "stored")
                .addStatement("return $L", fromStored)
                .build();
        TypeSpec converter = Members.nestedClass(name, Modifier.PRIVATE)
                .addSuperinterface(Api.generic(ClassName.get(Converter.class), type, stored))
                .addFields(fields)
                .addMethods(List.of(write, read))
                .build();
        support.add(converter);
        return name;
    }
}
