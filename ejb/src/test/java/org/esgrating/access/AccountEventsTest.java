package org.esgrating.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.esgrating.journal.Credential;
import org.esgrating.register.event.EventService;
import org.junit.jupiter.api.Test;

class AccountEventsTest extends AccountsFixture {

    @Test
    void everyChangeIsRecordedOnceAndNoSecretIs() {
        start("the first password");
        long id = create("boris", Roles.COMMITTEE).id();
        ApiKey.Issued issued = tx(() -> keys.issue(id, "Портал", "once"));
        tx(() -> keys.issue(id, "Портал", "once"));
        assertThat(tx(() -> signIn.byKey(issued.secret(), HOME)).credential())
                .isEqualTo(Credential.key(issued.key().id(), "tester"));
        for (int twice = 0; twice < 2; twice++) {
            tx(() -> keys.revoke(id, issued.key().id(), null));
            tx(() -> accounts.setRoles(id, List.of(Roles.READER, Roles.COMMITTEE), null));
            tx(() -> accounts.setEntities(id, List.of(), null));
        }
        assertThat(tx(() -> signIn.byPassword("boris", PASSWORD, HOME)).credential())
                .isEqualTo(Credential.password("tester"));
        services.caller.become("boris", Roles.COMMITTEE);
        tx(() -> accounts.changePassword(PASSWORD, "a password of his own", null));
        assertThat(tx(() -> signIn.byPassword("boris", "a password of his own", HOME))
                        .credential())
                .isEqualTo(Credential.password("boris"));
        services.caller.become("anna", Roles.ADMIN);
        tx(() -> accounts.setDisabled(id, true, null));
        start("the first password");
        start("the second password");

        assertThat(tx(() -> services.get(EventService.class).feed(0, null, null, null, null))
                        .events())
                .map(event -> event.actor() + " " + event.type() + " " + event.details())
                .containsExactly(
                        "(system) account-created {account=admin, roles=admin, entities=*, source=ESG_ADMIN_PASSWORD}",
                        "tester account-created {account=boris, roles=committee, entities=*}",
                        "tester key-issued {account=boris, key=1, label=Портал}",
                        "tester key-revoked {account=boris, key=1, label=Портал}",
                        "tester roles-changed {account=boris, roles=committee, reader, was=committee}",
                        "tester account-limit-changed {account=boris, entities=, was=*}",
                        "boris password-set {account=boris}",
                        "anna account-disabled {account=boris}",
                        "(system) password-set {account=admin, source=ESG_ADMIN_PASSWORD}");
    }
}
