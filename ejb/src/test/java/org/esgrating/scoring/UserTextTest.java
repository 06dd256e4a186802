package org.esgrating.scoring;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UserTextTest {

    @Test
    void takesTextUpToItsLimit() {
        assertThat(UserText.check("note", "a b\t\r\nя😀", 9)).isEmpty();
        assertThat(UserText.check("note", "0123456789", 9)).hasValueSatisfying(fault -> {
            assertThat(fault.code()).isEqualTo("too-long");
            assertThat(fault.message().en()).contains("10", "9");
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 0x1F, 0xD800, 0xFFFE, 0xFFFF})
    void refusesAndReplacesWhatXmlCannotCarry(int character) {
        String text = "a" + (char) character;

        assertThat(UserText.check("note", text, 9).map(Fault::code)).contains("invalid-text");
        assertThat(UserText.printable(text)).isEqualTo("a" + (char) 0xFFFD);
    }

    @Test
    void shorteningSplitsNoCharacter() {
        assertThat(UserText.shortened("a😀", 2)).isEqualTo("a😀");
        assertThat(UserText.shortened("a😀b", 2)).isEqualTo("a😀…");
    }

    @Test
    void anExcerptIsOneLineOfAHundredCharacters() {
        assertThat(UserText.excerpt("a\r\nb")).isEqualTo("a  b");
        assertThat(UserText.excerpt("x".repeat(100))).isEqualTo("x".repeat(100));
        assertThat(UserText.excerpt("x".repeat(101))).isEqualTo("x".repeat(100) + "…");
    }
}
