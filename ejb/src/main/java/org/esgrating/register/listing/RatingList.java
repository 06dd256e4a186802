package org.esgrating.register.listing;

import java.time.LocalDate;
import java.util.List;
import org.esgrating.view.Doc;
import org.jspecify.annotations.Nullable;

@Doc("A page of ratings, in the order of their entities' ids and then of their methodologies.")
public record RatingList(
        LocalDate asOf,
        List<ListedRating> ratings,

        @Doc("What to pass as after; null on the last page. A short or empty page may not be the last.") @Nullable
        String next) {}
