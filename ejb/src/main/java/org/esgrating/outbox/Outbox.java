package org.esgrating.outbox;

import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.net.IDN;
import java.time.Instant;
import java.util.Optional;
import java.util.logging.Logger;
import org.esgrating.scoring.UserText;
import org.esgrating.storage.Sql;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/**
 * Takes mail in the caller's transaction, so that it goes only if that commits, and a mail server that is down holds
 * nothing up. With no mail server set, it takes nothing.
 */
@Stateless
@PermitAll
public class Outbox {
    static final String TABLE = "outgoing_mail";

    private static final Logger LOG = Logger.getLogger(Outbox.class.getName());
    private static final int LONGEST_SUBJECT = 300;

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    MailSettings settings;

    @Inject
    BusinessClock clock;

    /** A mail as it is sent. */
    public record Letter(
            String messageId,
            String to,
            String subject,
            String body,
            Instant writtenAt,
            @Nullable Long linkTo) {}

    @TransactionAttribute(TransactionAttributeType.SUPPORTS)
    public boolean isOn() {
        return settings.isOn();
    }

    @TransactionAttribute(TransactionAttributeType.MANDATORY)
    public void send(Mail mail) {
        send(mail, null);
    }

    /** @param linkTo the id that {@link SecretLinks} is asked for at sending; its link ends the mail */
    @TransactionAttribute(TransactionAttributeType.MANDATORY)
    public void send(Mail mail, @Nullable Long linkTo) {
        if (!settings.isOn()) {
            return;
        }
        String to = inAscii(mail.to());
        if (!MailSettings.isAddress(to)) {
            LOG.warning(() -> "No mail can go to " + UserText.excerpt(mail.to()));
            return;
        }
        String link = mail.path() == null ? "" : "\n\n" + settings.link(mail.path());
        String subject =
                UserText.printable(mail.subject().ru() + " / " + mail.subject().en());
        Instant now = clock.now();
        Sql.update(
                em,
                "insert into outgoing_mail (recipient, subject, body, link_to, written_at, due_at)"
                        + " values (?, ?, ?, cast(? as bigint), cast(? as timestamptz), cast(? as timestamptz))",
                to,
                subject.length() > LONGEST_SUBJECT
                        ? UserText.printable(subject.substring(0, LONGEST_SUBJECT)) + "…"
                        : subject,
                mail.body().ru() + link + "\n\n* * *\n\n" + mail.body().en() + link + "\n",
                linkTo,
                now,
                now);
    }

    /** The mail of a leased row, if it is still to be sent. */
    public Optional<Letter> open(long id) {
        String sql = "select cast(message_id as text) as message_id, recipient, subject, body, written_at, link_to"
                + " from outgoing_mail where id = ?";
        return Sql.first(em, sql, id)
                .map(row -> new Letter(
                        row.text("message_id"),
                        row.text("recipient"),
                        row.text("subject"),
                        row.text("body"),
                        row.instant("written_at"),
                        row.optionalNumber("link_to")));
    }

    /** SMTP takes a domain such as почта.рф only in Punycode. */
    private static String inAscii(String address) {
        int domain = address.lastIndexOf('@') + 1;
        try {
            return address.substring(0, domain) + IDN.toASCII(address.substring(domain));
        } catch (IllegalArgumentException notADomain) {
            return "";
        }
    }
}
