package org.esgrating.table.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;
import static org.esgrating.table.Tables.utf8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.esgrating.methodology.Requests;
import org.esgrating.methodology.bik.Bik;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Warning;
import org.esgrating.scoring.question.Questionnaire;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.ScoreRequest;
import org.esgrating.table.read.Place;
import org.esgrating.table.read.Remark;
import org.esgrating.table.write.TableFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class TableScorerTest {
    private static final Edition BIK = Bik.METHOD.builtIn();
    private static final TableScorer SCORER = new TableScorer();
    private static final Questionnaire REGION = BIK.scorecard("region").questionnaire();

    @Test
    void aRowScoresAsTheSameAnswersInARequest() {
        ScoredRow row = score(
                        "key;profile;population;s.life.years;Correction.Social;correction.social.reason;s.life.years.borrowed;asOf\n"
                                + "r1;Region;1 200 000;74,2;−0,8;Спор;Округ;15.03.2025\n")
                .get(0);
        ScoreRequest expected = new ScoreRequest(
                "region",
                LocalDate.of(2025, 3, 15),
                new Submission(
                        Requests.answers("population=1200000 s.life.years=74.2 correction.social=-0.8"),
                        Map.of("correction.social", "Спор"),
                        Map.of("s.life.years", "Округ")));
        assertThat(row.request()).isEqualTo(expected);
        assertThat(row.result()).isEqualTo(BIK.score(expected, Requests.TODAY, false));
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void columnsMayBeHeadedByLabels(Language language) {
        String life = REGION.question("s.life.years").orElseThrow().label().in(language);
        String people = REGION.question("population").orElseThrow().label().in(language);
        ScoredRow row = score("Профиль\t" + people.toUpperCase(Locale.ROOT) + "\t" + life + "\tОбоснование: " + life
                        + "\n"
                        + BIK.about().profile("region").orElseThrow().label().in(language) + "\t50000\t70\tПерепись\n")
                .get(0);
        assertThat(row.request().submission())
                .isEqualTo(new Submission(
                        Requests.answers("population=50000 s.life.years=70"),
                        Map.of("s.life.years", "Перепись"),
                        Map.of()));
    }

    @Test
    void anIdMayHaveSpacesOrUnderscoresBetweenItsWords() {
        ScoredRow row = score("profile,Area Km2,s_life_years\nregion,900,70\n").get(0);
        assertThat(row.request().submission().answers()).isEqualTo(Requests.answers("area-km2=900 s.life.years=70"));
    }

    @Test
    void aBadRowHasAllItsFaultsAndStopsNoOther() {
        List<ScoredRow> rows = score("""
                key;profile;population;e.soil.forest-pct;s.life.years
                a;region;50000;50;70
                b;region;много;150;70*
                c;regoin;50000;50;70
                d;office;50000;-;
                e;region;50000;12,5%;
                """);
        assertThat(rows)
                .extracting(ScoredRow::position, ScoredRow::key, row -> row.result() != null)
                .containsExactly(
                        tuple(1, "a", true),
                        tuple(2, "b", false),
                        tuple(3, "c", false),
                        tuple(4, "d", false),
                        tuple(5, "e", true));
        assertThat(rows.get(1).errors())
                .extracting(Remark::id, Remark::code, Remark::place)
                .containsExactly(
                        tuple("population", "wrong-type", new Place(null, 3, "C", "population", "много")),
                        tuple("s.life.years", "footnote-mark", new Place(null, 3, "E", "s.life.years", "70*")),
                        tuple(
                                "e.soil.forest-pct",
                                "out-of-range",
                                new Place(null, 3, "D", "e.soil.forest-pct", "150")));
        assertThat(rows.get(2).errors())
                .extracting(Remark::code, error -> error.place().column())
                .containsExactly(tuple("unknown-profile", "B"));
        assertThat(rows.get(3).errors())
                .filteredOn(error -> error.code().equals("wrong-profile"))
                .extracting(Remark::id)
                .containsExactly("population");
    }

    @Test
    void aColumnHeadedByAFormerLabelIsStillRead() {
        try (ScoredTable table = open("profile;population;Доля проб воды, плохих по микробиологии\nregion;50000;1\n")) {
            List<ScoredRow> rows = new ArrayList<>();
            table.forEach(rows::add);
            assertThat(rows.get(0).request().submission().answers()).containsKey("e.water.microbial-fail-pct");
        }
    }

    @Test
    void aSheetGivesAnIncompleteRowItsRangeOfGrades() {
        ByteArrayOutputStream sheet = new ByteArrayOutputStream();
        try (ScoredTable table = open("profile,population,s.life.years\nregion,50000,82\n")) {
            ResultSheet.write(table, TableFormat.CSV, Language.EN, sheet);
        }

        assertThat(sheet.toString(StandardCharsets.UTF_8).lines())
                .satisfiesExactly(
                        header -> assertThat(header).endsWith("notice;gradeRange;answered;asked"),
                        row -> assertThat(row).endsWith("CC.esg – AAA.esg;2;69"));
    }

    @Test
    void reportsAnUnknownColumnAndARepeatedKey() {
        try (ScoredTable table = open("key,profile,population,s.life.yeras\na,region,50000,70\na,city,50000,70\n")) {
            assertThat(table.warnings())
                    .singleElement()
                    .satisfies(warning -> assertThat(warning.message().en())
                            .contains("column D", "s.life.yeras", "Did you mean \"s.life.years\""));
            List<ScoredRow> rows = new ArrayList<>();
            table.forEach(rows::add);
            assertThat(rows.get(1).result().warnings())
                    .extracting(Warning::code)
                    .contains("duplicate");
        }
    }

    @Test
    void readsAQuestionOnEachRow() {
        List<ScoredRow> rows =
                score("id;answer;reason\nprofile;region\npopulation;50000\ncorrection.social;-0,8;Спор\n");
        assertThat(rows)
                .singleElement()
                .satisfies(row -> assertThat(row.request().submission())
                        .isEqualTo(new Submission(
                                Requests.answers("population=50000 correction.social=-0.8"),
                                Map.of("correction.social", "Спор"),
                                Map.of())));
        assertThat(score("id;answer\nprofile;region\npopulation;50000\npopulation;2000\ncolour;red\n")
                        .get(0)
                        .errors())
                .extracting(Remark::code, error -> error.place().row())
                .containsExactly(tuple("duplicate", 4), tuple("unknown-question", 5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "key;population/a;1|required",
                "key;name;colour/a;b;c|no-header",
                "key;profile;population|no-rows",
                "profile;population;POPULATION/region;1;2|duplicate",
                "Form [nkr:government]/key;population/a;1|wrong-template"
            })
    void refusesATableOfWhichNothingCanBeScored(String lines, String code) {
        Refusal refusal = catchThrowableOfType(Refusal.class, () -> score(lines.replace('/', '\n')));
        assertThat(refusal.faults().get(0).code()).isEqualTo(code);
    }

    private static ScoredTable open(String csv) {
        return SCORER.open(date -> BIK, Requests.TODAY, new ByteArrayInputStream(utf8(csv)), TableRequest.DEFAULT);
    }

    private static List<ScoredRow> score(String csv) {
        List<ScoredRow> rows = new ArrayList<>();
        try (ScoredTable table = open(csv)) {
            table.forEach(rows::add);
        }
        return rows;
    }
}
