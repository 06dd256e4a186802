package org.esgrating.scoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DatesTest {

    @ParameterizedTest
    @ValueSource(strings = {"0001-01-01", "2024-02-29", "9999-12-31"})
    void readsAnIsoDate(String written) {
        assertThat(Dates.parse(written)).contains(LocalDate.parse(written));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0000-12-31", "+10000-01-01", "2025-02-29", "01.03.2026", "2026-3-1"})
    void takesNothingElse(String written) {
        assertThat(Dates.parse(written)).isEmpty();
    }

    @Test
    void theFaultSaysWhatWasGivenAndWhatIsAllowed() {
        Fault fault = Dates.notADate("asOf", "soon");

        assertThat(List.of(fault.id(), fault.code())).containsExactly("asOf", "wrong-type");
        assertThat(fault.message().en()).contains("\"soon\"", "YYYY-MM-DD");
    }
}
