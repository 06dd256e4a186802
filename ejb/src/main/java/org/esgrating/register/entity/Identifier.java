package org.esgrating.register.entity;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.esgrating.storage.Sql;

/** A valid identifier in the form in which it is compared; an OKTMO has all 11 digits. See {@link Scheme#read}. */
public record Identifier(Scheme scheme, String code) {

    /** The text of a query for (scheme, code, entity_id) of those identifiers that are known; see {@link #parameters}. */
    public static final String OWNERS = Arrays.stream(Scheme.values())
            .map(scheme -> "select '%s' as scheme, code, id as entity_id".formatted(scheme.id())
                    + " from unnest(cast(? as text[])) code join entity on %s = code".formatted(scheme.column()))
            .collect(Collectors.joining(" union all "));

    /** The parameters of {@link #OWNERS}: an array of codes for each scheme. A valid code needs no quoting. */
    public static List<String> parameters(Collection<Identifier> identifiers) {
        return Arrays.stream(Scheme.values())
                .map(scheme -> identifiers.stream()
                        .filter(identifier -> identifier.scheme == scheme)
                        .map(Identifier::code)
                        .distinct()
                        .collect(Collectors.joining(",", "{", "}")))
                .toList();
    }

    /** The first two columns of a row of {@link #OWNERS}. */
    public static Identifier of(Sql.Row row) {
        return new Identifier(Scheme.valueOf(row.text(0).toUpperCase(Locale.ROOT)), row.text(1));
    }
}
