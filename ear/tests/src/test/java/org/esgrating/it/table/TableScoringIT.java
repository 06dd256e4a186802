package org.esgrating.it.table;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.Charset;
import java.util.List;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.OpenApi;
import org.esgrating.it.support.Project;
import org.esgrating.it.support.Reply;
import org.junit.jupiter.api.Test;

class TableScoringIT {
    private static final String SCORE = "/api/v1/methodologies/bik/score";
    private static final String CSV = "text/csv";
    private static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    private static final String EXAMPLE = Project.read("examples/bik-regions.csv");
    private static final String REASON =
            "Вымышленный регион: за открытые цели устойчивого развития до 2030 года отвечают заместитель губернатора и совет.";

    @Test
    void aRowGetsTheResultOfTheSameAnswersInJson() {
        JsonObject alone = Http.to(SCORE)
                .postJson(Project.read("examples/bik-region.json").replaceFirst("Invented region: [^\"]*", REASON))
                .expect(200)
                .json();
        Reply reply = Http.to(SCORE).post(CSV, EXAMPLE).expect(200);
        OpenApi.fetch().assertFits("post", "/methodologies/{id}/score", reply);
        List<JsonObject> results = results(reply);
        assertThat(results).extracting(row -> row.getString("key")).containsExactly("r1", "r2", "r3");
        assertThat(reply.json().getInt("scored")).isEqualTo(3);
        assertThat(reply.json().getJsonArray("warnings")).isEmpty();
        assertThat(results.get(0)).doesNotContainKeys("trace", "errors");
        for (String field : List.of("grade", "baseGrade", "score", "components", "missing", "coverage", "warnings")) {
            assertThat(results.get(0).get(field)).as(field).isEqualTo(alone.get(field));
        }
        assertThat(results(Http.to(SCORE + "?trace=true").post(CSV, EXAMPLE))
                        .get(0)
                        .get("trace"))
                .isEqualTo(alone.get("trace"));
    }

    @Test
    void aFileFromRussianExcelGivesTheResultsOfACleanOne() {
        String clean = "key,name,population,s.life.years,s.unemployment.pct\na,Заречье,1200000,74.2,\n";
        String saved =
                "Выдуманные данные;;;;\r\n;;;;\r\nKey;Name;Population;s.life.years;s.unemployment.pct\r\na;Заречье;1\u00A0200\u00A0000;74,2;…\r\n";
        JsonObject expected =
                results(Http.to(SCORE + "?profile=region").post(CSV, clean)).get(0);
        JsonObject actual = results(Http.to(SCORE + "?profile=region")
                        .post("application/vnd.ms-excel", saved.getBytes(Charset.forName("windows-1251"))))
                .get(0);
        assertThat(actual)
                .containsKey("grade")
                .allSatisfy((field, value) -> assertThat(field.equals("row") ? expected.get(field) : value)
                        .isEqualTo(expected.get(field)));
    }

    @Test
    void aBadCellIsNamedAndAnUnknownColumnReported() {
        Reply reply = Http.to(SCORE + "?profile=region")
                .language("en")
                .post(CSV, "key;population;colour\na;many;red\nb;50000;blue\n");
        OpenApi.fetch().assertFits("post", "/methodologies/{id}/score", reply);
        JsonObject error = results(reply).get(0).getJsonArray("errors").getJsonObject(0);
        assertThat(List.of(error.getInt("row"), error.getString("column"), error.getString("text")))
                .isEqualTo(List.of(2, "B", "many"));
        assertThat(error.getString("message")).startsWith("Row 2, column B (population), cell \"many\".");
        assertThat(results(reply).get(1)).containsKey("grade");
        assertThat(reply.json().getJsonArray("warnings").getJsonObject(0).getString("id"))
                .isEqualTo("colour");
    }

    @Test
    void resultsComeAsCsvOrXlsx() {
        String table = "key,name,profile,population,colour\n007,=1+1,region,50000,red\n";
        Reply csv = Http.to(SCORE)
                .header("Accept", CSV)
                .language("en")
                .post(CSV, table)
                .expect(200);
        assertThat(csv.header("Content-Disposition")).isEqualTo("attachment; filename=\"bik-results.csv\"");
        assertThat(csv.text())
                .startsWith("\uFEFFkey;name;profile;grade;")
                .contains("\r\n\"=\"\"007\"\"\";'=1+1;region;", "colour", "independent calculation");
        for (Http request :
                List.of(Http.to(SCORE + "?format=xlsx"), Http.to(SCORE).header("Accept", XLSX))) {
            Reply xlsx = request.post(CSV, table).expect(200);
            assertThat(xlsx.header("Content-Type")).isEqualTo(XLSX);
            // Results have keys and no answers, and the refusal shows that the workbook was read.
            assertThat(Http.to(SCORE).post(XLSX, xlsx.bytes()).expect(422).text())
                    .contains("no-header", "Балл [score]");
        }
    }

    @Test
    void aTemplateIsKnownWhenItComesBack() {
        String template = "/api/v1/methodologies/bik/template?profile=region";
        Reply single = Http.to(template + "&lang=en").get().expect(200);
        assertThat(single.header("Content-Disposition")).contains("bik-region-single-en.xlsx");
        JsonObject unfilled = results(Http.to(SCORE).post(XLSX, single.bytes())).get(0);
        JsonObject error = unfilled.getJsonArray("errors").getJsonObject(0);
        assertThat(List.of(error.getString("id"), error.getString("code"), error.getString("column")))
                .containsExactly("population", "required", "C");
        byte[] table = Http.to(template + "&shape=table").get().expect(200).bytes();
        assertThat(Http.to(SCORE).post(XLSX, table).expect(422).text()).contains("no-rows");
        assertThat(Http.to("/api/v1/methodologies/nkr/score")
                        .post(XLSX, single.bytes())
                        .expect(422)
                        .text())
                .contains("wrong-template");
        assertThat(Http.to(template + "s&shape=round").get().expect(422).text()).contains("unknown-profile", "round");
    }

    @Test
    void aRefusalIsAProblemWhateverFormatWasAskedFor() {
        Reply empty = Http.to(SCORE).header("Accept", XLSX).post(CSV, "").expect(400);
        assertThat(empty.header("Content-Type")).startsWith("application/problem+json");
        assertThat(Http.to(SCORE + "?format=pdf&decimal=dot")
                        .post(CSV, EXAMPLE)
                        .expect(422)
                        .json()
                        .getJsonArray("errors"))
                .hasSize(2);
        Http.to(SCORE)
                .post(CSV, "key,profile,population\n" + "a,region,1\n".repeat(200_001))
                .expect(413);
        Http.to("/api/v1/methodologies/none/score").post(CSV, EXAMPLE).expect(404);
    }

    @Test
    void aBodyWithNoTypeIsStillJson() {
        Reply reply = Http.to(SCORE).send("POST", BodyPublishers.ofString(Project.read("examples/bik-region.json")));
        assertThat(reply.expect(200).json()).containsKey("grade");
    }

    private static List<JsonObject> results(Reply reply) {
        return reply.expect(200).json().getJsonArray("results").getValuesAs(JsonObject.class);
    }
}
