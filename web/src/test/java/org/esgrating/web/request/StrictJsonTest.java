package org.esgrating.web.request;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.esgrating.request.Bodies;
import org.esgrating.scoring.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StrictJsonTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                " ",
                "\uFEFF",
                "{",
                "{\"a\"",
                "{\"a\":",
                "{\"a\": 1,}",
                "{'a': 1}",
                "{a: 1}",
                "{} {}",
                "{}x",
                "{},",
                "[1,]",
                "[1}",
                "{\"a\": 01}",
                "{\"a\": .5}",
                "{\"a\": 1e}",
                "{\"a\": NaN}",
                "{\"a\": \"\\x\"}",
                "{\"a\": \"\n\"}",
                "{} // note",
                "{\"a\": 1 \"b\": 2}"
            })
    void refusesWhatIsNotOneJsonDocument(String body) {
        assertRefused(body.getBytes(UTF_8), Refusal.Kind.UNREADABLE, "body unreadable");
    }

    @Test
    void onlyTheRoutesLimitBoundsABody() {
        String word = "\"" + "x".repeat(1000) + "\"";
        byte[] body = ("[" + (word + ",").repeat(16_000) + word + "]").getBytes(UTF_8);
        assertThat(StrictJson.parse(new ByteArrayInputStream(body), Bodies.LARGE))
                .isInstanceOfSatisfying(
                        JsonTree.Elements.class,
                        array -> assertThat(array.all()).hasSize(16_001));
    }

    @Test
    void saysOnWhichLineItBreaks() {
        assertThatThrownBy(() -> parse("{\n\"a\": 1,\n\"b\": ?}".getBytes(UTF_8)))
                .hasMessageContaining("line 3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1251", "UTF-16"})
    void namesUtf8WhenTheBodyIsInAnotherEncoding(String charset) {
        String late = "{" + " ".repeat(20_000) + "\"a\": \"да\"}";

        assertThatThrownBy(() -> parse(late.getBytes(Charset.forName(charset)))).hasMessageContaining("UTF-8");
    }

    @Test
    void skipsAByteOrderMark() {
        assertThat(parse("\uFEFF{}".getBytes(UTF_8))).isEqualTo(JsonTree.Members.NONE);
    }

    @Test
    void namesEveryRepeatedKeyByItsPath() {
        String body = "{\"rows\": [{}, {\"a\": null, \"\\u0061\": [1]}], \"b\": 1, \"b\": 1}";

        assertRefused(body.getBytes(UTF_8), Refusal.Kind.UNREADABLE, "rows[1].a duplicate", "b duplicate");
    }

    @Test
    void takesThirtyTwoLevelsAndNoMore() {
        assertThat(parse(("[".repeat(32) + "1" + "]".repeat(32)).getBytes(UTF_8)))
                .isNotNull();
        assertRefused("[".repeat(33).getBytes(UTF_8), Refusal.Kind.TOO_LARGE, "body over-limit");
    }

    @Test
    void takesABodyOfExactlyItsLimitAndNoMore() {
        assertThat(parse(("{}" + " ".repeat(Bodies.SMALL - 2)).getBytes(UTF_8))).isNotNull();
        assertRefused(("{}" + " ".repeat(Bodies.SMALL - 1)).getBytes(UTF_8), Refusal.Kind.TOO_LARGE, "body over-limit");
    }

    @Test
    void refusesAFloodOfTinyValues() {
        assertRefused(("[" + "0,".repeat(70_000) + "0]").getBytes(UTF_8), Refusal.Kind.TOO_LARGE, "body over-limit");
    }

    @Property(seed = "20260301", tries = 3000)
    void anyTextIsParsedOrRefused(
            @ForAll
                    @Chars({'{', '}', '[', ']', '"', ':', ',', '1', 'e', '-', '\\', ' '})
                    @StringLength(min = 1, max = 8)
                    String body) {
        try {
            assertThat(parse(body.getBytes(UTF_8))).isNotNull();
        } catch (Refusal refusal) {
            assertThat(refusal.kind()).isEqualTo(Refusal.Kind.UNREADABLE);
        }
    }

    private static JsonTree parse(byte[] body) {
        return StrictJson.parse(new ByteArrayInputStream(body), Bodies.SMALL);
    }

    private static void assertRefused(byte[] body, Refusal.Kind kind, String... faults) {
        assertThatThrownBy(() -> parse(body)).isInstanceOfSatisfying(Refusal.class, refusal -> {
            assertThat(refusal.kind()).isEqualTo(kind);
            assertThat(refusal.faults())
                    .extracting(fault -> fault.id() + " " + fault.code())
                    .containsExactly(faults);
        });
    }
}
