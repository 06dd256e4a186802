package org.esgrating.register.dossier;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.esgrating.access.Contact;
import org.esgrating.access.Secrets;
import org.esgrating.journal.EventType;
import org.esgrating.register.notice.ProposalNotices;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Sha256;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.UserText;
import org.esgrating.storage.Fingerprint;
import org.esgrating.storage.Idempotency;
import org.esgrating.storage.Sql;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** An analyst invites the rated entity into a dossier, and takes invitations back. */
@Stateless
@PermitAll
public class InvitationService {
    static final int TOKEN_BYTES = 32;
    private static final int LONGEST_NAME = 200;
    private static final int MOST_LIVE = 20;

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    InvitationMail mail;

    @Inject
    DossierAccess access;

    @Inject
    DossierViews views;

    @Inject
    ProposalNotices notices;

    @Inject
    Idempotency idempotency;

    @Inject
    BusinessClock clock;

    /** This reply is the only place where the token appears. Once the dossier is proposed, it opens it only for reading. */
    public Invitation.Issued invite(DossierKey key, NewInvitation request, @Nullable String idempotencyKey) {
        Opened opened = access.lockAsAnalyst(key);
        Refusal.ifAny(faults(request));
        String token = DossierKey.TOKEN_PREFIX + Secrets.random(TOKEN_BYTES);
        AtomicBoolean isNew = new AtomicBoolean();
        long id = idempotency.once(idempotencyKey, "invite", Fingerprint.of(key.id(), request), () -> {
            isNew.set(true);
            long stored = store(opened, request, token);
            mail.invite(opened.dossier(), get(key.id(), stored));
            return stored;
        });
        return new Invitation.Issued(get(key.id(), id), isNew.get() ? token : null);
    }

    /** Ends a link for good. Revoking it again changes nothing. */
    public Invitation revoke(DossierKey key, long id) {
        Opened opened = access.lockAsAnalyst(key);
        Invitation invitation = get(key.id(), id);
        if (invitation.revokedAt() == null) {
            Sql.update(
                    em,
                    "update dossier_invitation set revoked_at = cast(? as timestamptz) where id = ?",
                    clock.now(),
                    id);
            access.record(opened, opened.event(EventType.INVITATION_REVOKED).with("respondent", invitation.name()));
        }
        return get(key.id(), id);
    }

    private long store(Opened opened, NewInvitation request, String token) {
        if (opened.dossier().stage() == Stage.DISCARDED) {
            throw DossierFaults.wrongStage(Stage.DISCARDED);
        }
        if (views.invitations(opened.id()).stream().filter(Invitation::live).count() >= MOST_LIVE) {
            Text message = Text.of(
                    "У досье может быть не более %s {действующего приглашения|действующих приглашений|действующих приглашений}; отзовите ненужные.",
                    "A dossier can have at most %s {active invitation|active invitations}; revoke those that are not needed.",
                    MOST_LIVE);
            throw new Refusal(Refusal.Kind.TOO_LARGE, "invitations", Codes.OVER_LIMIT, message);
        }
        String name = requireNonNull(request.name()).strip();
        long id = Sql.number(
                em,
                "insert into dossier_invitation (dossier_id, name, email, token_hash, invited_by, created_at, expires_at)"
                        + " values (?, ?, cast(? as text), ?, ?, cast(? as timestamptz), cast(? as timestamptz)) returning id",
                opened.id(),
                name,
                request.email(),
                Sha256.of(token),
                opened.editor().name(),
                clock.now(),
                clock.now().plus(Duration.ofDays(requireNonNullElse(request.days(), NewInvitation.USUAL_DAYS))));
        notices.giveThrough(opened.id());
        access.record(opened, opened.event(EventType.RESPONDENT_INVITED).with("respondent", name));
        return id;
    }

    private Invitation get(long dossierId, long id) {
        return views.invitations(dossierId).stream()
                .filter(each -> each.id() == id)
                .findFirst()
                .orElseThrow(() -> DossierFaults.noInvitation(id));
    }

    private static List<Fault> faults(NewInvitation request) {
        List<Fault> faults = new ArrayList<>();
        String name = request.name();
        if (name == null || name.isBlank()) {
            faults.add(Fault.required("name"));
        } else {
            UserText.check("name", name, LONGEST_NAME).ifPresent(faults::add);
        }
        String email = request.email();
        if (email != null) {
            Contact.ofAddress("email", email).ifPresent(faults::add);
        }
        Integer days = request.days();
        if (days != null) {
            Fault.ifOutside("days", days, 1, NewInvitation.MOST_DAYS).ifPresent(faults::add);
        }
        return faults;
    }
}
