package org.esgrating.register.rating;

import org.esgrating.view.Shown;

/** A departure from the methodology. It is published with its action. */
public record Deviation(
        @Shown("deviation") String description,
        @Shown("deviationReason") String reason) {}
