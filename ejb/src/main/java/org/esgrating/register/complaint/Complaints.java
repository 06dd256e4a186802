package org.esgrating.register.complaint;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.function.Consumer;
import org.esgrating.journal.EventType;
import org.esgrating.journal.NewEvent;
import org.esgrating.storage.Sql;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** Stores complaints, whoever files them. It checks no roles. */
@ApplicationScoped
public class Complaints {

    /** Every complaint, with what is needed of its action. */
    static final String ALL = """
            (select c.*, a.entity_id, a.proposal_id, a.author, a.approver, e.name
             from complaint c join rating_action a on a.id = c.action_id join entity e on e.id = a.entity_id) complaints""";

    private static final int MOST_OPEN = 20;

    /** Who files it: an account, or else a dossier's respondent. */
    record Filer(
            String complainant,
            @Nullable String account,
            @Nullable Long dossierId) {}

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    BusinessClock clock;

    /**
     * Stores a complaint whose texts are checked, and gives its id.
     *
     * @param journal records the event in the filer's name
     */
    long file(long actionId, Filer filer, String text, Consumer<NewEvent> journal) {
        long open = Sql.number(
                em,
                "select count(*) from complaint where action_id = ? and answer is null"
                        + " and (filed_by = cast(? as text) or dossier_id = cast(? as bigint))",
                actionId,
                filer.account(),
                filer.dossierId());
        if (open >= MOST_OPEN) {
            throw ComplaintFaults.tooMany(MOST_OPEN);
        }
        long id = Sql.number(
                em,
                "insert into complaint (action_id, complainant, text, filed_by, dossier_id, filed_at)"
                        + " values (?, ?, ?, cast(? as text), cast(? as bigint), cast(? as timestamptz)) returning id",
                actionId,
                filer.complainant(),
                text,
                filer.account(),
                filer.dossierId(),
                clock.now());
        journal.accept(event(EventType.COMPLAINT_FILED, row(id)).with("comment", text));
        return id;
    }

    Sql.Row row(long id) {
        return Sql.first(em, "select * from " + ALL + " where id = ?", id)
                .orElseThrow(() -> ComplaintFaults.notFound(id));
    }

    static NewEvent event(EventType type, Sql.Row complaint) {
        return type.about("complaint", complaint.number("id"))
                .entity(complaint.number("entity_id"))
                .with("action", complaint.number("action_id"));
    }
}
