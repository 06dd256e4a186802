package org.esgrating.register.action;

import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.LocalDate;
import java.util.List;
import org.esgrating.access.Account;
import org.esgrating.access.Directory;
import org.esgrating.access.Roles;
import org.esgrating.journal.Chain;
import org.esgrating.methodology.Catalog;
import org.esgrating.outbox.Mail;
import org.esgrating.outbox.Outbox;
import org.esgrating.scoring.Text;
import org.esgrating.storage.Sql;
import org.esgrating.time.BusinessClock;

/** Says once in each term that a rating is about to expire: to watchlists and webhooks, and to analysts by mail. */
@Stateless
@PermitAll
public class ExpiryReminders {
    /** An expiry is near from so many days before the rating's last. */
    public static final int NOTICE_DAYS = 60;

    // Approvals wait while a batch holds the chain.
    private static final String DUE = """
            select entity_id, name, methodology, action_id, valid_until from rating r join entity e on e.id = entity_id
            where status <> 'withdrawn' and valid_until between cast(? as date) and cast(? as date) and not exists (
                select from register_change c where c.kind = 'expiring'
                and (c.entity_id, c.methodology, c.valid_until) = (r.entity_id, r.methodology, r.valid_until))
            order by valid_until, entity_id, methodology limit 100""";

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    ChangeLog changes;

    @Inject
    Directory directory;

    @Inject
    Outbox outbox;

    @Inject
    Catalog catalog;

    @Inject
    BusinessClock clock;

    /** Reminds of some of the expiries that are near, and says how many. Of several nodes, only the first finds each. */
    @TransactionAttribute(TransactionAttributeType.REQUIRES_NEW)
    public int remindBatch() {
        Chain.ACTIONS.lock(em);
        LocalDate today = clock.today();
        List<Sql.Row> due = Sql.rows(em, DUE, today, today.plusDays(NOTICE_DAYS));
        due.forEach(row -> changes.expiring(
                row.number("entity_id"), row.number("action_id"), row.text("methodology"), row.date("valid_until")));
        if (!due.isEmpty() && outbox.isOn()) {
            directory.withRole(Roles.ANALYST).forEach(analyst -> mail(analyst, due));
        }
        return due.size();
    }

    private void mail(Account analyst, List<Sql.Row> due) {
        String address = analyst.contact().email();
        List<Long> scope = analyst.entities();
        List<Text> lines = due.stream()
                .filter(row -> scope == null || scope.contains(row.number("entity_id")))
                .map(row -> Text.of(
                        "%s — %s, действует до %s",
                        "%s: %s, valid until %s",
                        Text.quoted(row.text("name")),
                        catalog.nameOf(row.text("methodology")),
                        row.date("valid_until")))
                .toList();
        if (address != null && !lines.isEmpty()) {
            outbox.send(new Mail(
                    address,
                    Text.of(
                            "Истекает срок действия %s {рейтинга|рейтингов|рейтингов}",
                            "%s {rating is|ratings are} about to expire", lines.size()),
                    Text.of(
                            "Если не пересмотреть эти рейтинги, они будут отозваны по истечении срока действия:\n\n%s",
                            "These ratings will be withdrawn as expired unless they are assessed again:\n\n%s",
                            Text.join(Text.same("\n"), lines)),
                    "/committee"));
        }
    }
}
