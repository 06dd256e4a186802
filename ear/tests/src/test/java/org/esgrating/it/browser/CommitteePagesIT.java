package org.esgrating.it.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.esgrating.it.browser.Invented.ASSESSED;
import static org.esgrating.it.browser.Invented.AWKWARD;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.assertj.core.api.Assertions;
import org.esgrating.it.support.User;
import org.junit.jupiter.api.Test;

class CommitteePagesIT extends BrowserTest {

    @Test
    void aQuorumDecidesWithoutTheMemberInConflictAndAnotherAnswersTheComplaint() throws IOException {
        Invented region = Invented.of("region");
        User second = User.with("analyst", "committee");
        User third = User.create("committee");
        Page admin = openAs(User.ADMIN, "/admin/user?lang=en&id=" + third.id());
        byId(admin, "fullName").fill("Vera Invented");
        byId(admin, "save-contact").click();
        assertThat(admin.getByText("The name and address have been saved.")).isVisible();
        long id = region.propose("nkr", 0, ASSESSED);
        String address = "/committee/proposal?lang=en&id=" + id;

        Page member = openAs(User.with("committee"), address);
        member.onDialog(Dialog::accept);
        try (TemporaryRules ignored = new TemporaryRules(1, 0)) {
            admin.navigate("/admin/rules");
            byId(admin, "quorum").fill("2");
            byId(admin, "holidays").fill("2027-01-01, 2027-01-07");
            byId(admin, "save").click();
            assertThat(admin.getByText("The rules have been saved.")).isVisible();
            checkLayout(admin, "committee-rules");

            member.reload();
            byId(member, "reason").fill(AWKWARD);
            byId(member, "approve").click();
            assertThat(byId(member, "status")).containsText("for: 1 of 2");
            assertThat(byId(member, "votes")).containsText(AWKWARD);

            member.navigate("/committee/conflicts");
            byId(member, "entity").fill("#" + region.id());
            byId(member, "reason").fill("Lives there");
            byId(member, "declare").click();
            assertThat(byId(member, "conflicts")).containsText(region.name());
            member.navigate(address);
            assertThat(byId(member, "status")).containsText("for: 0 of 2");
            assertThat(byId(member, "who-decides")).containsText("conflict of interest");

            for (User voter : List.of(third, second)) {
                Invented.post(voter, "proposals/" + id + "/approve", "{\"reason\": \"Agreed\"}", 200);
            }
        }
        member.reload();
        assertThat(byId(member, "votes")).containsText("Vera Invented");
        checkLayout(member, "committee-votes");
        int action = Invented.get("proposals/" + id)
                .getJsonArray("actions")
                .getJsonObject(0)
                .getInt("id");
        byte[] report = third.to("/api/v1/actions/" + action + "/report")
                .get()
                .expect(200)
                .bytes();
        try (PDDocument pdf = Loader.loadPDF(report)) {
            Assertions.assertThat(new PDFTextStripper().getText(pdf)).contains("Vera Invented");
        }

        Page reader = openAs(User.with("reader"), "/register/action?lang=en&id=" + action);
        byId(reader, "complaints").click();
        byId(reader, "text").fill(AWKWARD);
        byId(reader, "file").click();
        assertThat(byId(reader, "complaints")).containsText(AWKWARD);

        admin.navigate("/committee/conflicts");
        admin.locator("[name=lifting]").first().fill("Moved away");
        admin.locator("[name=lift]").first().click();
        assertThat(byId(admin, "conflicts")).containsText("Moved away");

        Page outsider = openAs(User.create("analyst"), "/register/complaints?lang=en&action=" + action);
        outsider.locator("[name=answer]").fill("The data were right");
        outsider.locator("[name=dismiss]").click();
        assertThat(outsider.locator(".reply")).hasText("The data were right");
        checkLayout(outsider, "complaints");
        Assertions.assertThat(Invented.get("complaints?action=" + action).toString())
                .contains("\"upheld\":false");
    }

    @Test
    void anAnalystRecordsANoticeAndAnObjectionThatWentByLetter() {
        try (TemporaryRules ignored = new TemporaryRules(1, 2)) {
            long id = Invented.of("region").propose("nkr", 0, ASSESSED);
            Page analyst = openAs(User.with("analyst"), "/committee/proposal?lang=en&id=" + id);
            byId(analyst, "delivery").fill("By letter");
            byId(analyst, "give").click();
            assertThat(byId(analyst, "waiting")).containsText("may object through");

            analyst.locator("#notice summary").click();
            byId(analyst, "objection-question").selectOption("e.heating");
            byId(analyst, "objection-text").fill(AWKWARD);
            byId(analyst, "object").click();
            analyst.locator("[name=reply]").fill("The source says otherwise");
            analyst.locator("[name=replyTo]").click();
            assertThat(analyst.locator(".objections .reply")).hasText("The source says otherwise");
            checkLayout(analyst, "proposal-notice");

            Assertions.assertThat(Invented.get("proposals/" + id + "/notice").toString())
                    .contains("e.heating");
            Assertions.assertThat(Invented.post(User.with("committee"), "proposals/" + id + "/approve", "{}", 409)
                            .toString())
                    .contains("notice-running");
        }
    }
}
