package org.esgrating.table.rank;

import org.esgrating.table.read.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * What a user says about a cohort's file.
 *
 * @param profile for {@code forbes}: of the participants that name none
 * @param base for {@code infragreen}: a shipped base of sources, such as {@code 2023}
 */
public record CohortOptions(
        @Nullable String profile, @Nullable String base, ReadOptions file) {
    public static final CohortOptions NONE = new CohortOptions(null, null, ReadOptions.NONE);
}
