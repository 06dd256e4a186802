package org.esgrating.register.entity;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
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
                codes.keySet().stream().map(Owners::query).collect(Collectors.joining(" union all ")),
                codes.values().stream()
                        .map(each -> Sql.array(Arrays.asList(each)))
                        .toList());
    }

    private static String query(Scheme scheme) {
        return "select number - 1 as place, id, kind, name"
                + " from unnest(cast(? as text[])) with ordinality given (code, number)"
                + " join entity on " + scheme.column() + " = code";
    }
}
