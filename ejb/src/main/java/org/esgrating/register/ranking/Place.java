package org.esgrating.register.ranking;

import org.esgrating.view.Inline;
import org.esgrating.view.SchemaName;
import org.esgrating.view.Shown;

/** An entity's line in a published ranking. */
@SchemaName("RankingPlace")
public record Place(
        @Shown("ranking") long rankingId,
        String methodology,
        int year,
        @Inline Line line) {}
