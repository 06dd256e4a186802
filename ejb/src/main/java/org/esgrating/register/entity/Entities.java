package org.esgrating.register.entity;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.esgrating.register.proposal.Slice;
import org.esgrating.register.rating.Coded;
import org.esgrating.scoring.Refusal;
import org.esgrating.storage.Sql;
import org.esgrating.view.SchemaName;

/** Reads the entities. */
@ApplicationScoped
public class Entities {

    // A stored name has no line break, so one can part them.
    private static final String COLUMNS =
            "e.id, e.kind, e.name, array_to_string(e.other_names, chr(10)) as other_names, e.industry,"
                    + " e.parent_id, (select name from entity p where p.id = e.parent_id) as parent_name, e.version,"
                    + " e.inn, e.ogrn, e.unp, e.oktmo, e.lei";

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    /** An entity, as far as checks and lists need it. */
    @SchemaName("BriefEntity")
    public record Brief(long id, EntityKind kind, String name) {

        /** The columns id, kind and name. */
        public static Brief of(Sql.Row row) {
            return new Brief(row.number("id"), Coded.of(EntityKind.values(), row.text("kind")), row.text("name"));
        }
    }

    /**
     * The entity with this id.
     *
     * @throws Refusal if there is none
     */
    public Entity get(long id) {
        return Sql.first(em, "select " + COLUMNS + " from entity e where id = ?", id)
                .map(Entities::entity)
                .orElseThrow(() -> new Refusal(
                        Refusal.Kind.NOT_FOUND, List.of(EntityFaults.unknown("entity", String.valueOf(id)))));
    }

    List<Revision> revisions(long id) {
        String sql =
                "select " + COLUMNS + ", replaced_by, replaced_at from entity_revision e where id = ? order by version";
        return Sql.rows(em, sql, id).stream()
                .map(row -> new Revision(entity(row), row.text("replaced_by"), row.instant("replaced_at")))
                .toList();
    }

    Slice<Entity> search(SearchQuery query, int offset, int limit) {
        String from = " from entity e where " + query.condition();
        List<Object> parameters = new ArrayList<>(query.parameters());
        long total = Sql.number(em, "select count(*)" + from, parameters.toArray());
        parameters.addAll(query.orderParameters());
        parameters.addAll(List.of(limit, offset));
        String page = "select " + COLUMNS + from + " order by " + query.order() + " limit ? offset ?";
        return new Slice<>(
                Sql.rows(em, page, parameters.toArray()).stream()
                        .map(Entities::entity)
                        .toList(),
                total);
    }

    Map<Identifier, Brief> owners(Collection<Identifier> identifiers) {
        List<Identifier> distinct = identifiers.stream().distinct().toList();
        Owners owners = Owners.of(distinct);
        return Sql.rows(em, owners.sql(), owners.parameters().toArray()).stream()
                .collect(Collectors.toMap(row -> distinct.get((int) row.number("place")), Brief::of));
    }

    Map<Long, Brief> briefs(Set<Long> ids) {
        return Sql.rows(em, "select id, kind, name from entity where id = any (cast(? as bigint[]))", Sql.array(ids))
                .stream()
                .collect(Collectors.toMap(row -> row.number("id"), Brief::of));
    }

    List<Long> importedBy(long importId) {
        return Sql.rows(em, "select id from entity where import_id = ? order by id", importId).stream()
                .map(row -> row.number("id"))
                .toList();
    }

    /** Whether one entity is the other, or lies under it at any depth. */
    boolean isWithin(long id, long ancestor) {
        String sql = """
                with recursive line (id) as (
                    select cast(? as bigint) union select parent_id from entity join line using (id))
                select 1 from line where id = ?""";
        return Sql.first(em, sql, id, ancestor).isPresent();
    }

    boolean isKindInUse(long id) {
        String sql = """
                select 1 from proposal where entity_id = ?
                union all select 1 from entity_proposal where ? in (entity_id, original_id)
                union all select 1 from entity where parent_id = ? limit 1""";
        return Sql.first(em, sql, id, id, id).isPresent();
    }

    static Map<Scheme, String> identifiers(Sql.Row row) {
        Map<Scheme, String> identifiers = new EnumMap<>(Scheme.class);
        for (Scheme scheme : Scheme.values()) {
            String code = row.optionalText(scheme.id());
            if (code != null) {
                identifiers.put(scheme, code);
            }
        }
        return Collections.unmodifiableMap(identifiers);
    }

    private static Entity entity(Sql.Row row) {
        return new Entity(
                row.number("id"),
                Coded.of(EntityKind.values(), row.text("kind")),
                row.text("name"),
                row.text("other_names").lines().toList(),
                identifiers(row),
                row.optionalText("industry"),
                row.optionalNumber("parent_id"),
                row.optionalText("parent_name"),
                (int) row.number("version"));
    }
}
