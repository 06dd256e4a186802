package org.esgrating.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.esgrating.storage.Sql;
import org.junit.jupiter.api.Test;

class ReplayGuardTest extends AccountsFixture {

    private final ReplayGuard guard = services.get(ReplayGuard.class);

    @Test
    void aMessageIsFreshUntilItExpiresOrElseForFiveMinutes() {
        assertThatCode(() -> {
                    guard.requireFresh("Timestamp", in(-3600), in(1));
                    guard.requireFresh("Timestamp", in(-299), null);
                    guard.requireFresh("Timestamp", in(300), null);
                })
                .doesNotThrowAnyException();
        assertThatThrownBy(() -> guard.requireFresh("Timestamp", in(-10), in(0)))
                .hasMessageContaining("expired");
        assertThatThrownBy(() -> guard.requireFresh("Timestamp", in(-300), null))
                .hasMessageContaining("expired");
        assertThatThrownBy(() -> guard.requireFresh("Timestamp", in(301), in(600)))
                .hasMessageContaining("not yet");
        assertThatThrownBy(() -> guard.requireFresh("Timestamp", "noon", null))
                .hasMessageContaining("Timestamp.Created");
    }

    @Test
    void eachAccountUsesANonceOnceAndOldOnesAreForgotten() {
        long bank = create("bank", "reader").id();
        long other = create("other", "reader").id();
        String first = in(0);
        use(bank, "a", first);
        use(other, "a", first);

        assertThat(refusal(() -> useInTransaction(bank, "a", first)))
                .containsExactly("UNAUTHENTICATED", "UsernameToken.Nonce nonce-repeated");
        assertThat(refusal(() -> useInTransaction(bank, "b", null)))
                .containsExactly("UNAUTHENTICATED", "UsernameToken.Created required");

        services.clock.setToday(services.clock.today().plusDays(1));
        use(bank, "b", in(0));
        assertThat(refusal(() -> useInTransaction(bank, "a", first)))
                .containsExactly("UNAUTHENTICATED", "UsernameToken message-expired");
        assertThat(tx(() -> Sql.number(
                        services.database.entityManager(),
                        "select count(*) from used_nonce where account_id = ?",
                        bank)))
                .isEqualTo(1);
    }

    @Test
    void ofTwoCopiesAtOnceOneIsTaken() {
        long bank = create("bank", "reader").id();
        Runnable copy = () -> use(bank, "a", in(0));

        assertThat(race(copy, copy)).containsExactlyInAnyOrder("done", "UNAUTHENTICATED");
    }

    private void use(long account, String nonce, String created) {
        tx(() -> useInTransaction(account, nonce, created));
    }

    private boolean useInTransaction(long account, String nonce, String created) {
        guard.useNonce(account, nonce, created);
        return true;
    }

    private String in(long seconds) {
        return services.clock.now().plusSeconds(seconds).toString();
    }
}
