package org.esgrating.web.api.advice;

import org.esgrating.advice.Advice;
import org.esgrating.advice.Assumption;
import org.esgrating.advice.Change;
import org.esgrating.advice.Range;
import org.esgrating.advice.Standing;
import org.esgrating.advice.WayDown;
import org.esgrating.advice.WayUp;
import org.esgrating.scoring.scorecard.Grade;
import org.esgrating.web.api.reply.JsonOut;
import org.esgrating.web.api.scoring.MethodologyJson;
import org.esgrating.web.api.scoring.ScoreJson;

/** Writes advice as fields of the current object. */
final class AdviceJson {

    private AdviceJson() {}

    static void advice(JsonOut out, Advice advice) {
        ScoreJson.provenance(out, advice.methodology());
        out.put("profile", advice.profile())
                .put("asOf", advice.asOf())
                .put("draft", advice.isDraft())
                .put("notice", advice.isDraft() ? WayUp.Status.DRAFT.message() : null)
                .object("current", advice.current(), ScoreJson::subject)
                .warnings(advice.warnings())
                .object("range", advice.range(), AdviceJson::range);
        wayUp(out, advice.wayUp());
        out.object("wayDown", advice.wayDown(), AdviceJson::wayDown)
                .put("restsOnAssumptions", advice.restsOnAssumptions())
                .objects("assumptions", advice.assumptions(), AdviceJson::assumption);
    }

    private static void range(JsonOut out, Range range) {
        out.object("worst", range.worst(), AdviceJson::end)
                .object("best", range.best(), AdviceJson::end)
                .objects(
                        "open",
                        range.open(),
                        (each, open) -> each.put("id", open.question().id())
                                .put("label", open.question().label())
                                .put("swing", open.swing()));
    }

    private static void end(JsonOut out, Range.End end) {
        standing(out, end.standing());
        out.object("answers", answers -> end.answers().forEach((question, value) -> answers.put(question.id(), value)));
    }

    private static void wayUp(JsonOut out, WayUp way) {
        Grade target = way.target();
        out.put("target", target == null ? null : target.id())
                .put("status", way.status().id())
                .put("statusMessage", way.status().message())
                .objects("paths", way.paths(), AdviceJson::path)
                .object("ceiling", way.ceiling(), AdviceJson::standing);
    }

    private static void path(JsonOut out, WayUp.Path path) {
        out.object(
                        "changes",
                        changes -> path.changes()
                                .forEach(each -> changes.put(each.question().id(), each.to())))
                .objects("steps", path.changes(), AdviceJson::change)
                .put("cost", path.cost())
                .object("result", path.result(), AdviceJson::standing);
    }

    private static void change(JsonOut out, Change change) {
        out.put("id", change.question().id())
                .put("label", change.question().label())
                .put("unit", change.question().unit())
                .put("from", change.from())
                .put("to", change.to())
                .object("threshold", change.threshold(), MethodologyJson::interval)
                .put("text", change.describe());
    }

    private static void wayDown(JsonOut out, WayDown way) {
        out.put("grade", way.grade().id())
                .object("losingScores", way.losingScores(), MethodologyJson::interval)
                .put("distance", way.distance())
                .objects(
                        "risks",
                        way.risks(),
                        (each, risk) -> each.object("change", risk.change(), AdviceJson::change)
                                .object("result", risk.result(), AdviceJson::standing));
    }

    private static void assumption(JsonOut out, Assumption assumption) {
        out.put("ruling", assumption.ruling().id())
                .put("decision", assumption.ruling().decision())
                .put("changesGrade", assumption.changesGrade())
                .objects(
                        "alternatives",
                        assumption.alternatives(),
                        (each, other) -> each.put("label", other.label())
                                .object("result", other.result(), AdviceJson::standing)
                                .put("changesGrade", other.changesGrade()));
    }

    private static void standing(JsonOut out, Standing standing) {
        out.put("score", standing.score())
                .put("exactScore", standing.exact().toString())
                .put("grade", standing.grade().id());
    }
}
