package org.esgrating.it.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.Project;
import org.esgrating.it.support.Reply;
import org.esgrating.it.support.User;
import org.junit.jupiter.api.Test;

class ReportIT {

    private static final String ANSWERS =
            "\"profile\": \"region\", \"answers\": {\"population\": 50000, \"s.life.years\": 75}";

    @Test
    void aTrialScoreIsPrintedInTheCallersLanguage() throws IOException {
        String example = Project.read("examples/bik-region.json");
        Http route = Http.to("/api/v1/methodologies/bik/report");
        assertThat(text(route.language("en").postJson(example)))
                .contains("Trial score: not a rating", "A.esg", "74.75");
    }

    @Test
    void faultsComeAsProblemDetails() {
        Reply reply = Http.to("/api/v1/methodologies/bik/report")
                .postJson("{\"profile\": \"region\"}")
                .expect(422);
        assertThat(reply.json().getJsonArray("errors").getJsonObject(0).getString("id"))
                .isEqualTo("population");
    }

    @Test
    void aRatingsReportNamesItsSignatoriesAndWarnsOnceTheRatingIsWithdrawn() throws IOException {
        User analyst = User.with("analyst");
        int entity = analyst.to("/api/v1/entities")
                .postJson("{\"kind\": \"region\", \"name\": \"Край \\\"Ромашка\\\" & Co <script>\"}")
                .expect(201)
                .json()
                .getInt("id");
        decide(entity, "\"action\": \"rate\", \"outlook\": \"positive\", " + ANSWERS);
        int action = analyst.to("/api/v1/entities/" + entity + "/ratings/bik/history")
                .get()
                .json()
                .getJsonArray("actions")
                .getJsonObject(0)
                .getInt("id");
        String route = "/api/v1/actions/" + action + "/report";
        assertThat(text(analyst.to(route).language("ru").get()))
                .contains(
                        "Край \"Ромашка\" & Co <script>",
                        "CC.esg",
                        "позитивный",
                        "Оговорка",
                        "Действует до",
                        analyst.name().substring(0, 14))
                .doesNotContain("для справки");
        User.with("reader").to(route).get().expect(403);
        String summary = "/api/v1/actions/" + action + "/public-report";
        assertThat(text(User.with("reader").to(summary).get()))
                .isEqualTo(text(analyst.to(summary).get()))
                .contains("CC.esg", "Оговорка")
                .doesNotContain(analyst.name().substring(0, 14));
        String advice = "/api/v1/actions/" + action + "/advice?prefer=practical&locked=";
        assertThat(analyst.to(advice + "s.life.years").get().expect(200).json().getString("target"))
                .isEqualTo("CCC.esg");
        analyst.to(advice + "unknown").get().expect(422);
        decide(entity, "\"action\": \"withdraw\", \"ground\": \"contract-ended\", \"reason\": \"Invented\"");
        assertThat(text(analyst.to(route).language("en").get()))
                .contains("the rating is withdrawn (the contract has ended)");
    }

    private static void decide(int entity, String fields) {
        int proposal = User.with("analyst")
                .to("/api/v1/proposals")
                .postJson("{\"entity\": " + entity + ", \"methodology\": \"bik\", " + fields + "}")
                .expect(201)
                .json()
                .getInt("id");
        User.with("committee")
                .to("/api/v1/proposals/" + proposal + "/approve")
                .postJson("{}")
                .expect(200);
    }

    private static String text(Reply reply) throws IOException {
        assertThat(reply.expect(200).header("Content-Type")).contains("application/pdf");
        try (PDDocument document = Loader.loadPDF(reply.bytes())) {
            return new PDFTextStripper().getText(document).replaceAll("\\s+", " ");
        }
    }
}
