package org.esgrating.register.edition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.esgrating.methodology.ScorecardMethod;
import org.esgrating.methodology.bik.Bik;
import org.esgrating.methodology.expertra.ExpertRa;
import org.esgrating.methodology.nkr.Nkr;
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
    void aTriggerKeepsItsDefault() {
        String changed = Drafts.renamed(ExpertRa.METHOD, "own")
                .replaceFirst(
                        "( trigger:\\s+type: choice\\s+optional: true\\s+default:) none", "$1 recurring-incidents");
        assertThat(faults(ExpertRa.METHOD, changed)).containsExactly("definition.questions.trigger");
    }

    private static List<String> faults(ScorecardMethod method, String definition) {
        return Compatibility.faults(method.compile(definition), List.of(method.builtIn())).stream()
                .map(Fault::id)
                .toList();
    }
}
