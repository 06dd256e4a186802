package org.esgrating.scoring.scorecard;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.question.Value;
import org.esgrating.scoring.rule.TraceInput;
import org.esgrating.scoring.rule.TraceStep;
import org.jspecify.annotations.Nullable;

/**
 * The whole calculation.
 *
 * @param score the tree of steps that gives the score; null when a trigger gave a grade with no score
 * @param grading the steps from the score to the final grade, in order
 */
public record Trace(@Nullable TraceStep score, List<GradeStep> grading) {

    /** The answers that the calculation read, without their reasons. */
    public Submission given() {
        Map<String, Value> answers = new LinkedHashMap<>();
        Stream.concat(
                        Stream.ofNullable(score).flatMap(TraceStep::tree).flatMap(step -> step.inputs().stream()),
                        grading.stream().flatMap(step -> step.inputs().stream()))
                .forEach(read -> {
                    if (read.state() == TraceInput.State.GIVEN && read.value() != null) {
                        answers.put(read.input().id(), read.value());
                    }
                });
        return Submission.of(answers);
    }
}
