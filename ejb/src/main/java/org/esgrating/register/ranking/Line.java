package org.esgrating.register.ranking;

import org.esgrating.view.Doc;
import org.esgrating.view.Inline;
import org.esgrating.view.SchemaName;
import org.esgrating.view.Shown;
import org.jspecify.annotations.Nullable;

/**
 * A result, and the entity of the register that it is about.
 */
@SchemaName("RankingLine")
public record Line(
        @Inline Result result,

        @Shown("entity") @Doc("Null if no entity fits, or several do.") @Nullable
        Long entityId,

        @Doc("inn or name.") @Nullable String matchedBy) {}
