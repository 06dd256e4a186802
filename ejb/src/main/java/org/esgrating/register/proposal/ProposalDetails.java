package org.esgrating.register.proposal;

import java.util.List;
import org.esgrating.register.action.PublishedAction;
import org.esgrating.register.rating.Assessment;
import org.esgrating.register.rating.Entry;
import org.esgrating.register.rating.RatingState;
import org.esgrating.scoring.Text;
import org.jspecify.annotations.Nullable;

/**
 * A proposal beside the rating that it was made against.
 *
 * @param before the rating on the proposal's date, without it; null if there was none
 * @param lastAssessment the one that the proposal follows or corrects
 * @param changes the answers that differ from that assessment's; empty unless there are two to compare
 * @param consequences the expiries and further corrections that approving it now would record; empty once it is closed
 *     or stale
 * @param recorded what its approval recorded
 * @param disclaimer that of the edition which its grade rests on
 */
public record ProposalDetails(
        Proposal proposal,
        @Nullable RatingState before,
        @Nullable Assessment lastAssessment,
        List<AnswerChange> changes,
        List<Entry> consequences,
        List<PublishedAction> recorded,
        Text disclaimer) {

    public ProposalDetails(
            Proposal proposal,
            @Nullable RatingState before,
            @Nullable Assessment lastAssessment,
            List<AnswerChange> changes,
            List<Entry> consequences,
            List<PublishedAction> recorded) {
        this(proposal, before, lastAssessment, changes, consequences, recorded, Text.same(""));
    }
}
