package org.esgrating.access;

import jakarta.enterprise.context.ApplicationScoped;
import java.security.GeneralSecurityException;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import org.esgrating.scoring.Sha256;
import org.jspecify.annotations.Nullable;

/**
 * Hashes passwords with PBKDF2, which is slow on purpose.
 *
 * <p>HTTP Basic sends the password with every request, so one that has matched a stored hash is remembered, in memory
 * only, as a quick keyed digest. A new password has a new stored hash, so nothing need be forgotten on any node.
 */
@ApplicationScoped
public class Passwords {

    private static final String ALGORITHM = "PBKDF2WithHmacSHA512";
    private static final int ITERATIONS = 210_000;
    private static final int HASH_BITS = 512;
    private static final int SALT_BYTES = 16;
    private static final int MOST_REMEMBERED = 10_000;

    private final String memoryKey = Secrets.random(32);
    private final Map<String, String> matched = new ConcurrentHashMap<>();
    private final int iterations;

    public Passwords() {
        this(ITERATIONS);
    }

    Passwords(int iterations) {
        this.iterations = iterations;
    }

    /** The form to store: algorithm, iterations, salt and hash. */
    public String hash(String password) {
        String stored = derive(password, iterations, Secrets.random(SALT_BYTES));
        remember(password, stored);
        return stored;
    }

    /** Whether the password is known to match, without the slow hash. */
    public boolean isRemembered(String password, @Nullable String stored) {
        return stored != null && Secrets.same(matched.getOrDefault(stored, ""), digest(password, stored));
    }

    /** With no stored hash it takes as long as with one, so that the time does not tell which names exist. */
    public boolean matches(String password, @Nullable String stored) {
        if (stored == null) {
            derive(password, iterations, memoryKey);
            return false;
        }
        if (isRemembered(password, stored)) {
            return true;
        }
        String[] parts = stored.split(":");
        if (!Secrets.same(stored, derive(password, Integer.parseInt(parts[1]), parts[2]))) {
            return false;
        }
        remember(password, stored);
        return true;
    }

    private void remember(String password, String stored) {
        if (matched.size() >= MOST_REMEMBERED) {
            matched.clear();
        }
        matched.put(stored, digest(password, stored));
    }

    private String digest(String password, String stored) {
        return Sha256.of(memoryKey + stored + password);
    }

    private static String derive(String password, int iterations, String salt) {
        // Keyboards differ in whether "й" is one character or two.
        char[] characters = Normalizer.normalize(password, Normalizer.Form.NFC).toCharArray();
        try {
            byte[] hash = SecretKeyFactory.getInstance(ALGORITHM)
                    .generateSecret(new PBEKeySpec(characters, HexFormat.of().parseHex(salt), iterations, HASH_BITS))
                    .getEncoded();
            return String.join(
                    ":",
                    ALGORITHM,
                    String.valueOf(iterations),
                    salt,
                    HexFormat.of().formatHex(hash));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
