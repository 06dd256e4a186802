package org.esgrating.register.dossier;

import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Local;
import jakarta.ejb.LocalBean;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.LocalDate;
import java.util.Optional;
import org.esgrating.access.Secrets;
import org.esgrating.outbox.Mail;
import org.esgrating.outbox.Outbox;
import org.esgrating.outbox.SecretLinks;
import org.esgrating.scoring.Sha256;
import org.esgrating.scoring.Text;
import org.esgrating.storage.Sql;
import org.esgrating.time.BusinessClock;

/** Mails a dossier's respondents. Each mail gets a token of its own for their invitation, of which only the hash is kept. */
@Stateless
@LocalBean
@Local(SecretLinks.class)
@PermitAll
public class InvitationMail implements SecretLinks {
    private static final String LIVE = "revoked_at is null and expires_at > cast(? as timestamptz)";

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    Outbox outbox;

    @Inject
    BusinessClock clock;

    public void invite(DossierRow dossier, Invitation invitation) {
        String address = invitation.email();
        if (address != null) {
            Text name = Text.quoted(dossier.entityName());
            Text body = Text.of(
                    "Просим вас заполнить анкету для ESG-оценки. Объект оценки: %s. Ссылка в конце письма открывает анкету без пароля, поэтому не пересылайте её посторонним. Срок действия ссылки истекает %s.",
                    "You are invited to answer the questions of the ESG assessment of %s. The link at the end of this mail opens its dossier with no password, so keep it from outsiders. It stops working on %s.",
                    name,
                    LocalDate.ofInstant(invitation.expiresAt(), clock.zone()));
            Text subject = Text.of("Анкета для ESG-оценки: %s", "Invitation to an ESG assessment: %s", name);
            outbox.send(new Mail(address, subject, body, null), invitation.id());
        }
    }

    /** Writes once to each address that a live invitation to the dossier has. The mail ends with a link to it. */
    public void tellRespondents(long dossierId, Text subject, Text body) {
        String sql =
                "select distinct on (email) id, email from dossier_invitation where dossier_id = ? and email is not null and "
                        + LIVE + " order by email, expires_at desc";
        Sql.rows(em, sql, dossierId, clock.now())
                .forEach(row -> outbox.send(new Mail(row.text("email"), subject, body, null), row.number("id")));
    }

    @Override
    public Optional<String> newLink(long id) {
        String token = DossierKey.TOKEN_PREFIX + Secrets.random(InvitationService.TOKEN_BYTES);
        String sql =
                "update dossier_invitation set mailed_hashes = array_append(mailed_hashes, cast(? as text)) where id = ? and "
                        + LIVE
                        + " and not (select discarded from dossier where dossier.id = dossier_id) returning dossier_id";
        return Sql.first(em, sql, Sha256.of(token), id, clock.now())
                .map(row -> new DossierKey(row.number("dossier_id"), token).link());
    }
}
