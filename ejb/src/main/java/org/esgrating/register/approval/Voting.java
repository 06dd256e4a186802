package org.esgrating.register.approval;

import java.time.Instant;
import java.util.List;
import org.esgrating.view.Doc;
import org.esgrating.view.Hidden;
import org.esgrating.view.SchemaName;
import org.jspecify.annotations.Nullable;

/** How the committee has voted on a proposal. */
public record Voting(
        @Doc("How many votes alike close it; for a closed one, how many did.")
        int quorum,

        @Doc("Oldest first.") List<Vote> votes) {

    /** One member's vote. */
    @SchemaName("CommitteeVote")
    public record Vote(
            @Hidden long id,
            String member,
            @Nullable String fullName,
            @Doc("False for a vote to reject.") boolean approves,
            @Nullable String reason,
            Instant castAt,

            @Doc("False if the member has voted again, or has since been in conflict with the entity.")
            boolean counts) {}

    /** The members whose votes count for approval, or for rejection. */
    public List<String> members(boolean approves) {
        return votes.stream()
                .filter(vote -> vote.counts() && vote.approves() == approves)
                .map(Vote::member)
                .toList();
    }

    /** Whether there is more to tell than one member's decision. */
    public boolean isCollective() {
        return quorum > 1 || votes.size() > 1 || votes.stream().anyMatch(vote -> !vote.counts());
    }

    // The other side can have reached the quorum too, if that was lowered meanwhile.
    boolean decides(boolean approves) {
        int alike = members(approves).size();
        return alike >= quorum && alike > members(!approves).size();
    }
}
