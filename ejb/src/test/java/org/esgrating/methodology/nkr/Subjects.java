package org.esgrating.methodology.nkr;

import java.util.Map;
import org.esgrating.methodology.Requests;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.scorecard.ScoreRequest;
import org.esgrating.scoring.scorecard.ScoreResult;

/** Invented subjects with the best answer to every required question, and no adjustments. */
final class Subjects {

    private static final String COMPANY = """
            s.labour-law=compliant s.invests-in-staff=yes
            g.risk.system=operating g.risk.continuity=detailed g.risk.modern-technology=yes
            g.risk.board-review=yearly g.risk.staff-adequate=yes
            g.reputation.ownership=transparent g.reputation.owners=high g.reputation.takeover-risk=none
            g.reputation.management=high g.reputation.board-reputable=yes
            g.reputation.sustainability-specialists=yes g.reputation.independent-director=yes
            g.disclosure.sustainability-reports=yearly g.disclosure.investor-relations=long
            g.disclosure.ifrs=three-years g.disclosure.strategy=extensive g.disclosure.accounts-sufficient=yes
            g.strategy.plans=exhaustive g.strategy.horizon-years=5 g.strategy.financial-model=detailed
            g.strategy.sustainability-goals=achieved g.strategy.project-screening=all
            """;
    private static final Map<String, String> BEST = Map.of(
            "non-financial", COMPANY + "impact-category=I e.impact=within-limits e.clean-technology=yes",
            "financial", COMPANY + "e.green-policy=deliberate-growth e.green-assets-pct=25",
            "government", """
                    e.spending=restoration e.green-procurement=yes s.access=equal s.invests-in-infrastructure=yes
                    g.compliance=compliant g.digital-services=yes
                    """);

    private Subjects() {}

    static ScoreRequest request(String profile, String changes) {
        return new ScoreRequest(profile, null, Submission.of(Requests.answers(BEST.get(profile) + " " + changes)));
    }

    static ScoreResult score(String profile, String changes) {
        return Nkr.METHOD.builtIn().score(request(profile, changes), Requests.TODAY, true);
    }
}
