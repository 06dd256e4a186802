package org.esgrating.table.rank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.esgrating.table.Tables.utf8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.esgrating.methodology.forbes.Forbes;
import org.esgrating.methodology.forbes.ForbesRequest;
import org.esgrating.methodology.forbes.ForbesRequest.Juror;
import org.esgrating.methodology.forbes.ForbesRequest.Participant;
import org.esgrating.methodology.forbes.ForbesService;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.question.Value;
import org.esgrating.table.Tables;
import org.esgrating.table.input.FromTable;
import org.esgrating.table.input.TableCall;
import org.esgrating.table.read.ReadOptions;
import org.esgrating.table.read.Remark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ForbesTableTest {
    private static final String HEADER = "key;industry;profile;headcount;revenue;revenue.prior";
    private static final String TWO = HEADER + "\na;Банки;financial;10;5;4\nb;Банки;financial;20;6;5\n";

    @Test
    void aColumnForEachJurorGivesVotesConflictsAndSilentJurors() {
        ForbesRequest request = read(utf8(HEADER + ";Голос: Первый;vote: Second;vote: Third\n"
                        + "a;Банки;financial;1 000;5,5;4;Повысить;конфликт интересов;\n"
                        + "b;Банки;financial;20;6;5;down;;\n"))
                .value();

        assertThat(request.jury())
                .containsExactly(
                        new Juror("Первый", List.of(), Map.of("a", "up", "b", "down")),
                        new Juror("Second", List.of("a"), Map.of()),
                        new Juror("Third", List.of(), Map.of()));
        assertThat(request.participants().get(0).submission().answers())
                .containsEntry("headcount", Value.of(new BigDecimal("1000")))
                .containsEntry("revenue", Value.of(new BigDecimal("5.5")));
    }

    @Test
    void everySheetJoinsOneCohortAndAnUnreadOneIsNamed() {
        FromTable<ForbesRequest> read = read(Tables.sheets(
                "Банки", TWO,
                "Анкета", "id;answer\nkey;c\nindustry;Связь\nprofile;services\nheadcount;7",
                "Жюри", "Член жюри;Ключ;Голос\nПервый;c;up\nПЕРВЫЙ;a;conflict\nВторой",
                "Эксперты", "Эксперт;Решение\nТретий;up"));

        assertThat(read.value().participants()).extracting(Participant::key).containsExactly("a", "b", "c");
        assertThat(read.value().jury())
                .containsExactly(
                        new Juror("Первый", List.of("a"), Map.of("c", "up")), new Juror("Второй", List.of(), Map.of()));
        assertThat(read.warnings())
                .singleElement()
                .satisfies(warning ->
                        assertThat(warning.message().en()).startsWith("The sheet \"Эксперты\" was not read"));
    }

    @Test
    void theFaultsOfCellsAndOfTheCohortComeAtOnceEachAtItsCell() {
        List<Fault> faults = faults(utf8(HEADER + ";vote: X\n"
                + "a;Банки;financial;много;5;4;\n"
                + "a;Банки;financial;-3;6;5;\n"
                + "c;Банки;bank;1;6;5;sideways\n"
                + "d;Банки;financial;1;6;5;;;7\n"));

        assertThat(faults)
                .extracting(fault -> fault.id() + " " + fault.message().en().split("\\. ", 2)[0])
                .containsExactly(
                        "participants[0].answers.headcount Row 2, column D (headcount), cell \"много\"",
                        "participants[1].key Row 3, column A (key), cell \"a\"",
                        "participants[1].answers.headcount Row 3, column D (headcount), cell \"-3\"",
                        "participants[2].profile Row 4, column C (profile), cell \"bank\"",
                        "jury Row 4, column G (vote: X), cell \"sideways\"",
                        "participants[3].row Row 5");
        assertThat(faults.get(1).message().en()).contains("already taken by row 2");
    }

    @Test
    void aMissingAnswerComesWithTheMistypedHeading() {
        assertThat(faults(utf8(TWO.replace("headcount", "hedcount"))))
                .extracting(Fault::code)
                .containsExactly("required", "required", "unknown-column");
    }

    @Test
    void aVoteOnNobodyASecondVoteAndAVoteByNobodyAreRefused() {
        assertThat(faults(Tables.sheets("A", TWO, "B", "juror;key;vote\nX;z;up\nX;a;up\nX;a;conflict\n;b;up")))
                .extracting(fault -> fault.code() + " " + fault.message().en().split(" \\(", 2)[0])
                .containsExactly(
                        "unknown-participant Sheet \"B\", row 2, column B",
                        "duplicate Sheet \"B\", row 4, column C",
                        "required Sheet \"B\", row 5, column A");
    }

    @Test
    void anInnStandsInForTheKeyAndGetsItsZeroBack() {
        FromTable<ForbesRequest> read = read(utf8("ИНН;profile;headcount;vote: X\n277000000;financial;1;up\n"));

        assertThat(read.value().participants()).extracting(Participant::key).containsExactly("0277000000");
        assertThat(read.value().jury().get(0).votes()).containsOnlyKeys("0277000000");
        assertThat(read.warnings()).extracting(Remark::code).containsExactly("zero-restored");
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void theFilledTemplateOfAllProfilesReadsBack(Language language) {
        ByteArrayOutputStream blank = new ByteArrayOutputStream();
        new ForbesTemplates().template(new ForbesService(), null, null).write(blank, language);
        assertThat(faults(blank.toByteArray())).extracting(Fault::code).containsExactly("no-rows");

        byte[] filled = Tables.withRow(blank.toByteArray(), 1, 4, "007", "Выдумка", "Металлургия", "120");
        filled = Tables.withRow(filled, 4, 4, "b", "", "Банки", "30");
        FromTable<ForbesRequest> read = read(Tables.withRow(filled, 6, 4, "X", "007", "повысить"));

        assertThat(read.warnings()).isEmpty();
        assertThat(read.value().participants())
                .extracting(each -> each.key() + " " + each.industry() + " " + each.profile())
                .containsExactly("007 Металлургия manufacturing", "b Банки financial");
        assertThat(read.value().jury()).containsExactly(new Juror("X", List.of(), Map.of("007", "up")));
    }

    private static FromTable<ForbesRequest> read(byte[] content) {
        return call(content, request -> request);
    }

    private static List<Fault> faults(byte[] content) {
        return catchThrowableOfType(Refusal.class, () -> call(content, request -> Forbes.EDITION.rank(request, false)))
                .faults();
    }

    private static <T> FromTable<T> call(byte[] content, Function<ForbesRequest, T> service) {
        return TableCall.trial(
                new ByteArrayInputStream(content),
                ReadOptions.NONE,
                (file, reading) -> ForbesTable.read(file, null, reading),
                service);
    }
}
