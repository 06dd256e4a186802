package org.esgrating.register.action;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import org.esgrating.register.rating.LifecycleFaults;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.storage.Sql;

/** Looks up the entities that ratings are about. */
@ApplicationScoped
public class Subjects {

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    /**
     * The entity with this id.
     *
     * @throws Refusal if there is none
     */
    public Subject get(long id) {
        return Sql.first(em, "select kind, name from entity where id = ?", id)
                .map(row -> new Subject(id, row.text("kind"), row.text("name")))
                .orElseThrow(() -> new Refusal(
                        Refusal.Kind.NOT_FOUND,
                        "entity",
                        LifecycleFaults.NOT_FOUND,
                        Text.of("В реестре нет объекта %s.", "The register has no entity %s.", id)));
    }
}
