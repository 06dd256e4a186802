package org.esgrating.register.dossier;

import java.time.LocalDate;
import org.esgrating.table.read.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * How dossiers are started from a table. A null methodology is refused.
 *
 * @param profile of the rows that name none
 * @param source of every answer in the table, as is the {@code dataDate}
 * @param addEntities whether a row that matches no entity adds one
 */
public record TableStart(
        @Nullable String methodology,
        @Nullable String profile,
        @Nullable String source,
        @Nullable LocalDate dataDate,
        boolean addEntities,
        ReadOptions options) {}
