package org.esgrating.register.rating;

import org.esgrating.scoring.scorecard.Grade;
import org.esgrating.scoring.scorecard.Scale;

/** A grade that a rating has held, with the scale of the edition that gave it. */
record HeldGrade(Grade grade, Scale scale) {

    /** Its place on a scale, 0 being the best. A later edition that has renamed the grade keeps its place. */
    int placeOn(Scale other) {
        return other.grade(grade.id())
                .map(other::place)
                .orElseGet(() -> Math.min(scale.place(grade), other.scored().size() - 1));
    }
}
