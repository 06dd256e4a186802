package org.esgrating.register.entity;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.esgrating.access.Caller;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Text;
import org.esgrating.storage.Sql;

/**
 * Keeps sole traders' identifiers from strangers. All of them go, not only the personal ones, since an LEI leads to the
 * others and an OKTMO says where the person lives.
 */
@ApplicationScoped
public class SoleTraders {
    /** Holds for a row of {@code entity} that a stranger may find by an identifier. */
    static final String NOT_ONE = "not (select sole_trader from published_entity p where p.id = entity.id)";

    // Loose on purpose: a key may have a prefix, a typing mistake or a lost leading zero, and still name the person.
    private static final Pattern LOOKS_PERSONAL = Pattern.compile("[0-9]{11}|[ABCEHKM][ABCEHKMOPT][0-9]{7}");

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    Caller caller;

    /** Whether a text that a user chose, such as a ranking's key, may hold a person's identifier. */
    public static boolean looksPersonal(String text) {
        return LOOKS_PERSONAL
                .matcher(Scheme.compact(text).replaceAll("[^0-9A-Z]", ""))
                .find();
    }

    /** Those of the entities whose identifiers the caller may not see. For an account there are none. */
    public Set<Long> hiddenAmong(Collection<Long> ids) {
        if (!caller.isStranger()) {
            return Set.of();
        }
        String sql = "select id from published_entity where sole_trader and id = any (cast(? as bigint[]))";
        return Sql.rows(em, sql, Sql.array(ids)).stream()
                .map(row -> row.number("id"))
                .collect(Collectors.toSet());
    }

    public boolean isHidden(long id) {
        return !hiddenAmong(List.of(id)).isEmpty();
    }

    /** The entities as the caller may see them. */
    List<Entity> shown(List<Entity> entities) {
        Set<Long> hidden = hiddenAmong(entities.stream().map(Entity::id).toList());
        return entities.stream()
                .map(each -> hidden.contains(each.id()) ? withoutIdentifiers(each) : each)
                .toList();
    }

    /** What a stranger is told of an identifier that gives nothing, whether or not a sole trader has it. */
    public static Fault notFound(Fault unknown) {
        Text message = new Text(
                "Объект с таким идентификатором не найден. Без входа в сервис индивидуального предпринимателя можно найти только по имени.",
                "No entity was found by this identifier. Without an account, sole traders are found only by name.");
        return new Fault(unknown.id(), unknown.code(), message);
    }

    private static Entity withoutIdentifiers(Entity entity) {
        return new Entity(
                entity.id(),
                entity.kind(),
                entity.name(),
                entity.otherNames(),
                Map.of(),
                entity.industry(),
                entity.parentId(),
                entity.parentName(),
                entity.version());
    }
}
