package org.esgrating.register.proposal;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.esgrating.register.action.Subject;
import org.esgrating.register.approval.ApprovalState;
import org.esgrating.register.approval.ClosingFields;
import org.esgrating.register.approval.Proposed;
import org.esgrating.register.rating.Entry;
import org.esgrating.register.rating.Qualifications;
import org.esgrating.register.rating.Verb;
import org.esgrating.view.Doc;
import org.esgrating.view.Hidden;
import org.esgrating.view.Inline;
import org.esgrating.view.Shown;
import org.jspecify.annotations.Nullable;

/**
 * A proposal, open or closed.
 *
 * @param entry the action that approval records
 * @param restates the other actions that approval corrects, as far as was known when it was proposed
 * @param stale whether it is pending and can no longer be approved; {@code approval} says why
 * @param closing null while it is pending
 */
public record Proposal(
        long id,
        @Hidden Subject subject,
        String methodology,
        @Hidden Entry entry,
        @Hidden List<Long> restates,
        ProposalStatus status,
        @Hidden boolean stale,
        String author,
        Instant proposedAt,
        @Hidden @Nullable Closing closing,
        @Inline ApprovalState approval,
        @Inline Qualifications qualifications)
        implements Proposed {

    public Proposal(
            long id,
            Subject subject,
            String methodology,
            Entry entry,
            List<Long> restates,
            ProposalStatus status,
            boolean stale,
            String author,
            Instant proposedAt,
            @Nullable Closing closing) {
        this(id, subject, methodology, entry, restates, status, stale, author, proposedAt, closing, ApprovalState.NONE);
    }

    Proposal(
            long id,
            Subject subject,
            String methodology,
            Entry entry,
            List<Long> restates,
            ProposalStatus status,
            boolean stale,
            String author,
            Instant proposedAt,
            @Nullable Closing closing,
            ApprovalState approval) {
        this(
                id,
                subject,
                methodology,
                entry,
                restates,
                status,
                stale,
                author,
                proposedAt,
                closing,
                approval,
                Qualifications.NONE);
    }

    Proposal with(Qualifications found) {
        return new Proposal(
                id, subject, methodology, entry, restates, status, stale, author, proposedAt, closing, approval, found);
    }

    /** Who approved, rejected or cancelled it. */
    public record Closing(String by, Instant at, @Nullable String reason) {}

    public record RestatedAction(long id) {}

    @Shown
    public long entity() {
        return subject.id();
    }

    @Shown
    public String entityName() {
        return subject.name();
    }

    @Shown
    public LocalDate date() {
        return entry.date();
    }

    @Shown
    public @Nullable ProposedOutcome outcome() {
        return ProposedOutcome.of(entry);
    }

    @Shown
    public @Nullable Long replaces() {
        return entry.correction() == null ? null : entry.correction().replaces();
    }

    @Shown
    public @Nullable String correctionReason() {
        return entry.correction() == null ? null : entry.correction().reason();
    }

    @Shown("restates")
    @Doc("The other actions that approval corrects.")
    public List<RestatedAction> restated() {
        return restates.stream().map(RestatedAction::new).toList();
    }

    @Shown
    @Inline
    public @Nullable ClosingFields closed() {
        return ClosingFields.of(closing);
    }

    @Shown("action")
    public Verb verb() {
        return entry.correction() == null ? requireNonNull(entry.decision()).verb() : Verb.CORRECT;
    }
}
