package org.esgrating.register.overview;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.esgrating.register.action.PublishedRating;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.Grade;
import org.jspecify.annotations.Nullable;

/**
 * The published part of a scorecard, for one rating on a day.
 *
 * @param edition the one that it was assessed under, whose scale gives the grade its meaning
 * @param periods the stretches in which it was active or suspended, oldest first, up to the day
 * @param places today's only, and none unless it is active at a grade that has a place in the order
 */
public record GradeOverview(PublishedRating rating, About edition, List<Period> periods, List<PeerPlace> places) {

    /** From one day up to another, with one grade. */
    public record Period(LocalDate from, LocalDate to, String grade, boolean suspended) {}

    /**
     * How many other active ratings of its kind of entity have a higher grade, the same and a lower one.
     *
     * @param industry null for all industries
     */
    public record PeerPlace(@Nullable String industry, long higher, long same, long lower) {}

    /** Its last grade, whatever its status. */
    public @Nullable Grade grade() {
        return edition.grades().stream()
                .filter(grade -> grade.id().equals(rating.state().lastGrade()))
                .findFirst()
                .orElse(null);
    }

    /** The scale as it is drawn: a grade with no place in the order, and then from the worst to the best. */
    public List<Grade> scale() {
        List<Grade> grades = new ArrayList<>(edition.grades());
        Collections.reverse(grades);
        return grades;
    }
}
