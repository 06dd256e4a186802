package org.esgrating.register.notice;

import java.util.List;
import java.util.Optional;
import org.esgrating.journal.EventType;
import org.esgrating.journal.NewEvent;
import org.esgrating.register.proposal.ProposalStatus;
import org.esgrating.register.rating.Decision;
import org.esgrating.register.rating.Entry;
import org.esgrating.register.rating.Outcome;
import org.esgrating.scoring.question.Question;
import org.jspecify.annotations.Nullable;

/**
 * A proposed action, as far as its notice needs it.
 *
 * @param questions those of its assessment, if it has one
 */
record NoticedProposal(
        long id,
        long entityId,
        String methodology,
        long basedOn,
        ProposalStatus status,
        Entry entry,
        List<Question> questions) {

    /** Bad news must not be held back, and an annulment only takes down what is wrong. */
    static boolean waits(Entry entry) {
        Outcome outcome = entry.outcome();
        if (outcome == null
                || (outcome.assessment() != null && outcome.assessment().triggered())) {
            return false;
        }
        return switch (outcome.type()) {
            case TRIGGERED, SUSPENDED, WITHDRAWN -> false;
            case ASSIGNED, AFFIRMED, UPGRADED, DOWNGRADED, OUTLOOK_CHANGED, REINSTATED, CORRECTED -> true;
        };
    }

    boolean isPending() {
        return status == ProposalStatus.PENDING;
    }

    @Nullable
    Long dossierId() {
        Decision decision = entry.decision();
        return decision == null || decision.dossier() == null
                ? null
                : decision.dossier().id();
    }

    Optional<Question> question(String questionId) {
        return questions.stream().filter(each -> each.id().equals(questionId)).findFirst();
    }

    NewEvent event(EventType type) {
        return type.about("proposal", id).entity(entityId);
    }
}
