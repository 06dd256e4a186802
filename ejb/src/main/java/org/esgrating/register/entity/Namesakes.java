package org.esgrating.register.entity;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.esgrating.names.CompanyNames;
import org.esgrating.register.action.StoredJson;
import org.esgrating.request.Faults;
import org.esgrating.scoring.Warning;
import org.esgrating.storage.Sql;
import org.jspecify.annotations.Nullable;

/** Finds entities of one kind that share a name, in any spelling, and so may have been entered twice. */
@ApplicationScoped
public class Namesakes {

    private static final int MOST_OF_ONE = 10;
    private static final String OF_ENTITY = """
            select distinct other.id, other.kind, other.name
            from entity e
                join entity_spelling own on own.entity_id = e.id
                join entity_spelling same on same.normal = own.normal
                join entity other on other.id = same.entity_id and other.kind = e.kind
            where e.id = ? and other.duplicate_of is null and other.id <> coalesce(e.duplicate_of, e.id)
            order by other.id limit ?""";
    private static final String OF_NAMES = """
            select distinct on (normal, kind) normal, id, kind, name
            from entity_spelling join entity on id = entity_id
            where normal in (select json_array_elements_text(cast(? as json)))
              and duplicate_of is null and coalesce(import_id <> ?, true)
            order by normal, kind, id""";

    private record Name(@Nullable String kind, String spelling) {}

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    List<Entities.Brief> of(long id) {
        return Sql.rows(em, OF_ENTITY, id, MOST_OF_ONE).stream()
                .map(Entities.Brief::of)
                .toList();
    }

    /**
     * A warning for each of the first rows whose name the register or an earlier row has.
     *
     * @param importId the import that the rows were stored by, or 0
     */
    List<Warning> among(List<ImportRow> rows, long importId) {
        Function<ImportRow, Optional<Entities.Brief>> stored = stored(rows, importId);
        Map<Name, ImportRow> earlier = new HashMap<>();
        List<Warning> warnings = new ArrayList<>();
        for (int i = 0; i < rows.size() && warnings.size() < Faults.MOST; i++) {
            ImportRow row = rows.get(i);
            Entities.Brief namesake = stored.apply(row).orElse(null);
            ImportRow first = earlier.putIfAbsent(spelled(row), row);
            if (namesake != null) {
                warnings.add(EntityWarnings.namesake(row.field("name"), namesake));
            } else if (first != null) {
                warnings.add(EntityWarnings.repeatedName(row.field("name"), nameOf(row), first.place()));
            }
        }
        return List.copyOf(warnings);
    }

    /** For any of these rows, the first entity of its kind and name that the given import did not store. */
    Function<ImportRow, Optional<Entities.Brief>> stored(List<ImportRow> rows, long importId) {
        String spellings = StoredJson.strings(
                        rows.stream().map(row -> spelled(row).spelling).toList())
                .toString();
        Map<Name, Entities.Brief> stored = Sql.rows(em, OF_NAMES, spellings, importId).stream()
                .collect(Collectors.toMap(row -> new Name(row.text("kind"), row.text("normal")), Entities.Brief::of));
        return row -> stored.isEmpty() ? Optional.empty() : Optional.ofNullable(stored.get(spelled(row)));
    }

    private static Name spelled(ImportRow row) {
        return new Name(row.draft().kind(), CompanyNames.normalise(nameOf(row)));
    }

    private static String nameOf(ImportRow row) {
        return Objects.requireNonNullElse(row.draft().name(), "");
    }
}
