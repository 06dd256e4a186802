package org.esgrating.web.api.advice;

import org.esgrating.advice.Comparison;
import org.esgrating.web.api.reply.JsonOut;
import org.esgrating.web.api.scoring.ScoreJson;

/** Writes a comparison as fields of the current object. */
final class ComparisonJson {

    private ComparisonJson() {}

    static void comparison(JsonOut out, Comparison comparison) {
        out.object("before", comparison.before().withoutTrace(), ScoreJson::result)
                .object("after", comparison.after().withoutTrace(), ScoreJson::result)
                .put("change", comparison.change())
                .put("exactChange", comparison.change().toString())
                .objects("factors", comparison.factors(), ComparisonJson::factor)
                .objects("gradingAnswers", comparison.gradingAnswers(), ComparisonJson::difference);
    }

    private static void factor(JsonOut out, Comparison.Factor factor) {
        out.put("id", factor.id())
                .put("label", factor.label())
                .put("before", factor.before())
                .put("after", factor.after())
                .put("change", factor.change())
                .put("exactChange", factor.change().toString())
                .objects("answers", factor.answers(), ComparisonJson::difference);
    }

    private static void difference(JsonOut out, Comparison.Difference difference) {
        out.put("id", difference.question().id())
                .put("label", difference.question().label())
                .put("before", difference.before())
                .put("after", difference.after());
    }
}
