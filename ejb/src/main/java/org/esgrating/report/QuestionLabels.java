package org.esgrating.report;

import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.Warning;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Questionnaire;

/** A definition's messages name other questions by id, for programs. People get the labels. */
public final class QuestionLabels {

    private static final Pattern ID = Pattern.compile("[a-z][a-z0-9-]*(?:\\.[a-z0-9-]+)+");

    private QuestionLabels() {}

    /** A warning that reads well away from its question: it starts with the label, unless it has that already. */
    public static Text of(Warning warning, Questionnaire questionnaire) {
        Text message = in(warning.message(), questionnaire);
        return questionnaire
                .question(warning.id())
                .map(Question::label)
                .filter(label -> !warning.message().en().contains(label.en()))
                .map(label -> Text.of("«%s». %s", "%s: %s", label, message))
                .orElse(message);
    }

    private static Text in(Text message, Questionnaire questionnaire) {
        return new Text(
                in(message.ru(), questionnaire, label -> "«" + label.ru() + "»"),
                in(message.en(), questionnaire, label -> "“" + label.en() + "”"));
    }

    private static String in(String message, Questionnaire questionnaire, Function<Text, String> quoted) {
        return ID.matcher(message)
                .replaceAll(id -> Matcher.quoteReplacement(questionnaire
                        .question(id.group())
                        .map(Question::label)
                        .map(quoted)
                        .orElse(id.group())));
    }
}
