package org.esgrating.storage;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Query;
import java.util.List;
import java.util.function.LongSupplier;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.UserText;
import org.jspecify.annotations.Nullable;

/** Makes a write safe to repeat. The key is stored in the write's own transaction, so both are kept or neither. */
@ApplicationScoped
public class Idempotency {

    public static final String KEY_REUSED = "idempotency-key-reused";

    private static final String FIELD = "idempotencyKey";
    private static final int LONGEST_KEY = 200;

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    Author author;

    /**
     * Runs the write, unless this account has already made it under this key.
     *
     * @param key null or blank to write unconditionally
     * @return the id that the write gave, now or the first time
     * @throws Refusal if the key was used for another request
     */
    public long once(@Nullable String key, String operation, Fingerprint request, LongSupplier write) {
        if (key == null || key.isBlank()) {
            return write.getAsLong();
        }
        Refusal.ifAny(UserText.check(FIELD, key, LONGEST_KEY).stream().toList());
        String fingerprint = request.hash(operation);
        // A concurrent repeat waits here until the first commits or rolls back.
        int claimed = query(
                        "insert into idempotent_write (account, key, fingerprint) values (?1, ?2, ?3) on conflict do nothing",
                        key)
                .setParameter(3, fingerprint)
                .executeUpdate();
        if (claimed == 1) {
            long id = write.getAsLong();
            query("update idempotent_write set result_id = ?3 where account = ?1 and key = ?2", key)
                    .setParameter(3, id)
                    .executeUpdate();
            return id;
        }
        List<?> earlier = query(
                        "select result_id from idempotent_write where account = ?1 and key = ?2 and fingerprint in (?3, ?4)",
                        key)
                .setParameter(3, fingerprint)
                .setParameter(4, request.firstHash(operation))
                .getResultList();
        if (earlier.isEmpty()) {
            Text message = Text.of(
                    "Ключ идемпотентности %s уже использован с другим запросом. Для нового запроса нужен новый ключ.",
                    "The idempotency key %s was already used with another request. A new request needs a new key.",
                    Text.quoted(key));
            throw new Refusal(Refusal.Kind.CONFLICT, FIELD, KEY_REUSED, message);
        }
        return ((Number) earlier.get(0)).longValue();
    }

    private Query query(String sql, String key) {
        return em.createNativeQuery(sql).setParameter(1, author.name()).setParameter(2, key);
    }
}
