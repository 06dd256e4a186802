package org.esgrating.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.methodology.Requests.TODAY;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.text.PDFTextStripper;
import org.esgrating.advice.GradeRanges;
import org.esgrating.methodology.Requests;
import org.esgrating.methodology.bik.Bik;
import org.esgrating.methodology.expertra.ExpertRa;
import org.esgrating.methodology.nkr.Nkr;
import org.esgrating.report.Report.Fact;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.ScoreRequest;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.junit.jupiter.api.Test;

class PdfTest {

    private static final String NAME = "ООО \"Ромашка\" & Co <script>";

    @Test
    void aTrialScoreSaysThatItIsNoRatingAndShowsTheNameAsTyped() throws IOException {
        String text = print("bik-ru", Bik.METHOD.builtIn(), Requests.example("bik-region"), null, Language.RU);
        assertThat(text)
                .contains(
                        NAME,
                        "не является рейтингом",
                        "Независимый расчёт",
                        "74,75",
                        "01.03.2026",
                        "BIK-1",
                        "a deputy governor");
    }

    @Test
    void aTrialWithMissingAnswersIsHeadedByTheRangeOfGrades() throws IOException {
        ScoreRequest request = new ScoreRequest(
                "region", TODAY, Submission.of(Requests.answers("population=1500000 area-km2=27000 s.life.years=74")));

        assertThat(print("incomplete-en", Bik.METHOD.builtIn(), request, null, Language.EN))
                .contains("CC.esg – AAA.esg", "The grade is open", "3 of 69 answered", "can still be earned")
                .doesNotContain("disregarded");
    }

    @Test
    void whatAMissingAnswerCouldEarnIsNotDrawnAsLost() {
        // Pay weighs 5 in a bank. At 200% of the average it is strong (75), and leading if the gap is narrow.
        Edition bik = Bik.METHOD.builtIn();
        ScoreRequest request =
                new ScoreRequest("financial", TODAY, Submission.of(Requests.answers("s.pay.pct-of-national=200")));
        ScoreResult result = bik.score(request, TODAY, true);

        FactorBars.Bar pay = FactorBars.of(
                        result.trace().score(), bik.range(), new GradeRanges(bik).of(result, request.submission()))
                .get(1)
                .bars()
                .get(1);

        assertThat(List.of(pay.earned(), pay.unanswered(), pay.lost()))
                .containsExactly(Rational.of("3.75"), Rational.of("1.25"), Rational.ZERO);
    }

    @Test
    void aRatingShowsTheDecisionAndWhoSignsIt() throws IOException {
        Report.Decision decision = new Report.Decision(
                "ESG-V",
                Text.same("No longer in force"),
                List.of(new Fact(Text.same("Outlook"), Text.same("stable"))),
                List.of(new Fact(Text.same("Deviation"), Text.same("Invented deviation"))),
                List.of(
                        new Fact(Text.same("Analyst"), Text.same("first-account")),
                        new Fact(Text.same("Committee"), Text.same("second-account"))),
                new Fact(Text.same("Action"), Text.same("17")),
                Text.same("Invented Rating Bureau"),
                Map.of("e.restoration", List.of(Text.same("planting.pdf"))));
        String text =
                print("nkr-en", Nkr.METHOD.builtIn(), Requests.example("nkr-non-financial"), decision, Language.EN);
        assertThat(text)
                .contains(
                        "Rating report",
                        "Invented Rating Bureau",
                        "planting.pdf",
                        "No longer in force",
                        "held lower",
                        "Invented deviation",
                        "second-account",
                        "assumed");
    }

    @Test
    void aReportSumsUpAdvisesAndListsTheFigures() throws IOException {
        assertThat(print("bik-en", Bik.METHOD.builtIn(), Requests.example("bik-region"), null, Language.EN))
                .contains("Strengths", "Weaknesses", "How to reach A", "a decision", "75.3 years not given")
                .containsPattern("1\\h200\\h000 people");
    }

    @Test
    void anUnansweredFactorIsNeitherAStrengthNorAWeakness() {
        Edition bik = Bik.METHOD.builtIn();
        ScoreRequest request = new ScoreRequest(
                "region",
                TODAY,
                Submission.of(Requests.answers("population=1500000 s.life.years=85 s.unemployment.pct=40")));
        ScoreResult result = bik.score(request, TODAY, true);

        Highlights highlights = Highlights.of(FactorBars.of(
                result.trace().score(), bik.range(), new GradeRanges(bik).of(result, request.submission())));

        assertThat(highlights.strengths()).map(bar -> bar.factor().id()).containsExactly("s.life");
        assertThat(highlights.weaknesses()).map(bar -> bar.factor().id()).containsExactly("s.unemployment");
    }

    @Test
    void aTriggerWithNoScoreStillHasAReport() throws IOException {
        ScoreRequest request = new ScoreRequest(
                "bank",
                TODAY,
                new Submission(
                        Requests.answers("trigger=responsibility-open"), Map.of("trigger", "漢字 and 😀"), Map.of()));
        assertThat(print("trigger-en", ExpertRa.METHOD.builtIn(), request, null, Language.EN))
                .contains("ESG-W")
                .doesNotContain("Factors");
    }

    @Test
    void barsRunFromTheLowestValueToTheHighest() {
        // E is 2.75 of 1..5 and weighs 30%.
        Edition nkr = Nkr.METHOD.builtIn();
        FactorBars.Bar bar = FactorBars.of(
                        nkr.score(Requests.example("nkr-government"), TODAY, true)
                                .trace()
                                .score(),
                        nkr.range(),
                        null)
                .get(0)
                .bars()
                .get(0);
        assertThat(List.of(bar.earned(), bar.lost())).containsExactly(Rational.of("0.525"), Rational.of("0.675"));
    }

    /** Leaves the PDF under target, to be looked at. */
    private static String print(
            String file, Edition edition, ScoreRequest request, Report.Decision decision, Language language)
            throws IOException {
        byte[] pdf = Pdf.of(
                new Report(NAME, edition, request.submission(), edition.score(request, TODAY, true), decision, TODAY),
                language);
        Files.write(Files.createDirectories(Path.of("target/reports")).resolve(file + ".pdf"), pdf);
        try (PDDocument document = Loader.loadPDF(pdf)) {
            PDResources resources = document.getPage(0).getResources();
            for (COSName font : resources.getFontNames()) {
                assertThat(resources.getFont(font).isEmbedded()).isTrue();
            }
            return new PDFTextStripper().getText(document).replaceAll("\\s+", " ");
        }
    }
}
