package org.esgrating.it.rating;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.SoapReply;
import org.esgrating.it.support.User;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The journal over REST and SOAP. */
class JournalIT {

    private final Desk desk = new Desk();

    @Test
    void anApprovalWithAKeyThatAnAdminIssuedLeavesATrail() {
        long region = desk.region();
        long proposal = propose(region);
        Http.to("/api/v1/proposals/" + proposal + "/approve")
                .bearer(desk.member.newKey())
                .postJson("{}")
                .expect(200);

        String query = "events?type=proposal-approved&entity=" + region;
        JsonObject event = Desk.objects(
                        Desk.as(desk.analyst, query).get().expect(200).json(), "events")
                .get(0);
        assertThat(event.getString("actor")).isEqualTo(desk.member.name());
        assertThat(event.getString("subjectId")).isEqualTo(String.valueOf(proposal));
        assertThat(event.getJsonObject("credential").getString("kind")).isEqualTo("key");
        assertThat(event.getJsonObject("credential").getString("issuedBy")).isEqualTo("admin");
        assertThat(Desk.objects(Desk.as(desk.reader, query).get().json(), "events"))
                .isEmpty();

        SoapReply overSoap = Register.ok(desk.analyst, "readEvents", "type", "proposal-approved", "entity", region);
        assertThat(overSoap.texts("event/hash")).containsExactly(event.getString("hash"));
        assertThat(overSoap.text("event/credential/issuedBy")).isEqualTo("admin");

        JsonObject integrity =
                Desk.as(desk.member, "integrity").get().expect(200).json();
        assertThat(integrity.getBoolean("intact")).isTrue();
        assertThat(Desk.objects(integrity.getJsonObject("journal"), "notices"))
                .map(notice -> notice.getString("hash"))
                .contains(event.getString("hash"));
        assertThat(Register.ok(desk.member, "checkJournal").texts("notice/hash"))
                .contains(event.getString("hash"));
    }

    @ParameterizedTest
    @CsvSource({"events, readEvents", "actions, readFeed"})
    void aReaderThatSendsTheLastHashIsToldIfHistoryHasChanged(String list, String operation) {
        Register.ok(desk.member, "approveProposal", "id", propose(desk.region()));
        JsonObject first = Desk.objects(
                        Desk.as(User.ADMIN, list + "?limit=1").get().json(), list)
                .get(0);
        String after = list + "?limit=1&after=1&afterHash=";
        String another = "f".repeat(64);

        Desk.as(User.ADMIN, after + first.getString("hash")).get().expect(200);
        assertThat(Desk.as(User.ADMIN, after + another).get().expect(409).text())
                .contains("history-changed");
        assertThat(Register.call(User.ADMIN, operation, Register.fields("after", 1, "afterHash", another))
                        .clientFault("conflict"))
                .singleElement()
                .asString()
                .contains("history-changed");
    }

    private long propose(long region) {
        return Long.parseLong(Register.call(desk.analyst, "propose", Register.proposal(region, null, Desk.NKR_II))
                .ok()
                .text("id"));
    }
}
