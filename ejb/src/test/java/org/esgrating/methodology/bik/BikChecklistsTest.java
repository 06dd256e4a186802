package org.esgrating.methodology.bik;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.methodology.Results.step;
import static org.esgrating.methodology.bik.BikRequests.score;

import java.util.Arrays;
import java.util.List;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.rule.Match;
import org.esgrating.scoring.rule.TraceStep;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every checklist, in every combination of its items. */
class BikChecklistsTest {
    /** An item is {@code id:points} or, with a threshold, {@code id:points:last value that passes:first that fails}. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            industrial | e.plans | 11 8 6 4 | 0 | active-plans:3 completed-plans:2 campaigns:2 iso-14001:2 energy-saving:2
            industrial | e.accounting | 11 8 6 4 | 0 | spending:1 air:2 water:2 soil:2 energy:4
            financial | e.investing | 11 8 6 4 | 0 | green-share-pct:3:5:4.99 exclusions:2 strategy:2 indicators:2 procedures:2
            office | s.welfare | 11 8 6 4 | 0 | medical:3 flexible-work:2 training:2 housing:2 children:2
            office | s.safety | 11 8 6 4 | 0 | low-risk:3 rules:2 no-deaths:2 no-disability:2 ltifr:2:0.19:0.2
            office | s.risks | 9 7 6 5 | 0 | equality-plans:3 protection-plans:2 turnover-plans:2 iso-26000:2
            office | s.risks | 9 7 6 5 | 0 | equality-plans:3 protection-plans:2 turnover-pct:2:19.99:20 iso-26000:2
            office | s.equality | 11 8 6 4 | 0 | women-staff-pct:3:40:39.99 women-leaders-pct:2:40:39.99 policy:2 no-discrimination:2 disabled-staff:2:2:1
            office | s.equality | 11 8 6 4 | 0 | women-staff-pct:3:60:60.01 women-leaders-pct:2:60:60.01 policy:2
            financial | s.investing | 11 8 6 4 | 0 | social-share-pct:3:2:1.99 exclusions:2 strategy:2 indicators:2 procedures:2
            office | g.reputation | 17 15 13 11 | 1 | no-corruption:2 no-arrears:1 no-prosecution:2 no-investigations:2 no-litigation:2 no-owner-conflicts:1 no-adverse-audit:1 no-bad-press:2 no-frequent-changes:2 no-violations:2
            office | g.strategy | 9 6 4 3 | 0 | document:3 stable:2 targets-met:2 sustainable:2
            office | g.board | 11 8 6 4 | 0 | pursues-goals:3 stable:2 reputable:3 pay-linked:2 no-interference:1
            office | g.risk | 11 8 6 4 | 0 | policy:3 unit:2 reporting:2 information-security:2 supply-chain:2
            office | g.transparency | 13 10 8 6 | 0 | consistent:3 assessed:2 esg-reports:2 accounts:2 other-disclosure:2 open-access:2
            city | e.water | 11 8 6 4 | 0 | use-m3-per-head:3:129.99:130 untreated-pct:2:0.4:0.41 untreated-falling:2 microbial-fail-pct:2:1:1.01 chemical-fail-pct:2:20:20.01
            city | e.soil | 11 8 6 4 | 0 | forest-pct:3:20.01:20 protected-pct:2:1.01:1 water-pct:2:5.01:5 no-polluters:2 forest-growing:2
            region | e.soil | 11 8 6 4 | 0 | forest-pct:3:30.01:30 protected-pct:2:5.01:5 farmland-pct:2:40:40.01 no-polluters:2 forest-growing:2
            city | e.waste | 13 10 8 6 | 0 | safe-disposal:3 separate-collection:2 processed-pct:2:70.01:70 reused-pct:2:30.01:30 processing-growing:2 circular-economy:2
            city | e.plans | 11 8 6 5 | 0 | innovation-incentives:4 improvement-plans:3 population:2:3000000:3000001 energy-saving:2
            region | e.plans | 11 8 6 5 | 0 | innovation-incentives:4 improvement-plans:3 population:2:70000:70001 energy-saving:2
            city | e.incentives | 11 8 6 4 | 0 | green-business:3 bans:2 strategy:2 indicators:2 procedures:2
            city | g.investment | 11 8 6 4 | 0 | investment-growing:3 businesses-growing:2 product-growing:2 investor-protection:2 special-zones:2
            city | g.strategy | 9 6 4 3 | 0 | document:3 stable:2 targets-met:2 sustainable:2
            city | g.budget | 11 8 6 4 | 0 | revenue-on-plan:3 spending-on-plan:2 efficiency:2 no-scandals:2 revenue-steady:2
            city | g.administration | 11 8 6 5 | 0 | sme-support:3 share-within-15:2 growth-in-line:2 sustainability-item:2 no-waste:2
            city | g.transparency | 13 10 8 6 | 0 | open-government:3 esg-reports:2 budget-process:2 other-disclosure:2 consistent:2 procurement:2
            """)
    void theSumOfItemsGivesTheLevel(String profile, String factor, String minimums, int ifFailed, String written) {
        List<Item> items = Arrays.stream(written.split(" ")).map(Item::of).toList();
        for (int passing = 0; passing < 1 << items.size(); passing++) {
            StringBuilder answers = new StringBuilder();
            int sum = 0;
            for (int i = 0; i < items.size(); i++) {
                boolean passes = (passing >> i & 1) == 1;
                answers.append(items.get(i).answer(passes));
                sum += passes ? items.get(i).points() : ifFailed;
            }
            TraceStep step = step(score(profile, factor, answers.toString()), factor);

            assertThat(sumOf(step)).as("%s", answers).isEqualTo(Rational.of(sum));
            assertThat(step.level().id()).as("%s", answers).isEqualTo(levelOf(sum, minimums));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            office | s.equality | .gendered-industry=yes .women-staff-pct=25 | 3
            office | s.equality | .gendered-industry=yes .women-staff-pct=24.99 | 0
            office | s.equality | .gendered-industry=yes .women-staff-pct=75 | 3
            office | s.equality | .gendered-industry=yes .women-staff-pct=75.01 | 0
            office | s.equality | .gendered-industry=yes .women-leaders-pct=30 | 0
            office | s.risks | .turnover-plans=yes .turnover-pct=5 | 2
            office | s.risks | .turnover-plans=yes .turnover-pct=150 | 2
            office | g.reputation | .no-corruption=- | 10
            region | e.water | .untreated-pct=- | 0
            region | e.water | .untreated-pct=0 | 2
            city | e.plans | area-km2=- | 0
            """)
    void specialItemsEarnTheirPoints(String profile, String factor, String answers, int sum) {
        assertThat(sumOf(step(score(profile, factor, answers), factor))).isEqualTo(Rational.of(sum));
    }

    private static Rational sumOf(TraceStep step) {
        return step.matches().stream()
                .filter(match -> match.kind() == Match.Kind.SUM)
                .findFirst()
                .orElseThrow()
                .value();
    }

    private static String levelOf(int sum, String minimums) {
        long missed = Arrays.stream(minimums.split(" "))
                .filter(minimum -> sum < Integer.parseInt(minimum))
                .count();
        return BikRequests.LEVELS.get((int) missed);
    }

    private record Item(String id, int points, String passing, String failing) {
        static Item of(String written) {
            String[] parts = (written + ":yes:no").split(":");
            String id = parts[0].equals("population") ? parts[0] : "." + parts[0];
            return new Item(id, Integer.parseInt(parts[1]), parts[2], parts[3]);
        }

        String answer(boolean passes) {
            return " " + id + "=" + (passes ? passing : failing);
        }
    }
}
