package org.esgrating.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.esgrating.storage.Sql;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ContactTest extends AccountsFixture {

    private final Directory directory = services.get(Directory.class);

    @BeforeEach
    void startWithAnAdmin() {
        start(PASSWORD);
    }

    @Test
    void aContactIsStoredReplacedAndJournalledOnlyWhenItChanges() {
        Contact given = new Contact(" Анна Вымышленная ", "anna@пример.рф");
        long id = tx(() -> accounts.create(new NewAccount("anna", PASSWORD, List.of("committee"), null, given), null))
                .id();
        assertThat(tx(() -> directory.signature("anna"))).isEqualTo("Анна Вымышленная (anna)");

        tx(() -> accounts.setContact(id, given, null));
        tx(() -> accounts.setContact(id, new Contact("", "a.b+c@example.org"), null));

        assertThat(tx(() -> directory.withRole("committee")))
                .extracting(Account::contact)
                .containsExactly(new Contact(null, "a.b+c@example.org"));
        assertThat(tx(() -> directory.signature("anna"))).isEqualTo("anna");
        assertThat(tx(() -> Sql.number(
                        services.database.entityManager(),
                        "select count(*) from event where type = 'contact-changed'")))
                .isEqualTo(1);
        tx(() -> accounts.setDisabled(id, true, null));
        assertThat(tx(() -> directory.withRole("committee"))).isEmpty();
    }

    @Test
    void anAddressIsOneBareAddressAndANameOneLine() {
        for (String address :
                List.of("anna", "a@b, c@d", "Anna <a@b>", "a@b\r\nBcc: c@d", "a..b@c", "a@" + "b".repeat(253))) {
            assertThat(refusal(() -> accounts.setContact(1, new Contact("two\nlines", address), null)))
                    .as(address)
                    .containsExactly("INVALID", "fullName invalid-text", "email invalid-text");
        }
    }
}
