package org.esgrating.register.proposal;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.esgrating.register.action.PublishedAction;
import org.esgrating.register.entity.Identity;
import org.esgrating.register.rating.Assessment;
import org.esgrating.register.rating.Decision;
import org.esgrating.register.rating.Entry;
import org.esgrating.register.rating.GradeLimit;
import org.esgrating.register.rating.RatingState;
import org.esgrating.scoring.Text;
import org.esgrating.view.Doc;
import org.esgrating.view.Hidden;
import org.esgrating.view.Inline;
import org.esgrating.view.Shown;
import org.jspecify.annotations.Nullable;

/**
 * A proposal beside the rating that it was made against.
 *
 * @param before the rating on the proposal's date, without it; null if there was none
 * @param lastAssessment the one that the proposal follows or corrects
 * @param changes the answers that differ from that assessment's; empty unless there are two to compare
 * @param consequences the expiries and further corrections that approving it now would record; empty once it is closed
 *     or stale
 * @param disclaimer that of the edition which its grade rests on
 */
public record ProposalDetails(
        @Inline Proposal proposal,
        @Nullable RatingState before,
        @Nullable Assessment lastAssessment,
        List<AnswerChange> changes,
        @Hidden List<Entry> consequences,

        @Shown("actions") @Doc("What its approval recorded.")
        List<PublishedAction> recorded,

        Text disclaimer,

        @Doc("The name and identifiers that it was proposed for.")
        Identity identity) {

    public ProposalDetails(
            Proposal proposal,
            @Nullable RatingState before,
            @Nullable Assessment lastAssessment,
            List<AnswerChange> changes,
            List<Entry> consequences,
            List<PublishedAction> recorded) {
        this(
                proposal,
                before,
                lastAssessment,
                changes,
                consequences,
                recorded,
                Text.same(""),
                new Identity(proposal.subject().name(), Map.of()));
    }

    @Doc("An expiry or a further correction that approving the proposal now would record.")
    public record ProposedConsequence(
            LocalDate date,
            @Nullable Long replaces,
            @Nullable ProposedOutcome outcome) {

        static ProposedConsequence of(Entry entry) {
            Long replaces =
                    entry.correction() == null ? null : entry.correction().replaces();
            return new ProposedConsequence(entry.date(), replaces, ProposedOutcome.of(entry));
        }
    }

    @Shown
    public @Nullable Decision decision() {
        return proposal.entry().decision();
    }

    @Shown
    public GradeLimit.@Nullable Explained gradeLimit() {
        return GradeLimit.of(proposal.entry().outcome());
    }

    @Shown
    public @Nullable Assessment assessment() {
        return proposal.entry().assessment();
    }

    @Shown("consequences")
    public List<ProposedConsequence> further() {
        return consequences.stream().map(ProposedConsequence::of).toList();
    }
}
