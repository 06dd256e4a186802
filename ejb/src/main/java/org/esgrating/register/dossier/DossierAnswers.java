package org.esgrating.register.dossier;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.json.JsonReader;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.io.StringReader;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.esgrating.register.action.AssessmentJson;
import org.esgrating.register.action.StoredJson;
import org.esgrating.register.rating.AnswerState;
import org.esgrating.register.rating.Coded;
import org.esgrating.scoring.question.Questionnaire;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.question.Value;
import org.esgrating.storage.Sql;
import org.jspecify.annotations.Nullable;

/** Reads and writes dossiers' answers, a row for each question, so that edits of different ones never meet. */
@ApplicationScoped
public class DossierAnswers {
    private static final String SAVE = """
            insert into dossier_answer (dossier_id, question, value, replaced, reason, reason_shared, borrowed, source,
                                        data_date, note, state, request, set_by, by_respondent, set_at)
            values (?, ?, cast(? as text), cast(? as text), cast(? as text), ?, cast(? as text), cast(? as text),
                    cast(? as date), cast(? as text), ?, cast(? as text), ?, ?, cast(? as timestamptz))
            on conflict (dossier_id, question) do update
            set (value, replaced, reason, reason_shared, borrowed, source, data_date, note, state, request, set_by,
                 by_respondent, set_at)
              = (excluded.value, excluded.replaced, excluded.reason, excluded.reason_shared, excluded.borrowed,
                 excluded.source, excluded.data_date, excluded.note, excluded.state, excluded.request, excluded.set_by,
                 excluded.by_respondent, excluded.set_at)""";

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    Map<String, StoredAnswer> of(long dossierId) {
        Map<String, StoredAnswer> answers = new HashMap<>();
        for (Sql.Row row : Sql.rows(em, "select * from dossier_answer where dossier_id = ?", dossierId)) {
            answers.put(row.text("question"), read(row));
        }
        return answers;
    }

    /** Those that the questionnaire asks, in its order. A later edition may have dropped others. */
    List<StoredAnswer> asked(long dossierId, Questionnaire questionnaire) {
        Map<String, StoredAnswer> all = of(dossierId);
        return questionnaire.questions().stream()
                .flatMap(question -> Stream.ofNullable(all.get(question.id())))
                .toList();
    }

    void save(long dossierId, StoredAnswer answer) {
        Sql.update(
                em,
                SAVE,
                dossierId,
                answer.question,
                json(answer.value),
                json(answer.replaced),
                answer.reason,
                answer.reasonShared,
                answer.borrowed,
                answer.source,
                answer.dataDate,
                answer.note,
                answer.state.id(),
                answer.request,
                answer.setBy,
                answer.byRespondent,
                answer.setAt);
    }

    static Submission submission(List<StoredAnswer> answers) {
        return new Submission(
                column(answers, each -> each.value),
                column(answers, each -> each.reason),
                column(answers, each -> each.borrowed));
    }

    /** One thing about each answer that has it, by question. */
    static <T> Map<String, T> column(List<StoredAnswer> answers, Function<StoredAnswer, @Nullable T> part) {
        Map<String, T> column = new LinkedHashMap<>();
        for (StoredAnswer answer : answers) {
            T found = part.apply(answer);
            if (found != null) {
                column.put(answer.question, found);
            }
        }
        return column;
    }

    private static StoredAnswer read(Sql.Row row) {
        StoredAnswer answer =
                new StoredAnswer(row.text("question"), new Editor(row.text("set_by"), null), row.instant("set_at"));
        answer.byRespondent = row.flag("by_respondent");
        answer.value = value(row.optionalText("value"));
        answer.replaced = value(row.optionalText("replaced"));
        answer.reason = row.optionalText("reason");
        answer.reasonShared = row.flag("reason_shared");
        answer.borrowed = row.optionalText("borrowed");
        answer.source = row.optionalText("source");
        answer.dataDate = row.isNull("data_date") ? null : row.date("data_date");
        answer.note = row.optionalText("note");
        answer.state = Coded.of(AnswerState.values(), row.text("state"));
        answer.request = row.optionalText("request");
        return answer;
    }

    private static @Nullable String json(@Nullable Value value) {
        return value == null ? null : AssessmentJson.writeAnswer(value).toString();
    }

    private static @Nullable Value value(@Nullable String json) {
        if (json == null) {
            return null;
        }
        try (JsonReader reader = StoredJson.JSON.createReader(new StringReader(json))) {
            return AssessmentJson.readAnswer(reader.readValue());
        }
    }
}
