package org.esgrating.methodology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.rule.TraceStep;
import org.esgrating.scoring.scorecard.ScoreResult;

/** Ways for tests to look at a result or a refusal. */
public final class Results {

    private Results() {}

    public static TraceStep step(ScoreResult result, String id) {
        return result.trace().score().find(id).orElseThrow();
    }

    /** Each fault of the call's refusal, as {@code "id code"}. */
    public static List<String> faults(ThrowingCallable call) {
        Refusal refusal = catchThrowableOfType(Refusal.class, call);
        assertThat(refusal).as("the refusal").isNotNull();
        return refusal.faults().stream()
                .map(fault -> fault.id() + " " + fault.code())
                .toList();
    }

    /** Each warning about an answer that was given, as {@code "id code"}. */
    public static List<String> warnings(ScoreResult result) {
        return result.warnings().stream()
                .filter(warning -> !warning.code().equals(Codes.INCOMPLETE))
                .map(warning -> warning.id() + " " + warning.code())
                .toList();
    }
}
