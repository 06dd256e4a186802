package org.esgrating.it.rating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.esgrating.it.rating.Desk.as;
import static org.esgrating.it.rating.Desk.faults;
import static org.esgrating.it.rating.Desk.id;
import static org.esgrating.it.rating.Desk.objects;

import jakarta.json.JsonObject;
import java.util.List;
import java.util.stream.Stream;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.Project;
import org.esgrating.it.support.User;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublishedRankingsIT {

    private static Desk desk;

    @BeforeAll
    static void signUp() {
        desk = new Desk();
    }

    @ParameterizedTest
    @CsvSource({"forbes, forbes-cohort", "infragreen, infragreen-results"})
    void aRankingIsPublishedShownOnItsEntityAndCanBeRepeated(String methodology, String example) {
        String inn = EntitiesIT.inventedInn();
        long entity = id(as(desk.analyst, "entities")
                .postJson(EntitiesIT.company(inn))
                .expect(201)
                .json());
        String year = "rankings/" + methodology + "/2021";
        String proposal = "ranking-proposals/"
                + id(as(desk.analyst, year + "/proposals")
                        .postJson(body(example, inn))
                        .expect(201)
                        .json());
        assertThat(objects(read("entities/" + entity), "rankings")).isEmpty();

        as(desk.member, proposal + "/approve").postJson("{}").expect(200);
        assertThat(objects(read("entities/" + entity), "rankings"))
                .extracting(
                        place -> place.getString("methodology"),
                        place -> place.getInt("year"),
                        place -> place.getString("key"))
                .containsExactly(tuple(methodology, 2021, inn));
        JsonObject published = read(year);
        assertThat(published).containsKey("disclaimer").doesNotContainKeys("author", "closing");
        assertThat(objects(read("rankings"), "rankings")).extracting(Desk::id).contains(id(published));

        String input = as(desk.member, proposal + "/input").get().expect(200).text();
        JsonObject repeated = as(desk.reader, "methodologies/" + methodology + "/rank")
                .postJson(input)
                .expect(200)
                .json();
        assertThat(figures(published)).isNotEmpty().isEqualTo(figures(repeated));
    }

    @Test
    void eachStepNeedsItsRole() {
        String body = body("forbes-cohort", "invented");
        String proposal = "ranking-proposals/"
                + id(as(desk.analyst, "rankings/forbes/2020/proposals")
                        .postJson(body)
                        .expect(201)
                        .json());
        for (User user : List.of(desk.reader, desk.member, User.ADMIN)) {
            as(user, "rankings/forbes/2020/proposals").postJson(body).expect(403);
            as(user, proposal + "/cancel").postJson("{}").expect(403);
        }
        for (User user : List.of(desk.reader, desk.analyst, User.ADMIN)) {
            as(user, proposal + "/approve").postJson("{}").expect(403);
            as(user, proposal + "/reject").postJson("{}").expect(403);
        }
        for (String path : List.of("ranking-proposals?status=pending", proposal, proposal + "/input")) {
            as(desk.member, path).get().expect(200);
            as(desk.reader, path).get().expect(403);
            Http.to("/api/v1/" + path).get().expect(401);
        }
        assertThat(as(desk.member, proposal + "/reject")
                        .postJson("{\"reason\": \"Invented\"}")
                        .expect(200)
                        .json()
                        .getString("status"))
                .isEqualTo("rejected");
        assertThat(faults(as(desk.member, proposal + "/approve").postJson("{}"), 409))
                .containsExactly("proposal:proposal-closed");
    }

    @Test
    void aPendingRankingIsOnTheListOfWorkUnlessTheAccountIsLimited() {
        long id = id(as(desk.analyst, "rankings/forbes/2019/proposals")
                .postJson(body("forbes-cohort", "invented"))
                .expect(201)
                .json());
        assertThat(waiting(desk.member)).contains(id);
        assertThat(Register.ok(desk.member, "getWorkList", "limit", 1).text("ranking/id"))
                .isEqualTo("" + id);
        assertThat(waiting(User.create("committee").limitTo())).isEmpty();

        as(desk.analyst, "ranking-proposals/" + id + "/cancel").postJson("{}").expect(200);
        assertThat(waiting(desk.member)).doesNotContain(id);
    }

    private static List<Long> waiting(User user) {
        return objects(as(user, "work-list").get().expect(200).json(), "rankings").stream()
                .map(Desk::id)
                .toList();
    }

    // With a reason, in case the year is already published on this server.
    private static String body(String example, String key) {
        return Project.read("examples/" + example + ".json")
                .replace("severny-splav", key)
                .replaceFirst("\\{", "{\"reason\": \"Invented\",");
    }

    private static JsonObject read(String path) {
        return as(desk.reader, path).get().expect(200).json();
    }

    private static List<String> figures(JsonObject ranking) {
        return objects(ranking, "results").stream()
                .map(result -> Stream.of("key", "score", "rank", "industryRank", "grade", "components", "citations")
                        .map(result::get)
                        .toList()
                        .toString())
                .toList();
    }
}
