package org.esgrating.it.dossier;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.net.URLEncoder;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.esgrating.it.servers.SuiteServer;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.OpenApi;
import org.esgrating.it.support.Reply;
import org.esgrating.it.support.Soap;
import org.esgrating.it.support.User;
import org.junit.jupiter.api.Test;

/** The dossier over REST: the respondent's token, files, and what a table starts. Roles are tried in {@code EveryOperationIT}. */
class DossierRoutesIT {
    private static final String API = "/api/v1";
    private static final String ABC_SHA256 = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";

    private final User analyst = User.with("analyst");
    private final String dossier = newDossier();
    private final JsonObject invitation = invite(dossier);
    private final String token = invitation.getString("token");

    @Test
    void aRespondentAnswersAndSubmitsAndTheAnalystProposes() {
        patch(
                        analyst.to(dossier),
                        "{'answers': {'correction.social': -0.8}, 'reasons': {'correction.social': 'Secret'}}")
                .expect(200);
        patch(asRespondent(dossier), "{'answers': {'modifier': 1}}").expect(403);
        patch(asRespondent(dossier), "{'answers': {'population': 1200000, 's.life.years': 74.2, 'area-km2': 5}}")
                .expect(200);
        Reply edited = patch(
                        asRespondent(dossier), "{'answers': {'area-km2': null}, 'sources': {'population': 'Census'}}")
                .expect(200);
        assertThat(edited.json().getJsonObject("answers")).containsOnlyKeys("population", "s.life.years");
        assertThat(edited.text()).contains("Census").doesNotContain("Secret", "correction.social");
        asRespondent(dossier + "/questionnaire").get().expect(200);
        asRespondent(dossier + "/template").get().expect(200);
        asRespondent(dossier + "/template")
                .post("text/csv", "name;s.unemployment.pct\nx;3,6\n")
                .expect(200);
        asRespondent(dossier + "/files?question=population&name=a.txt")
                .post("text/plain", "abc")
                .expect(201);

        asRespondent(dossier + "/submit").postJson("").expect(200);
        patch(asRespondent(dossier), "{'answers': {'population': 1}}").expect(409);
        analyst.to(dossier + "/return")
                .postJson("{\"questions\": {\"population\": \"Which year?\"}}")
                .expect(200);
        patch(asRespondent(dossier), "{'answers': {'population': 1300000}}").expect(200);
        JsonObject proposal = analyst.to(dossier + "/propose")
                .postJson("{\"outlook\": \"stable\"}")
                .expect(201)
                .json();

        assertThat(proposal.getValue("/assessment/answers/population")).hasToString("1300000");
        assertThat(proposal.getValue("/decision/dossier/files/0/sha256")).hasToString('"' + ABC_SHA256 + '"');
        patch(analyst.to(dossier), "{}").expect(409);
    }

    @Test
    void everyProtectedRouteRefusesAnotherDossiersToken() {
        SuiteServer.assumeSetting("ESG_TRUSTED_PROXIES");
        String other = newDossier();
        String otherId = other.substring(other.lastIndexOf('/') + 1);
        Map<String, Integer> statuses = new LinkedHashMap<>();
        OpenApi.fetch()
                .document()
                .getJsonObject("paths")
                .forEach((path, item) -> item.asJsonObject().forEach((method, operation) -> {
                    if (operation instanceof JsonObject described && described.containsKey("security")) {
                        // Each from an address of its own, since many wrong keys from one are slowed.
                        Reply reply = asRespondent(API + path.replaceAll("\\{\\w+}", otherId))
                                .header("X-Forwarded-For", "198.51.100." + statuses.size())
                                .header("Content-Type", mediaTypeOf(described))
                                .send(
                                        method.toUpperCase(Locale.ROOT),
                                        method.startsWith("p")
                                                ? BodyPublishers.ofString("{}")
                                                : BodyPublishers.noBody());
                        statuses.put(method + " " + path, reply.status());
                    }
                }));

        assertThat(statuses)
                .containsKeys("patch /dossiers/{id}", "get /dossiers", "get /me", "get /actions/{id}/archive")
                .allSatisfy((route, status) ->
                        assertThat(status).as(route).isEqualTo(route.contains(" /dossiers/{id}") ? 403 : 401));
    }

    @Test
    void aTokenIsNoAccountOverSoapOrOnThePagesAndDoesNothingThatIsAnAnalysts() {
        String envelope = "<r:GetOwnUserRequest/>";
        Soap.V11.call(asRespondent("/ws/v1/ratings"), envelope).http().expect(401);
        String id = dossier.substring(dossier.lastIndexOf('/') + 1);
        for (String page : List.of("/register?", "/dossiers?", "/dossiers/dossier?id=" + id + "&")) {
            assertThat(asRespondent(page + "token=" + token).get().expect(303).header("Location"))
                    .startsWith("/sign-in");
        }
        for (String step : List.of("/invitations", "/return", "/propose")) {
            asRespondent(dossier + step).postJson("{}").expect(403);
        }
        asRespondent(dossier).delete().expect(403);
    }

    @Test
    void aDeadLinkSaysThatAndNoMore() {
        Http.to("/respond?token=" + token).get().expect(200);
        analyst.to(dossier + "/invitations/" + invitation.getInt("id")).delete().expect(200);

        assertThat(asRespondent(dossier).get().expect(401).json().get("errors"))
                .isEqualTo(Http.to(dossier)
                        .bearer("esginv_0")
                        .get()
                        .expect(401)
                        .json()
                        .get("errors"));
        assertThat(Http.to("/respond?lang=en&token=" + token).get().expect(410).text())
                .contains("This link does not work")
                .doesNotContain("Invented region");
    }

    @Test
    void aFileIsOnlyEverADownloadAndItsNameStaysText() {
        String name = URLEncoder.encode("../<b>\"отчёт\"\r\nSet-Cookie: a=1.html", UTF_8);
        JsonObject file = analyst.to(dossier + "/files?name=" + name)
                .post("text/html", "abc")
                .expect(201)
                .json();

        Reply download =
                analyst.to(dossier + "/files/" + file.getInt("id")).get().expect(200);

        assertThat(file.getString("sha256")).isEqualTo(ABC_SHA256);
        assertThat(download.text()).isEqualTo("abc");
        assertThat(download.header("Content-Type")).isEqualTo("application/octet-stream");
        assertThat(download.header("Content-Disposition"))
                .matches("attachment; filename=\"[\\w.-]+\"; filename\\*=UTF-8''[\\w.%-]+");
    }

    @Test
    void aFilePastTheLimitStoresNothing() {
        asRespondent(dossier + "/files?name=large.bin")
                .post("application/octet-stream", new byte[(20 << 20) + 1])
                .expect(413);

        assertThat(analyst.to(dossier).get().json().getJsonArray("files")).isEmpty();
    }

    @Test
    void aTableStartsADossierForEachRowThatHasNoErrors() {
        String table = "name;population\nInvented %s;1200000\nInvented %s;many\n"
                .formatted(UUID.randomUUID(), UUID.randomUUID());

        JsonObject started = analyst.to(API + "/dossiers/import?methodology=bik&profile=region&addEntities=true")
                .post("text/csv", table)
                .expect(200)
                .json();

        assertThat(List.of(started.getInt("created"), started.getInt("failed"))).containsExactly(1, 1);
        JsonObject listed = analyst.to(API + "/dossiers?entity=" + started.getValue("/results/0/entity"))
                .get()
                .expect(200)
                .json();
        assertThat(listed.getValue("/dossiers/0/coverage/answered")).hasToString("1");
    }

    private static String mediaTypeOf(JsonObject operation) {
        JsonObject body = operation.getJsonObject("requestBody");
        JsonObject content = body == null ? null : body.getJsonObject("content");
        return content == null || content.containsKey("application/json")
                ? "application/json"
                : content.keySet().iterator().next();
    }

    private Http asRespondent(String path) {
        return Http.to(path).bearer(token);
    }

    private static Reply patch(Http request, String json) {
        return request.header("Content-Type", "application/json")
                .send("PATCH", BodyPublishers.ofString(json.replace('\'', '"')));
    }

    private String newDossier() {
        int entity = created(
                        API + "/entities",
                        "{\"kind\": \"region\", \"name\": \"Invented region " + UUID.randomUUID() + "\"}")
                .getInt("id");
        return API + "/dossiers/"
                + created(
                                API + "/dossiers",
                                "{\"entity\": " + entity + ", \"methodology\": \"bik\", \"profile\": \"region\"}")
                        .getInt("id");
    }

    private JsonObject invite(String path) {
        return created(path + "/invitations", "{\"name\": \"An invented ministry\"}");
    }

    private JsonObject created(String path, String body) {
        return analyst.to(path).postJson(body).expect(201).json();
    }
}
