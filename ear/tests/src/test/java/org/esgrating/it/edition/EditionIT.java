package org.esgrating.it.edition;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.nio.charset.Charset;
import java.util.UUID;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.OpenApi;
import org.esgrating.it.support.Reply;
import org.esgrating.it.support.User;
import org.esgrating.time.BusinessClock;
import org.junit.jupiter.api.Test;

/** An invented edition, from download to approval. It takes effect in 2900, so that no other test meets it. */
class EditionIT {

    private static final String PROPOSALS = "/api/v1/edition-proposals";
    private static final String EDITIONS = "/api/v1/methodologies/nkr/editions";
    private static final String UPLOAD = PROPOSALS + "?methodology=nkr&effectiveFrom=2900-01-01&reason=Invented";
    private static final String YAML = "application/yaml";
    // It scores 2.5: the top of ESG-IV in the built-in edition, and ESG-III in the invented one.
    private static final String REGION = """
            "profile": "government", "answers": {"e.spending": "steady-improvement", "e.green-procurement": true,
            "s.access": "some-lack", "s.invests-in-infrastructure": true, "g.compliance": "compliant",
            "g.digital-services": true}""";

    private final User analyst = User.with("analyst");
    private final User member = User.with("committee");
    private final OpenApi api = OpenApi.fetch();
    private final String name = "own-" + UUID.randomUUID();
    private final String definition = analyst.to(EDITIONS + "/2020-12-31/definition")
            .get()
            .expect(200)
            .text()
            .replace("edition: \"2020-12-31\"", "edition: " + name)
            .replace("ESG-III, score: \"> 2.5\"", "ESG-III, score: \">= 2.5\"");

    @Test
    void anEditionIsProposedTriedApprovedAndUsed() {
        int entity = newRegion();
        rate(entity, REGION);
        Reply proposed = User.ADMIN.to(UPLOAD).post(YAML, definition).expect(201);
        api.assertFits("post", "/edition-proposals", proposed);
        String path = PROPOSALS + "/" + proposed.json().getInt("id");

        Reply impact =
                member.to(path + "/impact?limit=1&after=" + (entity - 1)).get().expect(200);
        api.assertFits("get", "/edition-proposals/{id}/impact", impact);
        JsonObject moved = impact.json().getJsonArray("ratings").getJsonObject(0);
        assertThat(moved.getInt("entity")).isEqualTo(entity);
        assertThat(moved.getString("effect")).isEqualTo("up");
        assertThat(moved.getJsonObject("after").getString("grade")).isEqualTo("ESG-III");
        assertThat(member.to(path + "/definition")
                        .header("Accept", YAML)
                        .get()
                        .expect(200)
                        .text())
                .isEqualTo(definition);

        analyst.to(path + "/approve").postJson("{}").expect(403);
        member.to(path + "/approve").postJson("{}").expect(200);
        member.to(path + "/reject").postJson("{}").expect(409);

        assertThat(score("2900-01-01").getString("edition")).isEqualTo(name);
        assertThat(score("2900-01-01").getString("grade")).isEqualTo("ESG-III");
        assertThat(score("2899-12-31").getString("grade")).isEqualTo("ESG-IV");
        Reply released = User.with("reader").to(EDITIONS).get().expect(200);
        api.assertFits("get", "/methodologies/{id}/editions", released);
        assertThat(released.text()).contains(name);
        api.assertFits("get", "/edition-proposals", member.to(PROPOSALS).get().expect(200));
    }

    @Test
    void jsonDoesAsWellAndTheAuthorMayCancel() {
        String body = Json.createObjectBuilder()
                .add("methodology", "nkr")
                .add("definition", definition)
                .add("effectiveFrom", "2900-01-01")
                .add("reason", "Invented")
                .build()
                .toString();
        int id = analyst.to(PROPOSALS)
                .header("Idempotency-Key", name)
                .postJson(body)
                .expect(201)
                .json()
                .getInt("id");

        assertThat(analyst.to(PROPOSALS)
                        .header("Idempotency-Key", name)
                        .postJson(body)
                        .expect(201)
                        .json()
                        .getInt("id"))
                .isEqualTo(id);
        assertThat(analyst.to(PROPOSALS + "/" + id + "/cancel")
                        .postJson("{}")
                        .expect(200)
                        .json()
                        .getString("status"))
                .isEqualTo("cancelled");
        analyst.to(EDITIONS + "/" + name + "/definition").get().expect(404);
    }

    @Test
    void refusesStrangersAndBadFiles() {
        Http.to(EDITIONS).get().expect(401);
        Http.to(EDITIONS + "/2020-12-31/definition").get().expect(401);
        User.with("reader").to(PROPOSALS).get().expect(403);
        member.to(UPLOAD).post(YAML, definition).expect(403);
        analyst.to(UPLOAD)
                .post(YAML, definition.getBytes(Charset.forName("windows-1251")))
                .expect(400);
        analyst.to(UPLOAD).post(YAML, "").expect(422);
        assertThat(analyst.to(UPLOAD)
                        .post(YAML, definition.replace("e.heating", "e.boilers"))
                        .expect(422)
                        .text())
                .contains("incompatible-edition");
    }

    @Test
    void twoStoredRatingsAreCompared() {
        int entity = newRegion();
        String path = "/api/v1/comparison?before=" + rate(entity, REGION) + "&after="
                + rate(entity, REGION.replace("some-lack", "equal"));

        Reply reply = analyst.to(path).get().expect(200);

        api.assertFits("get", "/comparison", reply);
        assertThat(reply.json().getString("exactChange")).isEqualTo("1/5");
        assertThat(reply.json().getJsonObject("afterAction").getString("type")).isEqualTo("upgraded");
        User.with("reader").to(path).get().expect(403);
        analyst.to("/api/v1/comparison?before=1").get().expect(422);
    }

    private int newRegion() {
        return analyst.to("/api/v1/entities")
                .postJson("{\"kind\": \"region\", \"name\": \"Invented " + name + "\"}")
                .expect(201)
                .json()
                .getInt("id");
    }

    private int rate(int entity, String answers) {
        String proposal = "{\"entity\": %s, \"methodology\": \"nkr\", \"action\": \"rate\", \"date\": \"%s\", %s}"
                .formatted(entity, new BusinessClock().today(), answers);
        int id = analyst.to("/api/v1/proposals")
                .postJson(proposal)
                .expect(201)
                .json()
                .getInt("id");
        member.to("/api/v1/proposals/" + id + "/approve").postJson("{}").expect(200);
        return analyst.to("/api/v1/entities/" + entity + "/ratings/nkr")
                .get()
                .expect(200)
                .json()
                .getInt("actionId");
    }

    private static JsonObject score(String asOf) {
        return Http.to("/api/v1/methodologies/nkr/score?trace=false")
                .postJson("{\"asOf\": \"" + asOf + "\", " + REGION + "}")
                .expect(200)
                .json();
    }
}
