package org.esgrating.register.audit;

import java.io.ByteArrayOutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esgrating.register.dossier.Download;
import org.esgrating.register.rating.Assessment;
import org.esgrating.register.rating.DossierSeal;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.question.Value;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.table.write.Datum;
import org.esgrating.table.write.Export;
import org.esgrating.table.write.ExportSheet;
import org.esgrating.table.write.TableFormat;
import org.jspecify.annotations.Nullable;

/** An assessment's answers as a table, each with its reason, source, author and documents. */
final class AnswerSheet {
    private AnswerSheet() {}

    static byte[] csv(Edition edition, Assessment assessment, @Nullable DossierSeal dossier, Language language) {
        Submission given = assessment.submission();
        Function<Question, Optional<DossierSeal.Provenance>> origin = question ->
                Optional.ofNullable(dossier).map(seal -> seal.provenance().get(question.id()));
        ExportSheet<Question> sheet = new ExportSheet<>(
                        new Text("Ответы", "Answers"),
                        edition.scorecard(assessment.profile()).questionnaire().questions(),
                        List.of(edition.about().smallPrint()))
                .text("question", Text.same("question"), Question::id)
                .messages("label", Text.same("label"), question -> Stream.of(question.label()))
                .column(
                        "answer",
                        Text.same("answer"),
                        question -> datum(given.answers().get(question.id())));
        Map<String, Function<Question, @Nullable String>> texts = new LinkedHashMap<>();
        texts.put("reason", question -> given.reasons().get(question.id()));
        texts.put("borrowed", question -> given.borrowed().get(question.id()));
        texts.put("source", origin.andThen(found -> text(found, DossierSeal.Provenance::source)));
        texts.put("dataDate", origin.andThen(found -> text(found, DossierSeal.Provenance::dataDate)));
        texts.put(
                "state",
                origin.andThen(found -> text(found, each -> each.state().id())));
        texts.put("setBy", origin.andThen(found -> text(found, DossierSeal.Provenance::setBy)));
        texts.put("setAt", origin.andThen(found -> text(found, DossierSeal.Provenance::setAt)));
        texts.put("documents", question -> dossier == null ? null : documents(dossier, question));
        texts.forEach((id, text) -> sheet.text(id, Text.same(id), text));
        sheet.column(
                "replaced",
                Text.same("replaced"),
                question -> datum(origin.apply(question)
                        .map(DossierSeal.Provenance::replaced)
                        .orElse(null)));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new Export("answers", List.of(sheet)).write(TableFormat.CSV, language, out);
        return out.toByteArray();
    }

    /** The id keeps two files of one name apart. */
    static String path(DossierSeal.SealedFile file) {
        return "documents/" + file.id() + "-" + Download.safeName(file.name());
    }

    private static String text(
            Optional<DossierSeal.Provenance> found, Function<DossierSeal.Provenance, @Nullable Object> part) {
        return found.map(part).map(Object::toString).orElse("");
    }

    private static String documents(DossierSeal dossier, Question question) {
        return dossier.files().stream()
                .filter(file -> question.id().equals(file.question()))
                .map(AnswerSheet::path)
                .collect(Collectors.joining(" | "));
    }

    private static Datum datum(@Nullable Value answer) {
        if (answer instanceof Value.Decimal decimal) {
            return Datum.number(decimal.number());
        }
        if (answer instanceof Value.Word word) {
            return Datum.text(word.text());
        }
        if (answer instanceof Value.Items items) {
            return Datum.text(items.ids().isEmpty() ? "none" : String.join("; ", items.ids()));
        }
        return answer == null || answer instanceof Value.Blank
                ? Datum.EMPTY
                : Datum.text(answer.describe().en());
    }
}
