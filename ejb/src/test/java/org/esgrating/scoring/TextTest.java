package org.esgrating.scoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class TextTest {

    private static final Text YES = new Text("да", "yes");

    @Test
    void fillsEachLanguageWithItsOwnFormOfTheArguments() {
        assertThat(Text.of("%s; %s; %s", "%s, %s, %s", YES, Rational.of(1, 2), "100%s"))
                .isEqualTo(new Text("да; 0,5; 100%s", "yes, 0.5, 100%s"));
    }

    @Test
    void aPatternWithNoArgumentsIsLeftAlone() {
        assertThat(Text.of("5 %", "5%")).isEqualTo(new Text("5 %", "5%"));
    }

    @Test
    void joinsAndQuotesInEachLanguage() {
        Text joined = Text.join(new Text(" и ", " and "), List.of(YES, Text.quoted("x")))
                .then(Text.same("."));

        assertThat(joined.in(Language.RU)).isEqualTo("да и «x».");
        assertThat(joined.in(Language.EN)).isEqualTo("yes and \"x\".");
    }

    @Test
    void aDateIsWrittenAsEachLanguageWritesIt() {
        assertThat(Text.of("до %s", "until %s", LocalDate.of(2026, 3, 1)))
                .isEqualTo(new Text("до 01.03.2026", "until 2026-03-01"));
    }
}
