package org.esgrating.web.api.scoring;

import java.util.List;
import org.esgrating.scoring.question.Coverage;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.Ruling;
import org.esgrating.scoring.scorecard.Score;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.esgrating.scoring.scorecard.Trace;
import org.esgrating.web.api.reply.JsonOut;

/** Writes results and answers as fields of the current object. */
public final class ScoreJson {

    private ScoreJson() {}

    /** A whole result. */
    public static void result(JsonOut out, ScoreResult result) {
        provenance(out, result.methodology());
        subject(out, result);
    }

    /** What a result was calculated under, and the notices that go with it; a table of results says it once. */
    public static void provenance(JsonOut out, About about) {
        out.put("methodology", about.id())
                .put("edition", about.edition())
                .put("editionHash", about.hash())
                .put("disclaimer", about.disclaimer())
                .put("caveat", about.caveat());
    }

    /** A result without its provenance. */
    public static void subject(JsonOut out, ScoreResult result) {
        outcome(out, result);
        rulings(out, result.methodology().rulings(result.rulings()));
        trace(out, result);
    }

    /** A result without its provenance, rulings and trace. */
    public static void outcome(JsonOut out, ScoreResult result) {
        Score score = result.score();
        out.put("profile", result.profile())
                .put("asOf", result.asOf())
                .put("grade", result.grade().id())
                .put("gradeLabel", result.grade().label())
                .put("baseGrade", score == null ? null : score.baseGrade().id())
                .put("triggered", result.triggered())
                .put("score", score == null ? null : score.shown())
                .put("exactScore", score == null ? null : score.exact().toString())
                .object(
                        "components",
                        score,
                        (parts, whole) -> whole.components().forEach(parts::put))
                .strings("missing", result.missing())
                .object("coverage", result.coverage(), ScoreJson::coverage)
                .warnings(result.warnings());
    }

    public static void coverage(JsonOut out, Coverage coverage) {
        out.put("answered", coverage.answered()).put("asked", coverage.asked());
    }

    /** The field {@code trace}, if one was asked for. */
    public static void trace(JsonOut out, ScoreResult result) {
        Trace trace = result.trace();
        if (trace != null) {
            out.object("trace", inner -> TraceJson.trace(inner, trace, result.score()));
        }
    }

    /** The array {@code rulings}: those that a calculation used. */
    public static void rulings(JsonOut out, List<Ruling> rulings) {
        out.objects(
                "rulings",
                rulings,
                (each, ruling) -> each.put("id", ruling.id())
                        .put("assumed", ruling.assumed())
                        .put("decision", ruling.decision()));
    }
}
