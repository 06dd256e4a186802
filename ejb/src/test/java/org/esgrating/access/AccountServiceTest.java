package org.esgrating.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.esgrating.storage.Sql;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AccountServiceTest extends AccountsFixture {

    private static final List<String> WRONG = List.of("UNAUTHENTICATED", "Authorization wrong-credentials");

    @BeforeEach
    void startWithAnAdmin() {
        start(PASSWORD);
    }

    @Test
    void namesEveryFaultAtOnceAndNeverThePassword() {
        NewAccount bad = new NewAccount("a:b", "short", List.of("admin", "root"), List.of(7L));

        assertThat(refusal(() -> accounts.create(bad, null)))
                .containsExactly(
                        "INVALID",
                        "name invalid-text",
                        "password out-of-range",
                        "roles unknown-option",
                        "entities contradiction",
                        "entities unknown-entity");
        assertThatThrownBy(() -> tx(() -> accounts.create(bad, null))).hasMessageNotContaining("short");
        assertThat(refusal(() -> accounts.create(new NewAccount(null, null, List.of(), null), null)))
                .containsExactly("INVALID", "name required", "password required", "roles required");
    }

    @Test
    void aNameIsOneNameInEitherCase() {
        create("Ирина", "reader");

        assertThat(refusal(() -> create("ИРИНА", "analyst"))).containsExactly("CONFLICT", "name duplicate");
        assertThat(signIn("ирина", PASSWORD).name()).isEqualTo("Ирина");
        assertThat(race(() -> create("twin", "reader"), () -> create("Twin", "reader")))
                .containsExactlyInAnyOrder("done", "CONFLICT");
    }

    @Test
    void aRepeatGivesTheSameAccountUnlessItsPasswordDiffers() {
        NewAccount request = new NewAccount("anna", PASSWORD, List.of("reader"), null);
        Account first = tx(() -> accounts.create(request, "key"));

        assertThat(tx(() -> accounts.create(request, "key"))).isEqualTo(first);
        assertThat(refusal(() ->
                        accounts.create(new NewAccount("anna", "another password", List.of("reader"), null), "key")))
                .containsExactly("CONFLICT", "password idempotency-key-reused");
    }

    @Test
    void aLimitToNoEntitiesIsStillALimit() {
        services.database.execute("insert into entity (id, kind, name) values (5, 'region', 'Invented')");
        long id = create("portal", "analyst").id();

        assertThat(tx(() -> accounts.setEntities(id, List.of(5L, 5L), null)).entities())
                .containsExactly(5L);
        assertThat(tx(() -> accounts.setRoles(id, List.of("committee"), null)).entities())
                .containsExactly(5L);
        assertThat(refusal(() -> accounts.setRoles(id, List.of("admin"), null))).contains("entities contradiction");
        assertThat(tx(() -> accounts.setEntities(id, List.of(), null)).entities())
                .isEmpty();
        assertThat(tx(() -> accounts.setEntities(id, null, null)).entities()).isNull();
    }

    @Test
    void theLastAdminStaysEvenWhenTwoRemoveEachOther() {
        long first = signIn("admin", PASSWORD).id();
        assertThat(refusal(() -> accounts.setDisabled(first, true, null)))
                .containsExactly("CONFLICT", "user last-admin");
        assertThat(refusal(() -> accounts.setRoles(first, List.of("reader"), null)))
                .contains("user last-admin");
        long second = create("second", "admin").id();

        assertThat(race(
                        () -> tx(() -> accounts.setDisabled(first, true, null)),
                        () -> tx(() -> accounts.setRoles(second, List.of("reader"), null))))
                .containsExactlyInAnyOrder("done", "CONFLICT");
    }

    @Test
    void aNewPasswordEndsTheOldOneAndItsSessions() {
        Account anna = create("anna", "reader");
        services.caller.become("anna", "reader");
        assertThat(refusal(() -> accounts.changePassword("a guess", "a new password", null)))
                .containsExactly("INVALID", "currentPassword wrong-password");
        assertThat(tx(() -> signIn.resume(anna.id(), anna.sessionEpoch()))).contains(anna);

        tx(() -> accounts.changePassword(PASSWORD, "a new password", null));

        assertThat(refusal(() -> signIn("anna", PASSWORD))).isEqualTo(WRONG);
        assertThat(signIn("anna", "a new password").id()).isEqualTo(anna.id());
        assertThat(tx(() -> signIn.resume(anna.id(), anna.sessionEpoch()))).isEmpty();
    }

    @Test
    void disablingStopsPasswordAndKeysAndEndsSessionsForGood() {
        Account bank = create("bank", "reader");
        String key = tx(() -> keys.issue(bank.id(), null, null)).secret();

        tx(() -> accounts.setDisabled(bank.id(), true, null));
        assertThat(refusal(() -> signIn("bank", PASSWORD))).isEqualTo(WRONG);
        assertThat(refusal(() -> signIn.withKey(key, HOME))).isEqualTo(WRONG);

        tx(() -> accounts.setDisabled(bank.id(), false, null));
        assertThat(tx(() -> signIn.withKey(key, HOME)).name()).isEqualTo("bank");
        assertThat(tx(() -> signIn.resume(bank.id(), bank.sessionEpoch()))).isEmpty();
    }

    @Test
    void aKeyIsShownOnceAndOnlyItsOwnerOrAnAdminRevokesIt() {
        long bank = create("bank", "reader").id();
        long other = create("other", "reader").id();
        ApiKey.Issued issued = tx(() -> keys.issue(bank, "core", "once"));
        long id = issued.key().id();
        assertThat(tx(() -> keys.issue(bank, "core", "once"))).isEqualTo(new ApiKey.Issued(issued.key(), null));

        services.caller.become("other", "reader");
        assertThat(refusal(() -> keys.revoke(bank, id, null))).startsWith("FORBIDDEN");
        assertThat(refusal(() -> keys.revoke(other, id, null))).startsWith("NOT_FOUND");
        assertThat(refusal(() -> keys.list(bank))).startsWith("FORBIDDEN");

        services.caller.become("bank", "reader");
        ApiKey revoked = tx(() -> keys.revoke(bank, id, null));
        assertThat(tx(() -> keys.revoke(bank, id, null))).isEqualTo(revoked);
        assertThat(refusal(() -> signIn.withKey(issued.secret(), HOME))).isEqualTo(WRONG);
    }

    @Test
    void noTableHoldsASecret() {
        long id = tx(() -> accounts.create(new NewAccount("bank", PASSWORD, List.of("reader"), null), "a"))
                .id();
        String key = tx(() -> keys.issue(id, null, "b")).secret();

        List<String> rows = tx(() -> Sql.rows(
                        services.database.entityManager(),
                        "select cast(a as text) as stored from account a union all select cast(k as text) from api_key k"
                                + " union all select cast(w as text) from idempotent_write w"))
                .stream()
                .map(row -> row.text("stored"))
                .toList();

        assertThat(rows).hasSize(5).noneMatch(row -> row.contains(PASSWORD) || row.contains(key));
    }

    @Test
    void anUnknownNameIsRefusedLikeAWrongPassword() {
        assertThat(refusal(() -> signIn("nobody", PASSWORD))).isEqualTo(WRONG);
        assertThat(refusal(() -> signIn("no\0body", PASSWORD))).isEqualTo(WRONG);
        assertThat(refusal(() -> signIn("admin", ""))).isEqualTo(WRONG);
    }
}
