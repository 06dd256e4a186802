package org.esgrating.scoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalsTest {

    @ParameterizedTest
    @CsvSource({"1E39, true", "1E40, false", "1E-40, true", "1E-41, false", "1E2147483647, false", "-12.5, true"})
    void fortyDigitsOnEachSideAreReasonable(BigDecimal number, boolean reasonable) {
        assertThat(Decimals.isReasonable(number)).isEqualTo(reasonable);
    }

    @ParameterizedTest
    @CsvSource({"1.500, 1.5", "100.00, 100", "1E+2, 100", "0.000, 0"})
    void trimsZerosWithoutAnExponent(BigDecimal number, String expected) {
        assertThat(Decimals.trimmed(number)).hasToString(expected);
    }

    @Test
    void spellsOutOnlyAReasonableNumber() {
        assertThat(Decimals.text(new BigDecimal("1.5E-7"))).isEqualTo(new Text("0,00000015", "0.00000015"));
        assertThat(Decimals.text(new BigDecimal("1E+999")).en()).isEqualTo("1E+999");
    }
}
