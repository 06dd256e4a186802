package org.esgrating.it.rating;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import org.esgrating.it.support.Reply;
import org.esgrating.it.support.Soap;
import org.esgrating.it.support.SoapReply;
import org.junit.jupiter.api.Test;

/** Two incidents on one rating, over REST and SOAP. */
class IncidentsIT {
    private final Desk desk = new Desk();
    private final long region = desk.region();

    @Test
    void theWorstDecidesAndAReportNamesItsIncident() {
        act("""
                "profile": "region", "answers": {"population": 50000, "s.life.years": 75}""");
        long first = Desk.id(act(report("catastrophe", 5, false)));
        JsonObject second = act(report("unrest", 9, true));
        assertThat(second.getString("grade")).isEqualTo("C.esg");

        JsonObject rating = Desk.as(desk.reader, "entities/" + region + "/ratings/bik")
                .get()
                .expect(200)
                .json();
        assertThat(Desk.objects(rating, "incidents")).extracting(Desk::id).containsExactly(first, Desk.id(second));
        assertThat(rating.getJsonObject("coverage").getInt("answered")).isEqualTo(3);
        assertThat(rating.toString()).doesNotContain("Confidential");
        assertThat(Desk.faults(
                        propose("\"answers\": {\"population\": 50000, \"trigger\": null}, \"profile\": \"region\""),
                        422))
                .containsExactly("answers:required");
        assertThat(Desk.faults(propose("\"incident\": 999999999, \"answers\": {\"trigger.remedied\": true}"), 422))
                .containsExactly("incident:not-found");

        String remedy = Register.fields("action", "rate")
                + Soap.answers("r", Register.json("{\"answers\": {\"trigger.remedied\": true}}"))
                + Register.fields("incident", first);
        SoapReply proposed = Register.call(
                        desk.analyst,
                        "propose",
                        Register.fields("entity", region, "methodology", "bik") + Register.within("decision", remedy))
                .ok();
        assertThat(proposed.text("outcome/grade")).isEqualTo("CC.esg");
        assertThat(Register.ok(desk.analyst, "getQualifications", "proposal", proposed.text("id"))
                        .texts("incident/grade"))
                .containsExactly("CC.esg", "CC.esg");
        SoapReply published = Register.call(
                        desk.reader,
                        "getQualifications",
                        Register.within("rating", Register.fields("entity", region, "methodology", "bik")))
                .ok();
        assertThat(published.texts("incident/grade")).containsExactly("C.esg", "CC.esg");
        assertThat(published.texts("warning/code")).containsExactly("incomplete");
        assertThat(published.text("coverage/answered")).isEqualTo("3");
        assertThat(Register.call(desk.reader, "getQualifications", "").clientFault("invalid"))
                .isNotEmpty();
    }

    private static String report(String trigger, int daysAgo, boolean remedied) {
        return """
                "answers": {"trigger": "%s", "trigger.date": "%s", "trigger.remedied": %s},
                "reasons": {"trigger": "Confidential"}""".formatted(trigger, Desk.daysAgo(daysAgo), remedied);
    }

    private Reply propose(String fields) {
        return Desk.as(desk.analyst, "proposals")
                .postJson("{\"entity\": %d, \"methodology\": \"bik\", \"action\": \"rate\", %s}"
                        .formatted(region, fields));
    }

    private JsonObject act(String fields) {
        return Desk.objects(
                        desk.approve(Desk.id(propose(fields).expect(201).json()))
                                .expect(200)
                                .json(),
                        "actions")
                .get(0);
    }
}
