package org.esgrating.web.pages.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneId;
import org.esgrating.scoring.Text;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatsTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Europe/Moscow      | 01.01.2026, 01:30 МСК   | 1 January 2026, 01:30 MSK
            Asia/Yekaterinburg | 01.01.2026, 03:30 UTC+5 | 1 January 2026, 03:30 UTC+5
            UTC                | 31.12.2025, 22:30 UTC   | 31 December 2025, 22:30 UTC
            """)
    void aTimeAndItsDayAreThoseOfTheInstallationsZone(String zone, String ru, String en) {
        assertThat(Formats.time(Instant.parse("2025-12-31T22:30:59Z").atZone(ZoneId.of(zone))))
                .isEqualTo(new Text(ru, en));
    }
}
