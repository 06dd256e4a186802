package org.esgrating.register.dossier;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import org.esgrating.access.Caller;
import org.esgrating.access.Roles;
import org.esgrating.journal.Credential;
import org.esgrating.journal.Journal;
import org.esgrating.journal.NewEvent;
import org.esgrating.request.Failures;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Sha256;
import org.esgrating.scoring.Text;
import org.esgrating.storage.Sql;
import org.esgrating.time.BusinessClock;

/** Lets staff, or the holder of an invitation, into a dossier. Every way to a dossier leads through here. */
@ApplicationScoped
public class DossierAccess {
    /** The journal's name for whoever holds an invitation. No account can have it. */
    public static final String RESPONDENT = "(respondent)";

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    Caller caller;

    @Inject
    Journal journal;

    @Inject
    BusinessClock clock;

    /**
     * The key of the dossier that a token opens.
     *
     * @throws Refusal if the token is unknown, expired or revoked, without telling which
     */
    public DossierKey keyOf(String token) {
        return new DossierKey(liveInvitation(token).number("dossier_id"), token);
    }

    /** For staff who may work on the entity, and for this dossier's respondent. */
    public Opened read(DossierKey key) {
        String token = key.token();
        if (token != null) {
            Sql.Row row = liveInvitation(token);
            if (row.number("dossier_id") != key.id()) {
                throw DossierFaults.notForRespondent();
            }
            Invitation invitation = Invitation.of(row, clock.now());
            return new Opened(row(key.id()), new Editor(invitation.name(), invitation));
        }
        if (!caller.isStaff()) {
            throw Failures.forbidden();
        }
        DossierRow dossier = row(key.id());
        if (!caller.mayWorkOn(dossier.entityId())) {
            throw DossierFaults.outOfScope(key.id());
        }
        return new Opened(dossier, new Editor(caller.name(), null));
    }

    /** For this dossier's respondent alone: staff never speak for the entity. */
    public Opened readAsRespondent(DossierKey key) {
        if (key.token() == null) {
            Text message = new Text(
                    "Это может сделать только респондент по своему приглашению.",
                    "Only the respondent does this, by their invitation.");
            throw new Refusal(Refusal.Kind.FORBIDDEN, "account", "forbidden", message);
        }
        return read(key);
    }

    /** For an analyst or the respondent, at any stage. Other writers wait until the transaction ends. */
    public Opened lock(DossierKey key) {
        readAsWriter(key);
        Sql.update(em, "update dossier set changed_at = cast(? as timestamptz) where id = ?", clock.now(), key.id());
        return read(key);
    }

    Opened readAsWriter(DossierKey key) {
        if (key.token() == null && !caller.hasRole(Roles.ANALYST)) {
            throw Failures.forbidden();
        }
        return read(key);
    }

    /** As {@link #lock}, while the dossier is in work. */
    Opened write(DossierKey key) {
        return inWork(lock(key));
    }

    /** As {@link #lock}, for an analyst alone. */
    Opened lockAsAnalyst(DossierKey key) {
        Opened opened = lock(key);
        if (opened.editor().isRespondent()) {
            throw DossierFaults.notForRespondent();
        }
        return opened;
    }

    static Opened inWork(Opened opened) {
        if (!opened.dossier().stage().isInWork()) {
            throw DossierFaults.wrongStage(opened.dossier().stage());
        }
        return opened;
    }

    boolean mayWrite(Editor editor) {
        return editor.isRespondent() || caller.hasRole(Roles.ANALYST);
    }

    /** Records what the editor did. See {@link Journal} for why this comes last. */
    public void record(Opened opened, NewEvent event) {
        Invitation invitation = opened.editor().invitation();
        if (invitation == null) {
            journal.record(event);
        } else {
            journal.recordBy(
                    event.with("respondent", invitation.name()),
                    RESPONDENT,
                    new Credential("invitation", invitation.id(), invitation.invitedBy()));
        }
    }

    DossierRow row(long id) {
        return Sql.first(em, "select * from " + DossierRow.ALL + " where id = ?", clock.now(), id)
                .map(DossierRow::of)
                .orElseThrow(() -> DossierFaults.notFound(id));
    }

    private Sql.Row liveInvitation(String token) {
        String sql =
                "select i.* from dossier_invitation i join dossier d on d.id = dossier_id where (token_hash = ? or mailed_hashes @> array[cast(? as text)]) and not discarded";
        return Sql.first(em, sql, Sha256.of(token), Sha256.of(token))
                .filter(row -> Invitation.of(row, clock.now()).live())
                .orElseThrow(DossierFaults::deadLink);
    }
}
