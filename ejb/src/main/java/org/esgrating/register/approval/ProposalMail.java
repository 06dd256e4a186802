package org.esgrating.register.approval;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.esgrating.access.Account;
import org.esgrating.access.Caller;
import org.esgrating.access.Directory;
import org.esgrating.access.Roles;
import org.esgrating.outbox.Mail;
import org.esgrating.outbox.Outbox;
import org.esgrating.scoring.Text;
import org.esgrating.storage.Sql;

/** Tells the committee members who may vote on a new proposal that it waits. */
@ApplicationScoped
public class ProposalMail {
    private record Wording(Text subject, String page) {}

    private static final Map<String, Wording> KINDS = Map.of(
            "proposal", new Wording(new Text("о рейтинге", "on a rating"), "/committee/proposal"),
            "entity-proposal", new Wording(new Text("об объекте", "on an entity"), "/committee/entity"),
            "ranking-proposal", new Wording(new Text("о рэнкинге", "on a ranking"), "/committee/ranking"),
            "edition-proposal", new Wording(new Text("о редакции методологии", "on an edition"), "/editions/proposal"));

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    Outbox outbox;

    @Inject
    Directory directory;

    @Inject
    Conflicts conflicts;

    @Inject
    Caller caller;

    /** Of a proposal that the caller has just stored. */
    public void waits(DecisionKind kind, long id) {
        if (!outbox.isOn()) {
            return;
        }
        em.flush();
        Wording wording = requireNonNull(KINDS.get(kind.table().subject()));
        Set<Long> entities = kind.entities(id);
        Set<String> coauthors = kind.coauthors(id);
        Sql.Row entity = kind.table().perEntity()
                ? Sql.rows(
                                em,
                                "select e.id, e.name from " + kind.table().name()
                                        + " p join entity e on e.id = p.entity_id where p.id = ?",
                                id)
                        .get(0)
                : null;
        Text subject = Text.of(
                        "Предложение № %s %s ожидает решения",
                        "Proposal %s %s awaits a decision", id, wording.subject())
                .then(entity == null ? Text.same("") : Text.same(": ").then(Text.quoted(entity.text("name"))));
        Text body = Text.of("%s. Автор — %s.", "%s. Its author is %s.", subject, directory.signature(caller.name()));
        for (Account member : directory.withRole(Roles.COMMITTEE)) {
            String address = member.contact().email();
            List<Long> scope = member.entities();
            if (address != null
                    && !member.name().equals(caller.name())
                    && !coauthors.contains(member.name())
                    && (scope == null || (entity != null && scope.contains(entity.number("id"))))
                    && !conflicts.bars(member.name(), () -> entities)) {
                outbox.send(new Mail(address, subject, body, wording.page() + "?id=" + id));
            }
        }
    }
}
