package org.esgrating.web.request;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.question.Value;
import org.esgrating.scoring.scorecard.ScoreRequest;

/** Reads a filled questionnaire, wherever a request has one. */
public final class ScoreRequests {

    private static final List<String> FIELDS = List.of("profile", "asOf", "answers", "reasons", "borrowed");

    private ScoreRequests() {}

    /** A whole score request, which may also have the other fields named; the caller reads those. */
    public static ScoreRequest read(Field request, String... otherFields) {
        request.allow(Stream.concat(FIELDS.stream(), Stream.of(otherFields)).toList());
        return new ScoreRequest(
                request.get("profile").text(), request.get("asOf").date(), submission(request));
    }

    /** The fields {@code answers}, {@code reasons} and {@code borrowed} of an object. */
    public static Submission submission(Field holder) {
        return new Submission(
                answers(holder.get("answers")),
                holder.get("reasons").map(Field::text),
                holder.get("borrowed").map(Field::text));
    }

    public static Map<String, Value> answers(Field answers) {
        return answers.map(Field::answer);
    }
}
