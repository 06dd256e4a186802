package org.esgrating.web.api.scoring;

import org.esgrating.scoring.question.Check;
import org.esgrating.scoring.question.Condition;
import org.esgrating.scoring.question.Group;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Questionnaire;
import org.esgrating.scoring.question.Section;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.web.api.reply.JsonOut;

/** Writes all that a client needs to build a form, with every text in both languages. */
public final class QuestionnaireJson {

    private final Questionnaire questionnaire;

    private QuestionnaireJson(Questionnaire questionnaire) {
        this.questionnaire = questionnaire;
    }

    public static void write(JsonOut out, About about, Questionnaire questionnaire) {
        QuestionnaireJson writer = new QuestionnaireJson(questionnaire);
        out.put("methodology", about.id())
                .put("edition", about.edition())
                .put("editionHash", about.hash())
                .put("profile", questionnaire.profile())
                .both("caveat", about.caveat())
                .objects("sections", questionnaire.sections(), writer::section)
                .objects("checks", questionnaire.checks(), QuestionnaireJson::check);
        out.view("grades", about.grades())
                .view("rulings", about.rulings())
                .objects(
                        "guidance",
                        about.guidance(),
                        (each, note) -> each.put("ru", note.ru()).put("en", note.en()))
                .view("documents", about.documentsFor(questionnaire.profile()));
    }

    private void section(JsonOut out, Section section) {
        out.put("id", section.id()).both("label", section.label()).objects("groups", section.groups(), this::group);
    }

    private void group(JsonOut out, Group group) {
        out.put("id", group.id())
                .both("label", group.label())
                .both("clause", group.clause())
                .strings("rulings", group.rulings())
                .objects("questions", group.questions(), this::question);
    }

    private void question(JsonOut out, Question question) {
        out.put("id", question.id())
                .put("type", question.type().id())
                .both("label", question.label())
                .both("help", question.help())
                .both("unit", question.unit())
                .both("allowed", question.allowed())
                .view("options", question.options())
                .view("range", question.type().isNumeric() ? question.range() : null)
                .object(
                        "plausible",
                        question.plausible(),
                        (inner, plausible) ->
                                inner.view("range", plausible.range()).put("orZero", plausible.orZero()))
                .put(
                        "effort",
                        question.effort() == null ? null : question.effort().id())
                .put("step", question.step())
                .put("presence", question.presence().id())
                .put("default", question.fallback())
                .put("needsReason", question.needsReason())
                .put("changeable", question.changeable())
                .put("borrowable", question.borrowable())
                .objects("ignoredWhen", questionnaire.ignoredWhen(question), QuestionnaireJson::condition);
    }

    private static void check(JsonOut out, Check check) {
        out.put("id", check.id())
                .put("code", check.code())
                .put("refuses", check.refuses())
                .both("message", check.message())
                .object("when", check.when(), QuestionnaireJson::condition);
    }

    private static void condition(JsonOut out, Condition condition) {
        out.both("text", condition.describe());
        if (condition instanceof Condition.Test test) {
            out.put("input", test.input().id());
        }
        if (condition instanceof Condition.OneOf oneOf) {
            out.put("test", "one-of").answers("values", oneOf.values());
        } else if (condition instanceof Condition.Within within) {
            out.put("test", "within").view("range", within.interval());
        } else if (condition instanceof Condition.Answered answered) {
            out.put("test", answered.given() ? "answered" : "unanswered");
        } else if (condition instanceof Condition.All all) {
            out.put("test", "all").objects("parts", all.parts(), QuestionnaireJson::condition);
        } else if (condition instanceof Condition.Any any) {
            out.put("test", "any").objects("parts", any.parts(), QuestionnaireJson::condition);
        }
    }
}
