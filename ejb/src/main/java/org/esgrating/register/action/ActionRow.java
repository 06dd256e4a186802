package org.esgrating.register.action;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.sql.Timestamp;
import java.time.LocalDate;
import java.util.Optional;
import org.esgrating.journal.ChainHead;
import org.esgrating.journal.Digest;
import org.esgrating.journal.Link;
import org.esgrating.register.rating.Action;
import org.esgrating.register.rating.ActionType;
import org.esgrating.register.rating.Coded;
import org.esgrating.register.rating.Decision;
import org.esgrating.register.rating.Deviation;
import org.esgrating.register.rating.Entry;
import org.esgrating.register.rating.Ground;
import org.esgrating.register.rating.Outcome;
import org.esgrating.register.rating.Outlook;
import org.esgrating.register.rating.Qualifications;
import org.esgrating.register.rating.RatingState;
import org.esgrating.register.rating.Status;
import org.esgrating.scoring.Sha256;
import org.esgrating.scoring.Text;
import org.jspecify.annotations.Nullable;

/** A row of the hash chain. It is written once and never changed. */
@Entity
@Table(name = "rating_action")
public class ActionRow implements Link {

    private static final int HASH_FORMAT = 1;

    @Id
    @Column(name = "id")
    private long id;

    @Column(name = "entity_id")
    private long entityId;

    @Column(name = "methodology")
    private String methodology;

    @Column(name = "type")
    private String type;

    @Column(name = "effect")
    private @Nullable String effect;

    @Column(name = "action_date")
    private LocalDate actionDate;

    @Column(name = "ordinal")
    private int ordinal;

    @Column(name = "replaces")
    private @Nullable Long replaces;

    @Column(name = "correction_reason")
    private @Nullable String correctionReason;

    @Column(name = "status")
    private @Nullable String status;

    @Column(name = "grade")
    private @Nullable String grade;

    @Column(name = "outlook")
    private @Nullable String outlook;

    @Column(name = "valid_until")
    private @Nullable LocalDate validUntil;

    @Column(name = "withdrawal_ground")
    private @Nullable String withdrawalGround;

    @Column(name = "reason")
    private @Nullable String reason;

    @Column(name = "deviation")
    private @Nullable String deviation;

    @Column(name = "deviation_reason")
    private @Nullable String deviationReason;

    @Column(name = "edition")
    private @Nullable String edition;

    @Column(name = "edition_hash")
    private @Nullable String editionHash;

    @Column(name = "evidence")
    private String evidence = "{}";

    @Column(name = "proposal_id")
    private @Nullable Long proposalId;

    @Column(name = "author")
    private @Nullable String author;

    @Column(name = "approver")
    private @Nullable String approver;

    @Column(name = "recorded_at")
    private Timestamp recordedAt;

    @Column(name = "hash_format")
    private int hashFormat = HASH_FORMAT;

    @Column(name = "previous_hash")
    private String previousHash;

    @Column(name = "hash")
    private String hash = "";

    protected ActionRow() {}

    ActionRow(long entityId, String methodology, Action action, String previousHash) {
        Entry entry = action.entry();
        this.id = action.id();
        this.entityId = entityId;
        this.methodology = methodology;
        this.type = entry.type().id();
        this.actionDate = entry.date();
        this.ordinal = entry.ordinal();
        this.recordedAt = Timestamp.from(action.recordedAt());
        this.previousHash = previousHash;
        Optional.ofNullable(entry.outcome()).ifPresent(this::keepOutcome);
        Optional.ofNullable(entry.correction()).ifPresent(correction -> {
            replaces = correction.replaces();
            correctionReason = correction.reason();
        });
        Optional.ofNullable(action.signatures()).ifPresent(signatures -> {
            proposalId = signatures.proposal();
            author = signatures.author();
            approver = signatures.approver();
        });
        this.hash = Sha256.of(hashedText());
    }

    private void keepOutcome(Outcome outcome) {
        effect = outcome.type().id();
        status = outcome.state().status().id();
        grade = outcome.state().lastGrade();
        outlook = Coded.idOf(outcome.state().outlook());
        validUntil = outcome.state().validUntil();
        withdrawalGround = Coded.idOf(outcome.state().withdrawalGround());
        evidence = EntryJson.evidence(outcome).build().toString();
        Optional<Decision> decision = Optional.ofNullable(outcome.decision());
        reason = decision.map(Decision::reason).orElse(null);
        decision.map(Decision::deviation).ifPresent(departure -> {
            deviation = departure.description();
            deviationReason = departure.reason();
        });
        Optional.ofNullable(outcome.assessment()).ifPresent(assessment -> {
            edition = assessment.edition();
            editionHash = assessment.editionHash();
        });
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

    @Override
    public String previousHash() {
        return previousHash;
    }

    @Override
    public ChainHead asHead() {
        return new ChainHead(id, hash, recordedAt.toInstant());
    }

    @Override
    public boolean matchesHash() {
        return hashFormat == HASH_FORMAT && Sha256.of(hashedText()).equals(hash);
    }

    /** Format 1. Its fields and their order are fixed for ever; a further field needs a further format. */
    final String hashedText() {
        return Digest.text(
                previousHash,
                id,
                entityId,
                methodology,
                type,
                effect,
                actionDate,
                ordinal,
                replaces,
                correctionReason,
                status,
                grade,
                outlook,
                validUntil,
                withdrawalGround,
                reason,
                deviation,
                deviationReason,
                edition,
                editionHash,
                evidence,
                proposalId,
                author,
                approver,
                recordedAt.toInstant());
    }

    Action toAction() {
        RatingState state = state();
        Outcome outcome = state == null
                ? null
                : EntryJson.readOutcome(requireNonNull(effect()), actionDate, state, StoredJson.parse(evidence));
        Entry.Correction correction = replaces == null ? null : new Entry.Correction(replaces, correctionReason);
        return new Action(
                id, new Entry(actionDate, ordinal, outcome, correction), signatures(), recordedAt.toInstant());
    }

    /** The public part of the row, with the signatures if the caller may see them. */
    PublishedAction published(
            @Nullable RatingState current, boolean signed, Text disclaimer, Qualifications qualifications) {
        return new PublishedAction(
                id,
                entityId,
                methodology,
                Coded.of(ActionType.values(), type),
                actionDate,
                state(),
                current,
                reason,
                deviation == null ? null : new Deviation(deviation, requireNonNull(deviationReason)),
                replaces == null ? null : PublishedAction.Correction.of(replaces, effect(), correctionReason),
                edition,
                signed ? signatures() : null,
                recordedAt.toInstant(),
                hash,
                disclaimer,
                qualifications);
    }

    private @Nullable RatingState state() {
        return status == null
                ? null
                : new RatingState(
                        Coded.of(Status.values(), status),
                        requireNonNull(grade),
                        Coded.ofNullable(Outlook.values(), outlook),
                        requireNonNull(validUntil),
                        Coded.ofNullable(Ground.values(), withdrawalGround));
    }

    private @Nullable ActionType effect() {
        return Coded.ofNullable(ActionType.values(), effect);
    }

    private Action.@Nullable Signatures signatures() {
        return proposalId == null
                ? null
                : new Action.Signatures(proposalId, requireNonNull(author), requireNonNull(approver));
    }
}
