package org.esgrating.register.worklist;

import java.util.List;
import java.util.stream.Stream;
import org.esgrating.register.action.PublishedRating;
import org.esgrating.register.action.Subject;
import org.esgrating.register.edition.EditionProposal;
import org.esgrating.register.proposal.Proposal;
import org.esgrating.register.proposal.Slice;
import org.esgrating.register.ranking.Ranking;

/**
 * What waits for the committee.
 *
 * @param proposals those that are pending, oldest first
 * @param rankings the pending rankings, newest first; none for an account that is limited to some entities
 * @param expiring live ratings whose last day is today or within 60 days, soonest first
 * @param watch each rating at its methodology's watch grade, such as ESG-W, that no action has resolved, oldest first; an expiry does not resolve one
 * @param editions the pending editions, newest first; none for an account that is limited to some entities
 * @param overstated active ratings whose grade overlooks a standing incident, oldest first
 */
public record WorkList(
        Slice<Proposal> proposals,
        Slice<Ranking> rankings,
        Slice<Item> expiring,
        Slice<Item> watch,
        List<ReviewDue> methodologies,
        Slice<EditionProposal> editions,
        Slice<Item> overstated) {

    public WorkList(
            Slice<Proposal> proposals,
            Slice<Ranking> rankings,
            Slice<Item> expiring,
            Slice<Item> watch,
            List<ReviewDue> methodologies) {
        this(proposals, rankings, expiring, watch, methodologies, Slice.empty(), Slice.empty());
    }

    /** The length of the longest part, since they are paged together. */
    public long longest() {
        return Stream.of(proposals, rankings, expiring, watch, editions, overstated)
                .mapToLong(Slice::total)
                .reduce(0, Math::max);
    }

    /** A rating that needs attention. */
    public record Item(Subject subject, PublishedRating rating) {}
}
