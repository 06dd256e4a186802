package org.esgrating.web.api.http;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AllowedOriginsTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                                                   | https://a.example            | false
            https://a.example, https://b.example   | https://b.example            | true
            HTTPS://A.example:443/                 | https://a.example            | true
            https://пример.example                 | https://xn--e1afmkfd.example | true
            https://a.example                      | http://a.example             | false
            https://a.example                      | https://a.example:8443       | false
            https://a.example                      | https://a.example.b.example  | false
            https://a.example                      | null                         | false
            *                                      | https://b.example            | true
            """)
    void admitsExactlyTheListedSites(String setting, String origin, boolean admitted) {
        assertThat(AllowedOrigins.of(setting).admits(origin)).isEqualTo(admitted);
    }
}
