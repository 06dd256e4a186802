package org.esgrating.register.statistics;

import org.esgrating.scoring.Rational;
import org.esgrating.view.Doc;
import org.esgrating.view.OmitNull;
import org.jspecify.annotations.Nullable;

/** Some ratings, and their share of a whole. */
public record GradeCount(
        @OmitNull @Nullable String grade,
        long count,

        @Doc("From 0 to 1, to six places; null if there is nothing to divide by.") @Nullable
        Rational share) {}
