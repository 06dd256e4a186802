package org.esgrating.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.esgrating.methodology.Requests;
import org.esgrating.methodology.bik.Bik;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.definition.Yaml;
import org.esgrating.scoring.definition.YamlNode;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.ScoreRequest;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExtensionTest {

    private static final String OF_BIK = "extends: bik\nedition: own\n";

    private static Rational weight(Edition edition, String profile, String node) {
        return edition.scorecard(profile)
                .root()
                .tree()
                .filter(each -> each.id().equals(node))
                .findFirst()
                .orElseThrow()
                .weight();
    }

    private static List<String> changes(String definition) {
        return Checks.changes(definition).stream().map(Text::en).toList();
    }

    @Test
    void bikWithOtherPointsIsAShortEditionWhoseWholeTextIsStored() {
        String written = Checks.example("bik-points");
        Edition edition = Checks.edition(written);
        Edition stored = Bik.METHOD.compile(edition.definition());
        ScoreRequest empty = new ScoreRequest("industrial", null, Submission.of(Map.of()));

        assertThat(written.lines()).hasSizeLessThan(15);
        assertThat(stored.about()).isEqualTo(edition.about());
        assertThat(stored.definition())
                .contains("derived-from: \"bik/2022-07-12\"")
                .doesNotContain("extends:");
        // With no answers, every factor is at its weakest level.
        assertThat(stored.score(empty, Requests.TODAY, false).score().exact()).isEqualTo(Rational.of(20));
        assertThat(changes(written))
                .contains("Parameter strong-points: 75 → 80", "Level \"Weak\": value 0 → 20")
                .hasSize(10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bik", "expert-ra", "nkr/2020-12-31"})
    void anEditionThatStatesNothingChangesNothing(String base) {
        String written = "extends: " + base + "\nedition: same";
        Edition edition = Checks.edition(written);
        YamlNode original = Yaml.parse(Checks.CHECK.edition(base).orElseThrow().definition());

        assertThat(changes(written)).isEmpty();
        for (String key : List.of("score", "grading", "rulings", "parameters")) {
            assertThat(Yaml.parse(edition.definition()).get(key).inline())
                    .isEqualTo(original.get(key).inline());
        }
    }

    @Test
    void aWeightChangesForTheNamedProfileAndTheTotalsFollow() {
        String written = OF_BIK + "nodes: {e.water: {profiles: [industrial], weight: 5}}";
        Edition edition = Checks.edition(written);

        assertThat(weight(edition, "industrial", "e.water")).isEqualTo(Rational.of(5));
        assertThat(weight(edition, "industrial", "E")).isEqualTo(Rational.of(34));
        assertThat(weight(edition, "non-polluting", "E")).isEqualTo(Rational.of(24));
        assertThat(Checks.changes(written)).hasSize(2).last().satisfies(change -> {
            assertThat(change.en()).matches(".*water: weight 4 → 5 \\(Industrial[^,]*\\)");
            assertThat(change.ru()).contains("вод").contains(": вес 4 → 5 (");
        });
    }

    @Test
    void aNewParameterIsTakenOnceSomethingUsesIt() {
        String written = OF_BIK + "parameters: {own-weight: 9}\n";
        Edition edition = Checks.edition(written + "nodes: {e.water: {profiles: [industrial], weight: $own-weight}}");

        assertThat(weight(edition, "industrial", "e.water")).isEqualTo(Rational.of(9));
        assertThat(Checks.faults(written).get(0)).contains("own-weight");
    }

    @Test
    void aTotalThatIsStatedIsStillChecked() {
        assertThat(Checks.faults("extends: nkr\nedition: own\nnodes: {score: {mean: {total: 99}}}"))
                .singleElement()
                .asString()
                .contains("Line 3: the weights add up to 100, not 99");
    }

    @Test
    void aGradesEdgeATextAndALifecycleKeyChangeAlone() {
        assertThat(changes(OF_BIK + """
                grades: {A.esg: {score: ">= 80"}}
                questions: {modifier: {label: {en: Last word}}}
                lifecycle: {review-months: null}
                """))
                .satisfiesExactlyInAnyOrder(
                        change -> assertThat(change).isEqualTo("Grade A.esg: score \">= 79\" → \">= 80\""),
                        change -> assertThat(change)
                                .startsWith("Question \"Last word\": label, (English) ")
                                .endsWith("→ \"Last word\""),
                        change ->
                                assertThat(change).isEqualTo("Methodology: lifecycle, months between reviews 24 → —"));
    }

    @Test
    void aFactorCanBeAddedAndAnotherRemoved() {
        assertThat(changes("""
                extends: expert-ra
                edition: own
                nodes:
                  s.turnover: null
                  S:
                    mean:
                      of:
                        add:
                          - {id: s.new, label: {ru: Новый, en: New}, clause: §9, weight: 2, ladder: {start: 1}}
                """))
                .hasSize(2)
                .contains("New: added, weight 2")
                .anyMatch(change -> change.contains("urnover: removed"));
    }

    @Test
    void aMethodologyOfOnesOwnKeepsTheAgencysJavaUnderAnotherScale() {
        Edition letters = Checks.edition(Checks.example("nkr-letters"));
        ScoreResult result = letters.score(Requests.example("nkr-non-financial"), Requests.TODAY, false);

        assertThat(result.score().exact()).isEqualTo(Rational.of("3.6675"));
        assertThat(result.grade().id()).isEqualTo("A");
        assertThat(result.methodology().disclaimer().en())
                .contains("Invented Bank")
                .doesNotContain("NKR");
        assertThat(changes(Checks.example("nkr-letters")))
                .contains("Grade AA: added, score > 4.25", "Grade ESG-I: removed")
                .noneMatch(change -> change.contains("agency"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {extends: own, id: own, edition: first}           | the definition extends itself
            {extends: own/first, id: own, edition: first}     | the definition extends itself
            {extends: bik, edition: 2022-07-12}               | the definition extends itself
            {extends: bik/old, edition: own}                  | there is no approved edition "bik/old"
            {extends: forbes, edition: own}                   | there is no approved edition "forbes"
            {extends: bik}                                    | the key edition is missing
            {extends: bik, edition: own, id: own}             | the key name is missing
            {extends: bik, edition: own, nodes: {e.watr: {}}} | has no "e.watr". Did you mean "e.water"?
            {extends: bik, edition: own, questions: {populaton: {}}} | Did you mean "population"?
            {extends: bik, edition: own, grades: {Z: null}}   | has no "Z"
            {extends: bik, edition: own, caveet: null}        | Did you mean "caveat"?
            {extends: bik, edition: own, parameters: {strong-pionts: 80}} | Did you mean "strong-points"?
            {extends: bik, edition: own, nodes: {e.water: {profiles: [office], weight: 1}}} | none of these profiles has
            {extends: bik, edition: own, parameters: {weak-points: -1}} | the value -1 is outside the range
            """)
    void refuses(String definition, String message) {
        assertThat(Checks.faults(definition).get(0)).contains(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bik", "expert-ra", "nkr"})
    void everyWeightOfTheFormCanBeChanged(String id) {
        EditionForm form = EditionForm.of(Checks.CHECK.edition(id).orElseThrow());
        Map<String, BigDecimal> doubled = form.figures().stream()
                .filter(figure -> figure.profile() != null)
                .collect(Collectors.toMap(
                        EditionForm.Figure::key, figure -> figure.value().add(figure.value())));

        Edition edition = Checks.edition(form.extension("doubled", doubled));

        assertThat(form.weights()).isNotEmpty();
        for (EditionForm.Figure figure : form.figures()) {
            if (figure.profile() != null) {
                assertThat(weight(edition, figure.profile(), figure.id()))
                        .isEqualTo(Rational.of(doubled.get(figure.key())));
            }
        }
    }

    @Test
    void textsThatLookLikeSyntaxSurviveAndAnOptionMayBeCalledAsAKey() {
        String awkward = "# a: [b], \"c\" 'd' \\ *e &f\n\t😀 null";
        String written = OF_BIK + "caveat: {en: \"# a: [b], \\\"c\\\" 'd' \\\\ *e &f\\n\\t😀 null\"}\n";

        assertThat(Bik.METHOD
                        .compile(Checks.edition(written).definition())
                        .about()
                        .caveat()
                        .en())
                .isEqualTo(awkward);
        YamlNode odd = Yaml.parse(Checks.borrower("renewing", "mean"));
        assertThat(Differences.between(
                        odd, odd, Checks.edition(Checks.borrower()).about().profiles()))
                .isEmpty();
    }
}
