package org.esgrating.register.listing;

import org.esgrating.methodology.Catalog;
import org.esgrating.register.entity.EntityKind;
import org.esgrating.register.rating.Coded;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.UserText;
import org.esgrating.storage.Conditions;
import org.jspecify.annotations.Nullable;

/**
 * Whose ratings are wanted. Every part that is given must hold, of the entity as it is now.
 *
 * @param industry as it is written in the register
 * @param parentId takes the entities directly under it
 */
public record RatingScope(
        @Nullable String methodology,
        @Nullable Long entityId,
        @Nullable EntityKind kind,
        @Nullable String industry,
        @Nullable Long parentId) {

    public static final RatingScope ALL = new RatingScope(null, null, null, null, null);

    private static final int LONGEST_INDUSTRY = 500;

    /** Over {@code r}, which has the columns entity_id and methodology, and its {@code entity e}. */
    Conditions conditions() {
        return new Conditions()
                .and("r.methodology = ?", methodology)
                .and("r.entity_id = cast(? as bigint)", entityId)
                .and("e.kind = ?", Coded.idOf(kind))
                .and("e.industry = ?", industry)
                .and("e.parent_id = cast(? as bigint)", parentId);
    }

    void check(Catalog catalog) {
        if (methodology != null) {
            catalog.scorecard(methodology);
        }
        if (industry != null) {
            Refusal.ifAny(UserText.check("industry", industry, LONGEST_INDUSTRY).stream()
                    .toList());
        }
    }
}
