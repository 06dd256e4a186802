package org.esgrating.register.entity;

import java.util.Collection;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.esgrating.storage.Sql;

/** A valid identifier in the form in which it is compared; an OKTMO has all 11 digits. See {@link Scheme#read}. */
public record Identifier(Scheme scheme, String code) {

    /**
     * A query for (scheme, code, id, kind, name) of the entities that have any of some identifiers.
     *
     * @param parameters an array of codes for each scheme that occurs
     */
    public record Owners(String sql, List<String> parameters) {

        public static Owners of(Collection<Identifier> identifiers) {
            // With no identifiers at all, there must still be a query.
            Map<Scheme, Set<String>> codes = new EnumMap<>(Map.of(Scheme.INN, new HashSet<>()));
            identifiers.forEach(each ->
                    codes.computeIfAbsent(each.scheme, first -> new HashSet<>()).add(each.code));
            return new Owners(
                    codes.keySet().stream()
                            .map(scheme -> "select '" + scheme.name() + "' as scheme, code, id, kind, name"
                                    + " from unnest(cast(? as text[])) code join entity on " + scheme.column()
                                    + " = code")
                            .collect(Collectors.joining(" union all ")),
                    codes.values().stream().map(Sql::array).toList());
        }
    }

    /** The first two columns of a row of {@link Owners}. */
    public static Identifier of(Sql.Row row) {
        return new Identifier(Scheme.valueOf(row.text(0)), row.text(1));
    }
}
