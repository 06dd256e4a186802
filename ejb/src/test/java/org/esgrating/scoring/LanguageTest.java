package org.esgrating.scoring;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguageTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en                    | en
            en-GB                 | en
            de, en;q=0.5          | en
            ru;q=0.4, en-US;q=0.9 | en
            ru-RU, en;q=0.9       | ru
            en;q=0                | ru
            ru;q=0, *             | en
            ru;q=0.1, *;q=0.5     | en
            ru;q=0                | en
            en;q=0, *             | ru
            ru;q=0, en;q=0        | ru
            en-US, en;q=0         | ru
            de                    | ru
            *                     | ru
            en;q=much             | ru
            ' '                   | ru
                                  | ru
            """)
    void isEnglishOnlyWherePreferred(String header, String tag) {
        assertThat(Language.preferredBy(header).tag()).isEqualTo(tag);
    }

    @Test
    void anOverlongHeaderIsNotRead() {
        assertThat(Language.preferredBy("en" + " ".repeat(498))).isEqualTo(Language.EN);
        assertThat(Language.preferredBy("en" + " ".repeat(499))).isEqualTo(Language.RU);
    }
}
