package org.esgrating.methodology.nkr;

import static org.assertj.core.api.Assertions.assertThat;

import org.esgrating.methodology.Requests;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.Ruling;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NkrCasesTest {

    @ParameterizedTest
    @CsvSource({"non-financial, 3.6675, ESG-II", "financial, 3.6, ESG-II", "government, 3.075, ESG-III"})
    void theExampleScoresWithNoWarning(String profile, String score, String grade) {
        ScoreResult result = Nkr.METHOD.builtIn().score(Requests.example("nkr-" + profile), Requests.TODAY, false);

        assertThat(result.warnings()).isEmpty();
        assertThat(result.score().exact()).isEqualTo(Rational.of(score));
        assertThat(result.grade().id()).isEqualTo(grade);
    }

    @Test
    void everyResultSaysThatParametersAreAssumed() {
        About about = Subjects.score("government", "").methodology();

        assertThat(about.caveat().en()).contains("assumed");
        assertThat(about.caveat().ru()).contains("допущения");
        assertThat(about.rulings().stream().filter(Ruling::assumed).map(Ruling::id))
                .containsExactly("NKR-1", "NKR-2", "NKR-3", "NKR-4", "NKR-8");
    }
}
