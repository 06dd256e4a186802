package org.esgrating.it.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.assertj.core.api.Assertions;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.Project;
import org.esgrating.it.support.User;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The pages must show what REST gives for the same answers; the methodologies' own tests hold REST to the texts. */
class TrialIT extends BrowserTest {

    private static final String REGION = "/try?methodology=bik&profile=region";
    private static final String NAME = "<script>ООО \"Ромашка\" & Co";

    @ParameterizedTest
    @CsvSource({"bik,region", "expert-ra,bank", "nkr,non-financial"})
    void anExampleIsScored(String methodology, String profile) {
        String example = methodology + "-" + profile;
        JsonObject expected = score(methodology, Project.read("examples/" + example + ".json"));
        Page page = open("/");
        byId(page, "example-" + example).click();
        assertThat(byId(page, "live-grade")).hasText(expected.getString("grade"));
        byId(page, "score").click();
        assertThat(byId(page, "result-grade")).hasText(expected.getString("grade"));
        assertThat(byId(page, "result-score")).hasText(russian(expected));
        assertThat(page.locator(".questionnaire")).isHidden();
        assertThat(page.locator(".scale [aria-current] b")).hasText(expected.getString("grade"));
        assertThat(page.locator("#chart svg").first()).isVisible();
        assertThat(byId(page, "disclaimer")).containsText("Независимый расчёт");
        page.locator("#trace > .step > summary").first().click();
        page.locator("#trace .step .step > summary").first().click();
        assertThat(page.locator("#trace .step .step .clause").first()).isVisible();
        checkLayout(page, "result-" + example);
    }

    @Test
    void theScoreFollowsADecimalCommaAndAFaultShowsBesideItsField() {
        String changed = Project.read("examples/bik-region.json")
                .replace("e.renewables.share-pct\": 28", "e.renewables.share-pct\": 45.5");
        Page page = open(REGION + "&example=true");
        Locator share = answer(page, "e.renewables.share-pct");
        String before = byId(page, "live-score").textContent();

        share.fill("45,5");
        assertThat(byId(page, "live-score")).not().hasText(before);
        assertThat(byId(page, "live-score")).hasText(russian(score("bik", changed)));
        assertThat(share).isFocused();

        share.fill("45,5,");
        assertThat(byId(page, "notes-e.renewables.share-pct")).containsText("а нужно число");
        assertThat(share).hasAttribute("aria-invalid", "true");
        assertThat(byId(page, "live-score")).hasCount(0);
    }

    @Test
    void aLongFormComesOneSectionAtATime() {
        Page page = open(REGION);
        Locator shown = page.locator(".sections > section:visible");
        assertThat(shown).hasCount(1);
        byId(page, "next-section").click();
        assertThat(shown).hasId("section-E");
        assertThat(byId(page, "steps")).containsText("2 / 5");

        byId(page, "by-section").uncheck();
        assertThat(shown).hasCount(5);
    }

    @Test
    void aBlankFormShowsItsRangeAndThenWhatItLacks() {
        Page page = open(REGION + "&lang=en");
        assertThat(byId(page, "live-range")).isVisible();
        byId(page, "score").click();
        assertThat(byId(page, "notes-population")).containsText("has no answer");
        answer(page, "population").fill("1 200 000");
        assertThat(byId(page, "notes-population")).isEmpty();
        assertThat(byId(page, "notices")).isEmpty();
        assertThat(byId(page, "live-progress")).containsText("Answered 1 of");
        checkLayout(page, "blank-en");
    }

    @Test
    void missingAnswersGiveARangeOfGradesAndAnAbsurdFigureAWarning() {
        Page page = open(REGION);
        answer(page, "population").fill("1 200 000");
        answer(page, "s.life.years").fill("7198");
        assertThat(byId(page, "notes-s.life.years")).containsText("71,98");
        assertThat(byId(page, "live-grade")).hasText("CC.esg – AAA.esg");
        checkLayout(page, "incomplete-form-ru");

        byId(page, "score").click();

        assertThat(byId(page, "result-grade")).hasText("CC.esg – AAA.esg");
        assertThat(byId(page, "result-coverage")).containsText("2 из 69");
        assertThat(page.locator(".verdict")).not().containsText("не соблюдаются");
        assertThat(byId(page, "chart")).containsText("Нет ответа");
        checkLayout(page, "incomplete-ru");
    }

    @Test
    void aTargetIsPickedAndTheResultSurvivesAChangeOfLanguage() {
        Page page = open(REGION + "&example=true&view=result");
        String best = byId(page, "target").locator("option").first().textContent();
        byId(page, "target").selectOption(best);
        page.waitForResponse("**/try", () -> byId(page, "find-way").click());
        page.waitForURL("**#way-up");
        page.getByText("English").click();
        assertThat(page.locator("#way-up h2")).hasText("How to raise the grade");
        assertThat(byId(page, "target")).hasValue(best);
        byId(page, "edit").click();
        assertThat(answer(page, "correction.sustainability-body")).hasValue("0,8");
    }

    @Test
    void aQuestionIsRuledOutOfTheAdviceAndAllowedAgain() {
        Page page = open(REGION + "&example=true&view=result");
        String question = page.locator("button[name=locked]").first().getAttribute("value");
        Locator offers = page.locator("button[name=locked][value='" + question + "']");

        offers.first().click();
        assertThat(page.locator("#ruled-out input")).hasValue(question);
        assertThat(offers).hasCount(0);
        checkLayout(page, "advice-ru");

        page.locator("#ruled-out input").click();
        assertThat(offers.first()).isVisible();
    }

    @Test
    void aTriggerGradesAnEmptyFormWithNoScore() {
        Page page = open("/try?methodology=expert-ra&profile=bank&lang=en");
        answer(page, "trigger").and(page.locator("[value=responsibility-open]")).check();
        assertThat(byId(page, "live-grade")).hasText("ESG-W");
        assertThat(page.locator("[name='reason:trigger']")).isVisible();
        byId(page, "score").click();
        assertThat(byId(page, "result-grade")).hasText("ESG-W");
        assertThat(byId(page, "result-score")).hasText("—");
    }

    @Test
    void aDraftSurvivesAClosedTab() {
        User analyst = User.create("analyst");
        Page first = openAs(analyst, REGION);
        byId(first, "subject").fill(NAME);
        answer(first, "population").fill("12,5 млн");
        assertThat(byId(first, "notes-population")).containsText("12,5 млн");
        assertThat(byId(first, "draft-saved")).isVisible();
        first.reload();
        assertThat(byId(first, "subject")).hasValue(NAME);
        first.close();

        Page second = openAs(analyst, "/");
        checkLayout(second, "home-ru");
        second.getByText(NAME).click();
        assertThat(byId(second, "subject")).hasValue(NAME);
        assertThat(answer(second, "population")).hasValue("12,5 млн");

        second.navigate("/");
        second.onDialog(dialog -> dialog.accept());
        second.locator("[name=discard]").click();
        assertThat(byId(second, "drafts")).hasCount(0);
    }

    @Test
    void goingBackKeepsTheAnswersAndTheirScore() {
        Page page = open(REGION + "&example=true");
        answer(page, "e.renewables.share-pct").fill("45,5");
        byId(page, "score").click();
        String score = byId(page, "result-score").textContent();
        page.goBack();
        assertThat(answer(page, "e.renewables.share-pct")).hasValue("45,5");
        assertThat(byId(page, "live-score")).hasText(score);
    }

    @Test
    void theReportIsDownloaded() throws IOException {
        Page page = open(REGION + "&example=true");
        byId(page, "subject").fill(NAME);
        byId(page, "score").click();
        assertThat(byId(page, "subject-name")).hasText(NAME);
        Download report = page.waitForDownload(() -> byId(page, "report").click());
        Assertions.assertThat(report.suggestedFilename()).isEqualTo("esg-bik-region.pdf");
        Assertions.assertThat(Files.readString(report.path(), StandardCharsets.ISO_8859_1))
                .startsWith("%PDF-")
                .contains("%%EOF");
    }

    @Test
    void theApiCanBeBrowsed() {
        Page page = open("/integrators");
        // Of so long a list, Swagger UI draws only what is in view.
        assertThat(page.locator(".opblock-summary-path[data-path='/openapi.json']"))
                .isVisible();
        checkLayout(page, "integrators-ru");
    }

    private static JsonObject score(String methodology, String request) {
        return Http.to("/api/v1/methodologies/" + methodology + "/score")
                .postJson(request)
                .expect(200)
                .json();
    }

    private static String russian(JsonObject result) {
        BigDecimal score = result.getJsonNumber("score").bigDecimalValue().setScale(3, RoundingMode.HALF_UP);
        return score.stripTrailingZeros().toPlainString().replace('.', ',');
    }
}
