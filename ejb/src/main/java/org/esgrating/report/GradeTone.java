package org.esgrating.report;

import java.util.List;
import org.esgrating.scoring.scorecard.Grade;

/** A grade's colour, as a CSS class that the pages and the reports both define. */
public final class GradeTone {

    private static final int WORST = 8;

    private GradeTone() {}

    /** From {@code tone-0}, green, for the best grade that a score gives, to {@code tone-8}, red, for the worst. */
    public static String of(Grade grade, List<Grade> scale) {
        List<Grade> scored =
                scale.stream().filter(each -> each.scores() != null).toList();
        int place = scored.indexOf(grade);
        if (place < 0) {
            return "tone-incident";
        }
        return "tone-" + Math.round((float) place * WORST / Math.max(1, scored.size() - 1));
    }
}
