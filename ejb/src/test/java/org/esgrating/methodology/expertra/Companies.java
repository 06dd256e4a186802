package org.esgrating.methodology.expertra;

import java.util.Map;
import org.esgrating.methodology.Requests;
import org.esgrating.methodology.Results;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.question.Value;
import org.esgrating.scoring.scorecard.ScoreResult;

/** Invented companies that score 1 in every factor, with no adjustments. */
final class Companies {

    private static final String COMMON = """
            e.policy.level=public-sdg e.plan.emissions='yes' e.plan.water='yes' e.plan.waste='yes' e.plan.energy='yes'
            s.csr.level=clear-public s.pay.ratio=1.3 s.pay.indexation=yearly s.pay.bonus-system=yes
            s.welfare.medical-pct=100 s.welfare.pension-pct=100 s.welfare.training=majority s.turnover.ratio=0.1
            s.safety.industry-risk=minimal s.safety.policy=training s.safety.deaths-per-10k=0
            s.safety.death-free-five-years=yes s.safety.ltifr=0 s.clients.applies=yes
            s.clients.support=round-the-clock s.clients.monitoring=continuous s.clients.data-security=protected
            s.plan.pay-equality='yes' s.plan.protection='yes' s.plan.safety='yes' s.plan.client-satisfaction='yes'
            g.strategy.complete-plans=yes g.strategy.achievable=yes g.strategy.market-forecasts=yes
            g.strategy.sustainability-targets=yes g.board.exists=yes g.board.duties-defined=yes g.board.competent=yes
            g.board.meets-regularly=yes g.board.independent-pct=50 g.board.audit-committee=yes
            g.board.audit-committee-independent=yes g.board.oversees-risk=yes g.board.oversees-control=yes
            g.executive.collegial=yes g.executive.stable=yes g.executive.regulated=yes g.executive.competent=yes
            g.executive.no-key-person=yes g.risk.function=own-unit g.risk.staffed=yes g.risk.reporting=yes
            g.risk.methods=yes g.risk.methods-current=yes g.risk.information-security=yes g.transparency.audited=yes
            g.transparency.auditor-reputable=yes g.transparency.audited-ifrs=yes g.transparency.consistent=yes
            g.transparency.no-adverse-opinion=yes g.transparency.no-qualifications=yes g.transparency.plans-kept=yes
            g.transparency.clear-structure=yes g.transparency.extra-disclosure=yes g.transparency.timely-accounts=yes
            g.transparency.sustainability-report=yes g.owners.meeting-rules=yes g.owners.dividend-policy=yes
            g.owners.dividends-as-stated=yes g.owners.insider-rules=yes g.owners.secretary=yes
            g.owners.secretary-rules=yes
            """;
    private static final Map<String, String> OWN = Map.of(
            "non-financial", """
                    e.air.heavy-industry=no e.air.emissions=below e.water.heavy-industry=no e.water.use=below
                    e.land.impact=none e.waste.kind=none e.accounting.emissions=regular e.accounting.water=regular
                    e.accounting.waste=regular
                    """,
            "bank", """
                    e.green.corporate-loans-pct=50 e.green.rules='yes' e.green.monitoring='yes' e.green.bonds='yes'
                    e.green.share-over-10='yes' e.green.share-growing='yes'
                    """,
            "other-financial", "");

    private Companies() {}

    static ScoreResult score(String changes) {
        return score("non-financial", changes);
    }

    static ScoreResult score(String profile, String changes) {
        return score(profile, answers(profile, changes));
    }

    static ScoreResult score(String profile, Map<String, Value> answers) {
        return ExpertRa.METHOD.builtIn().scorecard(profile).score(Submission.of(answers), Requests.TODAY, true);
    }

    static Map<String, Value> answers(String profile, String changes) {
        return Requests.answers(COMMON + OWN.get(profile) + " " + changes);
    }

    /** The factor's value after changes whose ids are written without the factor's prefix. */
    static Rational factor(String profile, String id, String changes) {
        String prefixed = changes.replaceAll("(\\S+=)", id + ".$1");
        return Results.step(score(profile, prefixed), id).value();
    }

    static Rational factor(String id, String changes) {
        return factor("non-financial", id, changes);
    }
}
