package org.esgrating.register.entity;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.esgrating.storage.Sql;
import org.jspecify.annotations.Nullable;

/**
 * A query for the entities that have some identifiers. Its columns are {@code place}, the identifier's index in the
 * list, and the entity's {@code id}, {@code kind} and {@code name}.
 *
 * @param parameters for each scheme that occurs, an array as long as the list, with nulls for the other schemes
 */
public record Owners(String sql, List<String> parameters) {

    /** A null in the list matches no entity. */
    public static Owners of(List<? extends @Nullable Identifier> identifiers) {
        return of(identifiers, Owners::holders);
    }

    /**
     * The entities whose ratings the identifiers may give. A duplicate stands for its original, and has its own id in
     * {@code holder_id}. The {@code claim} is {@code confirmed}, {@code unconfirmed}, or {@code former} where the
     * identifier was taken from the entity and that is not confirmed yet.
     */
    public static Owners ofRatings(List<? extends @Nullable Identifier> identifiers) {
        return of(identifiers, Owners::claimants);
    }

    private static Owners of(List<? extends @Nullable Identifier> identifiers, Function<Scheme, String> query) {
        Map<Scheme, @Nullable String[]> codes = new EnumMap<>(Scheme.class);
        for (int place = 0; place < identifiers.size(); place++) {
            Identifier identifier = identifiers.get(place);
            if (identifier != null) {
                codes.computeIfAbsent(identifier.scheme(), first -> new String[identifiers.size()])[place] =
                        identifier.code();
            }
        }
        if (codes.isEmpty()) {
            codes.put(Scheme.INN, new String[0]);
        }
        return new Owners(
                codes.keySet().stream().map(query).collect(Collectors.joining(" union all ")),
                codes.values().stream()
                        .map(each -> Sql.array(Arrays.asList(each)))
                        .toList());
    }

    private static String holders(Scheme scheme) {
        return "select number - 1 as place, id, kind, name"
                + " from unnest(cast(? as text[])) with ordinality given (code, number)"
                + " join entity on " + scheme.column() + " = code";
    }

    private static String claimants(Scheme scheme) {
        String entity = """
                number - 1 as place, id as holder_id, coalesce(duplicate_of, id) as id, kind,
                case when duplicate_of is null then name
                     else (select name from entity original where original.id = e.duplicate_of) end as name""";
        return """
                (with given as (select * from unnest(cast(? as text[])) with ordinality listed (code, number))
                 select %1$s, case when confirmed_version is null then 'confirmed'
                                   when exists (select from identifier_change where entity_id = e.id and scheme = '%2$s')
                                   then 'unconfirmed' else 'confirmed' end as claim
                 from given join entity e on %3$s = code
                 union all
                 select %1$s, 'former'
                 from given join identifier_change on scheme = '%2$s' and confirmed = code join entity e on id = entity_id)""".formatted(entity, scheme.id(), scheme.column());
    }
}
