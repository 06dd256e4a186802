package org.esgrating.table.template;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.XmlEscapeHelper;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.esgrating.methodology.RandomAnswers;
import org.esgrating.methodology.Requests;
import org.esgrating.methodology.ScorecardMethod;
import org.esgrating.methodology.bik.Bik;
import org.esgrating.methodology.expertra.ExpertRa;
import org.esgrating.methodology.nkr.Nkr;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.question.AnswerType;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Questionnaire;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.question.Value;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.ScoreRequest;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.esgrating.table.Tables;
import org.esgrating.table.read.Cell;
import org.esgrating.table.read.Spelling;
import org.esgrating.table.score.ScoredRow;
import org.esgrating.table.score.ScoredTable;
import org.esgrating.table.score.TableRequest;
import org.esgrating.table.score.TableScorer;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class QuestionnaireTemplateTest {
    private static final TableScorer SCORER = new TableScorer();
    private static final int HEADER = 2;

    static Stream<Arguments> templates() {
        return Stream.of(Bik.METHOD, ExpertRa.METHOD, Nkr.METHOD)
                .flatMap(method -> method.builtIn().about().profiles().stream()
                        .flatMap(profile -> Arrays.stream(Shape.values())
                                .flatMap(shape -> Arrays.stream(Language.values())
                                        .map(language -> Arguments.of(
                                                Named.of(method.id(), method.builtIn()),
                                                profile.id(),
                                                shape,
                                                language)))));
    }

    @ParameterizedTest
    @MethodSource("templates")
    void aFilledTemplateReadsBackWithItsReasons(Edition edition, String profile, Shape shape, Language language)
            throws IOException {
        Questionnaire questionnaire = edition.scorecard(profile).questionnaire();
        Map<String, Value> answers = new RandomAnswers(edition.scorecard(profile), new Random(6)).valid();
        Map<String, String> reasons = new HashMap<>();
        Map<String, String> typed = new HashMap<>(Map.of("key", "007"));
        answers.forEach((id, answer) -> {
            Question question = questionnaire.question(id).orElseThrow();
            typed.put(id, typed(question, answer, language));
            if (question.needsReason()) {
                reasons.put(id, "Invented: " + id);
                typed.put(id + ".reason", "Invented: " + id);
            }
        });
        ByteArrayOutputStream blank = new ByteArrayOutputStream();
        new QuestionnaireTemplate(edition.about(), questionnaire, List.of(TemplateField.AS_OF))
                .template(shape)
                .write(blank, language);

        List<ScoredRow> rows = new ArrayList<>();
        InputStream filled = new ByteArrayInputStream(filled(blank.toByteArray(), shape, typed));
        try (ScoredTable table = SCORER.open(date -> edition, Requests.TODAY, filled, TableRequest.DEFAULT)) {
            assertThat(table.warnings()).isEmpty();
            table.forEach(rows::add);
        }

        ScoreResult expected = edition.score(
                new ScoreRequest(profile, null, new Submission(answers, reasons, Map.of())), Requests.TODAY, false);
        assertThat(rows).singleElement().satisfies(row -> {
            assertThat(row.errors()).isEmpty();
            assertThat(row.key()).isEqualTo("007");
            assertThat(row.request().submission().reasons()).isEqualTo(reasons);
            assertThat(row.request().submission().answers().keySet()).isEqualTo(answers.keySet());
            assertThat(row.result()).isEqualTo(expected);
        });
    }

    @Test
    void aReasonBesideAFieldIsReported() {
        byte[] form =
                Tables.utf8("id;answer;reason\nname;Заречье;как в уставе\nprofile;region;\npopulation;5000;перепись\n");
        Edition edition = Bik.METHOD.builtIn();

        try (ScoredTable table =
                SCORER.open(date -> edition, Requests.TODAY, new ByteArrayInputStream(form), TableRequest.DEFAULT)) {
            assertThat(table.warnings())
                    .singleElement()
                    .satisfies(warning -> assertThat(warning.message().en())
                            .startsWith("Row 2, column C (reason), cell \"как в уставе\". The cell was not read"));
        }
    }

    @Test
    void everyOptionIsKnownByItsLabelInBothLanguages() {
        for (ScorecardMethod method : List.of(Bik.METHOD, ExpertRa.METHOD, Nkr.METHOD)) {
            method.builtIn().about().profiles().stream()
                    .flatMap(profile -> method.builtIn().scorecard(profile.id()).questionnaire().questions().stream())
                    .forEach(question -> assertThat(question.options()).allSatisfy(option -> {
                        for (Language language : Language.values()) {
                            String cell = typed(
                                    question,
                                    question.type() == AnswerType.LIST
                                            ? new Value.Items(List.of(option.id()))
                                            : Value.of(option.id()),
                                    language);
                            byte[] csv = Tables.utf8("key\tx\na\t\"" + cell.replace("\"", "\"\"") + "\"\n");
                            assertThat(Tables.read(csv, (table, row) -> row.answer(question, 1))
                                            .get(0))
                                    .isIn(
                                            Value.of(option.id()).toString(),
                                            new Value.Items(List.of(option.id())).toString());
                        }
                    }));
        }
    }

    private static String typed(Question question, Value answer, Language language) {
        if (answer instanceof Value.Items items) {
            return items.ids().isEmpty()
                    ? "нет"
                    : items.ids().stream()
                            .map(id -> question.describe(Value.of(id)).in(language))
                            .collect(Collectors.joining("; "));
        }
        if (answer instanceof Value.Decimal decimal) {
            return decimal.number()
                    .setScale(Math.max(4, decimal.number().scale()))
                    .toPlainString();
        }
        return answer instanceof Value.Word word && question.type() != AnswerType.CHOICE
                ? word.text()
                : question.describe(answer).in(language);
    }

    /** Puts texts into the cells of the first sheet that their ids name. */
    private static byte[] filled(byte[] template, Shape shape, Map<String, String> typed) throws IOException {
        List<org.dhatim.fastexcel.reader.Row> rows;
        try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(template))) {
            rows = book.getFirstSheet().read();
        }
        return Tables.edited(template, "xl/worksheets/sheet1.xml", xml -> {
            if (shape == Shape.TABLE) {
                String cells = rows.get(HEADER).stream()
                        .map(heading -> cell(
                                Cell.letters(heading.getColumnIndex()) + 4,
                                typed.get(Spelling.bracketed(heading.getText()).orElseThrow())))
                        .collect(Collectors.joining());
                return xml.replace("</sheetData>", "<row r=\"4\">" + cells + "</row></sheetData>");
            }
            Map<String, String> byAddress = new HashMap<>();
            for (org.dhatim.fastexcel.reader.Row row : rows) {
                byAddress.put("C" + row.getRowNum(), typed.get(row.getCellText(0)));
                byAddress.put("E" + row.getRowNum(), typed.get(row.getCellText(0) + ".reason"));
            }
            return Pattern.compile("<c r=\"(\\w+)\" s=\"\\d+\"></c>")
                    .matcher(xml)
                    .replaceAll(empty -> Matcher.quoteReplacement(cell(empty.group(1), byAddress.get(empty.group(1)))));
        });
    }

    private static String cell(String address, String text) {
        return text == null
                ? ""
                : "<c r=\"" + address + "\" t=\"inlineStr\"><is><t>" + XmlEscapeHelper.escape(text) + "</t></is></c>";
    }
}
