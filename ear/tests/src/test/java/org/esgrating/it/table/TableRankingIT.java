package org.esgrating.it.table;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.OpenApi;
import org.esgrating.it.support.Project;
import org.esgrating.it.support.Reply;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableRankingIT {
    private static final String CSV = "text/csv";
    private static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    @ParameterizedTest
    @CsvSource({"forbes, forbes-cohort, ''", "infragreen, infragreen-results, &base=2023"})
    void aTableRanksAsTheSameCohortInJson(String methodology, String example, String parameters) {
        String rank = "/api/v1/methodologies/" + methodology + "/rank?trace=false";
        String json = Project.read("examples/" + example + ".json");
        String table = Project.read("examples/" + example + ".csv");

        String rows = "Заполненных строк в файле: %d. Заголовки: 1, использовано: %d, пропущено: 0, отклонено: 0."
                .formatted(table.lines().count(), table.lines().count() - 1);

        Reply reply = Http.to(rank + parameters).post(CSV, table).expect(200);

        OpenApi.fetch().assertFits("post", "/methodologies/{id}/rank", reply);
        assertThat(reply.json().getJsonArray("warnings")).isEmpty();
        assertThat(reply.json().get("results"))
                .isEqualTo(Http.to(rank).postJson(json).expect(200).json().get("results"));
        assertThat(Http.to(rank + parameters)
                        .header("Accept", CSV)
                        .post(CSV, table)
                        .expect(200)
                        .text())
                .startsWith("\uFEFFrank;key;name;")
                .contains("\r\n1;severny-splav;", rows)
                .satisfies(file -> assertThat(file.replace(" | " + rows, "").replace(rows + " | ", ""))
                        .isEqualTo(Http.to(rank + "&format=csv")
                                .postJson(json)
                                .expect(200)
                                .text()));
    }

    @ParameterizedTest
    @CsvSource({"forbes, '', no-rows", "forbes, ?profile=mining&shape=single, required", "infragreen, '', no-rows"})
    void aTemplateIsKnownWhenItComesBack(String methodology, String parameters, String code) {
        String path = "/api/v1/methodologies/" + methodology;
        byte[] blank =
                Http.to(path + "/template" + parameters).get().expect(200).bytes();

        JsonObject problem =
                Http.to(path + "/rank").post(XLSX, blank).expect(422).json();

        assertThat(problem.getJsonArray("errors").getValuesAs(JsonObject.class))
                .extracting(error -> error.getString("code"))
                .containsOnly(code);
    }
}
