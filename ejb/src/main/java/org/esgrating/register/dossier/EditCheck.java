package org.esgrating.register.dossier;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.esgrating.register.rating.LifecycleFaults;
import org.esgrating.request.Faults;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Dates;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.UserText;
import org.esgrating.scoring.question.Findings;
import org.esgrating.scoring.question.Questionnaire;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.question.Value;
import org.jspecify.annotations.Nullable;

/**
 * Holds an edit against the questionnaire, each answer by itself. Answers that contradict each other are kept, since
 * two people may be halfway through them; the dossier lists the fault, and cannot be proposed with it.
 */
final class EditCheck {
    static final int LONGEST_SOURCE = 1000;

    private EditCheck() {}

    /** The faults of the edit's ids, values and texts. */
    static List<Fault> faults(
            Questionnaire questionnaire, DossierEdit edit, Map<String, StoredAnswer> stored, LocalDate today) {
        Submission sent = edit.submission();
        Map<String, Value> answers = new LinkedHashMap<>(sent.answers());
        Map<String, String> borrowed = new LinkedHashMap<>(sent.borrowed());
        borrowed.values().removeIf(String::isBlank);
        borrowed.keySet()
                .forEach(id -> Optional.ofNullable(stored.get(id))
                        .map(answer -> answer.value)
                        .ifPresent(value -> answers.putIfAbsent(id, value)));
        // The questionnaire checks the id of a reason, so every id is given one.
        Map<String, String> reasons = new LinkedHashMap<>(sent.reasons());
        edit.questions().forEach(id -> reasons.putIfAbsent(id, ""));
        Findings findings = new Findings();
        questionnaire.read(new Submission(answers, reasons, borrowed), findings);
        List<Fault> faults =
                new ArrayList<>(findings.faults().stream().distinct().toList());
        questionnaire.checks().forEach(check -> faults.remove(new Fault(check.id(), check.code(), check.message())));
        edit.sources()
                .forEach((id, source) ->
                        UserText.check(id, source, LONGEST_SOURCE).ifPresent(faults::add));
        edit.notes()
                .forEach((id, note) -> LifecycleFaults.ofText(id, note, false).ifPresent(faults::add));
        edit.dataDates().forEach((id, day) -> ofDataDate(id, day, today).ifPresent(faults::add));
        return faults;
    }

    /** Refuses what is not the respondent's to write, or no longer is. */
    static void requireRespondents(
            Opened opened, Questionnaire questionnaire, Collection<String> ids, Map<String, StoredAnswer> stored) {
        Set<String> open = RespondentQuestions.of(questionnaire);
        refuse(
                Refusal.Kind.FORBIDDEN,
                ids.stream()
                        .filter(id -> questionnaire.question(id).isPresent() && !open.contains(id))
                        .map(DossierFaults::staffOnly));
        if (opened.dossier().stage() == Stage.SUBMITTED) {
            throw new Refusal(Refusal.Kind.CONFLICT, List.of(DossierFaults.submitted("dossier")));
        }
        if (opened.dossier().submittedAt() != null) {
            refuse(
                    Refusal.Kind.CONFLICT,
                    ids.stream().filter(id -> !isReturned(stored.get(id))).map(DossierFaults::submitted));
        }
    }

    static void refuse(Refusal.Kind kind, Stream<Fault> faults) {
        List<Fault> all = faults.limit(Faults.MOST).toList();
        if (!all.isEmpty()) {
            throw new Refusal(kind, all);
        }
    }

    private static boolean isReturned(@Nullable StoredAnswer answer) {
        return answer != null && answer.request != null;
    }

    static Optional<Fault> ofDataDate(String id, String day, LocalDate today) {
        if (day.isBlank()
                || Dates.parse(day).filter(date -> !date.isAfter(today)).isPresent()) {
            return Optional.empty();
        }
        Text message = Text.of(
                "Дата данных: указано %s, а допускается дата в виде ГГГГ-ММ-ДД не позднее %s.",
                "The date of the data: %s was given, but it takes a date as YYYY-MM-DD, no later than %s.",
                Text.quoted(day),
                today.toString());
        return Optional.of(new Fault(id, Codes.OUT_OF_RANGE, message));
    }
}
