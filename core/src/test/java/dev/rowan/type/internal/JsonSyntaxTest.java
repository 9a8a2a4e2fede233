package dev.rowan.type.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class JsonSyntaxTest {
    @Test
    void takesEveryFormOfTheGrammar() {
        assertThat(List.of(
                        "0",
                        "-1.5e+3",
                        " true ",
                        "null",
                        "\"\"",
                        "\"\\u00e9\\n\\\"\"",
                        "[]",
                        "{ }",
                        "[[],{},[1,{\"a\":[]}]]",
                        "{\"a\":{},\"b\":{\"c\":1}}",
                        "\"\\ud83d\\ude00😀\""))
                .allMatch(JsonSyntax::isValid)
                .allMatch(JsonSyntax::isPortable);
    }

    @Test
    void refusesAnythingElse() {
        assertThat(List.of(
                        "",
                        "en",
                        "01",
                        "1.",
                        "+1",
                        "tru",
                        "truer",
                        "'a'",
                        "\"a",
                        "\"\\",
                        "\"\\x\"",
                        "\"\\u12\"",
                        "\"\n\"",
                        "{",
                        "[",
                        "]",
                        "[1,]",
                        "[,1]",
                        "[1 2]",
                        "[1}",
                        "{\"a\"}",
                        "{\"a\":}",
                        "{\"a\":1,}",
                        "{a:1}",
                        "{1}",
                        "1,2",
                        "[] []"))
                .noneMatch(JsonSyntax::isValid);
    }

    @Test
    void validJsonMayBeMoreThanSomeEngineTakes() {
        assertThat(List.of(
                        "\"\\u0000\"",
                        "\"\\ud83d\"",
                        "\"\\ude00\"",
                        "1e999999",
                        "1e-999999",
                        "[".repeat(100_000) + "]".repeat(100_000)))
                .allMatch(JsonSyntax::isValid)
                .noneMatch(JsonSyntax::isPortable);
    }

    @Test
    void readsOnlyArraysOfStrings() {
        assertThat(JsonSyntax.stringsOf(" [ \"a\\tb\" , \"\" ] ")).containsExactly("a\tb", "");
        assertThat(JsonSyntax.stringsOf("[]")).isEmpty();
        assertThat(List.of("{}", "[1]", "[null]", "[\"a\",]", "[\"a\"", "[\"a\"]x"))
                .map(JsonSyntax::stringsOf)
                .containsOnlyNulls();
    }
}
