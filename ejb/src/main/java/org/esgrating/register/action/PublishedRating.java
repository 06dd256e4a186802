package org.esgrating.register.action;

import java.time.LocalDate;
import java.util.List;
import org.esgrating.register.rating.Qualifications;
import org.esgrating.register.rating.RatingState;
import org.esgrating.register.rating.Verb;
import org.esgrating.scoring.Text;
import org.esgrating.view.Doc;
import org.esgrating.view.Inline;
import org.esgrating.view.OmitNull;
import org.esgrating.view.SchemaName;
import org.esgrating.view.Shown;
import org.jspecify.annotations.Nullable;

@SchemaName("Rating")
@Doc("An entity's rating under one methodology on a day.")
public record PublishedRating(
        @Shown("entity") long entityId,
        String methodology,
        LocalDate asOf,
        @Inline RatingState state,

        @Doc("The latest recorded action that the state rests on.")
        long actionId,

        LocalDate actionDate,

        @Doc("To be shown with it. It has the caveat of the edition that the rating was assessed under.")
        @OmitNull
        @Nullable
        Text disclaimer,

        @Inline @OmitNull @Nullable Qualifications qualifications,

        @Doc("What the caller could propose for the day asOf. Empty with knownAt.")
        List<Verb> allowedActions) {

    /** The bare rating, as a row of a portfolio has it. {@link Publisher#complete} adds the rest. */
    public PublishedRating(
            long entityId, String methodology, LocalDate asOf, RatingState state, long actionId, LocalDate actionDate) {
        this(entityId, methodology, asOf, state, actionId, actionDate, null, null, List.of());
    }
}
