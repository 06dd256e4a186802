package org.esgrating.names;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SameWordsTest {
    @ParameterizedTest
    @CsvSource({
        "Чёрная металлургия, ЧЕРНАЯ  металлургия",
        "Связь, Cвязь",
        "АА+, aa+",
        "«Нефть и газ», Нефть\u00A0и газ\u200E",
        "ESG-I, ESG–I",
        "Caf\u00E9, Cafe\u0301"
    })
    void theseAreTheSame(String one, String other) {
        assertThat(SameWords.fold(one)).isEqualTo(SameWords.fold(other));
    }

    @ParameterizedTest
    @CsvSource({"AA+, AA-", "AA, AAA", "Группа 1, Группа 2", "Край, Краи"})
    void theseAreNot(String one, String other) {
        assertThat(SameWords.fold(one)).isNotEqualTo(SameWords.fold(other));
    }
}
