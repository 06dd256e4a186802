package org.esgrating.register.dossier;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esgrating.names.CompanyNames;
import org.esgrating.register.entity.Identifier;
import org.esgrating.register.entity.Scheme;
import org.esgrating.storage.Sql;
import org.esgrating.table.subject.SubjectField;
import org.esgrating.table.subject.SubjectRow;

/** Finds the entity that a table's row is about: by an identifier, or else by its name in any spelling. */
@ApplicationScoped
public class RowMatcher {
    static final List<SubjectField> IDENTIFIERS =
            Stream.of(Scheme.values()).map(RowMatcher::field).toList();

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    /** The identifiers in the row's own columns for them. One that is not valid becomes a fault of the row. */
    static List<Identifier> identifiers(SubjectRow row) {
        List<Identifier> identifiers = new ArrayList<>();
        for (Scheme scheme : Scheme.values()) {
            String written = row.checkedIdentifier(
                    field(scheme), code -> scheme.read(code).isPresent());
            if (written != null) {
                scheme.read(written)
                        .ifPresentOrElse(
                                identifiers::add, () -> row.refuse(List.of(scheme.faultOf(scheme.id(), written))));
            }
        }
        return identifiers;
    }

    /** The entities that fit, with a duplicate's original in its place. More than one means that the row is ambiguous. */
    List<Long> matches(SubjectRow row, List<Identifier> identifiers, List<String> kinds) {
        List<Identifier> known = Stream.concat(
                        identifiers.stream(), Optional.ofNullable(row.key()).flatMap(Scheme::recognise).stream())
                .toList();
        List<Long> owners = known.stream()
                .flatMap(each -> ids("entity where " + each.scheme().column() + " = ?", each.code()))
                .distinct()
                .toList();
        String name = row.name();
        if (!owners.isEmpty() || name == null) {
            return owners;
        }
        // A namesake that has another code of the row's scheme is another entity.
        String uncoded = known.stream()
                .map(each -> " and " + each.scheme().column() + " is null")
                .collect(Collectors.joining());
        return ids(
                        "entity join entity_spelling on entity_id = id where normal = ? and kind = any (cast(? as text[]))"
                                + uncoded,
                        CompanyNames.normalise(name),
                        Sql.array(kinds))
                .toList();
    }

    private Stream<Long> ids(String from, Object... parameters) {
        return Sql.rows(em, "select distinct coalesce(duplicate_of, id) as id from " + from + " order by 1", parameters)
                .stream()
                .map(row -> row.number("id"));
    }

    private static SubjectField field(Scheme scheme) {
        return new SubjectField(scheme.id(), scheme.label(), List.of());
    }
}
