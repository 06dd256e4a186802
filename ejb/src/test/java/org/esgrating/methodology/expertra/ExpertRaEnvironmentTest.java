package org.esgrating.methodology.expertra;

import static org.assertj.core.api.Assertions.assertThat;

import org.esgrating.scoring.Rational;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpertRaEnvironmentTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            e.policy | level=none | -1
            e.policy | level=formal | -0.5
            e.policy | level=other | 0
            e.policy | level=detailed | 0.5
            e.policy | level=public-sdg | 1
            e.land | impact=substantial | -1
            e.land | impact=minimal | 0
            e.land | impact=none | 1
            e.waste | kind=persistent-harmful | -1
            e.waste | kind=persistent-treated | -0.5
            e.waste | kind=other | 0
            e.waste | kind=biodegradable | 0.5
            e.waste | kind=none | 1
            e.accounting | emissions=none | -1
            e.accounting | water=partial | 0
            e.accounting | waste=none water=partial | -1
            e.accounting | waste=not-needed | 1
            e.plan | water='no' | 0.25
            e.plan | water=partly | 0.875
            e.plan | water='no' waste='no' | -1
            e.plan | water='no' waste=partly | -0.375
            e.plan | water=not-applicable energy=partly emissions=not-applicable | 0.25
            """)
    void scoresTheFactor(String factor, String changes, String value) {
        assertThat(Companies.factor(factor, changes)).isEqualTo(Rational.of(value));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            far-below | 0 | 1
            below | -0.5 | 1
            average | -1 | 0.5
            moderately-above | -1 | 0.5
            far-above | -1 | 0
            """)
    void airAndWaterShareOneTable(String level, String heavy, String other) {
        assertThat(Companies.factor("e.air", "heavy-industry=yes emissions=" + level))
                .isEqualTo(Rational.of(heavy));
        assertThat(Companies.factor("e.air", "heavy-industry=no emissions=" + level))
                .isEqualTo(Rational.of(other));
        assertThat(Companies.factor("e.water", "heavy-industry=yes use=" + level))
                .isEqualTo(Rational.of(heavy));
        assertThat(Companies.factor("e.water", "heavy-industry=no use=" + level))
                .isEqualTo(Rational.of(other));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            e.water | use=not-metered | 0.5
            e.water | use=not-metered heavy-industry=yes | 0
            """)
    void unmeteredWaterHasItsOwnColumn(String factor, String changes, String value) {
        assertThat(Companies.factor(factor, changes)).isEqualTo(Rational.of(value));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            rules='no' | 2 | 11
            rules=partly monitoring='no' | 2 | 11
            share-over-10='no' bonds='no' | 7 | 11
            corporate-loans-pct=20.01 share-over-10='no' share-growing='no' | 2 | 11
            corporate-loans-pct=20 share-over-10='no' share-growing='no' | 1 | 1
            corporate-loans-pct=20 share-over-10=- share-growing=- rules='no' | -6 | 7
            """)
    void greenLendingCountsTheItemsThatApply(String changes, int numerator, int denominator) {
        assertThat(Companies.factor("bank", "e.green", changes)).isEqualTo(Rational.of(numerator, denominator));
    }
}
