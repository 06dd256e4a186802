package org.esgrating.it.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.esgrating.it.browser.Invented.ASSESSED;
import static org.esgrating.it.browser.Invented.AWKWARD;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.assertj.core.api.Assertions;
import org.esgrating.it.support.Project;
import org.esgrating.it.support.User;
import org.junit.jupiter.api.Test;

class ProposalsIT extends BrowserTest {

    @Test
    void aRatingIsProposedByOneUserApprovedByAnotherAndReported() throws IOException {
        Invented region = Invented.of("region");
        region.act("nkr", 30, ASSESSED);
        Page analyst = openAs(User.with("analyst"), region.page() + "&lang=en");
        byId(analyst, "propose-nkr-rate").click();
        byId(analyst, "create").click();
        assertThat(analyst.locator(".lead")).containsText(region.name());
        assertThat(byId(analyst, "live-grade")).hasText("ESG-II");

        analyst.locator("[name='answer:s.demography']").fill("0");
        analyst.locator("[name='answer:e.greening']").fill("0");
        analyst.locator("[name='reason:e.heating']").fill("");
        byId(analyst, "next").click();
        assertThat(byId(analyst, "outlook")).hasValue("stable");
        assertThat(byId(analyst, "unconfirmed")).containsText("7");
        byId(analyst, "reason").fill(AWKWARD);
        byId(analyst, "propose").click();
        assertThat(analyst.locator("#notices .error")).containsText("a written reason is needed");
        assertThat(byId(analyst, "reason")).hasValue(AWKWARD);
        byId(analyst, "tab-answers").click();
        analyst.locator("[name='reason:e.heating']").fill("Invented");
        byId(analyst, "next").click();
        byId(analyst, "reason").fill(AWKWARD);
        byId(analyst, "propose").click();
        assertThat(byId(analyst, "cancel")).isVisible();
        assertThat(byId(analyst, "approve")).hasCount(0);
        Assertions.assertThat(region.rating("nkr").getString("grade")).isEqualTo("ESG-II");

        Page member = openAs(User.with("committee"), region.page() + "&lang=en");
        assertThat(member.locator("[id^=propose-], #edit")).hasCount(0);
        member.locator("#proposals a").first().click();
        assertThat(member.locator("h1")).containsText("downgrade the rating");
        assertThat(member.locator(".lead")).containsText(region.name());
        assertThat(member.locator("#changes .answers tbody tr")).hasCount(2);
        member.onDialog(Dialog::accept);
        byId(member, "reason").fill(AWKWARD);
        byId(member, "approve").click();
        assertThat(member.locator("#decision .facts")).containsText(AWKWARD);
        Assertions.assertThat(region.rating("nkr").getString("grade")).isEqualTo("ESG-III");

        member.locator("#recorded a").click();
        assertThat(byId(member, "action")).containsText(AWKWARD);
        Download report = member.waitForDownload(() -> byId(member, "report").click());
        try (PDDocument pdf = Loader.loadPDF(Files.readAllBytes(report.path()))) {
            Assertions.assertThat(new PDFTextStripper().getText(pdf).replaceAll("\\s+", " "))
                    .contains(AWKWARD, "ESG-III", "downgraded");
        }
        member.getByText("Compare with the previous assessment").click();
        assertThat(member.locator(".lead")).hasText(region.name());
        assertThat(member.locator(".move .grade")).hasText(new String[] {"ESG-II", "ESG-III"});
    }

    @Test
    void aFormThatIsSentTwiceMakesOneProposal() {
        Invented region = Invented.of("region");
        region.act("nkr", 30, ASSESSED);
        Page page = openAs(User.with("analyst"), region.page());
        byId(page, "propose-nkr-outlook").click();
        byId(page, "outlook").selectOption("negative");
        byId(page, "reason").fill("Invented");
        byId(page, "propose").evaluate("""
                button => fetch(button.form.action,
                    {method: "POST", body: new URLSearchParams(new FormData(button.form, button))}).then(reply => reply.text())""");
        Assertions.assertThat(Invented.get("proposals?status=pending&entity=" + region.id())
                        .getInt("total"))
                .isOne();

        byId(page, "propose").click();
        assertThat(byId(page, "states")).containsText("негативный");
        Assertions.assertThat(Invented.get("proposals?status=pending&entity=" + region.id())
                        .getInt("total"))
                .isOne();
    }

    @Test
    void aRatingIsSuspendedReinstatedAndWithdrawn() {
        Invented region = Invented.of("region");
        region.act("nkr", 30, ASSESSED);
        Page page = openAs(User.with("analyst"), region.page() + "&lang=en");
        byId(page, "propose-nkr-suspend").click();
        byId(page, "incidentDate").fill(Invented.daysAgo(3).toString());
        byId(page, "reason").fill("Invented");
        byId(page, "propose").click();
        assertThat(byId(page, "governanceFailure")).hasAttribute("aria-invalid", "true");
        byId(page, "governanceFailure").selectOption("true");
        sendAndApprove(page, region);
        assertThat(page.locator("#rating-nkr .links a"))
                .hasText(new String[] {"Reinstatement", "Reinstatement with new answers", "Withdrawal"});

        byId(page, "propose-nkr-reassess").click();
        byId(page, "create").click();
        byId(page, "next").click();
        byId(page, "reason").fill("Invented");
        sendAndApprove(page, region);
        // The failure of decision-making bars the former grade.
        assertThat(page.locator("#rating-nkr .grade")).hasText("ESG-III");

        byId(page, "propose-nkr-withdraw").click();
        byId(page, "ground").selectOption("force-majeure");
        byId(page, "revenueFallPct").fill("50,5");
        byId(page, "reason").fill("Invented");
        page.locator("form summary").click();
        byId(page, "deviation").fill(AWKWARD);
        byId(page, "deviationReason").fill("Invented");
        sendAndApprove(page, region);
        assertThat(page.locator(".timeline > li").first()).containsText(AWKWARD);
        Assertions.assertThat(region.rating("nkr").getString("withdrawalGround"))
                .isEqualTo("force-majeure");
    }

    @Test
    void anIncidentIsReportedAloneAndKeepsTheTerm() {
        Invented region = Invented.of("region");
        String example = Project.read("examples/bik-region.json")
                .replaceFirst("\"asOf\": \"[^\"]*\",", "")
                .strip();
        region.act("bik", 30, "\"action\": \"rate\"," + example.substring(1, example.length() - 1));
        JsonObject before = region.rating("bik");
        Page page = openAs(User.with("analyst"), region.page() + "&lang=en");
        byId(page, "propose-bik-trigger").click();
        assertThat(page.locator(".question")).hasCount(3);
        assertThat(byId(page, "live-grade")).hasText(before.getString("grade"));
        byId(page, "propose").click();
        assertThat(byId(page, "notes-trigger")).containsText("Choose the incident");

        page.locator("[name='answer:trigger']:not([value=none])").first().check();
        page.locator("[name='answer:trigger.date']").fill(Invented.daysAgo(2).toString());
        page.locator("[name='reason:trigger']").fill("Invented");
        assertThat(byId(page, "live-grade")).hasText("C.esg");
        sendAndApprove(page, region);
        Assertions.assertThat(region.rating("bik").getString("grade")).isEqualTo("C.esg");
        Assertions.assertThat(region.rating("bik").get("validUntil")).isEqualTo(before.get("validUntil"));
    }

    @Test
    void oneOfTwoIncidentsIsPickedAndRemedied() {
        Invented region = Invented.of("region");
        region.act(
                "bik",
                30,
                "\"action\": \"rate\", \"outlook\": \"stable\", \"profile\": \"region\", \"answers\": {\"population\": 50000, \"s.life.years\": 75}");
        String report =
                "\"action\": \"rate\", \"outlook\": \"negative\", \"reasons\": {\"trigger\": \"Invented\"}, \"answers\": {\"trigger\": \"%s\", \"trigger.date\": \"%s\", \"trigger.remedied\": %s}";
        long first = region.act("bik", 20, report.formatted("catastrophe", Invented.daysAgo(25), false));
        region.act("bik", 10, report.formatted("unrest", Invented.daysAgo(15), true));
        Page page = openAs(User.with("analyst"), region.page() + "&lang=en");
        assertThat(byId(page, "qualifications-bik").locator(".incident")).hasCount(2);
        checkLayout(page, "incidents-entity-en");

        byId(page, "propose-bik-trigger").click();
        assertThat(byId(page, "outlook")).hasValue("none");
        assertThat(page.locator("textarea:visible")).hasCount(1);
        byId(page, "incident").selectOption(String.valueOf(first));
        page.locator("[name='answer:trigger.remedied'][value=true]").check();
        byId(page, "report-reason").fill("Cleaned up");
        assertThat(byId(page, "live-grade")).hasText("CC.esg");
        checkLayout(page, "incidents-form-en");
        byId(page, "propose").click();
        assertThat(page.locator(".qualifications .incident"))
                .containsText(new String[] {"remedied (CC.esg)", "remedied (CC.esg)"});
        checkLayout(page, "incidents-proposal-en");

        page.navigate("/register/action?lang=ru&id=" + region.approvePending());
        assertThat(byId(page, "action")).containsText("Cleaned up");
        assertThat(page.locator(".qualifications [data-code=incomplete]")).containsText("Дано ответов");
        checkLayout(page, "incidents-action-ru");
        Assertions.assertThat(region.rating("bik").isNull("outlook")).isTrue();
    }

    @Test
    void anActionIsCorrectedAndThenAnnulled() {
        Invented region = Invented.of("region");
        region.act("nkr", 30, ASSESSED);
        long wrong =
                region.act("nkr", 20, "\"action\": \"outlook\", \"outlook\": \"negative\", \"reason\": \"Invented\"");
        Page page = openAs(User.with("analyst"), "/register/action?lang=en&id=" + wrong);
        byId(page, "correct").click();
        assertThat(byId(page, "date")).hasValue(Invented.daysAgo(20).toString());
        byId(page, "outlook").selectOption("positive");
        byId(page, "propose").click();
        assertThat(page.locator("[aria-invalid=true]")).hasId("plain:correctionReason");
        byId(page, "correctionReason").fill("Mistyped");
        sendAndApprove(page, region);
        assertThat(byId(page, "rating-nkr")).containsText("positive");
        assertThat(page.locator(".timeline .replaced")).containsText("negative");

        page.locator(".timeline a").first().click();
        byId(page, "correct").click();
        byId(page, "kind-annul").click();
        assertThat(byId(page, "date")).hasCount(0);
        byId(page, "correctionReason").fill("It never happened");
        sendAndApprove(page, region);
        assertThat(byId(page, "rating-nkr")).containsText("stable");
    }

    @Test
    void answersStartFromADraftAndSurviveAReloadAndAChangeOfLanguage() {
        Invented region = Invented.of("region");
        Page page = openAs(User.create("analyst"), "/try?methodology=nkr&profile=government&example=true");
        byId(page, "subject").fill(AWKWARD);
        assertThat(byId(page, "draft-saved")).isVisible();
        page.navigate(region.page());
        byId(page, "propose-nkr-rate").click();
        page.getByLabel(AWKWARD).check();
        byId(page, "create").click();
        Locator sorting = page.locator("[name='answer:e.waste-sorting']");
        assertThat(sorting).hasValue("0,25");
        // Enter does not send a questionnaire.
        sorting.press("Enter");
        page.locator("[name='reason:e.waste-sorting']").fill("Invented");
        assertThat(byId(page, "saved")).isVisible();
        page.reload();
        assertThat(page.locator("[name='reason:e.waste-sorting']")).hasValue("Invented");
        sorting.fill("0,5");
        page.getByText("English").click();
        assertThat(page.locator("h1")).containsText("Dossier no.");
        assertThat(sorting).hasValue("0,5");
        byId(page, "next").click();
        byId(page, "propose").click();
        assertThat(page.locator("h1")).containsText("assign a rating");
        page.navigate("/");
        assertThat(byId(page, "drafts").locator("tbody a")).hasText(new String[] {AWKWARD});
    }

    @Test
    void aStaleProposalCanOnlyBeRejectedAndIsThenReworked() {
        Invented region = Invented.of("region");
        long stale = region.propose("nkr", 0, ASSESSED + ", \"reason\": \"Second opinion\"");
        User limited = User.create("committee").limitTo(region.id());
        Page member = openAs(limited, "/committee?lang=en");
        assertThat(member.locator("#proposals tbody tr")).containsText(region.name());
        member.locator("#proposals a").first().click();
        assertThat(byId(member, "approve")).isVisible();

        region.act("nkr", 0, ASSESSED);
        member.onDialog(Dialog::accept);
        byId(member, "approve").click();
        assertThat(member.locator("#notices .error")).isVisible();
        assertThat(byId(member, "approve")).hasCount(0);
        byId(member, "reject").click();
        assertThat(member.locator("#decision .badge")).hasText("rejected");

        Page analyst = openAs(User.with("analyst"), "/committee/proposal?lang=en&id=" + stale);
        byId(analyst, "again").click();
        assertThat(byId(analyst, "reason")).hasValue("Second opinion");
        byId(analyst, "propose").click();
        assertThat(analyst.locator("h1")).containsText("affirm the rating");
        analyst.onDialog(Dialog::accept);
        byId(analyst, "cancel").click();
        assertThat(analyst.locator("#decision .badge")).hasText("cancelled by its author");
    }

    private static void sendAndApprove(Page page, Invented entity) {
        byId(page, "propose").click();
        assertThat(byId(page, "cancel")).isVisible();
        entity.approvePending();
        page.navigate(entity.page());
    }
}
