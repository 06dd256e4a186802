package org.esgrating.methodology.nkr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.esgrating.methodology.Results.faults;
import static org.esgrating.methodology.Results.step;

import java.util.List;
import org.esgrating.methodology.Requests;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.rule.TraceStep;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NkrWeightsTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            non-financial | impact-category=I               | 50   | 30   | 20
            non-financial | impact-category=II              | 43   | 37   | 20
            non-financial | impact-category=III             | 37   | 43   | 20
            non-financial | impact-category=IV              | 30   | 50   | 20
            non-financial | impact-category=none            | 30   | 50   | 20
            non-financial | e.weight=30                     | 30   | 50   | 20
            non-financial | impact-category=- e.weight=42.5 | 42.5 | 37.5 | 20
            financial     | ''                              | 20   | 40   | 40
            government    | ''                              | 30   | 40   | 30
            """)
    void componentsWeighAsInTableOne(String profile, String changes, String e, String s, String g) {
        assertThat(Subjects.score(profile, changes).trace().score().steps())
                .extracting(TraceStep::weight)
                .containsExactly(Rational.of(e), Rational.of(s), Rational.of(g));
    }

    @Test
    void theTraceSaysWhereTheWeightsCameFrom() {
        ScoreResult byCategory = Subjects.score("non-financial", "impact-category=II");

        assertThat(notes(byCategory, "E")).contains("Weight 43%, by the impact category (II: moderate impact)");
        assertThat(notes(byCategory, "S")).contains("Weight 37%: 80% less the weight of E");
        assertThat(notes(Subjects.score("non-financial", "e.weight=45"), "E"))
                .contains("Weight 45%, set by the analyst");
    }

    @ParameterizedTest
    @ValueSource(strings = {"29.99", "50.01"})
    void aStatedWeightLiesBetweenThirtyAndFifty(String weight) {
        assertThat(faults(() -> Subjects.score("non-financial", "e.weight=" + weight)))
                .containsExactly("e.weight out-of-range");
    }

    @Test
    void anEditionMayChangeACategorysWeight() {
        String definition = Nkr.METHOD.builtIn().definition().replace("e-weight-II: 43", "e-weight-II: 79");
        ScoreResult result = Nkr.METHOD
                .compile(definition)
                .score(Subjects.request("non-financial", "impact-category=II"), Requests.TODAY, true);

        assertThat(step(result, "S").weight()).isEqualTo(Rational.ONE);
        assertThat(step(result, "S").rulings()).containsExactly("NKR-4");
    }

    @Test
    void anEditionMustLeaveSomeWeightToS() {
        String definition = Nkr.METHOD.builtIn().definition().replace("e-weight-I: 50", "e-weight-I: 80");

        assertThatThrownBy(() -> Nkr.METHOD.compile(definition))
                .hasMessageContaining("the weight of E must be below 80");
    }

    private static List<String> notes(ScoreResult result, String node) {
        return step(result, node).matches().stream()
                .map(match -> match.text().en())
                .toList();
    }
}
