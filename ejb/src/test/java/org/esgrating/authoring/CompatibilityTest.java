package org.esgrating.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.esgrating.methodology.ReleasedEditions;
import org.esgrating.methodology.ScorecardMethod;
import org.esgrating.methodology.bik.Bik;
import org.esgrating.methodology.expertra.ExpertRa;
import org.esgrating.methodology.nkr.Nkr;
import org.esgrating.register.edition.Drafts;
import org.esgrating.scoring.Fault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompatibilityTest {

    @Test
    void edgesAndRangesMayChange() {
        assertThat(faults(Nkr.METHOD, Drafts.nkr("own"))).isEmpty();
        for (ScorecardMethod method : List.of(Bik.METHOD, ExpertRa.METHOD)) {
            assertThat(faults(method, Drafts.renamed(method, "own"))).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            grade: ESG-IV,                     | grade: ESG-4,     | definition.scale
            e\\.heating                        | e.boilers         | definition.questions.e.heating
            emergencies-only                   | accidents-only    | definition.questions.e.spending
            \\bgovernment(?=[]:,}])            | authority         | definition.profiles.government
            entities: \\[company]              | entities: [city]  | definition.profiles.financial
            (peer.group-size:\\s+type:) count  | $1 number         | definition.questions.peer.group-size
            """)
    void whatIsReleasedMustStay(String pattern, String replacement, String fault) {
        assertThat(faults(Nkr.METHOD, Drafts.nkr("own").replaceAll(pattern, replacement)))
                .contains(fault);
    }

    @Test
    void noTriggerQuestionIsAddedAndSuspensionStays() {
        String added = Checks.edition("""
                extends: expert-ra
                edition: own
                nodes:
                  triggers: {questions: {trigger.note: {type: text, optional: true, label: {ru: З, en: N}, help: {ru: П, en: H}}}}
                """).definition();

        assertThat(faults(ExpertRa.METHOD, added)).containsExactly("definition.questions.trigger.note");
        assertThat(faults(Nkr.METHOD, Drafts.nkr("own").replace("suspension: true", "suspension: false")))
                .containsExactly("definition.lifecycle");
    }

    @Test
    void aCopyOfEachReleasedRevisionCanStillBeProposed() {
        for (ScorecardMethod method : List.of(Bik.METHOD, ExpertRa.METHOD, Nkr.METHOD)) {
            assertThat(ReleasedEditions.of(method.id()))
                    .as("List the questions that a revision adds under new-questions")
                    .allSatisfy(each -> assertThat(faults(method, each.text())).isEmpty());
        }
    }

    private static List<String> faults(ScorecardMethod method, String definition) {
        return Compatibility.faults(method.compile(definition), List.of(method.builtIn())).stream()
                .map(Fault::id)
                .toList();
    }
}
