package org.esgrating.register.proposal;

import org.esgrating.register.rating.ActionType;
import org.esgrating.register.rating.Entry;
import org.esgrating.register.rating.Outcome;
import org.esgrating.register.rating.RatingState;
import org.esgrating.view.Doc;
import org.esgrating.view.Inline;
import org.jspecify.annotations.Nullable;

@Doc("What approval records.")
public record ProposedOutcome(ActionType type, @Inline RatingState state) {

    /** Null for an annulment. */
    static @Nullable ProposedOutcome of(Entry entry) {
        Outcome outcome = entry.outcome();
        return outcome == null ? null : new ProposedOutcome(outcome.type(), outcome.state());
    }
}
