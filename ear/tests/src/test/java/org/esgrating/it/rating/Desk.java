package org.esgrating.it.rating;

import jakarta.json.JsonObject;
import java.net.http.HttpRequest.BodyPublishers;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.UUID;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.Reply;
import org.esgrating.it.support.User;

/** An analyst, a committee member and a reader, and invented regions for them to rate. */
final class Desk {

    static final String NKR_II = """
            "action": "rate", "profile": "government",
            "answers": {"e.spending": "restoration", "e.green-procurement": true, "e.heating": 0.5, "e.greening": 0.5,
              "s.access": "equal", "s.invests-in-infrastructure": true, "s.demography": 1,
              "g.compliance": "compliant", "g.digital-services": true},
            "reasons": {"e.heating": "Invented", "e.greening": "Invented", "s.demography": "Invented"}
            """;

    final User analyst = User.with("analyst");
    final User member = User.with("committee");
    final User reader = User.with("reader");

    /** The day that many days ago, in the service's default zone. */
    static LocalDate daysAgo(int days) {
        return LocalDate.now(ZoneId.of("Europe/Moscow")).minusDays(days);
    }

    static Http as(User user, String path) {
        return user.to("/api/v1/" + path);
    }

    static long id(JsonObject json) {
        return json.getJsonNumber("id").longValueExact();
    }

    static List<JsonObject> objects(JsonObject json, String name) {
        return json.getJsonArray(name).getValuesAs(JsonObject.class);
    }

    static List<String> faults(Reply reply, int status) {
        return objects(reply.expect(status).json(), "errors").stream()
                .map(fault -> fault.getString("id") + ":" + fault.getString("code"))
                .toList();
    }

    static String proposal(long entity, LocalDate date, String fields) {
        return "{\"entity\": %d, \"methodology\": \"nkr\", %s %s}"
                .formatted(entity, date == null ? "" : "\"date\": \"" + date + "\",", fields);
    }

    long region() {
        return id(as(analyst, "entities")
                .postJson("{\"kind\": \"region\", \"name\": \"Вымышленная область %s\"}".formatted(UUID.randomUUID()))
                .expect(201)
                .json());
    }

    Reply propose(long entity, LocalDate date, String fields) {
        return as(analyst, "proposals").postJson(proposal(entity, date, fields));
    }

    Reply approve(long proposal) {
        return as(member, "proposals/" + proposal + "/approve").send("POST", BodyPublishers.noBody());
    }

    /** Proposes and approves, and returns the last action that was recorded. */
    JsonObject act(long entity, LocalDate date, String fields) {
        List<JsonObject> recorded = objects(
                approve(id(propose(entity, date, fields).expect(201).json()))
                        .expect(200)
                        .json(),
                "actions");
        return recorded.get(recorded.size() - 1);
    }

    Reply read(long entity, String rest) {
        return as(reader, "entities/" + entity + "/ratings/nkr" + rest).get();
    }

    List<String> types(long entity) {
        return objects(read(entity, "/history").expect(200).json(), "actions").stream()
                .map(action -> action.getString("type"))
                .toList();
    }
}
