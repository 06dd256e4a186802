package org.esgrating.web.pages.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Refusal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InputParserTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            74,2        | RU | 74.2
            74,2        | EN | 74.2
            74.2        | RU | 74.2
            1,200       | RU | 1.2
            0,125       | EN | 0.125
            1 200 000,5 | RU | 1200000.5
            1\u00a0200  | EN | 1200
            −0,8        | RU | -0.8
            74,         | RU | 74
            ,5          | RU | 0.5
            """)
    void readsANumber(String typed, Language language, BigDecimal expected) {
        assertThat(InputParser.number("x", typed, language)).isEqualByComparingTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,200", "1,200.5", "1,2,3", "12 5", "1e999999999", "-", ",", "12%", "NaN"})
    void refusesWhatIsNotOneNumberInEnglish(String typed) {
        assertThatThrownBy(() -> InputParser.number("x", typed, Language.EN))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(typed);
    }

    @ParameterizedTest
    @ValueSource(strings = {"01.03.2026", "1.3.2026", " 2026-03-01 "})
    void readsADate(String typed) {
        assertThat(InputParser.date("x", typed)).isEqualTo(LocalDate.of(2026, 3, 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"29.02.2026", "03/01/2026", "01.03.26"})
    void refusesADateThatIsNotOrCouldBeAnother(String typed) {
        assertThatThrownBy(() -> InputParser.date("x", typed)).isInstanceOf(Refusal.class);
    }
}
