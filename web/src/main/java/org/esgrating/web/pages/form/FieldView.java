package org.esgrating.web.pages.form;

import java.util.List;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.AnswerType;
import org.esgrating.scoring.question.Presence;
import org.esgrating.scoring.question.Question;
import org.jspecify.annotations.Nullable;

/**
 * One question as the form shows it.
 *
 * @param ignoredBecause null unless another answer has switched it off
 */
public record FieldView(
        Question question,
        String typed,
        String reason,
        String borrowed,
        boolean answered,
        boolean wantsReason,
        @Nullable Text ignoredBecause,
        List<Text> faults,
        List<Text> warnings) {

    /** Whether it counts towards progress. */
    public boolean isAsked() {
        return question.presence() != Presence.OPTIONAL && ignoredBecause == null;
    }

    public boolean isUnanswered() {
        return typed.isEmpty() || typed.equals(AnswerText.UNANSWERED);
    }

    public boolean has(String option) {
        return List.of(typed.split(",", -1)).contains(option);
    }

    public boolean isTyped() {
        return question.type() != AnswerType.YES_NO && question.options().isEmpty();
    }

    public boolean isAnnotated() {
        return wantsReason || !reason.isEmpty() || !borrowed.isEmpty();
    }

    /** Words for the stylesheet and the script. */
    public String getState() {
        return (faults.isEmpty() ? "" : "faulty ")
                + (ignoredBecause == null ? "" : "ignored ")
                + (wantsReason ? "wants-reason " : "")
                + (isAsked() && !answered ? "open" : "settled");
    }
}
