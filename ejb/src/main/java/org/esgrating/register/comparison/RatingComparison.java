package org.esgrating.register.comparison;

import org.esgrating.advice.Comparison;
import org.esgrating.register.action.PublishedAction;
import org.jspecify.annotations.Nullable;

/** Two actions, and the comparison of the assessments that they rest on. An action's grade may be held below its assessment's. */
public record RatingComparison(
        PublishedAction before,
        PublishedAction after,
        Comparison comparison,
        @Nullable Causes causes) {

    /** Of two assessments under one edition. */
    public RatingComparison(PublishedAction before, PublishedAction after, Comparison comparison) {
        this(before, after, comparison, null);
    }
}
