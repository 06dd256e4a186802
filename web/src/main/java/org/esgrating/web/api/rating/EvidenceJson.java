package org.esgrating.web.api.rating;

import org.esgrating.register.proposal.Proposal;
import org.esgrating.register.proposal.ProposalDetails;
import org.esgrating.register.rating.Entry;
import org.esgrating.register.rating.GradeLimit;
import org.esgrating.register.rating.Outcome;
import org.esgrating.web.api.reply.JsonOut;

/** Writes what a reader never sees: proposals, decisions and assessments. */
final class EvidenceJson {

    private EvidenceJson() {}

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
        out.fields(proposal.qualifications());
    }

    static void details(JsonOut out, ProposalDetails details) {
        Entry entry = details.proposal().entry();
        proposal(out, details.proposal());
        grounds(out, entry);
        out.view("assessment", entry.assessment())
                .view("before", details.before())
                .view("lastAssessment", details.lastAssessment())
                .objects(
                        "changes",
                        details.changes(),
                        (each, change) -> each.put("id", change.id())
                                .put("label", change.label())
                                .put("before", change.before())
                                .put("after", change.after())
                                .put("reason", change.reason()))
                .objects("consequences", details.consequences(), EvidenceJson::consequence)
                .view("actions", details.recorded());
    }

    private static void consequence(JsonOut out, Entry entry) {
        Entry.Correction correction = entry.correction();
        out.put("date", entry.date())
                .put("replaces", correction == null ? null : Long.valueOf(correction.replaces()))
                .object("outcome", entry.outcome(), EvidenceJson::outcome);
    }

    private static void outcome(JsonOut out, Outcome outcome) {
        out.constant("type", outcome.type());
        out.fields(outcome.state());
    }

    private static void grounds(JsonOut out, Entry entry) {
        Outcome outcome = entry.outcome();
        out.view("decision", entry.decision()).view("gradeLimit", GradeLimit.of(outcome));
    }
}
