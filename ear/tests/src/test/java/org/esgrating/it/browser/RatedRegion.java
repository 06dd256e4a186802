package org.esgrating.it.browser;

import jakarta.json.JsonObjectBuilder;
import org.esgrating.it.support.User;

/** An invented region with a live NKR rating. It scores 2.5, which is the top of ESG-IV. */
final class RatedRegion {

    private static final String PROPOSAL = """
            {"entity": %s, "methodology": "nkr", "action": "rate", "profile": "government",
             "answers": {"e.spending": "steady-improvement", "e.green-procurement": true, "s.access": "some-lack",
               "s.invests-in-infrastructure": true, "g.compliance": "compliant", "g.digital-services": true}}""";

    private RatedRegion() {}

    static void add(JsonObjectBuilder fields) {
        int entity =
                created("/api/v1/entities", fields.add("kind", "region").build().toString());
        int proposal = created("/api/v1/proposals", PROPOSAL.formatted(entity));
        User.with("committee")
                .to("/api/v1/proposals/" + proposal + "/approve")
                .postJson("{}")
                .expect(200);
    }

    private static int created(String route, String body) {
        return User.with("analyst").to(route).postJson(body).expect(201).json().getInt("id");
    }
}
