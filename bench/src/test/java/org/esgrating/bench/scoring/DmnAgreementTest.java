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
import org.kie.dmn.api.core.DMNResult;

class DmnAgreementTest {

    @Test
    void theBaselineAgreesOnEverySubjectOfTheBenchmark() {
        Scorecard region = Bik.METHOD.builtIn().scorecard("region");
        DmnScorecard dmn = new DmnScorecard(region);
        for (Map<String, Value> answers : Subjects.of(region, ScoringBenchmark.SUBJECTS)) {
            ScoreResult ours = region.score(Submission.of(answers), Subjects.AS_OF, false);
            DMNResult theirs = dmn.evaluate(DmnScorecard.variables(answers));
            assertThat(ours.missing()).isEmpty();
            assertThat(theirs.getMessages()).isEmpty();
            assertThat((BigDecimal) theirs.getContext().get("score"))
                    .isCloseTo(ours.score().shown(), within(new BigDecimal("1e-20")));
            assertThat(theirs.getContext().get("grade")).isEqualTo(ours.grade().id());
        }
    }
}
