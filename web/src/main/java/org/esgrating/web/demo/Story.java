package org.esgrating.web.demo;

import java.util.List;
import java.util.function.UnaryOperator;
import org.esgrating.register.rating.ActionRequest;
import org.jspecify.annotations.Nullable;

/** The life of one invented rating. Its profile names the example that its answers start from. */
record Story(Cast entity, String methodology, String profile, List<Step> steps) {

    String example() {
        return (methodology.equals(Stories.BORROWER) ? "definitions/" : "") + methodology + "-" + profile;
    }

    /**
     * One action.
     *
     * @param monthsAgo 0 for a proposal of today that still waits for the committee
     * @param grade what the answers are to be steered to, if the action has answers
     */
    record Step(int monthsAgo, String action, @Nullable String grade, UnaryOperator<ActionRequest.Builder> details) {}
}
