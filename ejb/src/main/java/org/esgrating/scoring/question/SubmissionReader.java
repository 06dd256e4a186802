package org.esgrating.scoring.question;

import java.util.List;
import java.util.Map;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Suggestion;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.UserText;
import org.esgrating.scoring.question.Answers.Answer;
import org.jspecify.annotations.Nullable;

/** Matches the ids of a submission to questions, and checks each answer, reason and borrowing. */
final class SubmissionReader {

    private static final int MOST_ENTRIES = 1000;
    private static final int LONGEST_REASON = 4000;
    private static final int LONGEST_TERRITORY = 500;
    private static final int MOST_SUGGESTIONS = 50;

    private final Questionnaire questionnaire;
    private final Findings findings;
    private int suggestions;

    SubmissionReader(Questionnaire questionnaire, Findings findings) {
        this.questionnaire = questionnaire;
        this.findings = findings;
    }

    Answers read(Submission submission) {
        limit("answers", submission.answers().size());
        limit("reasons", submission.reasons().size());
        limit("borrowed", submission.borrowed().size());
        @Nullable Answer[] given = new Answer[questionnaire.questions().size()];
        for (Map.Entry<String, Value> entry : submission.answers().entrySet()) {
            if (entry.getValue() instanceof Value.Blank
                    && !questionnaire.profilesAsking(entry.getKey()).isEmpty()) {
                continue;
            }
            Question question = find(entry.getKey());
            if (question != null) {
                given[question.index()] = AnswerCheck.accept(question, entry.getValue(), findings);
            }
        }
        submission.reasons().forEach((id, reason) -> {
            // An id that is also among the answers has been reported there.
            if (submission.answers().containsKey(id) || find(id) != null) {
                UserText.check(id, reason, LONGEST_REASON).ifPresent(findings::refuse);
            }
        });
        submission.borrowed().forEach((id, territory) -> borrow(id, territory, submission));
        return new Answers(questionnaire, submission, given);
    }

    private void borrow(String id, String territory, Submission submission) {
        Question question = find(id);
        if (question == null) {
            return;
        }
        UserText.check(id, territory, LONGEST_TERRITORY).ifPresent(findings::refuse);
        if (!question.borrowable()) {
            List<String> allowed = questionnaire.questions().stream()
                    .filter(Question::borrowable)
                    .map(Question::id)
                    .toList();
            refuse(
                    id,
                    Codes.NOT_BORROWABLE,
                    Text.of(
                            "Этот показатель нельзя брать у другой территории. Можно заимствовать: %s.",
                            "This figure cannot be taken from another territory. Those that can: %s.",
                            allowed.isEmpty() ? new Text("ничего", "none") : String.join(", ", allowed)));
        } else if (territory.isBlank() || submission.answers().getOrDefault(id, Value.BLANK) instanceof Value.Blank) {
            refuse(
                    id,
                    Codes.REQUIRED,
                    new Text(
                            "Для заимствованного показателя нужны и его значение в answers, и название территории.",
                            "A borrowed figure needs both its value in answers and the territory's name."));
        }
    }

    private @Nullable Question find(String id) {
        Question question = questionnaire.question(id).orElse(null);
        if (question != null) {
            return question;
        }
        List<String> profiles = questionnaire.profilesAsking(id);
        if (profiles.isEmpty()) {
            Text hint =
                    suggestions++ < MOST_SUGGESTIONS ? Suggestion.didYouMean(id, questionnaire.ids()) : Text.same("");
            refuse(
                    id,
                    Codes.UNKNOWN_QUESTION,
                    Text.of(
                            "В анкете профиля %s нет вопроса %s.%s",
                            "The questionnaire of the profile %s has no question %s.%s",
                            questionnaire.profile(),
                            Text.quoted(id),
                            hint));
        } else {
            refuse(
                    id,
                    Codes.WRONG_PROFILE,
                    Text.of(
                            "Вопрос не относится к профилю %s; он задаётся для профилей: %s.",
                            "The question does not belong to the profile %s; it is asked of: %s.",
                            questionnaire.profile(),
                            String.join(", ", profiles)));
        }
        return null;
    }

    private void refuse(String id, String code, Text message) {
        findings.refuse(new Fault(id, code, message));
    }

    private static void limit(String field, int entries) {
        if (entries > MOST_ENTRIES) {
            throw new Refusal(
                    Refusal.Kind.TOO_LARGE,
                    field,
                    Codes.OVER_LIMIT,
                    Text.of(
                            "Передано записей: %s; допускается не более %s.",
                            "The request has %s {entry|entries}; at most %s are allowed.", entries, MOST_ENTRIES));
        }
    }
}
