package org.esgrating.it.table;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.User;
import org.junit.jupiter.api.Test;

class TableAssignmentIT {
    private static final String CSV = "text/csv";
    private static final String BIK = "/api/v1/methodologies/bik/";
    private static final String YEARS = """
            Субъект РФ;Год;Численность населения, тыс. человек;area-km2
            Север;2022;1 480,1;48000
            Север;2023;1 500,7;48000
            Юг;2023;много;91000
            """;
    private static final String ASSIGNMENT = """
            {"columns": [{"heading": "Субъект РФ", "to": "name"}, {"column": "C", "to": "population", "multiplier": 1000}],
             "keep": [{"heading": "Год", "value": 2023}]}""";

    @Test
    void anAssignmentIsSentWithATableOrSavedAndNamed() {
        User reader = User.create("reader");
        String score = BIK + "score?profile=region&";
        JsonObject scored = Http.to(score + "assignment=" + encoded(ASSIGNMENT))
                .post(CSV, YEARS)
                .expect(200)
                .json();
        reader.to("/api/v1/table-assignments/rosstat").putJson(ASSIGNMENT).expect(200);

        assertThat(scored.getJsonArray("results").getJsonObject(0).getString("name"))
                .isEqualTo("Север");
        assertThat(scored.getJsonObject("rowAccount").toString())
                .startsWith("{\"total\":4,\"header\":1,\"used\":1,\"skipped\":1,\"refused\":1,")
                .contains("\"row\":2,\"lastRow\":2,\"reason\":\"filtered\"");
        assertThat(reader.to(score + "savedAssignment=rosstat")
                        .post(CSV, YEARS)
                        .expect(200)
                        .json())
                .isEqualTo(scored);
        assertThat(reader.to("/api/v1/table-assignments")
                        .get()
                        .expect(200)
                        .json()
                        .getJsonArray("assignments"))
                .hasSize(1);
        Http.to(score + "savedAssignment=rosstat").post(CSV, YEARS).expect(401);
        User.with("analyst")
                .to(score + "savedAssignment=rosstat")
                .post(CSV, YEARS)
                .expect(404);
        assertThat(Http.to(score + "assignment=" + encoded("{\"colums\": []}"))
                        .post(CSV, YEARS)
                        .expect(422)
                        .text())
                .contains("assignment.colums");

        reader.to("/api/v1/table-assignments/rosstat").delete().expect(204);
        reader.to("/api/v1/table-assignments/rosstat").get().expect(404);
    }

    @Test
    void aPreviewSuggestsColumnsWhateverTypeOfSpreadsheetIsClaimed() {
        for (String type : List.of(
                "application/vnd.ms-excel.sheet.macroEnabled.12", "application/vnd.oasis.opendocument.spreadsheet")) {
            JsonObject people = Http.to(BIK + "preview")
                    .post(type, YEARS)
                    .expect(200)
                    .json()
                    .getJsonArray("columns")
                    .getJsonObject(2);

            assertThat(people.getString("suggestion")).isEqualTo("population");
            assertThat(people.getInt("suggestedMultiplier")).isEqualTo(1000);
        }
    }

    @Test
    void anImportThatSkipsTheRegisteredCanBeRepeated() {
        String name = "Вымышленск " + UUID.randomUUID();
        String table = "Название\n" + name + "\nИсполнитель: отдел отчётности\n";
        String route = "/api/v1/entities/import?kind=city&skipRegistered=true";
        User analyst = User.with("analyst");

        assertThat(analyst.to(route + "&dryRun=true")
                        .post(CSV, table)
                        .expect(200)
                        .json()
                        .getJsonArray("names")
                        .toString())
                .isEqualTo("[\"" + name + "\"]");
        analyst.to(route).post(CSV, table).expect(201);
        JsonObject again = analyst.to(route).post(CSV, table).expect(200).json();

        assertThat(again.getInt("count")).isZero();
        assertThat(again.getJsonObject("rowAccount").getInt("skipped")).isEqualTo(2);
    }

    @Test
    void aFaultInJsonNamesItsFieldAndTheQuotes() {
        assertThat(Http.to(BIK + "score")
                        .language("en")
                        .postJson(
                                "{\"profile\": \"region\", \"asOf\": \"01.03.2026\", \"answers\": {\"population\": \"1200000\", \"area-km2\": 48000}}")
                        .expect(422)
                        .text())
                .contains("The field asOf is", "Write the number without quotes");
    }

    private static String encoded(String json) {
        return URLEncoder.encode(json, StandardCharsets.UTF_8);
    }
}
