package org.esgrating.register.rating;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProposalKindTest {

    @ParameterizedTest
    @CsvSource({
        ", rate",
        "WITHDRAWN, rate",
        "ACTIVE, rate trigger outlook suspend withdraw",
        "SUSPENDED, reinstate reassess withdraw"
    })
    void theFormsThatARatingOffers(Status status, String forms) {
        assertThat(kinds(kind -> kind.isOpenTo(status))).containsExactly(forms.split(" "));
    }

    @Test
    void theFormsWithAQuestionnaireAndWithAnOutlook() {
        assertThat(kinds(ProposalKind::takesQuestionnaire)).containsExactly("rate", "reassess");
        assertThat(kinds(ProposalKind::takesOutlook))
                .containsExactly("rate", "trigger", "outlook", "reinstate", "reassess");
    }

    @Test
    void aRecordedActionIsCorrectedInTheFormThatMadeIt() {
        Life region = Life.nkr();
        region.act("2025-03-01", Asks.nkr("ESG-II"));
        region.act("2025-03-02", Asks.suspend("2025-03-02", false));
        region.act("2025-03-03", Asks.reinstate());
        region.act("2025-03-04", Asks.suspend("2025-03-04", false));
        region.act("2025-03-05", Asks.reinstate("ESG-III"));
        Life company = Life.expertRa();
        company.act("2025-03-01", Asks.rate("non-financial", "trigger=responsibility-open"));
        company.correct(Asks.annul(1));

        assertThat(forms(region)).containsExactly("rate", "suspend", "reinstate", "suspend", "reassess");
        assertThat(forms(company)).containsExactly("trigger", "annul");
    }

    private static List<String> kinds(Predicate<ProposalKind> wanted) {
        return Stream.of(ProposalKind.values()).filter(wanted).map(Coded::id).toList();
    }

    private static List<String> forms(Life life) {
        return life.history().actions().stream()
                .map(action -> ProposalKind.of(action.entry().decision()).id())
                .toList();
    }
}
