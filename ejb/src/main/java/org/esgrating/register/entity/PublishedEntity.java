package org.esgrating.register.entity;

import java.util.Map;
import org.esgrating.view.Doc;
import org.esgrating.view.Inline;
import org.esgrating.view.Shown;
import org.jspecify.annotations.Nullable;

@Doc("An entity beside its ratings. Its identifiers are the approved ones; a stranger gets none of a sole trader's.")
public record PublishedEntity(
        long id,
        EntityKind kind,
        String name,
        @Inline Map<Scheme, String> identifiers,
        @Nullable String industry,
        @Shown("parent") @Nullable Long parentId,

        @Doc("The entity that it duplicates, and that has the ratings from then on.") @Nullable
        Long duplicateOf) {}
