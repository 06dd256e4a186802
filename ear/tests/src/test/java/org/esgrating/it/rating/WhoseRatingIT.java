package org.esgrating.it.rating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.it.rating.Desk.as;
import static org.esgrating.it.rating.Desk.id;
import static org.esgrating.it.rating.Desk.objects;
import static org.esgrating.it.rating.Register.ok;

import jakarta.json.JsonObject;
import java.util.List;
import java.util.UUID;
import org.esgrating.it.support.SoapReply;
import org.junit.jupiter.api.Test;

/** Changed identifiers and duplicates, over REST and SOAP. */
class WhoseRatingIT {

    private final Desk desk = new Desk();
    private final String name = "Вымышленск " + UUID.randomUUID();

    @Test
    void aNewInnGivesNoGradeUntilItIsConfirmed() {
        long city = ratedCity(EntitiesIT.inventedInn());
        String inn = EntitiesIT.inventedInn();
        JsonObject amended = as(desk.analyst, "entities/" + city)
                .putJson(city(inn))
                .expect(200)
                .json();
        assertThat(codes(amended, "warnings")).containsExactly("identifier-unconfirmed", "identifier-former");

        JsonObject found = lookUp(inn);
        assertThat(objects(found, "ratings")).isEmpty();
        assertThat(codes(found, "warnings")).containsExactly("identifier-unconfirmed");
        JsonObject portfolio = as(desk.reader, "portfolio")
                .postJson("{\"positions\": [{\"inn\": \"%s\"}]}".formatted(inn))
                .expect(200)
                .json();
        assertThat(codes(objects(portfolio, "positions").get(0), "errors")).containsExactly("identifier-unconfirmed");
        assertThat(ok(desk.reader, "lookUp", "inn", inn).all("warning")).isEmpty();
        assertThat(ok(desk.reader, "lookUp", "inn", inn, "withWarnings", true).texts("warning/code"))
                .containsExactly("identifier-unconfirmed");

        JsonObject waiting = objects(
                        as(desk.member, "work-list").get().expect(200).json(), "entities")
                .stream()
                .filter(each -> each.getInt("entity") == city)
                .findFirst()
                .orElseThrow();
        assertThat(waiting.getJsonArray("allowedActions").toString()).isEqualTo("[\"approve\",\"reject\"]");
        assertThat(ok(desk.member, "listPendingDecisions").texts("decision/kind"))
                .contains("entity");
        assertThat(ok(desk.member, "approveEntityProposal", "id", id(waiting)).text("status"))
                .isEqualTo("approved");
        assertThat(objects(lookUp(inn), "ratings").get(0).getString("grade")).isEqualTo("ESG-II");
    }

    @Test
    void aNamesakeIsWarnedOfAndMayBeMarkedAsADuplicate() {
        long original = ratedCity(null);
        String inn = EntitiesIT.inventedInn();
        JsonObject twin =
                as(desk.analyst, "entities").postJson(city(inn)).expect(201).json();
        assertThat(codes(twin, "warnings")).containsExactly("namesake");

        SoapReply proposed =
                ok(desk.analyst, "proposeEntityChange", "entity", id(twin), "type", "duplicate", "original", original);
        assertThat(proposed.texts("approval/allowedAction")).containsExactly("cancel");
        as(desk.member, "entity-proposals/" + proposed.text("id") + "/approve")
                .postJson("{}")
                .expect(200);

        assertThat(ok(desk.reader, "getEntityWarnings", "id", id(twin)).text("duplicateOf/id"))
                .isEqualTo(String.valueOf(original));
        assertThat(objects(lookUp(inn), "ratings").get(0).getString("grade")).isEqualTo("ESG-II");
        assertThat(Desk.faults(desk.propose(id(twin), null, Desk.NKR_II), 409))
                .containsExactly("entity:duplicate-entity");
        String readBack =
                as(desk.analyst, "entities/" + id(twin)).get().expect(200).text();
        as(desk.analyst, "entities/" + id(twin)).putJson(readBack).expect(200);
    }

    private long ratedCity(String inn) {
        long city =
                id(as(desk.analyst, "entities").postJson(city(inn)).expect(201).json());
        desk.act(city, Desk.daysAgo(10), Desk.NKR_II);
        return city;
    }

    private String city(String inn) {
        return "{\"kind\": \"city\", \"name\": \"%s\", \"inn\": \"%s\"}".formatted(name, inn == null ? "" : inn);
    }

    private JsonObject lookUp(String inn) {
        return as(desk.reader, "lookup?inn=" + inn).get().expect(200).json();
    }

    private static List<String> codes(JsonObject json, String field) {
        return objects(json, field).stream().map(each -> each.getString("code")).toList();
    }
}
