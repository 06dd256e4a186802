package org.esgrating.register.rating;

import org.esgrating.scoring.Text;

/** Why a rating's grade is lower than its assessment gives. */
public enum GradeLimit implements Coded {
    FORMER_GRADE,
    GOVERNANCE_FAILURE;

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
