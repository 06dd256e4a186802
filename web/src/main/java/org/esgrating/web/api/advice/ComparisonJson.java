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
                .fields(comparison);
    }
}
