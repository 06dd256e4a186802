package org.esgrating.register.entity;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.esgrating.register.rating.Coded;
import org.esgrating.storage.Sql;

/** Reads which identifiers of an entity are confirmed, and which entities are one and the same. */
@ApplicationScoped
public class Identities {

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    Entities entities;

    /** The entity that this one duplicates. */
    public Optional<Entities.Brief> originalOf(long id) {
        return briefs("id = (select duplicate_of from entity where id = ?)", id).stream()
                .findFirst();
    }

    public List<IdentifierChange> unconfirmed(long id) {
        return Sql.rows(em, "select scheme, confirmed, present from identifier_change where entity_id = ?", id).stream()
                .map(row -> new IdentifierChange(
                        Coded.of(Scheme.values(), row.text("scheme")),
                        row.optionalText("confirmed"),
                        row.optionalText("present")))
                .sorted(Comparator.comparing(IdentifierChange::scheme))
                .toList();
    }

    List<Entities.Brief> duplicatesOf(long id) {
        return briefs("duplicate_of = ?", id);
    }

    /** The entity's versions from the last confirmed one on, without the present; empty if the present is confirmed. */
    List<Revision> sinceConfirmed(long id) {
        Long confirmed = Sql.rows(em, "select confirmed_version from entity where id = ?", id)
                .get(0)
                .optionalNumber("confirmed_version");
        return confirmed == null
                ? List.of()
                : entities.revisions(id).stream()
                        .filter(each -> each.entity().version() >= confirmed)
                        .toList();
    }

    private List<Entities.Brief> briefs(String condition, long id) {
        return Sql.rows(em, "select id, kind, name from entity where " + condition + " order by id", id).stream()
                .map(Entities.Brief::of)
                .toList();
    }
}
