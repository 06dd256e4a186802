package org.esgrating.methodology.bik;

import static org.assertj.core.api.Assertions.assertThat;

import org.esgrating.methodology.Requests;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole requests about invented subjects: the examples. */
class BikCasesTest {
    @ParameterizedTest
    @ValueSource(strings = {"industrial", "non-polluting", "office", "financial", "city", "region"})
    void theExampleIsCompleteAndScoresWithNoWarning(String profile) {
        ScoreResult result = Bik.METHOD.builtIn().score(Requests.example("bik-" + profile), Requests.TODAY, true);

        assertThat(result.profile()).isEqualTo(profile);
        assertThat(result.warnings()).isEmpty();
        assertThat(result.missing()).isEmpty();
        assertThat(result.grade().id()).isIn("AA.esg", "A.esg", "BBB.esg");
    }

    @Test
    void theServiceOffersThisMethodology() {
        assertThat(new BikService().method().id()).isEqualTo("bik");
    }
}
