package org.esgrating.register.entity;

import java.util.List;
import org.esgrating.scoring.Warning;
import org.esgrating.view.Doc;
import org.esgrating.view.Inline;
import org.jspecify.annotations.Nullable;

/** An entity, with what bears on whose ratings are its own. */
public record EntityDetails(
        @Inline Entity entity,

        @Doc("The entity that it duplicates, and whose ratings its identifiers give.")
        Entities.@Nullable Brief duplicateOf,

        List<Entities.Brief> duplicates,
        List<IdentifierChange> unconfirmed,

        @Doc("Up to 10 other entities of its kind that share one of its names.")
        List<Entities.Brief> namesakes,

        List<Warning> warnings) {}
