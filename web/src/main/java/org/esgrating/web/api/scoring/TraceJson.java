package org.esgrating.web.api.scoring;

import java.math.BigDecimal;
import java.util.Iterator;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.rule.Match;
import org.esgrating.scoring.rule.TraceInput;
import org.esgrating.scoring.rule.TraceStep;
import org.esgrating.scoring.scorecard.Grade;
import org.esgrating.scoring.scorecard.GradeStep;
import org.esgrating.scoring.scorecard.Score;
import org.esgrating.scoring.scorecard.Trace;
import org.esgrating.web.api.reply.JsonOut;
import org.jspecify.annotations.Nullable;

/** Writes a calculation step by step. */
public final class TraceJson {

    private TraceJson() {}

    static void trace(JsonOut out, Trace trace, @Nullable Score score) {
        TraceStep root = trace.score();
        if (root == null || score == null) {
            out.putNull("score");
        } else {
            out.object("score", inner -> root(inner, root, score.shown()));
        }
        out.objects("grading", trace.grading(), TraceJson::gradeStep);
    }

    /** The tree of steps, whose contributions add up to the score exactly as it is shown. */
    public static void root(JsonOut out, TraceStep root, BigDecimal shownScore) {
        step(out, root, shownScore, shownScore);
    }

    public static void gradeStep(JsonOut out, GradeStep step) {
        Grade from = step.from();
        out.put("id", step.id())
                .put("label", step.label())
                .put("clause", step.clause())
                .objects("inputs", step.inputs(), TraceJson::input)
                .put("explanation", step.explanation())
                .put("from", from == null ? null : from.id())
                .put("to", step.to().id())
                .strings("rulings", step.rulings());
    }

    private static void step(JsonOut out, TraceStep step, @Nullable BigDecimal shownValue, BigDecimal contribution) {
        Rational value = step.value();
        Iterator<BigDecimal> shares = step.shownContributions(contribution).iterator();
        out.put("id", step.id())
                .put("kind", step.kind())
                .put("label", step.label())
                .put("clause", step.clause())
                .objects("inputs", step.inputs(), TraceJson::input)
                .objects("matches", step.matches(), TraceJson::match)
                .object(
                        "level",
                        step.level(),
                        (inner, level) -> inner.put("id", level.id()).put("label", level.label()))
                .put("value", shownValue)
                .put("exactValue", value == null ? null : value.toString())
                .put("weight", step.weight())
                .put("contribution", contribution)
                .strings("rulings", step.rulings())
                .objects("steps", step.steps(), (inner, part) -> step(inner, part, shown(part.value()), shares.next()));
    }

    private static void input(JsonOut out, TraceInput used) {
        out.put("id", used.input().id())
                .put("label", used.input().label())
                .constant("state", used.state())
                .put("value", used.value())
                .put("text", used.describe())
                .put("unit", used.input().unit())
                .put("reason", used.reason())
                .put("borrowedFrom", used.borrowedFrom());
    }

    private static void match(JsonOut out, Match match) {
        out.constant("kind", match.kind())
                .put("text", match.text())
                .strings("questions", match.questions())
                .put("met", match.met())
                .put("value", match.value());
    }

    private static @Nullable BigDecimal shown(@Nullable Rational value) {
        return value == null ? null : value.shown();
    }
}
