package org.esgrating.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.logging.Logger;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.UserText;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/**
 * Slows the guessing of passwords on this node.
 *
 * <p>A few failures slow a name at one address. Many slow a name at all addresses, or an address for all names, but not
 * where that name has signed in before: so a stranger cannot keep a user out. While a wait lasts the right password is
 * refused too, or the refusal would be a quick test of each guess; a refused try does not lengthen the wait.
 */
@ApplicationScoped
public class SignInGuard {

    private static final Logger LOG = Logger.getLogger(SignInGuard.class.getName());
    private static final int MOST_FAMILIAR = 50_000;
    private static final int SECONDS_IN_QUEUE = 10;

    private final FailureCount ofNameAtAddress = new FailureCount(5);
    private final FailureCount ofName = new FailureCount(20);
    private final FailureCount ofAddress = new FailureCount(100);
    private final FailureCount ofKeysAtAddress = new FailureCount(20);
    private final Set<String> familiar = ConcurrentHashMap.newKeySet();

    // Guesses may take only half the processors, and only a few request threads may wait behind them.
    private final int hashers = Math.max(1, Runtime.getRuntime().availableProcessors() / 2);
    private final Semaphore hashing = new Semaphore(hashers, true);
    private final Semaphore queue = new Semaphore(hashers + 32);

    @Inject
    Passwords passwords;

    @Inject
    BusinessClock clock;

    /**
     * Whether the password is the one of the stored hash.
     *
     * @param stored null if the name may not sign in
     * @throws Refusal if it is too soon to try
     */
    public boolean admits(String name, String address, String password, @Nullable String stored) {
        Attempt attempt = new Attempt(Accounts.nameKey(UserText.excerpt(name)), address);
        requireNoWait(attempt);
        if (!passwords.isRemembered(password, stored) && !inTurn(() -> matches(attempt, password, stored))) {
            return false;
        }
        if (familiar.size() >= MOST_FAMILIAR) {
            familiar.clear();
        }
        familiar.add(attempt.pair());
        return true;
    }

    /** The refusal of a wrong key. A key cannot be guessed, so a right one is never kept waiting. */
    public Refusal refuseKey(String address) {
        long wait = ofKeysAtAddress.secondsToWait(address, clock.now());
        if (wait > 0) {
            return SignInFaults.tooMany(wait);
        }
        ofKeysAtAddress.add(address, clock.now());
        LOG.info(() -> "Wrong API key from " + UserText.excerpt(address));
        return SignInFaults.wrongKey();
    }

    private record Attempt(String name, String address) {
        String pair() {
            return name + "\n" + address;
        }
    }

    private boolean matches(Attempt attempt, String password, @Nullable String stored) {
        // Guesses sent at once all passed the first check.
        requireNoWait(attempt);
        if (passwords.matches(password, stored)) {
            return true;
        }
        Instant now = clock.now();
        ofNameAtAddress.add(attempt.pair(), now);
        ofName.add(attempt.name(), now);
        ofAddress.add(attempt.address(), now);
        // An unknown name may be a password typed in the wrong field.
        String who = stored == null ? "an unknown or disabled user" : attempt.name();
        LOG.info(() -> "Failed sign-in of " + who + " from " + UserText.excerpt(attempt.address()));
        return false;
    }

    private void requireNoWait(Attempt attempt) {
        Instant now = clock.now();
        long wait = ofNameAtAddress.secondsToWait(attempt.pair(), now);
        if (!familiar.contains(attempt.pair())) {
            wait = Math.max(wait, ofName.secondsToWait(attempt.name(), now));
            wait = Math.max(wait, ofAddress.secondsToWait(attempt.address(), now));
        }
        if (wait > 0) {
            throw SignInFaults.tooMany(wait);
        }
    }

    private boolean inTurn(BooleanSupplier slowCheck) {
        if (!queue.tryAcquire()) {
            throw SignInFaults.tooMany(1);
        }
        try {
            if (!hashing.tryAcquire(SECONDS_IN_QUEUE, TimeUnit.SECONDS)) {
                throw SignInFaults.tooMany(1);
            }
            try {
                return slowCheck.getAsBoolean();
            } finally {
                hashing.release();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw SignInFaults.tooMany(1);
        } finally {
            queue.release();
        }
    }
}
