package org.esgrating.register.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.esgrating.advice.Wishes;
import org.esgrating.register.action.StoredRating;
import org.esgrating.register.action.TestRegister;
import org.esgrating.register.entity.EntityDraft;
import org.esgrating.register.entity.EntityService;
import org.esgrating.register.rating.AnswerState;
import org.esgrating.register.rating.Asks;
import org.esgrating.register.rating.DossierSeal;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Text;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RatingReportsTest {

    @AutoClose
    private final TestRegister register = new TestRegister();

    private long first;
    private long second;

    @BeforeEach
    void rateTwice() {
        register.setToday("2026-03-01");
        long plant = register.as(
                TestRegister.ANALYST,
                () -> register.service(EntityService.class)
                        .create(new EntityDraft("company", "Завод", List.of(), Map.of(), null, null), null)
                        .id());
        StoredRating rating = new StoredRating(register, plant, "expert-ra");
        rating.act("2026-01-15", Asks.expertRa("ESG-II"));
        rating.act("2026-02-15", Asks.expertRa("ESG-III"));
        first = rating.actions().get(0).id();
        second = rating.actions().get(1).id();
    }

    @Test
    void theFullReportGivesThePreviousGradeAndAdvice() throws IOException {
        assertThat(text(
                        "rating-ru",
                        register.call(() ->
                                register.service(RatingReportService.class).ofAction(second, Language.RU))))
                .contains("Предыдущий уровень ESG-II, решение от 15.01.2026", "Как достичь уровня ESG-II");
    }

    @Test
    void thePublicVersionIsOnePageWithoutScoreAnswersOrSignatories() throws IOException {
        byte[] pdf = summary(second, Language.RU);

        assertThat(text("public-ru", pdf))
                .contains("Завод", "ESG-III", "ESG-II, решение от 15.01.2026", "Действует до")
                .doesNotContain("Балл", "Факторы", "Исходные данные", "аналитик", "более поздние");
        try (PDDocument document = Loader.loadPDF(pdf)) {
            assertThat(document.getNumberOfPages()).isOne();
        }
        assertThat(text("public-en", summary(first, Language.EN)))
                .contains("this is the first rating", "the grade in force is ESG-III");
    }

    @Test
    void adviceOnARatingAimsOneGradeAboveItsOwnAssessment() {
        RatingAdviceService advice = register.service(RatingAdviceService.class);

        assertThat(register.call(() -> advice.ofAction(first, Wishes.PRACTICAL))
                        .wayUp()
                        .targetId())
                .isEqualTo("ESG-I");
        assertThat(register.call(() -> advice.ofAction(second, Wishes.PRACTICAL))
                        .wayUp()
                        .targetId())
                .isEqualTo("ESG-II");
    }

    @Test
    void aFiguresSourcesAreWhatItsDossierNamedAndAttached() {
        DossierSeal.Provenance named = new DossierSeal.Provenance(
                AnswerState.values()[0],
                "analyst",
                false,
                Instant.EPOCH,
                "Росстат",
                LocalDate.parse("2025-12-31"),
                null);
        DossierSeal dossier = new DossierSeal(
                1,
                Map.of("population", named),
                List.of(
                        new DossierSeal.SealedFile(1, "population", null, "census.pdf", 9, "ab".repeat(32)),
                        new DossierSeal.SealedFile(2, null, "charter", "charter.pdf", 9, "cd".repeat(32))));

        assertThat(DossierSources.of(dossier)).containsOnlyKeys("population");
        assertThat(DossierSources.of(dossier).get("population"))
                .map(Text::ru)
                .containsExactly("Росстат", "Данные на 31.12.2025", "Файл census.pdf, SHA-256 abababababab…");
    }

    @Test
    void theIssuerMayHaveAnEnglishName() {
        assertThat(PublishedFacts.issuer(Map.of("ESG_ISSUER", " "))).isNull();
        assertThat(PublishedFacts.issuer(Map.of("ESG_ISSUER", "Бюро"))).isEqualTo(Text.same("Бюро"));
        assertThat(PublishedFacts.issuer(Map.of("ESG_ISSUER", "Бюро", "ESG_ISSUER_EN", "Bureau")))
                .isEqualTo(new Text("Бюро", "Bureau"));
    }

    private byte[] summary(long action, Language language) {
        return register.call(() -> register.service(PublicReportService.class).ofAction(action, language));
    }

    /** Leaves the PDF under target, to be looked at. */
    private static String text(String file, byte[] pdf) throws IOException {
        Files.write(Files.createDirectories(Path.of("target/reports")).resolve(file + ".pdf"), pdf);
        try (PDDocument document = Loader.loadPDF(pdf)) {
            return new PDFTextStripper().getText(document).replaceAll("\\s+", " ");
        }
    }
}
