package org.esgrating.register.entity;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import org.esgrating.access.Caller;
import org.esgrating.register.rating.Coded;
import org.esgrating.storage.Sql;

/** Reads the entities that go with a page of ratings or actions, in one query. It checks no roles. */
@ApplicationScoped
public class PublishedEntities {

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    Caller caller;

    /** By id, in that order. */
    public Map<Long, PublishedEntity> of(Collection<Long> ids) {
        boolean stranger = caller.isStranger();
        Map<Long, PublishedEntity> found = new TreeMap<>();
        for (Sql.Row row :
                Sql.rows(em, "select * from published_entity where id = any (cast(? as bigint[]))", Sql.array(ids))) {
            found.put(
                    row.number("id"),
                    new PublishedEntity(
                            row.number("id"),
                            Coded.of(EntityKind.values(), row.text("kind")),
                            row.text("name"),
                            stranger && row.flag("sole_trader") ? Map.of() : Entities.identifiers(row),
                            row.optionalText("industry"),
                            row.optionalNumber("parent_id"),
                            row.optionalNumber("duplicate_of")));
        }
        return found;
    }
}
