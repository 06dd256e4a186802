package org.esgrating.scoring.question;

import java.util.List;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.Warning;

/**
 * How much of a questionnaire was answered.
 *
 * @param asked the questions that need an answer: not the optional ones, nor those that another answer switches off
 */
public record Coverage(int answered, int asked) {

    public static Coverage of(Answers answers) {
        int answered = 0;
        int asked = 0;
        for (Question question : answers.questionnaire().questions()) {
            if (question.presence() != Presence.OPTIONAL && !answers.isIgnored(question)) {
                asked++;
                answered += answers.isGiven(question) ? 1 : 0;
            }
        }
        return new Coverage(answered, asked);
    }

    public int unanswered() {
        return asked - answered;
    }

    public boolean isComplete() {
        return answered == asked;
    }

    public Text describe() {
        return new Text("Дано ответов: " + answered + " из " + asked, answered + " of " + asked + " answered");
    }

    /** The warning of a result in which the unanswered questions were scored as their worst answers. */
    public Warning warning(List<String> rulings) {
        Text consequence = new Text(
                ". Вопросы без ответа учтены по худшему варианту, поэтому результат может быть занижен.",
                ". Unanswered questions were scored as their worst answers, so the result may be too low.");
        return new Warning("answers", Codes.INCOMPLETE, describe().then(consequence), rulings);
    }
}
