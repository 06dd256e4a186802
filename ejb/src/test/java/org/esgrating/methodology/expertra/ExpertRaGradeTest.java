package org.esgrating.methodology.expertra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.esgrating.methodology.Requests;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.question.Value;
import org.esgrating.scoring.scorecard.GradeStep;
import org.esgrating.scoring.scorecard.Scale;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpertRaGradeTest {

    // Takes the score from 1 to 0.3, which is ESG-III.
    private static final String MIDDLING = "g.section.other=-2 ";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            0.75 | ESG-I | ESG-II
            0.5 | ESG-II | ESG-III
            0.25 | ESG-III | ESG-IV
            0 | ESG-IV | ESG-V
            """)
    void anEdgeBelongsToTheBetterGrade(String edge, String at, String below) {
        Scale scale = ExpertRa.METHOD.builtIn().scale();

        assertThat(scale.gradeOf(Rational.of(edge)).id()).isEqualTo(at);
        assertThat(scale.gradeOf(Rational.of(edge).minus(Rational.of("1e-12"))).id())
                .isEqualTo(below);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            support=none | ESG-III
            support=moderate | ESG-II
            support=strong | ESG-I
            stress.incidents=moderate | ESG-IV
            stress.other=strong | ESG-V
            stress.social-law=very-strong | ESG-V
            support=strong stress.environmental-law=very-strong | ESG-IV
            support=strong stress.incidents=moderate stress.other=moderate | ESG-III
            support=strong stress.social-law=very-strong stress.other=strong | ESG-V
            trigger=responsibility-open support=strong | ESG-W
            trigger=responsibility-proven support=strong | ESG-V
            trigger=recurring-incidents | ESG-V
            trigger=responsibility-open trigger.remedied=yes support=moderate | ESG-II
            """)
    void movesAMiddlingGrade(String changes, String grade) {
        ScoreResult result = Companies.score(MIDDLING + changes);

        assertThat(result.score().baseGrade().id()).isEqualTo("ESG-III");
        assertThat(result.grade().id()).isEqualTo(grade);
    }

    @Test
    void supportAndStressAreNettedBeforeTheLimits() {
        ScoreResult result = Companies.score("support=strong stress.social-law=very-strong");

        assertThat(result.grade().id()).isEqualTo("ESG-II");
        assertThat(lastStep(result).explanation().en()).endsWith("support 2 − stress 3 = -1");
        assertThat(lastStep(result).rulings()).containsExactly("ERA-10", "ERA-11");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            spill | spill | true
            " Разлив  нефти " | разлив нефти | true
            spill | strike | false
            spill | "" | false
            " " | " " | false
            """)
    void stressFactorsWithOneCauseCountOnceAtTheirLargest(String first, String second, boolean same) {
        Map<String, Value> answers = Companies.answers("bank", "stress.incidents=moderate stress.social-law=strong");
        answers.put("stress.incidents.cause", Value.of(first));
        answers.put("stress.social-law.cause", Value.of(second));

        ScoreResult result = Companies.score("bank", answers);

        assertThat(result.grade().id()).isEqualTo(same ? "ESG-III" : "ESG-IV");
        assertThat(lastStep(result).explanation().en().contains("one cause")).isEqualTo(same);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            responsibility-open | ESG-W
            responsibility-proven | ESG-V
            recurring-incidents | ESG-V
            """)
    void aTriggerNeedsNoOtherAnswers(String trigger, String grade) {
        ScoreResult result = Companies.score("bank", Requests.answers("support=strong trigger=" + trigger));

        assertThat(result.grade().id()).isEqualTo(grade);
        assertThat(result.triggered()).isTrue();
        assertThat(result.score()).isNull();
        assertThat(lastStep(result).explanation().en()).contains(grade);
    }

    @Test
    void aRemediedTriggerIsTracedAndSetAside() {
        ScoreResult result = Companies.score("trigger=recurring-incidents trigger.remedied=yes");

        assertThat(result.triggered()).isFalse();
        assertThat(lastStep(result).explanation().en()).contains("set aside");
    }

    @Test
    void withNoSupportStressOrTriggerOnlyTheBaseGradeIsTraced() {
        assertThat(Companies.score("support=none trigger=none").trace().grading())
                .map(GradeStep::id)
                .containsExactly("base-grade");
    }

    private static GradeStep lastStep(ScoreResult result) {
        List<GradeStep> steps = result.trace().grading();
        return steps.get(steps.size() - 1);
    }
}
