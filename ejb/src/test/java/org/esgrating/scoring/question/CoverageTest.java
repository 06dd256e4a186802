package org.esgrating.scoring.question;

import static org.assertj.core.api.Assertions.assertThat;

import org.esgrating.methodology.Requests;
import org.esgrating.methodology.bik.Bik;
import org.esgrating.scoring.scorecard.ScoreRequest;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.junit.jupiter.api.Test;

class CoverageTest {
    private static final ScoreRequest EXAMPLE = Requests.example("bik-region");

    @Test
    void aFullQuestionnaireIsCompleteAndNotWarnedOf() {
        ScoreResult result = score(EXAMPLE);

        assertThat(result.coverage().isComplete()).isTrue();
        assertThat(result.isIncomplete()).isFalse();
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void eachMissingAnswerIsCountedAndOneWarningSaysSo() {
        int asked = score(EXAMPLE).coverage().asked();

        ScoreResult result = score(Requests.changed(EXAMPLE, "s.life.years=- s.unemployment.pct=-"));

        assertThat(result.coverage()).isEqualTo(new Coverage(asked - 2, asked));
        assertThat(result.coverage().unanswered()).isEqualTo(2);
        assertThat(result.coverage().isComplete()).isFalse();
        assertThat(result.warnings()).singleElement().satisfies(warning -> {
            assertThat(warning.code()).isEqualTo("incomplete");
            assertThat(warning.message().en()).startsWith((asked - 2) + " of " + asked + " answered");
        });
    }

    @Test
    void zeroAndNoAreAnswersButAnOptionalQuestionIsNotCounted() {
        Submission sent = Submission.of(
                Requests.answers("population=100000 s.unemployment.pct=0 e.plans.energy-saving=no modifier=0"));

        ScoreResult result = score(new ScoreRequest("region", null, sent));

        assertThat(result.coverage())
                .isEqualTo(new Coverage(3, 3 + result.missing().size()));
    }

    private static ScoreResult score(ScoreRequest request) {
        return Bik.METHOD.builtIn().score(request, Requests.TODAY, false);
    }
}
