package org.esgrating.access;

import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Sha256;
import org.esgrating.scoring.Text;
import org.esgrating.storage.Sql;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** Refuses a WS-Security message that is stale, or that any node has taken before. */
@Stateless
@PermitAll
public class ReplayGuard {

    /** How long a message with no Expires stays fresh, and how far a client's clock may run ahead. */
    public static final Duration FRESH = Duration.ofMinutes(5);

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    BusinessClock clock;

    /**
     * Checks the times of a Timestamp or a UsernameToken, as they were written.
     *
     * @throws Refusal if one is unreadable, or the message has expired or comes from the future
     */
    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public void requireFresh(String id, @Nullable String created, @Nullable String expires) {
        Instant now = clock.now();
        Instant from = created == null ? now : moment(id + ".Created", created);
        if (from.isAfter(now.plus(FRESH))
                || !now.isBefore(expires == null ? from.plus(FRESH) : moment(id + ".Expires", expires))) {
            Text message = Text.of(
                    "Срок сообщения истёк или ещё не начался: на сервере сейчас %s. Expires должен быть в будущем, а Created — опережать часы сервера не более чем на %s мин. и, если Expires нет, отставать не больше.",
                    "The message has expired or is not yet valid: the server's time is %s. Expires must lie ahead, and Created at most %s {minute|minutes} ahead or, with no Expires, as far behind.",
                    now.truncatedTo(ChronoUnit.SECONDS).toString(),
                    FRESH.toMinutes());
            throw new Refusal(Refusal.Kind.UNAUTHENTICATED, id, "message-expired", message);
        }
    }

    /**
     * Uses up the nonce of a token whose password was right.
     *
     * @param created the token's, without which its nonce would have to be kept for ever
     * @throws Refusal if the token is stale, or the account has used the nonce
     */
    public void useNonce(long accountId, String nonce, @Nullable String created) {
        if (created == null) {
            throw new Refusal(Refusal.Kind.UNAUTHENTICATED, List.of(Fault.required("UsernameToken.Created")));
        }
        requireFresh("UsernameToken", created, null);
        Instant now = clock.now();
        Sql.update(
                em,
                "delete from used_nonce where (account_id, nonce_hash) in (select account_id, nonce_hash from used_nonce"
                        + " where account_id = ? and keep_until < cast(? as timestamptz) for update skip locked)",
                accountId,
                now);
        // A token may be dated one period ahead and is fresh for another; the third is for the nodes' clocks.
        boolean isNew = Sql.first(
                        em,
                        "insert into used_nonce (account_id, nonce_hash, keep_until) values (?, ?, cast(? as timestamptz))"
                                + " on conflict do nothing returning nonce_hash",
                        accountId,
                        Sha256.of(nonce),
                        now.plus(FRESH.multipliedBy(3)))
                .isPresent();
        if (!isNew) {
            Text message = new Text(
                    "Этот Nonce уже использован. Каждому сообщению, в том числе повторному, нужен новый.",
                    "This Nonce has been used. Every message needs a new one, a retry too.");
            throw new Refusal(Refusal.Kind.UNAUTHENTICATED, "UsernameToken.Nonce", "nonce-repeated", message);
        }
    }

    private static Instant moment(String id, String written) {
        try {
            return OffsetDateTime.parse(written).toInstant();
        } catch (DateTimeParseException unreadable) {
            Text message = Text.of(
                    "Указано %s, а допускается время с часовым поясом, например 2026-03-01T09:30:00Z.",
                    "%s was given, but it takes a time with its zone, such as 2026-03-01T09:30:00Z.",
                    Text.quoted(written));
            throw new Refusal(Refusal.Kind.UNAUTHENTICATED, id, Codes.WRONG_TYPE, message);
        }
    }
}
