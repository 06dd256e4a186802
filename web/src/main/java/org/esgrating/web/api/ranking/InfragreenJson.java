package org.esgrating.web.api.ranking;

import java.util.List;
import java.util.stream.Stream;
import org.esgrating.methodology.infragreen.InfragreenRanking;
import org.esgrating.methodology.infragreen.InfragreenResult;
import org.esgrating.methodology.infragreen.InfragreenTrace;
import org.esgrating.scoring.Warning;
import org.esgrating.web.api.reply.JsonOut;

/** Writes an INFRAGREEN ranking as fields of the current object. */
public final class InfragreenJson {
    private InfragreenJson() {}

    public static void ranking(JsonOut out, InfragreenRanking ranking) {
        ranking(out, ranking, List.of());
    }

    /** With the warnings of the file that it was read from. */
    static void ranking(JsonOut out, InfragreenRanking ranking, List<Warning> ofFile) {
        StandingJson.heading(out, ranking.methodology(), ranking.results());
        out.warnings(Stream.concat(ofFile.stream(), ranking.warnings().stream()).toList())
                .objects(
                        "suggestions",
                        ranking.suggestions(),
                        (each, near) -> each.put("key", near.key())
                                .put("name", near.name())
                                .put("nearKey", near.nearKey())
                                .put("nearName", near.nearName()))
                .objects("results", ranking.results(), InfragreenJson::result);
    }

    public static void result(JsonOut out, InfragreenResult result) {
        StandingJson.standing(out, result);
        out.put("citations", result.citations())
                .put("citationRank", result.citationRank())
                .objects(
                        "exclusions",
                        result.exclusions(),
                        (each, reason) -> each.put("code", reason.code()).put("message", reason.message()));
        if (result.trace() != null) {
            out.object("trace", result.trace(), InfragreenJson::trace);
        }
    }

    private static void trace(JsonOut out, InfragreenTrace trace) {
        out.put("clause", trace.clause())
                .put("quality", trace.quality())
                .put("coverage", trace.coverage())
                .put("citedWeight", trace.citedWeight())
                .put("baseWeight", trace.baseWeight())
                .objects("sources", trace.sources(), InfragreenJson::step);
    }

    private static void step(JsonOut out, InfragreenTrace.SourceStep step) {
        out.put("source", step.source())
                .put("label", step.label())
                .put("group", step.group())
                .put("type", step.type())
                .put("result", step.result())
                .put("name", step.name())
                .put("matchedBy", step.matchedBy())
                .put("explanation", step.explanation())
                .put("points", step.points())
                .put("weight", step.weight())
                .strings("rulings", step.rulings());
    }
}
