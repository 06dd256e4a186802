package org.esgrating.outbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.register.entity.Drafts.company;
import static org.esgrating.register.entity.Drafts.inn;

import org.esgrating.register.action.ExpiryReminders;
import org.esgrating.register.action.StoredRating;
import org.esgrating.register.action.TestRegister;
import org.esgrating.register.approval.ConflictService;
import org.esgrating.register.entity.EntityService;
import org.esgrating.register.rating.Asks;
import org.esgrating.storage.Services;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class StaffMailTest {
    private final Services services = new Services();

    @AutoClose
    private final Mailbox mailbox = new Mailbox(services);

    @AutoClose
    private final TestRegister register = new TestRegister(services);

    private final EntityService entities = services.get(EntityService.class);
    private final long plant =
            register.call(() -> entities.create(company("Завод", inn(1)), null)).id();
    private final StoredRating rating = new StoredRating(register, plant, "expert-ra");

    @Test
    void aProposalIsMailedOnceToThoseWhoMayVoteOnIt() {
        account(TestRegister.ANALYST, "analyst,committee", null);
        account("boris", "committee", null);
        account("own", "committee", plant);
        account("limited", "committee", plant + 1);
        account("holder", "committee", null);
        account("colleague", "analyst", null);
        register.as("holder", () -> services.get(ConflictService.class).declare(plant, "Holds shares", null));

        register.propose(rating.request(Asks.expertRa("ESG-II")), "key");
        register.propose(rating.request(Asks.expertRa("ESG-II")), "key");

        assertThat(mailbox.deliver())
                .allSatisfy(mail -> assertThat(mail.body())
                        .contains("«Завод»", "awaits a decision", Mailbox.SITE + "/committee/proposal?id=1")
                        .doesNotContain("ESG-II"))
                .extracting(Mailbox.Received::to)
                .containsExactlyInAnyOrder("boris@example.org", "own@example.org");
    }

    @Test
    void aChangedIdentifierIsMailedToo() {
        rating.act("2026-01-15", Asks.expertRa("ESG-II"));
        account("boris", "committee", null);

        register.as(TestRegister.ANALYST, () -> entities.amend(plant, company("Завод", inn(2)), null, null));

        assertThat(mailbox.deliver())
                .singleElement()
                .satisfies(mail -> assertThat(mail.body()).contains("/committee/entity?id=1"));
    }

    @Test
    void twoNodesRemindAnalystsOfAnExpiryOnce() {
        rating.act("2025-04-01", Asks.expertRa("ESG-II"));
        account("anna", "analyst", null);
        account("limited", "analyst", plant + 1);
        ExpiryReminders reminders = services.get(ExpiryReminders.class);

        TestRegister.together(2, node -> register.call(reminders::remindBatch));
        register.call(reminders::remindBatch);

        assertThat(mailbox.deliver()).singleElement().satisfies(mail -> {
            assertThat(mail.to()).isEqualTo("anna@example.org");
            assertThat(mail.subject()).isEqualTo("Истекает срок действия 1 рейтинга / 1 rating is about to expire");
            assertThat(mail.body()).contains("«Завод»", "valid until 2026-04-01");
        });
    }

    private void account(String name, String roles, Long onlyEntity) {
        register.execute("""
                insert into account (name, name_key, password_hash, roles, entity_ids, email, created_at)
                values ('%1$s', '%1$s', '', '{%2$s}', %3$s, '%1$s@example.org', now())""".formatted(name, roles, onlyEntity == null ? "null" : "'{" + onlyEntity + "}'"));
    }
}
