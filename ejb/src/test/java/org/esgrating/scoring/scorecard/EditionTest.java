package org.esgrating.scoring.scorecard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.esgrating.methodology.Results.faults;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.esgrating.methodology.Requests;
import org.esgrating.scoring.Demo;
import org.esgrating.scoring.Interval;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.rule.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditionTest {

    private static final Demo DEMO = Demo.of("ladder: {start: good}");
    private static final Edition EDITION = DEMO.edition();
    private static final Submission NOTHING = Submission.of(Map.of());

    @Test
    void keepsItsDefinitionAndWhatThatSays() {
        About about = EDITION.about();

        assertThat(EDITION.definition()).isEqualTo(DEMO.yaml());
        assertThat(EDITION.validityMonths()).isEqualTo(12);
        assertThat(EDITION.range()).isEqualTo(Interval.parse("0..100"));
        assertThat(about.profile("bank").map(Profile::entities)).contains(List.of("company"));
        assertThat(about.profile("shop")).isEmpty();
        assertThat(about.disclaimer().en()).contains("independent", "Invented agency");
        assertThat(about.rulings(List.of("D-3", "D-1")))
                .extracting(Ruling::id, Ruling::assumed, Ruling::alternatives)
                .containsExactly(tuple("D-1", false, List.of()), tuple("D-3", true, List.of(Demo.text("Lower top"))));
    }

    @ParameterizedTest
    @CsvSource({", profile required", "' ', profile required", "citi, profile unknown-profile"})
    void aRequestNeedsOneOfItsProfiles(String profile, String fault) {
        assertThat(faults(() -> EDITION.scorecard(profile))).containsExactly(fault);
        assertThatThrownBy(() -> EDITION.scorecard(profile)).hasMessageContaining("Allowed: city, bank");
    }

    @Test
    void scoresAsOfTodayUnlessTheRequestNamesADate() {
        LocalDate named = LocalDate.of(2020, 5, 5);

        assertThat(EDITION.score(new ScoreRequest("bank", null, NOTHING), Requests.TODAY, false)
                        .asOf())
                .isEqualTo(Requests.TODAY);
        assertThat(EDITION.score(new ScoreRequest("bank", named, NOTHING), Requests.TODAY, false)
                        .asOf())
                .isEqualTo(named);
    }

    @Test
    void anAlternativeIsCompiledOnceWithItsOwnParameters() {
        Edition other = EDITION.underAlternative("D-3", 0);

        assertThat(other.scorecard("city")
                        .score(NOTHING, Requests.TODAY, false)
                        .score()
                        .components())
                .hasToString("{E=90, S=40, G=10}");
        assertThat(DEMO.score("").score().components()).hasToString("{E=100, S=40, G=10}");
        assertThat(EDITION.underAlternative("D-3", 0)).isSameAs(other);
    }

    @Test
    void missingAnswersAreListedOrRefusedAsTheDefinitionSays() {
        assertThat(DEMO.score("a=no b=no x=0").missing()).containsExactly("y", "size");
        assertThat(DEMO.score("a=no b=no x=0").rulings()).containsExactly("D-0");
        assertThat(DEMO.score("a=no b=no x=0 y=0 size=small").rulings()).isEmpty();
        assertThat(faults(() -> DEMO.replacing("unanswered: worst", "unanswered: refused")
                        .score("a=no b=no x=0")))
                .containsExactly("y required", "size required");
    }

    @Test
    void aComponentThatIsNoMeanIsItsOwnFactor() {
        Demo demo = Demo.of(
                "mean: {of: [{head(air), weight: 60, ladder: {start: 1}}, {head(soil), weight: 40, ladder: {start: 1}}]}");

        assertThat(demo.scorecard().factors()).extracting(Node::id).containsExactly("air", "soil", "S", "G");
    }
}
