package org.esgrating.web.api.rating;

import org.esgrating.register.action.Evidence;
import org.esgrating.register.proposal.Proposal;
import org.esgrating.register.proposal.ProposalDetails;
import org.esgrating.register.rating.Assessment;
import org.esgrating.register.rating.Decision;
import org.esgrating.register.rating.Entry;
import org.esgrating.register.rating.Outcome;
import org.esgrating.scoring.question.Submission;
import org.esgrating.web.api.reply.JsonOut;
import org.esgrating.web.api.scoring.ScoreJson;

/** Writes what a reader never sees: proposals, decisions and assessments. */
final class EvidenceJson {

    private EvidenceJson() {}

    static void evidence(JsonOut out, Evidence evidence) {
        RatingJson.action(out, evidence.action());
        out.put("entityName", evidence.subject().name());
        grounds(out, evidence.entry());
        out.object("assessment", evidence.basis(), EvidenceJson::assessment);
    }

    static void proposal(JsonOut out, Proposal proposal) {
        Entry entry = proposal.entry();
        Entry.Correction correction = entry.correction();
        Proposal.Closing closing = proposal.closing();
        out.put("id", proposal.id())
                .put("entity", proposal.subject().id())
                .put("entityName", proposal.subject().name())
                .put("methodology", proposal.methodology())
                .constant("action", proposal.verb())
                .put("date", entry.date())
                .constant("status", proposal.status())
                .put("stale", proposal.stale())
                .object("outcome", entry.outcome(), EvidenceJson::outcome)
                .put("replaces", correction == null ? null : Long.valueOf(correction.replaces()))
                .put("correctionReason", correction == null ? null : correction.reason())
                .objects("restates", proposal.restates(), (each, id) -> each.put("id", id))
                .put("author", proposal.author())
                .put("proposedAt", proposal.proposedAt())
                .put("closedBy", closing == null ? null : closing.by())
                .put("closedAt", closing == null ? null : closing.at())
                .put("closingReason", closing == null ? null : closing.reason());
    }

    static void details(JsonOut out, ProposalDetails details) {
        Entry entry = details.proposal().entry();
        proposal(out, details.proposal());
        grounds(out, entry);
        out.object("assessment", entry.assessment(), EvidenceJson::assessment)
                .object("before", details.before(), RatingJson::state)
                .object("lastAssessment", details.lastAssessment(), EvidenceJson::assessment)
                .objects(
                        "changes",
                        details.changes(),
                        (each, change) -> each.put("id", change.id())
                                .put("label", change.label())
                                .put("before", change.before())
                                .put("after", change.after())
                                .put("reason", change.reason()))
                .objects("consequences", details.consequences(), EvidenceJson::consequence)
                .objects("actions", details.recorded(), RatingJson::action);
    }

    private static void consequence(JsonOut out, Entry entry) {
        Entry.Correction correction = entry.correction();
        out.put("date", entry.date())
                .put("replaces", correction == null ? null : Long.valueOf(correction.replaces()))
                .object("outcome", entry.outcome(), EvidenceJson::outcome);
    }

    private static void outcome(JsonOut out, Outcome outcome) {
        out.constant("type", outcome.type());
        RatingJson.state(out, outcome.state());
    }

    private static void grounds(JsonOut out, Entry entry) {
        Outcome outcome = entry.outcome();
        out.object("decision", entry.decision(), EvidenceJson::decision)
                .object(
                        "gradeLimit",
                        outcome == null ? null : outcome.limit(),
                        (inner, limit) -> inner.put("id", limit.id()).put("message", limit.label()));
    }

    private static void decision(JsonOut out, Decision decision) {
        out.constant("action", decision.verb())
                .put("date", decision.date())
                .put("reason", decision.reason())
                .put("profile", decision.profile())
                .constant("outlook", decision.outlook())
                .put("incidentDate", decision.incidentDate())
                .constant("ground", decision.ground())
                .put("revenueFallPct", decision.revenueFallPct());
        RatingJson.deviation(out, decision.deviation());
        Boolean governanceFailure = decision.governanceFailure();
        if (governanceFailure != null) {
            out.put("governanceFailure", governanceFailure.booleanValue());
        }
        Submission sent = decision.submission();
        if (sent != null) {
            ScoreJson.submission(out, sent);
        }
    }

    private static void assessment(JsonOut out, Assessment assessment) {
        Assessment.Figures figures = assessment.figures();
        out.put("edition", assessment.edition())
                .put("editionHash", assessment.editionHash())
                .put("profile", assessment.profile())
                .put("asOf", assessment.asOf())
                .put("grade", assessment.grade())
                .put("baseGrade", figures == null ? null : figures.baseGrade())
                .put("triggered", assessment.triggered())
                .put("score", figures == null ? null : figures.score())
                .object(
                        "components",
                        figures,
                        (parts, whole) -> whole.components().forEach(parts::put))
                .strings("missing", assessment.missing());
        ScoreJson.submission(out, assessment.submission());
    }
}
