package org.esgrating.bench.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Map;
import org.esgrating.methodology.bik.Bik;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.question.Value;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.esgrating.scoring.scorecard.Scorecard;
import org.junit.jupiter.api.Test;

class DmnAgreementTest {

    @Test
    void theBaselineAgreesOnEverySubjectOfTheBenchmark() throws ReflectiveOperationException {
        Scorecard region = Bik.METHOD.builtIn().scorecard("region");
        DmnScorecard dmn = new DmnScorecard(region);
        for (Map<String, Value> answers : Subjects.of(region, ScoringBenchmark.SUBJECTS)) {
            ScoreResult ours = region.score(Submission.of(answers), Subjects.AS_OF, false);
            Object[] arguments = dmn.arguments(answers);
            assertThat(ours.missing()).isEmpty();
            assertThat(dmn.score(arguments)).isCloseTo(ours.score().shown(), within(new BigDecimal("1e-20")));
            assertThat(dmn.grade(arguments)).isEqualTo(ours.grade().id());
        }
    }
}
