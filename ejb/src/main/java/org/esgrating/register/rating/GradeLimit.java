package org.esgrating.register.rating;

import org.esgrating.scoring.Text;
import org.esgrating.view.Doc;
import org.esgrating.view.SchemaName;
import org.jspecify.annotations.Nullable;

/** Why a rating's grade is lower than its assessment gives. */
public enum GradeLimit implements Coded {
    FORMER_GRADE,
    GOVERNANCE_FAILURE;

    @SchemaName("GradeLimit")
    @Doc("Why the grade is lower than the answers give.")
    public record Explained(GradeLimit id, Text message) {}

    /** The limit of an outcome in words; null if there is none. */
    public static @Nullable Explained of(@Nullable Outcome outcome) {
        GradeLimit limit = outcome == null ? null : outcome.limit();
        return limit == null ? null : new Explained(limit, limit.label());
    }

    @Override
    public Text label() {
        return switch (this) {
            case FORMER_GRADE ->
                new Text(
                        "После приостановки рейтинг восстанавливается не выше прежнего уровня.",
                        "A suspended rating comes back at no more than its former grade.");
            case GOVERNANCE_FAILURE ->
                new Text(
                        "В течение года после ущерба, вызванного ошибкой управления, рейтинг остаётся ниже прежнего уровня (LIF-3).",
                        "For a year after harm from a failure of decision-making, the rating stays below its former grade (LIF-3).");
        };
    }
}
