package org.esgrating.register.approval;

import java.time.Instant;
import org.esgrating.register.proposal.Proposal;
import org.esgrating.register.proposal.ProposalStatus;
import org.esgrating.register.rating.Coded;
import org.esgrating.storage.Sql;
import org.jspecify.annotations.Nullable;

/**
 * What proposals of every kind store alike.
 *
 * @param closing null while it is pending
 */
public record ProposalHeader(
        long id, String author, Instant proposedAt, ProposalStatus status, Proposal.@Nullable Closing closing) {

    /** The columns that {@link #of} reads. */
    public static final String COLUMNS = "id, author, proposed_at, status, closed_by, closed_at, comment";

    public static ProposalHeader of(Sql.Row row) {
        return new ProposalHeader(
                row.number("id"),
                row.text("author"),
                row.instant("proposed_at"),
                Coded.of(ProposalStatus.values(), row.text("status")),
                row.isNull("closed_by")
                        ? null
                        : new Proposal.Closing(
                                row.text("closed_by"), row.instant("closed_at"), row.optionalText("comment")));
    }
}
