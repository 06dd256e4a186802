package org.esgrating.methodology.expertra;

import static org.assertj.core.api.Assertions.assertThat;

import org.esgrating.scoring.Rational;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpertRaGovernanceTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            g.strategy | complete-plans | -0.5
            g.strategy | achievable | -1
            g.strategy | market-forecasts | 0
            g.strategy | sustainability-targets | 0.5
            g.board | exists | -1
            g.board | duties-defined | 0
            g.board | competent | -0.5
            g.board | meets-regularly | 0
            g.board | audit-committee | 0
            g.board | audit-committee-independent | 0.5
            g.board | oversees-risk | 0
            g.board | oversees-control | 0
            g.executive | collegial | -1
            g.executive | stable | 0
            g.executive | regulated | 0.5
            g.executive | competent | -0.5
            g.executive | no-key-person | 0.5
            g.risk | staffed | -0.5
            g.risk | reporting | 0
            g.risk | methods | -0.5
            g.risk | methods-current | 0
            g.risk | information-security | 0.5
            g.transparency | audited-ifrs | 0
            g.transparency | consistent | -0.5
            g.transparency | no-adverse-opinion | -1
            g.transparency | no-qualifications | -0.5
            g.transparency | plans-kept | -1
            g.transparency | clear-structure | -0.5
            g.transparency | extra-disclosure | 0.5
            g.transparency | timely-accounts | 0
            g.transparency | sustainability-report | 0.5
            g.transparency | audited | -1
            g.transparency | auditor-reputable | -0.5
            g.owners | meeting-rules | -1
            g.owners | dividend-policy | -0.5
            g.owners | dividends-as-stated | 0
            g.owners | insider-rules | 0
            g.owners | secretary | 0
            g.owners | secretary-rules | 0.5
            """)
    void aFailedRequirementCapsTheFactor(String factor, String requirement, String cap) {
        assertThat(Companies.factor(factor, requirement + "=no")).isEqualTo(Rational.of(cap));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            g.reputation | corruption=-0.5 arrears=-1 | -0.5
            g.reputation | corruption=-2.5 | -1
            g.reputation | young-unproven=yes | 0.5
            g.reputation | young-unproven=yes credit-history=-0.25 | 0.5
            g.reputation | young-unproven=yes credit-history=-0.75 | 0.25
            g.reputation | state-owned=yes prosecution=-0.25 | 0.75
            g.board | independent-pct=0 | -0.5
            g.board | independent-pct=0.1 | 0
            g.board | independent-pct=34.9 | 0
            g.board | independent-pct=35 | 0.5
            g.board | independent-pct=49.9 | 0.5
            g.board | independent-pct=50 | 1
            g.board | competent=no meets-regularly=no | -0.5
            g.board | competent=no liability-insurance=0.5 | 0
            g.risk | function=internal-control | -0.5
            g.risk | function=none | -1
            g.transparency | audited=no auditor-reputable=- half-year-ifrs=0.5 | -1
            g.transparency | auditor-reputable=no half-year-ifrs=0.5 | -0.5
            g.transparency | consistent=no half-year-ifrs=0.5 assured-report=0.5 | 0.5
            g.owners | sole-owner=yes secretary=no secretary-rules=- | 1
            """)
    void scoresTheFactor(String factor, String changes, String value) {
        assertThat(Companies.factor(factor, changes)).isEqualTo(Rational.of(value));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            g.section.owner-pressure=-0.5 g.section.owner-conflict=-0.25 | 0.25
            g.section.regulatory-risk=-1 g.section.other=-2 | -1
            g.reputation.corruption=-2.5 g.reputation.arrears=-0.5 g.section.reputation=-0.5 | 0.34
            """)
    void adjustsTheWholeSection(String changes, String value) {
        assertThat(Companies.score(changes).score().components()).containsEntry("G", Rational.of(value));
    }
}
