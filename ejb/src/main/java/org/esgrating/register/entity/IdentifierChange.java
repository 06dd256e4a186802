package org.esgrating.register.entity;

import org.esgrating.view.Doc;
import org.jspecify.annotations.Nullable;

@Doc("An identifier that was added, replaced or removed, and that no second person has confirmed yet.")
public record IdentifierChange(
        Scheme scheme,
        @Doc("Null if it was added.") @Nullable String confirmed,
        @Doc("Null if it was removed.") @Nullable String present) {}
