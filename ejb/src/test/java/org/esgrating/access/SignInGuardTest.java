package org.esgrating.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.esgrating.scoring.Refusal;
import org.esgrating.storage.TestClock;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SignInGuardTest {

    private static final String RIGHT = "invented password";
    private static final String HOME = "192.0.2.1";
    private static final String AWAY = "192.0.2.2";

    private final TestClock clock = new TestClock();
    private final SignInGuard guard = new SignInGuard();
    private final String stored = new Passwords(10).hash(RIGHT);

    @BeforeEach
    void wire() {
        guard.clock = clock;
        guard.passwords = new Passwords(10);
    }

    @Test
    void theWaitDoublesAfterFiveFailuresUpToHalfAMinute() {
        List<Long> waits = new ArrayList<>();
        for (int failure = 1; failure <= 12; failure++) {
            assertThat(guard.admits("anna", HOME, "guess", stored)).isFalse();
            long wait = waitOf("ANNA", HOME);
            waits.add(wait);
            clock.set(clock.now().plusSeconds(wait));
        }
        assertThat(waits).containsExactly(0L, 0L, 0L, 0L, 1L, 2L, 4L, 8L, 16L, 30L, 30L, 30L);

        clock.set(clock.now().plus(Duration.ofMinutes(15)));
        guard.admits("anna", HOME, "guess", stored);
        assertThat(waitOf("anna", HOME)).isZero();
    }

    @Test
    void strangersCannotKeepAUserOutOfAFamiliarAddress() {
        assertThat(waitOf("anna", HOME)).isZero();
        IntStream.range(0, 20).forEach(host -> guard.admits("anna", "198.51.100." + host, "guess", stored));

        assertThat(waitOf("anna", AWAY)).isEqualTo(1);
        assertThat(waitOf("anna", HOME)).isZero();
    }

    @Test
    void oneAddressCannotTryEveryName() {
        assertThat(waitOf("anna", HOME)).isZero();
        IntStream.range(0, 100).forEach(name -> guard.admits("user" + name, HOME, "guess", null));

        assertThat(waitOf("boris", HOME)).isEqualTo(1);
        assertThat(waitOf("boris", AWAY)).isZero();
        assertThat(waitOf("anna", HOME)).isZero();
    }

    @Test
    void wrongKeysAreSlowedToo() {
        assertThat(Stream.generate(() -> guard.refuseKey(HOME).kind()).limit(20))
                .containsOnly(Refusal.Kind.UNAUTHENTICATED);
        assertThat(guard.refuseKey(HOME).kind()).isEqualTo(Refusal.Kind.TOO_FREQUENT);
    }

    @Test
    void onlyAPasswordThatHasMatchedSkipsTheSlowHash() {
        assertThat(guard.passwords.isRemembered(RIGHT, stored)).isFalse();
        guard.admits("anna", HOME, RIGHT, stored);
        guard.admits("anna", HOME, "guess", stored);

        assertThat(guard.passwords.isRemembered(RIGHT, stored)).isTrue();
        assertThat(guard.passwords.isRemembered("guess", stored)).isFalse();
        assertThat(new Passwords(10).hash(RIGHT)).isNotEqualTo(stored);
    }

    @Test
    void aForwardedAddressCountsOnlyFromATrustedProxy() {
        AccessSettings settings = AccessSettings.of(Map.of("ESG_TRUSTED_PROXIES", "10.0.0.1, 10.0.0.2"));

        assertThat(settings.client(AWAY, List.of(HOME))).isEqualTo(AWAY);
        assertThat(settings.client("10.0.0.1", List.of(AWAY + ", " + HOME, "10.0.0.2")))
                .isEqualTo(HOME);
        assertThat(settings.client("10.0.0.1", List.of())).isEqualTo("10.0.0.1");
    }

    @Test
    void aMistypedSettingClosesScoring() {
        assertThat(AccessSettings.of(Map.of()).scoringNeedsAccount()).isFalse();
        assertThat(AccessSettings.of(Map.of("ESG_SCORING_NEEDS_ACCOUNT", "False"))
                        .scoringNeedsAccount())
                .isFalse();
        assertThat(AccessSettings.of(Map.of("ESG_SCORING_NEEDS_ACCOUNT", "ture"))
                        .scoringNeedsAccount())
                .isTrue();
    }

    /** The seconds that the right password must wait; zero if it is let in. */
    private long waitOf(String name, String address) {
        try {
            assertThat(guard.admits(name, address, RIGHT, stored)).isTrue();
            return 0;
        } catch (Refusal refusal) {
            assertThat(refusal.kind()).isEqualTo(Refusal.Kind.TOO_FREQUENT);
            return refusal.secondsToWait();
        }
    }
}
