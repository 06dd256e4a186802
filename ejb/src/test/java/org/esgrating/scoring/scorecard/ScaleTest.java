package org.esgrating.scoring.scorecard;

import static org.assertj.core.api.Assertions.assertThat;

import org.esgrating.scoring.Demo;
import org.esgrating.scoring.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScaleTest {

    private static final Scale SCALE = Demo.plain().edition().scale();

    @ParameterizedTest
    @CsvSource({
        "60, A, 60, 60.0", "60.0000004, A, 60, 60.0", "59.9999996, B, 59.999999, 59.9", "59.96, B, 59.96, 59.9",
        "45.1234565, B, 45.123457, 45.1", "30.0000004, B, 30.000001, 30.1", "30, C, 30, 30.0", "29.9999996, C, 30, 30.0"
    })
    void aShownScoreNeverCrossesAGradesEdge(String exact, String grade, String sixPlaces, String onePlace) {
        Rational score = Rational.of(exact);

        assertThat(SCALE.gradeOf(score).id()).isEqualTo(grade);
        assertThat(SCALE.shown(score)).hasToString(sixPlaces);
        assertThat(SCALE.shown(score, 1)).hasToString(onePlace);
    }

    @Test
    void aResultShowsItsScoreThatWayToo() {
        Score score = Demo.of("ladder: {start: 91.9999999}").score("").score();

        assertThat(score.exact()).isEqualTo(Rational.of("59.99999995"));
        assertThat(score.shown()).hasToString("59.999999");
        assertThat(score.baseGrade().id()).isEqualTo("B");
    }

    @ParameterizedTest
    @CsvSource({"B, 1, A", "B, -1, C", "B, 5, A", "A, -9, C", "C, -1, C", "W, 0, W"})
    void aGradeMovesAmongThoseThatAScoreCanGive(String from, int steps, String to) {
        assertThat(SCALE.moved(SCALE.grade(from).orElseThrow(), steps).id()).isEqualTo(to);
    }

    @Test
    void eachGradeReachesUpToTheEdgeOfTheOneBefore() {
        assertThat(SCALE.scored())
                .extracting(grade -> grade.scores().describe().en())
                .containsExactly("at least 60", "above 30 and below 60", "at most 30");
        assertThat(SCALE.grades()).extracting(Grade::ordered).containsExactly(true, true, true, false);
        assertThat(SCALE.grade("Z")).isEmpty();
    }
}
