package org.esgrating.methodology.forbes;

import java.util.List;
import java.util.Map;
import org.esgrating.scoring.question.Submission;
import org.jspecify.annotations.Nullable;

/** A cohort as it was sent. The jury may be empty. */
public record ForbesRequest(List<Participant> participants, List<Juror> jury) {
    /**
     * One company. All but its name are refused if null; the key stands in for a missing name.
     */
    public record Participant(
            @Nullable String key,
            @Nullable String name,
            @Nullable String industry,
            @Nullable String profile,
            Submission submission) {}

    /**
     * One member of the jury.
     *
     * @param conflicts the keys of the companies that the juror may not vote on
     * @param votes {@code up}, {@code keep} or {@code down}, by a company's key
     */
    public record Juror(@Nullable String name, List<String> conflicts, Map<String, String> votes) {}
}
