package org.esgrating.register.listing;

import java.time.LocalDate;
import org.esgrating.register.entity.PublishedEntity;
import org.esgrating.register.rating.Qualifications;
import org.esgrating.register.rating.RatingState;
import org.esgrating.scoring.Text;
import org.esgrating.view.Doc;
import org.esgrating.view.Inline;

@Doc("A rating on a day, with its entity.")
public record ListedRating(
        PublishedEntity entity,
        String methodology,
        @Inline RatingState state,

        @Doc("The latest recorded action that the state rests on.")
        long actionId,

        LocalDate actionDate,
        @Doc("To be shown with it.") Text disclaimer,
        @Inline Qualifications qualifications) {}
