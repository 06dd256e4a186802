package org.esgrating.web.api.ranking;

import java.util.List;
import org.esgrating.methodology.forbes.ForbesRanking;
import org.esgrating.methodology.forbes.ForbesResult;
import org.esgrating.methodology.forbes.ForbesTrace;
import org.esgrating.methodology.forbes.MetricStep;
import org.esgrating.methodology.forbes.Sample;
import org.esgrating.methodology.forbes.Tally;
import org.esgrating.scoring.Warning;
import org.esgrating.scoring.rule.TraceInput;
import org.esgrating.web.api.reply.JsonOut;
import org.esgrating.web.api.scoring.ScoreJson;
import org.esgrating.web.api.scoring.TraceJson;

/** Writes a Forbes ranking as fields of the current object. */
public final class ForbesJson {
    private ForbesJson() {}

    public static void ranking(JsonOut out, ForbesRanking ranking) {
        StandingJson.heading(out, ranking.methodology(), ranking.results());
        out.objects("results", ranking.results(), ForbesJson::result);
    }

    /** With the warnings of the file that it was read from. */
    static void ranking(JsonOut out, ForbesRanking ranking, List<Warning> ofFile) {
        ranking(out.warnings(ofFile), ranking);
    }

    public static void result(JsonOut out, ForbesResult result) {
        StandingJson.standing(out, result);
        out.put("profile", result.profile())
                .put("grade", result.grade().id())
                .put("gradeLabel", result.grade().label())
                .put("baseGrade", result.baseGrade().id())
                .object("components", parts -> result.components().forEach(parts::put))
                .object("jury", result.jury(), ForbesJson::tally)
                .strings("missing", result.missing())
                .object("coverage", result.coverage(), ScoreJson::coverage);
        ForbesTrace trace = result.trace();
        if (trace != null) {
            out.object(
                    "trace",
                    inner -> inner.object("score", trace.score(), ForbesJson::step)
                            .objects("grading", trace.grading(), TraceJson::gradeStep));
        }
    }

    private static void tally(JsonOut out, Tally tally) {
        out.put("up", tally.up())
                .put("keep", tally.keep())
                .put("down", tally.down())
                .put("recused", tally.recused())
                .put("decision", tally.decision().id());
    }

    // A cohort has up to half a million steps, so what does not apply to a step is left out.
    private static void step(JsonOut out, MetricStep step) {
        out.put("id", step.id())
                .put("kind", step.kind())
                .put("label", step.label())
                .put("clause", step.clause())
                .objects("inputs", step.inputs(), ForbesJson::input)
                .put("explanation", step.explanation())
                .put("value", step.value())
                .put("weight", step.weight())
                .put("contribution", step.contribution());
        if (step.figure() != null) {
            out.put("figure", step.figure());
        }
        if (step.better() != null) {
            out.constant("direction", step.better());
        }
        if (step.sample() != null) {
            out.object("sample", step.sample(), ForbesJson::sample);
        }
        out.strings("rulings", step.rulings()).objects("steps", step.steps(), ForbesJson::step);
    }

    private static void input(JsonOut out, TraceInput used) {
        out.put("id", used.input().id()).constant("state", used.state()).put("value", used.value());
        if (used.reason() != null) {
            out.put("reason", used.reason());
        }
    }

    private static void sample(JsonOut out, Sample sample) {
        out.put("id", sample.id())
                .put("label", sample.label())
                .put("industry", sample.industry())
                .put("size", sample.size())
                .put("mean", sample.mean())
                .put("deviation", sample.deviation());
    }
}
