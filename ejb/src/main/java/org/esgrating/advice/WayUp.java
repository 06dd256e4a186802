package org.esgrating.advice;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Value;
import org.esgrating.scoring.scorecard.Grade;
import org.esgrating.view.Doc;
import org.esgrating.view.FixedValues;
import org.esgrating.view.Hidden;
import org.esgrating.view.SchemaName;
import org.esgrating.view.Shown;
import org.jspecify.annotations.Nullable;

/**
 * How to reach a grade by changing only what the subject can change.
 *
 * @param target null for a draft that names none
 * @param paths the cheapest first; with no costs given, the shortest
 * @param ceiling the most that such changes can give, when that falls short
 */
public record WayUp(
        Status status,
        @Hidden @Nullable Grade target,

        @Doc("The cheapest first, which without costs is the shortest.")
        List<Path> paths,

        @Nullable Standing ceiling) {

    /** Whether there is a way. */
    @FixedValues
    public enum Status {
        REACHABLE("reachable", "Целевой уровень достижим.", "The target can be reached."),
        ALREADY_REACHED("already-reached", "Целевой уровень уже достигнут.", "The target has already been reached."),
        OUT_OF_REACH(
                "out-of-reach",
                "Целевой уровень недостижим: для него недостаточно изменить все ответы, которые зависят от объекта оценки и не исключены из рекомендаций.",
                "The target is out of reach: the answers that the subject can change, and that are not locked, are not enough."),
        TRIGGERED(
                "triggered",
                "Целевой уровень недостижим: уровень задан триггером и не зависит от балла.",
                "The target is out of reach: a trigger sets the grade, whatever the score."),
        DRAFT(
                "draft",
                "Это черновик, а не рейтинг. Рекомендации появятся после ответов на все обязательные вопросы.",
                "This is a draft, not a rating. A path can be found once every required question is answered.");

        private final String id;
        private final String ru;
        private final String en;

        Status(String id, String ru, String en) {
            this.id = id;
            this.ru = ru;
            this.en = en;
        }

        public String id() {
            return id;
        }

        public Text message() {
            return new Text(ru, en);
        }
    }

    /** Changes that together reach the target, none of which can be left out. */
    @SchemaName("GradePath")
    public record Path(@Shown("steps") List<Change> changes, Rational cost, Standing result) {

        @Shown("changes")
        @SchemaName("Answers")
        public Map<String, Value> answers() {
            Map<String, Value> byId = new LinkedHashMap<>();
            changes.forEach(change -> byId.put(change.question().id(), change.to()));
            return byId;
        }
    }

    @Shown("target")
    public @Nullable String targetId() {
        return target == null ? null : target.id();
    }

    @Shown
    public Text statusMessage() {
        return status.message();
    }

    static WayUp none(Status status, @Nullable Grade target) {
        return new WayUp(status, target, List.of(), null);
    }
}
