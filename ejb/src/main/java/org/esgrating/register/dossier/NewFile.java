package org.esgrating.register.dossier;

import org.jspecify.annotations.Nullable;

/**
 * What a file is called, and what it supports. A null name is refused.
 *
 * @param document the id of a document that the methodology asks for
 */
public record NewFile(
        @Nullable String name,
        @Nullable String question,
        @Nullable String document) {}
