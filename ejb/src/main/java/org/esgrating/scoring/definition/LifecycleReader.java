package org.esgrating.scoring.definition;

import java.util.List;
import org.esgrating.scoring.scorecard.Grade;
import org.esgrating.scoring.scorecard.Lifecycle;

/** Reads the key {@code lifecycle}. */
final class LifecycleReader {

    static final int MOST_MONTHS = 120;
    private static final int MOST_DEVIATIONS = 100_000;

    private LifecycleReader() {}

    static Lifecycle read(YamlNode entry, List<Grade> grades) {
        entry.only("published", "suspension", "review-months", "deviations-per-quarter", "watch-grade");
        return new Lifecycle(
                entry.orNull("published", YamlNode::date),
                entry.flag("suspension", false),
                entry.orNull("review-months", months -> months.whole(1, MOST_MONTHS)),
                entry.orNull("deviations-per-quarter", count -> count.whole(0, MOST_DEVIATIONS)),
                entry.orNull(
                        "watch-grade",
                        id -> id.oneOf(grades.stream().map(Grade::id).toList())));
    }
}
