package org.esgrating.register.ranking;

import java.time.Instant;
import java.util.List;
import org.esgrating.register.approval.ApprovalState;
import org.esgrating.register.approval.Proposed;
import org.esgrating.register.proposal.Proposal;
import org.esgrating.register.proposal.ProposalStatus;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.Warning;
import org.esgrating.view.Doc;
import org.esgrating.view.Hidden;
import org.esgrating.view.Inline;
import org.esgrating.view.OmitNull;
import org.esgrating.view.SchemaName;
import org.esgrating.view.Shown;
import org.jspecify.annotations.Nullable;

/**
 * A year's ranking under one methodology, without its lines. An approved one is published.
 *
 * @param replaces the year's published ranking when this was proposed
 * @param replacedBy the later one that was published in its place
 * @param size the number of its lines
 * @param signatures null for a reader, who sees what is published and not who worked on it
 * @param warnings those that are published with it, and for staff those about its input too
 */
@SchemaName("StoredRanking")
@Doc("A reader gets no author, proposedAt or closing.")
public record Ranking(
        long id,
        String methodology,
        int year,
        ProposalStatus status,
        @Nullable Long replaces,
        @Nullable Long replacedBy,
        @Nullable String reason,
        String edition,
        String editionHash,
        @Shown("total") @Doc("The number of results.") int size,
        @Nullable Instant publishedAt,
        @Inline @OmitNull @Nullable Signatures signatures,
        @Hidden List<Warning> warnings,
        Text disclaimer,
        @Inline ApprovalState approval)
        implements Proposed {

    public Ranking(
            long id,
            String methodology,
            int year,
            ProposalStatus status,
            @Nullable Long replaces,
            @Nullable Long replacedBy,
            @Nullable String reason,
            String edition,
            String editionHash,
            int size,
            @Nullable Instant publishedAt,
            @Nullable Signatures signatures) {
        this(
                id,
                methodology,
                year,
                status,
                replaces,
                replacedBy,
                reason,
                edition,
                editionHash,
                size,
                publishedAt,
                signatures,
                signatures == null ? List.of() : signatures.warnings(),
                Text.same(""),
                ApprovalState.NONE);
    }

    Ranking withSize(int lines) {
        return new Ranking(
                id,
                methodology,
                year,
                status,
                replaces,
                replacedBy,
                reason,
                edition,
                editionHash,
                lines,
                publishedAt,
                signatures,
                warnings,
                disclaimer,
                approval);
    }

    @Shown("warnings")
    @OmitNull
    @Doc("A reader gets only those that are published with it, if there are any.")
    public @Nullable List<Warning> shownWarnings() {
        return signatures == null && warnings.isEmpty() ? null : warnings;
    }

    /**
     * Who proposed it, and who decided.
     *
     * @param closing null while it is pending
     * @param warnings about the input as a whole
     */
    public record Signatures(
            String author,
            Instant proposedAt,
            Proposal.@Nullable Closing closing,
            @Hidden List<Warning> warnings) {}
}
