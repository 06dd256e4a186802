package org.esgrating.advice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.esgrating.methodology.RandomAnswers;
import org.esgrating.methodology.Requests;
import org.esgrating.methodology.bik.Bik;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.question.Value;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.ScoreRequest;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.junit.jupiter.api.Test;

class GradeRangesTest {
    private static final Edition BIK = Bik.METHOD.builtIn();
    private static final ScoreRequest REGION = Requests.example("bik-region");

    @Test
    void aFullQuestionnaireHasNoRange() {
        assertThat(range(REGION)).isNull();
    }

    @Test
    void oneMissingFigureOpensItsWholeFactor() {
        // Length of life weighs 3 of 100.
        GradeRange range = range(Requests.changed(REGION, "s.life.years=-"));

        assertThat(range.best().exact().minus(range.worst().exact())).isEqualTo(Rational.of(3));
        assertThat(range.bestValues()).containsExactly(Map.entry("s.life", Rational.HUNDRED));
    }

    @Test
    void withNothingAnsweredEveryGradeIsPossible() {
        GradeRange range = range(new ScoreRequest("office", null, Submission.of(Map.of())));

        assertThat(range.grades()).isEqualTo("CC.esg – AAA.esg");
        assertThat(range.meaning().en()).doesNotContain("disregarded");
    }

    @Test
    void anIncidentSettlesTheGradeWhateverIsMissing() {
        GradeRange range = range(Requests.changed(REGION, "s.life.years=- trigger=unrest trigger.date=2026-01-01"));

        assertThat(range.isOpen()).isFalse();
        assertThat(range.grades()).isEqualTo("C.esg");
    }

    @Test
    void whatItRemembersFromOtherSubjectsNeverChangesTheEnds() {
        GradeRanges shared = new GradeRanges(BIK);
        for (int seed = 0; seed < 150; seed++) {
            RandomAnswers random = RandomAnswers.of(BIK, seed);
            Map<String, Value> answers = new LinkedHashMap<>(random.valid());
            answers.keySet()
                    .removeIf(id -> !id.equals("population")
                            && !id.startsWith("trigger")
                            && random.random().nextInt(4) == 0);
            ScoreRequest request =
                    new ScoreRequest(random.scorecard().questionnaire().profile(), null, Submission.of(answers));
            ScoreResult result = BIK.score(request, Requests.TODAY, true);

            GradeRange fast = shared.of(result, request.submission());

            Range full = new Adviser(BIK, AdviceRequest.of(request, null), Requests.TODAY).range();
            Standing lowest = GradeRange.of(full, result).worst();
            assertThat(List.of(fast.worst(), fast.best()))
                    .as("seed %s", seed)
                    .containsExactly(lowest, full.best().standing());
            assertThat(shared.of(result, result.trace().given()))
                    .as("from the trace of seed %s", seed)
                    .isEqualTo(fast);
        }
    }

    private static GradeRange range(ScoreRequest request) {
        return new GradeRanges(BIK).of(BIK.score(request, Requests.TODAY, false), request.submission());
    }
}
