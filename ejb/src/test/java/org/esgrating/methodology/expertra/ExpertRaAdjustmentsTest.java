package org.esgrating.methodology.expertra;

import static org.assertj.core.api.Assertions.assertThat;

import org.esgrating.scoring.Interval;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.question.AnswerType;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Questionnaire;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpertRaAdjustmentsTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            e.policy | breaches disasters-ignored | -1..0
            e.policy | counterparties board-oversight green-portfolio | 0..0.5
            e.air | no-combustion no-agrochemicals no-air-freight best-technology | 0..0.5
            e.water | harmful-intake | -1..0
            e.water | clean-return rainwater best-technology | 0..0.5
            e.land | conservation | 0..1
            e.land | greening best-technology | 0..0.5
            e.land | biodiversity-harm neighbour-harm | -1..0
            e.waste | asset-disposal recycled-inputs sorting biodegradable-products best-technology | 0..0.5
            e.waste | hazardous-substances no-producer-responsibility | -2..0
            e.plan | charity | 1..1
            e.plan | iso-14001 | 0.5..0.5
            s.csr | breaches | -1..0
            s.csr | counterparties board-oversight social-portfolio | 0..0.5
            s.csr | diversity | 0..1
            s.pay | tax-evasion high-pay-gap | -1..0
            s.pay | low-pay-gap above-inflation | 0..0.5
            s.pay | labour-sanctions | -2..0
            s.welfare | rated-insurer | 0.5..0.5
            s.welfare | other-benefits | 0..1
            s.turnover | managers-leave | -1..0
            s.turnover | business-model | 1..1
            s.safety | ohsas | 0..0.25
            s.safety | ltifr-trend | -1..1
            s.clients | pay-linked | 0..0.5
            s.clients | iso-9001 | 0.5..0.5
            s.plan | charity | 1..1
            s.plan | officer | 0..0.5
            g.reputation | corruption convictions litigation | -2.5..-0.5
            g.reputation | prosecution credit-history | -2.5..0
            g.reputation | arrears | -2..-0.5
            g.reputation | sham-operations | -2..-1
            g.reputation | group-violations | -2.5..-1
            g.strategy | shifting-targets missed-targets | -0.5..0
            g.strategy | risk-appetite | -1..-0.5
            g.board | weak-practice | -0.5..-0.5
            g.board | formal | -2..0
            g.board | liability-insurance | 0.5..0.5
            g.executive | pay-unlinked | -0.5..-0.5
            g.executive | owner-interference | -1..-1
            g.risk | formal high-appetite | -2..0
            g.risk | reports-to-top | 0..0.5
            g.transparency | half-year-ifrs assured-report | 0.5..0.5
            g.owners | major-deals-approval | 0.5..0.5
            g.owners | abuses | -2..0
            g.section | owner-pressure owner-conflict reputation | -0.5..0
            g.section | regulatory-risk | -1..0
            g.section | other | -2..0
            """)
    void eachAdjustmentHasItsRange(String factor, String names, String range) {
        Questionnaire questionnaire =
                ExpertRa.METHOD.builtIn().scorecard("non-financial").questionnaire();

        assertThat(names.split(" ")).allSatisfy(name -> {
            Question question = questionnaire.question(factor + "." + name).orElseThrow();
            assertThat(question.type()).isEqualTo(AnswerType.ADJUSTMENT);
            assertThat(question.range()).isEqualTo(Interval.parse(range));
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            e.policy | counterparties=0.5 breaches=-1 | 0.5
            e.policy | level=none breaches=-1 board-oversight=0.5 | -1
            e.policy | level=detailed counterparties=0.5 board-oversight=0.5 | 1
            e.waste | hazardous-substances=-2 sorting=0.5 | -0.5
            """)
    void adjustmentsAreAddedAndThenHeldOnce(String factor, String changes, String value) {
        assertThat(Companies.factor(factor, changes)).isEqualTo(Rational.of(value));
    }
}
