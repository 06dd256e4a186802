package org.esgrating.register.proposal;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.esgrating.register.action.EntryJson;
import org.esgrating.register.action.Subject;
import org.esgrating.register.approval.ApprovalState;
import org.esgrating.register.approval.Approvals;
import org.esgrating.register.approval.ProposalHeader;
import org.esgrating.register.entity.Identity;
import org.esgrating.register.rating.Coded;
import org.esgrating.register.rating.Entry;
import org.esgrating.register.rating.Recording;
import org.jspecify.annotations.Nullable;

/** A proposal as it is stored. It changes once, when {@link Approvals} closes it. */
@Entity
@Table(name = "proposal")
public class ProposalRow {

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    @Column(name = "id")
    private long id;

    @Column(name = "entity_id")
    private long entityId;

    @Column(name = "methodology")
    private String methodology;

    @Column(name = "identity")
    private String identity;

    @Column(name = "based_on")
    private long basedOn;

    @Column(name = "entry")
    private String entry;

    @Column(name = "restates")
    private String restates;

    @Column(name = "author")
    private String author;

    @Column(name = "proposed_at")
    private Timestamp proposedAt;

    @Column(name = "status")
    private String status;

    @Column(name = "closed_by")
    private @Nullable String closedBy;

    @Column(name = "closed_at")
    private @Nullable Timestamp closedAt;

    @Column(name = "comment")
    private @Nullable String comment;

    protected ProposalRow() {}

    ProposalRow(
            long entityId,
            Identity identity,
            String methodology,
            long basedOn,
            Recording recording,
            String author,
            Instant now) {
        this.entityId = entityId;
        this.identity = identity.stored();
        this.methodology = methodology;
        this.basedOn = basedOn;
        this.entry = EntryJson.write(recording.proposed());
        this.restates = recording.restates().stream().map(String::valueOf).collect(Collectors.joining(","));
        this.author = author;
        this.proposedAt = Timestamp.from(now);
        this.status = ProposalStatus.PENDING.id();
    }

    long id() {
        return id;
    }

    long entityId() {
        return entityId;
    }

    String methodology() {
        return methodology;
    }

    Identity identity() {
        return Identity.read(identity);
    }

    long basedOn() {
        return basedOn;
    }

    String author() {
        return author;
    }

    Entry entry() {
        return EntryJson.read(entry);
    }

    ProposalHeader header() {
        return new ProposalHeader(
                id,
                author,
                proposedAt.toInstant(),
                Coded.of(ProposalStatus.values(), status),
                closedBy == null
                        ? null
                        : new Proposal.Closing(
                                closedBy, requireNonNull(closedAt).toInstant(), comment));
    }

    Proposal toProposal(Subject subject, ApprovalState approval) {
        ProposalHeader header = header();
        return new Proposal(
                id,
                subject,
                methodology,
                entry(),
                restates.isEmpty()
                        ? List.of()
                        : Arrays.stream(restates.split(",")).map(Long::valueOf).toList(),
                header.status(),
                approval.stale(),
                author,
                header.proposedAt(),
                header.closing(),
                approval);
    }
}
