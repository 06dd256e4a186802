package org.esgrating.methodology.expertra;

import static org.assertj.core.api.Assertions.assertThat;

import org.esgrating.methodology.Requests;
import org.esgrating.methodology.Results;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpertRaChecksTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            harmful-products=yes | harmful-products not-rated
            harmful-products=yes trigger=responsibility-open | harmful-products not-rated
            s.pay.ratio=- g.board.exists=- | s.pay.ratio required, g.board.exists required
            s.pay.ratio=- trigger=responsibility-open trigger.remedied=yes | s.pay.ratio required
            s.pay.high-pay-gap=-0.1 s.pay.low-pay-gap=0.1 | s.pay.low-pay-gap contradiction
            s.safety.deaths-per-10k=0.01 | s.safety.deaths-per-10k contradiction
            g.reputation.prosecution=-0.49 | g.reputation.prosecution out-of-range
            g.section.reputation=-0.1 | g.section.reputation contradiction
            g.section.reputation=-0.5 g.reputation.corruption=-2.49 g.reputation.arrears=-0.5 | g.section.reputation contradiction
            e.plan.charity=0.5 | e.plan.charity out-of-range
            g.board.independent-pct=101 | g.board.independent-pct out-of-range
            e.air.emissions=not-metered | e.air.emissions unknown-option
            support=very-strong | support unknown-option
            stress.incidents=very-strong | stress.incidents unknown-option
            stress.other=very-strong | stress.other unknown-option
            e.green.rules=partly | e.green.rules wrong-profile
            """)
    void refuses(String changes, String faults) {
        assertThat(Results.faults(() -> Companies.score(changes))).containsExactly(faults.split(", "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            e.water.use=not-metered | e.accounting.water doubtful
            e.water.use=not-metered e.water.heavy-industry=yes | e.water.use doubtful
            s.welfare.medical-pct=49 s.welfare.rated-insurer=0.5 | s.welfare.rated-insurer doubtful
            s.turnover.ratio=15 | s.turnover.ratio doubtful
            g.board.exists=no | g.board.audit-committee doubtful
            g.board.exists=no | g.board.exists doubtful
            g.board.audit-committee=no | g.board.audit-committee-independent doubtful
            g.risk.methods=no | g.risk.methods-current doubtful
            g.risk.function=none g.risk.reports-to-top=0.5 | g.risk.reports-to-top doubtful
            g.transparency.audited=no | g.transparency.audited-ifrs doubtful
            g.transparency.sustainability-report=no g.transparency.assured-report=0.5 | g.transparency.assured-report doubtful
            g.owners.secretary=no | g.owners.secretary-rules doubtful
            s.welfare.medical-after-six-months=yes | s.welfare.medical-pct ignored
            stress.other.cause=spill | stress.other.cause ignored
            trigger.remedied=yes | trigger.remedied ignored
            g.reputation.prosecution=-0.5 | g.reputation.prosecution reason-missing
            support=moderate | support reason-missing
            stress.social-law=strong | stress.social-law reason-missing
            trigger=recurring-incidents | trigger reason-missing
            """)
    void warns(String changes, String warning) {
        assertThat(Results.warnings(Companies.score(changes))).contains(warning);
    }

    @ParameterizedTest
    @ValueSource(strings = {"non-financial", "bank", "other-financial"})
    void theExampleScoresWithNoWarning(String profile) {
        ScoreResult result =
                ExpertRa.METHOD.builtIn().score(Requests.example("expert-ra-" + profile), Requests.TODAY, false);

        assertThat(result.warnings()).isEmpty();
        assertThat(result.grade().id()).isIn("ESG-II", "ESG-III");
    }
}
