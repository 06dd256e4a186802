package org.esgrating.register.entity;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import org.esgrating.names.CompanyNames;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.UserText;

/** A search as SQL over {@code entity e}. Whatever the user wrote goes in parameters. */
record SearchQuery(String condition, List<String> parameters, String order, List<String> orderParameters) {

    /**
     * Names are in alphabetical order, after those that are the very text.
     *
     * @param stranger whether no identifier may find a sole trader
     * @throws Refusal if the text is too long, or an identifier is not valid
     */
    static SearchQuery of(EntitySearch search, boolean stranger) {
        List<Fault> faults = new ArrayList<>();
        List<String> conditions = new ArrayList<>(List.of("true"));
        List<String> parameters = new ArrayList<>();
        new TreeMap<>(search.identifiers()).forEach((scheme, written) -> {
            conditions.add("id in (" + holder(scheme, stranger) + ")");
            scheme.read(written)
                    .ifPresentOrElse(
                            identifier -> parameters.add(identifier.code()),
                            () -> faults.add(scheme.faultOf(scheme.id(), written)));
        });
        if (search.kind() != null) {
            conditions.add("kind = ?");
            parameters.add(search.kind().id());
        }
        if (search.parentId() != null) {
            conditions.add("parent_id = cast(? as bigint)");
            parameters.add(search.parentId().toString());
        }
        String text = Objects.requireNonNullElse(search.text(), "");
        UserText.check("q", text, Candidate.LONGEST_NAME).ifPresent(faults::add);
        Refusal.ifAny(faults);
        if (text.isBlank()) {
            return new SearchQuery(String.join(" and ", conditions), parameters, "e.sort_name, e.id", List.of());
        }
        String spelling = CompanyNames.normalise(text);
        conditions.add("id in (" + matches(text, spelling, stranger, parameters) + ")");
        return new SearchQuery(
                String.join(" and ", conditions),
                parameters,
                "e.id not in (select entity_id from entity_spelling where normal = ?), e.sort_name, e.id",
                List.of(spelling));
    }

    private static String matches(String text, String spelling, boolean stranger, List<String> parameters) {
        String byName = "select entity_id from entity_spelling where strpos(normal, nullif(?, '')) > 0";
        parameters.add(spelling);
        Identifier identifier = Scheme.recognise(text).orElse(null);
        if (identifier == null) {
            return byName;
        }
        parameters.add(identifier.code());
        return byName + " union " + holder(identifier.scheme(), stranger);
    }

    private static String holder(Scheme scheme, boolean stranger) {
        return "select id from entity where " + scheme.column() + " = ?"
                + (stranger ? " and " + SoleTraders.NOT_ONE : "");
    }
}
