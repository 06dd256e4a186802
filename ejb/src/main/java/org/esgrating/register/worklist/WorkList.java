package org.esgrating.register.worklist;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.esgrating.register.action.PublishedRating;
import org.esgrating.register.action.Subject;
import org.esgrating.register.approval.Proposed;
import org.esgrating.register.edition.EditionProposal;
import org.esgrating.register.entity.EntityProposal;
import org.esgrating.register.proposal.Proposal;
import org.esgrating.register.proposal.Slice;
import org.esgrating.register.ranking.Ranking;
import org.esgrating.view.Hidden;
import org.esgrating.view.Inline;
import org.esgrating.view.SchemaName;
import org.esgrating.view.Shown;

/**
 * What waits for the committee.
 *
 * @param proposals those that are pending, oldest first
 * @param rankings the pending rankings, newest first; none for an account that is limited to some entities
 * @param expiring live ratings whose last day is today or within 60 days, soonest first
 * @param watch each rating at its methodology's watch grade, such as ESG-W, that no action has resolved, oldest first; an expiry does not resolve one
 * @param editions the pending editions, newest first; none for an account that is limited to some entities
 * @param overstated active ratings whose grade overlooks a standing incident, oldest first
 * @param entities the pending proposals about entities, newest first
 */
public record WorkList(
        Slice<Proposal> proposals,
        Slice<Ranking> rankings,
        Slice<Item> expiring,
        Slice<Item> watch,
        List<ReviewDue> methodologies,
        Slice<EditionProposal> editions,
        Slice<Item> overstated,
        Slice<EntityProposal> entities) {

    public WorkList(
            Slice<Proposal> proposals,
            Slice<Ranking> rankings,
            Slice<Item> expiring,
            Slice<Item> watch,
            List<ReviewDue> methodologies) {
        this(proposals, rankings, expiring, watch, methodologies, Slice.empty(), Slice.empty(), Slice.empty());
    }

    /** The pending proposals, by their kind. */
    public Map<String, Slice<? extends Proposed>> decisions() {
        return new TreeMap<>(Map.of("rating", proposals, "ranking", rankings, "edition", editions, "entity", entities));
    }

    /** The whole length of each long part, by its name. */
    public Map<String, Long> totals() {
        return new TreeMap<>(Map.of(
                "proposals",
                proposals.total(),
                "rankings",
                rankings.total(),
                "editions",
                editions.total(),
                "entities",
                entities.total(),
                "expiring",
                expiring.total(),
                "watch",
                watch.total(),
                "overstated",
                overstated.total()));
    }

    /** The length of the longest part, since they are paged together. */
    public long longest() {
        return Collections.max(totals().values());
    }

    /** A rating that needs attention. */
    @SchemaName("WorkItem")
    public record Item(@Hidden Subject subject, @Inline PublishedRating rating) {

        @Shown
        public String entityName() {
            return subject.name();
        }
    }
}
