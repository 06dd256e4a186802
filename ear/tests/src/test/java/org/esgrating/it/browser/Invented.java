package org.esgrating.it.browser;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.UUID;
import org.esgrating.it.support.User;

/** An entity of a test's own, with an awkward name, whose past is set up over REST. */
record Invented(long id, String name) {

    static final String AWKWARD = "<script>ООО \"Ромашка\" & Co";

    /** Under nkr: answers that give the second grade. */
    static final String ASSESSED = """
            "action": "rate", "profile": "government", "outlook": "stable",
            "answers": {"e.spending": "restoration", "e.green-procurement": true, "e.heating": 0.5, "e.greening": 0.5,
                        "s.access": "equal", "s.invests-in-infrastructure": true, "s.demography": 1,
                        "g.compliance": "compliant", "g.digital-services": true},
            "reasons": {"e.heating": "Confidential boilers", "e.greening": "Invented", "s.demography": "Invented"}
            """;

    static Invented of(String kind) {
        return of(Json.createObjectBuilder().add("kind", kind));
    }

    static Invented of(String kind, String industry) {
        return of(Json.createObjectBuilder().add("kind", kind).add("industry", industry));
    }

    private static Invented of(JsonObjectBuilder fields) {
        String name = AWKWARD + " " + UUID.randomUUID();
        String body = fields.add("name", name).build().toString();
        return new Invented(post(User.with("analyst"), "entities", body, 201).getInt("id"), name);
    }

    static LocalDate daysAgo(int days) {
        return LocalDate.now(ZoneId.of("Europe/Moscow")).minusDays(days);
    }

    static JsonObject post(User user, String path, String body, int status) {
        return user.to("/api/v1/" + path).postJson(body).expect(status).json();
    }

    static JsonObject get(String path) {
        return User.with("analyst").to("/api/v1/" + path).get().expect(200).json();
    }

    String page() {
        return "/register/entity?id=" + id;
    }

    /** Returns the proposal's id. */
    long propose(String methodology, int daysAgo, String fields) {
        String body = "{\"entity\": %d, \"methodology\": \"%s\", \"date\": \"%s\", %s}"
                .formatted(id, methodology, daysAgo(daysAgo), fields);
        return post(User.with("analyst"), "proposals", body, 201).getInt("id");
    }

    /** Proposes and approves, and returns the action's id. */
    long act(String methodology, int daysAgo, String fields) {
        return approve(propose(methodology, daysAgo, fields));
    }

    /** Approves the entity's one pending proposal. */
    long approvePending() {
        return approve(get("proposals?status=pending&entity=" + id)
                .getJsonArray("proposals")
                .getJsonObject(0)
                .getInt("id"));
    }

    JsonObject rating(String methodology) {
        return get("entities/" + id + "/ratings/" + methodology);
    }

    private static long approve(long proposal) {
        return post(User.with("committee"), "proposals/" + proposal + "/approve", "{}", 200)
                .getJsonArray("actions")
                .getJsonObject(0)
                .getInt("id");
    }
}
