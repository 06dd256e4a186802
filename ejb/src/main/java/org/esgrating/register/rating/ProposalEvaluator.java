package org.esgrating.register.rating;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.jspecify.annotations.Nullable;

/** Takes an analyst's request to the rows that its approval would add to one rating's history. */
public final class ProposalEvaluator {

    private final Editions editions;
    private final String entityKind;
    private final History history;
    private final Assessor assessor;

    public ProposalEvaluator(String entityKind, History history, Editions editions) {
        this.editions = editions;
        this.entityKind = entityKind;
        this.history = history;
        this.assessor = new Assessor(entityKind, editions);
    }

    /**
     * What approving the request would record.
     *
     * @throws Refusal with every fault of its fields and answers, or as a conflict with the rating's state
     */
    public Recording propose(ActionRequest request, LocalDate today) {
        List<Fault> faults = new ArrayList<>();
        DecisionReader reader = new DecisionReader(request, "", faults);
        Verb verb = reader.verb(verbsOn(request.date(), today));
        if (verb == null) {
            throw new Refusal(Refusal.Kind.INVALID, faults);
        }
        if (verb == Verb.CORRECT) {
            return correct(request, reader.text("reason", request.reason(), true), today, faults);
        }
        Decision decision = reader.decision(verb, entityKind, today, today);
        if (!faults.isEmpty() && decision.submission() != null && (verb == Verb.RATE || verb == Verb.REINSTATE)) {
            faults.addAll(faultsOf(() -> history.decide(decision, assessor)));
        }
        Refusal.ifAny(faults);
        return history.decide(decision, assessor);
    }

    /**
     * What a proposed action records now: an expiry may have been recorded since it was proposed. The committee
     * approves only what it was shown, so this is empty if the action itself would now come out otherwise.
     */
    public Optional<Recording> approve(Entry proposed) {
        try {
            return Optional.of(repeat(proposed))
                    .filter(recording -> recording.proposed().equals(proposed)
                            || recording.proposed().namingNoIncident().equals(proposed));
        } catch (Refusal noLongerValid) {
            return Optional.empty();
        }
    }

    private Recording repeat(Entry proposed) {
        Entry.Correction correction = proposed.correction();
        Assessor asShown = assessor.approving(proposed.assessment());
        return correction == null
                ? history.decide(requireNonNull(proposed.decision()), asShown)
                : history.correct(
                        correction.replaces(), requireNonNull(correction.reason()), proposed.decision(), asShown);
    }

    private Recording correct(ActionRequest request, @Nullable String reason, LocalDate today, List<Fault> faults) {
        Long replaces = request.replaces();
        ActionRequest sent = request.replacement();
        if (replaces == null) {
            faults.add(Fault.required("replaces"));
        }
        if (request.annul() == (sent != null)) {
            Text message = new Text(
                    "Нужно одно из двух: верное действие в replacement или annul: true, если действия не должно было быть.",
                    "Give one of the two: the right action as replacement, or annul: true if there should have been none.");
            faults.add(new Fault("replacement", sent == null ? Codes.REQUIRED : Codes.CONTRADICTION, message));
        }
        LocalDate sameDay = Optional.ofNullable(replaces)
                .flatMap(history::action)
                .map(action -> action.entry().date())
                .orElse(today);
        Decision replacement = sent == null ? null : replacement(sent, sameDay, today, faults);
        Refusal.ifAny(faults);
        return history.correct(requireNonNull(replaces), requireNonNull(reason), replacement, assessor);
    }

    private @Nullable Decision replacement(ActionRequest sent, LocalDate sameDay, LocalDate today, List<Fault> faults) {
        DecisionReader reader = new DecisionReader(sent, "replacement.", faults);
        Verb verb = reader.verb(verbsOn(sent.date(), sameDay).stream()
                .filter(each -> each != Verb.CORRECT)
                .toList());
        return verb == null ? null : reader.decision(verb, entityKind, sameDay, today);
    }

    private List<Verb> verbsOn(@Nullable LocalDate date, LocalDate usual) {
        return Verb.under(editions.inForce(date == null ? usual : date).lifecycle(), history.wasSuspended());
    }

    // A conflict with the state is told only to a request that is otherwise valid.
    private static List<Fault> faultsOf(Runnable attempt) {
        try {
            attempt.run();
            return List.of();
        } catch (Refusal refusal) {
            return refusal.kind() == Refusal.Kind.INVALID ? refusal.faults() : List.of();
        }
    }
}
