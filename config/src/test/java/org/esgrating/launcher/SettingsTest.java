package org.esgrating.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {

    @Test
    void listensOnLoopbackAt8080UnlessToldOtherwise() throws LaunchException {
        Settings settings = Settings.read(List.of(), Map.of("ESG_PORT", ""));

        assertThat(settings.endpoint().address().getHostAddress()).isEqualTo("127.0.0.1");
        assertThat(settings.endpoint().port()).isEqualTo(8080);
    }

    @ParameterizedTest
    @CsvSource({
        "localhost, 1, http://127.0.0.1:1",
        "0.0.0.0, 65535, http://127.0.0.1:65535",
        "127.0.0.2, 90, http://127.0.0.2:90"
    })
    void printsAnAddressThatAClientCanOpen(String host, String port, String url) throws LaunchException {
        Settings settings = Settings.read(List.of(), Map.of("ESG_HOST", host, "ESG_PORT", port));

        assertThat(settings.endpoint().url()).isEqualTo(url);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "65536", "-1", "http", "80.5", "99999999999"})
    void refusesWhatIsNotAPort(String port) {
        assertThatExceptionOfType(LaunchException.class)
                .isThrownBy(() -> Settings.read(List.of(), Map.of("ESG_PORT", port)))
                .satisfies(
                        e -> assertThat(e.inBothLanguages()).contains("ESG_PORT", port, "1 to 65535", "от 1 до 65535"));
    }

    @Test
    void refusesAnIpv6Host() {
        assertThatExceptionOfType(LaunchException.class)
                .isThrownBy(() -> Settings.read(List.of(), Map.of("ESG_HOST", "::1")))
                .withMessageContainingAll("ESG_HOST", "IPv4");
    }

    @Test
    void refusesAnUnknownOption() {
        assertThatExceptionOfType(LaunchException.class)
                .isThrownBy(() -> Settings.read(List.of("--fast"), Map.of()))
                .withMessageContainingAll("--fast", "--help");
    }
}
