package org.esgrating.register.entity;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.Json;
import jakarta.json.stream.JsonGenerator;
import jakarta.json.stream.JsonGeneratorFactory;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.esgrating.access.Caller;
import org.esgrating.register.action.Ledger;
import org.esgrating.storage.Sql;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** Stores rows that have been admitted, each table by one statement. */
@ApplicationScoped
public class EntityWriter {

    private static final JsonGeneratorFactory GENERATORS = Json.createGeneratorFactory(Map.of());
    private static final String FIELDS = "kind, name, other_names, inn, ogrn, unp, oktmo, lei, industry, parent_id";
    private static final String GIVEN = "json_populate_recordset(cast(null as entity), cast(? as json))";

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    Ledger ledger;

    @Inject
    Caller caller;

    @Inject
    BusinessClock clock;

    /** Writers take turns until they commit, so that what one has checked (identifiers, parents) stays true. */
    void lock() {
        Sql.update(em, "do $$ begin perform pg_advisory_xact_lock(hashtext('entity')); end $$");
    }

    long startImport() {
        String sql = "insert into entity_import (author, imported_at) values (?, cast(? as timestamptz)) returning id";
        return Sql.number(em, sql, caller.name(), clock.now());
    }

    /** Returns the new ids, which rise in the order of the rows. */
    List<Long> insert(ImportValidator validator, @Nullable Long importId) {
        String draw = "select nextval('entity_id_seq') as id from generate_series(1, ?) order by 1";
        List<Long> ids = Sql.rows(em, draw, validator.candidates().size()).stream()
                .map(row -> row.number("id"))
                .toList();
        Sql.update(
                em,
                "insert into entity (import_id, id, " + FIELDS + ") select cast(? as bigint), id, " + FIELDS + " from "
                        + GIVEN,
                importId == null ? null : importId.toString(),
                json(validator, ids));
        spell(validator, ids);
        // A new entity takes the lines of approved rankings that fit it and have no entity yet.
        ledger.lock();
        Sql.update(em, """
                insert into ranking_entity
                select m.* from ranking_match m join ranking r on r.id = m.ranking_id and r.status = 'approved'
                where m.entity_id between ? and ? on conflict do nothing""", ids.get(0), ids.get(ids.size() - 1));
        return ids;
    }

    /** Where the identifiers give or once gave ratings, it remembers the version that had the confirmed ones. */
    void replace(long id, ImportValidator validator) {
        // An approval comes wholly before the amendment, or sees it.
        ledger.lock();
        Sql.update(em, """
                update entity e set confirmed_version = version
                where id = ? and confirmed_version is null
                  and (duplicate_of is not null
                       or exists (select from entity where duplicate_of = e.id)
                       or exists (select from rating_action where entity_id = e.id))""", id);
        Sql.update(
                em,
                "insert into entity_revision (id, version, " + FIELDS + ", replaced_by, replaced_at)"
                        + " select id, version, " + FIELDS + ", ?, cast(? as timestamptz) from entity where id = ?",
                caller.name(),
                clock.now(),
                id);
        Sql.update(
                em,
                "update entity set version = version + 1, (" + FIELDS + ") = (select " + FIELDS + " from " + GIVEN
                        + ") where id = ?",
                json(validator, List.of(id)),
                id);
        Sql.update(em, """
                update entity e set confirmed_version = null
                where id = ? and not exists (select from identifier_change where entity_id = e.id)""", id);
        Sql.update(em, "delete from entity_spelling where entity_id = ?", id);
        spell(validator, List.of(id));
    }

    private void spell(ImportValidator validator, List<Long> ids) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = GENERATORS.createGenerator(text).writeStartArray()) {
            for (int i = 0; i < ids.size(); i++) {
                for (String spelling : validator.candidates().get(i).spellings()) {
                    json.writeStartObject()
                            .write("entity_id", ids.get(i))
                            .write("normal", spelling)
                            .writeEnd();
                }
            }
            json.writeEnd();
        }
        Sql.update(
                em,
                "insert into entity_spelling select * from json_populate_recordset(cast(null as entity_spelling), cast(? as json))",
                text.toString());
    }

    private static String json(ImportValidator validator, List<Long> ids) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = GENERATORS.createGenerator(text).writeStartArray()) {
            for (int i = 0; i < ids.size(); i++) {
                Candidate row = validator.candidates().get(i);
                json.writeStartObject()
                        .write("id", ids.get(i))
                        .write("kind", requireNonNull(row.kind()).id())
                        .write("name", row.name());
                row.codes().forEach((scheme, code) -> json.write(scheme.id(), code));
                Optional.ofNullable(row.industry()).ifPresent(industry -> json.write("industry", industry));
                Optional.ofNullable(validator.parentOf(i, ids)).ifPresent(parent -> json.write("parent_id", parent));
                json.writeStartArray("other_names");
                row.otherNames().forEach(json::write);
                json.writeEnd().writeEnd();
            }
            json.writeEnd();
        }
        return text.toString();
    }
}
