package org.esgrating.it.rating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.it.rating.Register.call;
import static org.esgrating.it.rating.Register.fields;
import static org.esgrating.it.rating.Register.ok;
import static org.esgrating.it.rating.Register.within;

import jakarta.json.JsonObject;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.Project;
import org.esgrating.it.support.Soap;
import org.esgrating.it.support.SoapReply;
import org.esgrating.it.support.User;
import org.junit.jupiter.api.Test;

/** Entities, rankings, editions and accounts over SOAP. */
class SoapRegisterIT {

    private final Desk desk = new Desk();

    @Test
    void anEntityIsImportedAmendedAndFound() {
        String inn = EntitiesIT.inventedInn();
        String name = "Вымышленный завод " + inn;
        String id = call(
                        desk.analyst,
                        "importEntities",
                        within("entity", fields("kind", "company", "name", name, "inn", inn)))
                .ok()
                .text("id");
        String amendment = fields(
                        "id",
                        id,
                        "version",
                        ok(desk.reader, "getEntity", "id", id).text("version"))
                + within("entity", fields("kind", "company", "name", name + " & Co", "otherName", "Завод", "inn", inn));
        call(desk.analyst, "amendEntity", amendment).ok();

        assertThat(call(desk.analyst, "amendEntity", amendment).clientFault("conflict"))
                .hasSize(1);
        assertThat(Desk.as(desk.reader, "entities/" + id).get().json().getString("name"))
                .isEqualTo(name + " & Co");
        assertThat(ok(desk.reader, "searchEntities", "inn", inn).texts("entity/otherName"))
                .containsExactly("Завод");
        assertThat(ok(desk.analyst, "listEntityRevisions", "id", id).texts("revision/name"))
                .containsExactly(name);
    }

    @Test
    void aRankingIsPublishedAndShownOnItsEntity() {
        String inn = EntitiesIT.inventedInn();
        long entity = Register.entity(desk.analyst, "kind", "company", "name", "Вымышленный сплав " + inn, "inn", inn);
        JsonObject cohort =
                Register.json(Project.read("examples/forbes-cohort.json").replace("severny-splav", inn));
        String participants = Desk.objects(cohort, "participants").stream()
                .map(SoapRegisterIT::participant)
                .collect(Collectors.joining());
        String id = call(
                        desk.analyst,
                        "proposeRanking",
                        fields("methodology", "forbes", "year", 2018, "reason", "Invented") + participants)
                .ok()
                .text("id");
        assertThat(ok(desk.member, "getRankingProposal", "id", id).texts("result/key"))
                .contains(inn);
        ok(desk.member, "approveRanking", "id", id);

        SoapReply published = ok(desk.reader, "getRanking", "methodology", "forbes", "year", 2018);
        assertThat(published.all("author")).isEmpty();
        assertThat(published.texts("result/grade"))
                .isEqualTo(Desk.objects(
                                Desk.as(desk.reader, "rankings/forbes/2018")
                                        .get()
                                        .json(),
                                "results")
                        .stream()
                        .map(each -> each.getString("grade"))
                        .toList());
        assertThat(ok(desk.reader, "getEntity", "id", entity).texts("place/ranking"))
                .containsExactly(id);
        assertThat(ok(desk.reader, "listRankings").texts("ranking/id")).contains(id);
    }

    @Test
    void anInfragreenRankingIsProposedAndCancelled() {
        String result = within(
                "result",
                "<s:key>invented</s:key><s:industry>Invented</s:industry><s:source>3</s:source><s:points>0.5</s:points>");
        String id = call(
                        desk.analyst,
                        "proposeRanking",
                        fields("methodology", "infragreen", "year", 2018, "base", "2023") + result)
                .ok()
                .text("id");
        assertThat(ok(desk.member, "getRankingProposal", "id", id).texts("result/citations"))
                .containsExactly("1");
        assertThat(ok(desk.analyst, "cancelRanking", "id", id).text("status")).isEqualTo("cancelled");
    }

    @Test
    void anEditionIsProposedTriedAndRejected() {
        long region = desk.region();
        desk.act(region, null, Desk.NKR_II);
        String name = "own-" + UUID.randomUUID();
        // The region scores 3.7, which is then too little for its ESG-II.
        String definition = ok(desk.reader, "getDefinition", "methodology", "nkr", "edition", "2020-12-31")
                .text("definition")
                .replace("edition: \"2020-12-31\"", "edition: " + name)
                .replace("ESG-II, score: \"> 3.5\"", "ESG-II, score: \"> 3.8\"");
        String id = ok(
                        desk.analyst,
                        "proposeEdition",
                        "methodology",
                        "nkr",
                        "definition",
                        definition,
                        "effectiveFrom",
                        "2950-01-01",
                        "reason",
                        "Invented")
                .text("id");

        SoapReply impact = ok(desk.member, "getEditionImpact", "id", id, "after", region - 1, "limit", 1);
        assertThat(Stream.of("rating/effect", "rating/before/grade", "rating/after/grade")
                        .map(impact::text))
                .containsExactly("down", "ESG-II", "ESG-III");
        assertThat(ok(desk.member, "getProposedDefinition", "id", id).text("definition"))
                .isEqualTo(definition);
        assertThat(ok(desk.member, "rejectEdition", "id", id, "reason", "Invented")
                        .text("status"))
                .isEqualTo("rejected");
        assertThat(ok(desk.reader, "listEditions", "methodology", "nkr").texts("edition/edition"))
                .contains("2020-12-31")
                .doesNotContain(name);
    }

    @Test
    void aPortalsAccountWorksOnItsOwnEntitiesUntilItsKeyIsRevoked() {
        long own = desk.region();
        String name = "portal-" + UUID.randomUUID();
        String password = UUID.randomUUID().toString();
        String id = call(
                        User.ADMIN,
                        "createUser",
                        fields("name", name, "password", password, "role", "analyst")
                                + within("entities", fields("entity", own)))
                .ok()
                .text("id");
        User portal = new User(Long.parseLong(id), name, password);
        call(portal, "propose", Register.proposal(own, null, Desk.NKR_II)).ok();
        call(portal, "propose", Register.proposal(desk.region(), null, Desk.NKR_II))
                .clientFault("forbidden");
        assertThat(ok(portal, "getOwnUser").texts("entities/entity")).containsExactly(String.valueOf(own));
        assertThat(ok(User.ADMIN, "setUserEntities", "id", id).all("entities")).isEmpty();

        SoapReply key = ok(User.ADMIN, "issueKey", "user", id, "label", "Invented");
        Http.to("/api/v1/me").bearer(key.text("key")).get().expect(200);
        ok(portal, "revokeKey", "user", id, "id", key.text("id"));
        Http.to("/api/v1/me").bearer(key.text("key")).get().expect(401);
        assertThat(ok(portal, "listKeys", "user", id).all("key/revokedAt")).hasSize(1);
    }

    private static String participant(JsonObject json) {
        String about = Stream.of("key", "industry", "profile")
                .map(field -> Soap.element("s:" + field, json.getString(field)))
                .collect(Collectors.joining());
        return within("participant", about + Soap.answers("s", json));
    }
}
