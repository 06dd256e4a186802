package org.esgrating.bench.drills;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.time.LocalDate;
import java.time.ZoneId;
import org.esgrating.bench.rig.Client;
import org.esgrating.bench.rig.Reply;

/** The invented regions that the drills register, score and rate. */
final class Requests {

    static final String ENTITIES = "/api/v1/entities";
    static final String PROPOSALS = "/api/v1/proposals";
    static final String DOSSIERS = "/api/v1/dossiers";
    static final String FEED = "/api/v1/actions?limit=1000";
    static final String SCORE = "/api/v1/methodologies/nkr/score";

    /** It scores 2.5, the top of ESG-IV in the built-in edition of nkr. */
    private static final String ANSWERS = """
            "profile": "government", "answers": {"e.spending": "steady-improvement", "e.green-procurement": true,
            "s.access": "some-lack", "s.invests-in-infrastructure": true, "g.compliance": "compliant",
            "g.digital-services": true}""";

    private Requests() {}

    static LocalDate today() {
        return LocalDate.now(ZoneId.of("Europe/Moscow"));
    }

    static String region(String name) {
        return "{\"kind\": \"region\", \"name\": \"%s\"}".formatted(name);
    }

    static String rating(long entity, LocalDate date, String reason) {
        return """
                {"entity": %d, "methodology": "nkr", "action": "rate", "date": "%s", "reason": "%s", %s}""".formatted(entity, date, reason, ANSWERS);
    }

    static String dossier(long entity) {
        return "{\"entity\": %d, \"methodology\": \"nkr\", %s}".formatted(entity, ANSWERS);
    }

    static String feedAfter(JsonObject action) {
        return FEED + "&after=" + id(action) + "&afterHash=" + action.getString("hash");
    }

    static long id(JsonObject action) {
        return action.getJsonNumber("id").longValueExact();
    }

    static String trial(LocalDate date) {
        return "{\"asOf\": \"%s\", %s}".formatted(date, ANSWERS);
    }

    /** Scores as of a day before any edition that a drill approves. */
    static Reply requireScoring(Client client) {
        Reply reply = client.post(SCORE, trial(today().minusMonths(1))).expect(200);
        assertThat(reply.json().getString("grade")).isEqualTo("ESG-IV");
        return reply;
    }

    static String approval(long proposal) {
        return PROPOSALS + "/" + proposal + "/approve";
    }
}
