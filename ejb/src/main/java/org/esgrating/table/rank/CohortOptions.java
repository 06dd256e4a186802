package org.esgrating.table.rank;

import java.util.Map;
import org.esgrating.table.read.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * What a user says about a cohort's file.
 *
 * @param profile for {@code forbes}: of the participants that name none
 * @param base for {@code infragreen}: a shipped base of sources, such as {@code 2023}
 * @param aliases for {@code infragreen}: added to those of the file, whose own come first
 */
public record CohortOptions(
        @Nullable String profile, @Nullable String base, ReadOptions file, Map<String, String> aliases) {
    public static final CohortOptions NONE = new CohortOptions(null, null, ReadOptions.NONE);

    public CohortOptions(@Nullable String profile, @Nullable String base, ReadOptions file) {
        this(profile, base, file, Map.of());
    }
}
