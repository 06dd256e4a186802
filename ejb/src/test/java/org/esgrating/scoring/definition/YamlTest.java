package org.esgrating.scoring.definition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.esgrating.methodology.Results.faults;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.Stream;
import org.esgrating.scoring.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class YamlTest {

    @Test
    void keepsScalarsAsWrittenWithTheirLinesAndOrder() {
        YamlNode root = Yaml.parse("z: 0.10\n\na:\n  - no\n  - 😀\n");

        assertThat(root.map().keySet()).containsExactly("z", "a");
        assertThat(root.get("z").string()).isEqualTo("0.10");
        assertThat(root.get("a").list())
                .extracting(YamlNode::string, YamlNode::line)
                .containsExactly(tuple("no", 4), tuple("😀", 5));
    }

    static Stream<Arguments> unreadable() {
        return Stream.of(
                arguments("", "Line 1: the document is empty"),
                arguments("a: 1\n---\nb: 2", "Line 2: only one document"),
                arguments("a: 1\nb: 2\na: 3", "Line 3: the key \"a\" is repeated"),
                arguments("a: &one 1\nb: *one", "YAML anchors are not allowed"),
                arguments("a: 1\nb: c: d", "Line 2: this is not valid YAML"),
                arguments("a: \"\\0\"", "control characters are not allowed"),
                arguments("a: " + (char) 1, "this is not valid YAML"),
                arguments("[a]: 1", "a single value"),
                arguments("[".repeat(41) + "]".repeat(41), "deeper than 40 levels"),
                arguments("{a: ".repeat(40) + "1" + "}".repeat(40), "deeper than 40 levels"));
    }

    @ParameterizedTest
    @MethodSource("unreadable")
    void refusesAndNamesTheLine(String document, String message) {
        assertThatThrownBy(() -> Yaml.parse(document))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(message);
    }

    @Test
    void takesADocumentRightUpToItsLimits() {
        String longest = "a" + "\n".repeat(1_999_999);

        assertThat(Yaml.parse("[".repeat(40) + "]".repeat(40)).list()).hasSize(1);
        assertThat(Yaml.parse(longest).string()).isEqualTo("a");
        assertThat(faults(() -> Yaml.parse(longest + "\n"))).containsExactly("definition over-limit");
    }

    @Test
    void theHashIsSha256WhateverTheLineEnds() {
        assertThat(Yaml.hash("abc")).isEqualTo("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
        assertThat(Yaml.hash("a\r\nb")).isEqualTo(Yaml.hash("a\nb"));
    }
}
