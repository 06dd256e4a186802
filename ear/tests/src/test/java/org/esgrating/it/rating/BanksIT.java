package org.esgrating.it.rating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.it.rating.Desk.as;
import static org.esgrating.it.rating.Desk.daysAgo;
import static org.esgrating.it.rating.Desk.faults;
import static org.esgrating.it.rating.Desk.id;
import static org.esgrating.it.rating.Desk.objects;
import static org.esgrating.it.rating.EntitiesIT.inventedInn;

import jakarta.json.JsonObject;
import java.util.List;
import java.util.stream.Stream;
import org.esgrating.it.support.Http;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class BanksIT {

    private static Desk desk;

    @BeforeAll
    static void signUp() {
        desk = new Desk();
    }

    @Test
    void aBankFindsARatingByInn() {
        String inn = ratedCity(10);
        JsonObject rating = objects(read("lookup?inn=" + inn), "ratings").get(0);
        assertThat(List.of(rating.getString("methodology"), rating.getString("status")))
                .containsExactly("nkr", "active");
        assertThat(rating.getString("disclaimer")).contains("Независимый расчёт", "наши допущения");
        assertThat(objects(read("lookup?inn=" + inn + "&asOf=" + daysAgo(11)), "ratings"))
                .isEmpty();
        assertThat(faults(as(desk.reader, "lookup?inn=" + inventedInn()).get(), 404))
                .containsExactly("inn:not-found");
        assertThat(faults(as(desk.reader, "lookup").get(), 422)).containsExactly("inn:required");
        assertThat(faults(as(desk.reader, "lookup?inn=1&lei=2").get(), 422)).containsExactly("lei:contradiction");
    }

    @Test
    void aPortfolioKeepsItsRowsAndSumsExactly() {
        String body = """
                {"methodology": "nkr", "withQualifications": true, "positions": [{"key": "a", "inn": "%1$s", "exposure": 0.1}, {"inn": "%1$s", "exposure": 0.2},
                  {"inn": "%2$s", "exposure": 4}, {"inn": "%3$s", "exposure": 8}, {"ogrn": "\\u0000", "exposure": 16}]}""".formatted(ratedCity(10), ratedCity(400), inventedInn());
        JsonObject portfolio =
                as(desk.reader, "portfolio").postJson(body).expect(200).json();
        assertThat(objects(portfolio, "positions"))
                .extracting(row -> row.getJsonObject("standing").getString("nkr"))
                .containsExactly("rated", "rated", "expired", "unknown", "invalid");
        assertThat(objects(portfolio, "positions").subList(0, 3))
                .extracting(row -> objects(row, "ratings").get(0).containsKey("coverage"))
                .containsExactly(true, true, false);
        JsonObject breakdown = objects(portfolio, "breakdowns").get(0);
        assertThat(Stream.of("rated", "expired", "unknown", "invalid")
                        .map(part ->
                                breakdown.getJsonObject(part).get("exposure").toString()))
                .containsExactly("0.3", "4", "8", "16");
        assertThat(objects(breakdown, "grades"))
                .filteredOn(grade -> grade.getInt("count") > 0)
                .extracting(grade -> grade.get("exposure").toString())
                .containsExactly("0.3");
    }

    @Test
    void anExpiryMovesTheStatistics() {
        String distribution = "statistics/nkr/distribution?kind=city";
        String transitions = "statistics/nkr/transitions?kind=city&from=" + daysAgo(390);
        int expired = read(distribution).getInt("expired");
        int withdrawn = withdrawn(read(transitions));
        ratedCity(400);
        assertThat(read(distribution).getInt("expired")).isEqualTo(expired + 1);
        assertThat(withdrawn(read(transitions))).isEqualTo(withdrawn + 1);
        assertThat(faults(as(desk.reader, "statistics/nkr/transitions").get(), 422))
                .containsExactly("from:required");
        as(desk.reader, "statistics/forbes/distribution").get().expect(404);
    }

    @Test
    void allNeedAnAccount() {
        Http.to("/api/v1/lookup?inn=0012345673").get().expect(401);
        Http.to("/api/v1/portfolio").postJson("{\"positions\": []}").expect(401);
        Http.to("/api/v1/statistics/nkr/distribution").get().expect(401);
    }

    private static String ratedCity(int daysAgo) {
        String inn = inventedInn();
        String city = "{\"kind\": \"city\", \"name\": \"Вымышленск\", \"inn\": \"" + inn + "\"}";
        desk.act(id(as(desk.analyst, "entities").postJson(city).expect(201).json()), daysAgo(daysAgo), Desk.NKR_II);
        return inn;
    }

    private static JsonObject read(String path) {
        return as(desk.reader, path).get().expect(200).json();
    }

    private static int withdrawn(JsonObject matrix) {
        return objects(matrix, "rows").stream()
                .mapToInt(row -> row.getJsonObject("withdrawn").getInt("count"))
                .sum();
    }
}
