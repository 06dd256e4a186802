package org.esgrating.web.pages.proposal;

import java.util.Objects;
import org.esgrating.register.action.PublishedAction;
import org.esgrating.register.proposal.ProposalRequest;
import org.esgrating.register.rating.ActionRequest;
import org.esgrating.register.rating.Coded;
import org.esgrating.register.rating.Decision;
import org.esgrating.register.rating.Entry;
import org.esgrating.register.rating.ProposalKind;
import org.esgrating.register.rating.TriggerReport;
import org.esgrating.register.rating.Verb;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Submission;
import org.esgrating.web.pages.form.AnswerForm;
import org.esgrating.web.pages.shell.TypedForm;
import org.jspecify.annotations.Nullable;

/** Carries an action between the fields of the proposal form and the register's request. */
final class ActionFields {

    private static final String CORRECTION_REASON = "correctionReason";
    private static final String REPLACEMENT = "replacement.";

    private ActionFields() {}

    static void fill(TypedForm form, Target target) {
        form.put("date", target.day());
        // An assessment that names no outlook removes it, so the present one is offered; but not beside an incident,
        // which it did not foresee.
        boolean keepsOutlook = target.kind() != ProposalKind.TRIGGER;
        form.put(
                "outlook",
                Coded.idOf(
                        target.state() == null || !keepsOutlook
                                ? null
                                : target.state().outlook()));
        Entry model = target.model();
        if (model == null) {
            return;
        }
        Entry.Correction correction = model.correction();
        PublishedAction replaced = target.replaces();
        if (correction != null && replaced != null && correction.replaces() == replaced.id()) {
            form.put(CORRECTION_REASON, correction.reason());
        }
        Decision decision = model.decision();
        if (decision == null) {
            return;
        }
        form.put("date", decision.date());
        form.put("reason", decision.reason());
        form.put("outlook", Objects.toString(Coded.idOf(decision.outlook()), "none"));
        form.put("incident", Objects.toString(decision.incident(), ""));
        form.put("incidentDate", decision.incidentDate());
        form.put("governanceFailure", decision.governanceFailure());
        form.put("ground", Coded.idOf(decision.ground()));
        form.put("revenueFallPct", decision.revenueFallPct());
        if (decision.deviation() != null) {
            form.put("deviation", decision.deviation().description());
            form.put("deviationReason", decision.deviation().reason());
        }
    }

    static ProposalRequest read(TypedForm form, Target target, @Nullable AnswerForm answers) {
        ActionRequest action = target.kind() == ProposalKind.ANNUL ? null : action(form, target.kind(), answers);
        PublishedAction replaced = target.replaces();
        if (replaced != null || action == null) {
            action = ActionRequest.builder(Verb.CORRECT.id())
                    .reason(form.text(CORRECTION_REASON))
                    .correction(replaced == null ? null : replaced.id(), action, action == null)
                    .build();
        }
        return new ProposalRequest(target.entity().id(), target.methodology().id(), action);
    }

    /** The incident that is picked; null for a new one. */
    static @Nullable Long incident(TypedForm form) {
        String picked = form.text("incident");
        return picked != null && picked.matches("[0-9]{1,18}") ? Long.valueOf(picked) : null;
    }

    /** A correction's refusal, with each fault under the name that its field has on the form. */
    static Refusal ofCorrection(Refusal refusal) {
        return new Refusal(
                refusal.kind(),
                refusal.faults().stream().map(ActionFields::renamed).toList());
    }

    private static Fault renamed(Fault fault) {
        String id = fault.id();
        String field = id.equals("reason")
                ? CORRECTION_REASON
                : id.substring(id.startsWith(REPLACEMENT) ? REPLACEMENT.length() : 0);
        return fault.equals(Fault.required(id))
                ? Fault.required(field)
                : new Fault(field, fault.code(), fault.message());
    }

    // A field that this kind of form does not show is blank.
    private static ActionRequest action(TypedForm form, ProposalKind kind, @Nullable AnswerForm answers) {
        String failure = form.text("governanceFailure");
        ActionRequest.Builder action = ActionRequest.builder(kind.verb().id())
                .date(form.date("date"))
                .reason(form.text("reason"))
                .deviation(form.text("deviation"), form.text("deviationReason"))
                .outlook(form.text("outlook"))
                .incident(form.date("incidentDate"), failure == null ? null : Boolean.valueOf(failure))
                .ground(form.text("ground"), form.number("revenueFallPct"));
        if (answers != null) {
            Submission submission = answers.submission();
            // With no answer at all it would not be a report, but an assessment of an empty questionnaire.
            if (kind == ProposalKind.TRIGGER && TriggerReport.in(submission).isEmpty()) {
                throw new Refusal(
                        Refusal.Kind.INVALID,
                        "trigger",
                        Codes.REQUIRED,
                        new Text("Выберите событие.", "Choose the incident."));
            }
            action.answers(kind == ProposalKind.TRIGGER ? null : answers.getProfile(), submission);
            if (answers.isReport()) {
                action.reason(answers.getReportReason()).aboutIncident(incident(form));
            }
        }
        return action.build();
    }
}
