package org.esgrating.bench.speed;

import jakarta.json.Json;
import jakarta.json.JsonObjectBuilder;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.esgrating.bench.rig.Client;
import org.esgrating.bench.rig.Node;
import org.esgrating.bench.rig.Postgres;
import org.esgrating.bench.rig.Reply;
import org.esgrating.bench.rig.Rig;
import org.esgrating.bench.scoring.Subjects;
import org.esgrating.methodology.bik.Bik;
import org.esgrating.register.action.AssessmentJson;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.question.Value;

/**
 * A node on a database of its own, full of invented companies. Each has a BIK rating of ten actions, four of them
 * with a full questionnaire. A few histories are approved through REST, and {@link ChainCopier} repeats those.
 *
 * @param bank a reader with an API key
 * @param committee a committee member with an API key
 */
record InventedRegister(
        Node node, Postgres database, int entities, Client bank, Client committee, Duration importTime) {

    static final int ACTIONS_EACH = 10;

    private static final int ORIGINALS = 10;
    private static final int DAYS_APART = 30;
    private static final int[] INN_WEIGHTS = {2, 4, 10, 3, 5, 9, 4, 6, 8};

    static InventedRegister fill(Rig rig, String javaOptions, int entities) throws IOException, SQLException {
        Node node = rig.node(javaOptions).start().awaitReady();
        Client admin = node.admin();
        Client analyst = node.client().key(admin.newKey("analyst", "analyst"));
        Client committee = node.client().key(admin.newKey("committee", "committee"));
        Reply imported =
                admin.post("/api/v1/entities/import", companies(entities)).expect(201);
        List<Long> ids = imported.objects("entities").stream()
                .map(entity -> entity.getJsonNumber("id").longValueExact())
                .toList();
        approveHistories(ids.subList(0, ORIGINALS), analyst, committee);
        try (Connection connection = rig.database().connect();
                Statement statement = connection.createStatement()) {
            ChainCopier.repeat(connection, ids.subList(0, ORIGINALS), ids.subList(ORIGINALS, entities));
            // What autovacuum would have done long ago in a register that grew by itself.
            statement.execute("vacuum analyze");
            statement.execute("checkpoint");
        }
        Client bank = node.client().key(admin.newKey("bank", "reader"));
        return new InventedRegister(node, rig.database(), entities, bank, committee, imported.time());
    }

    int actions() {
        return entities * ACTIONS_EACH;
    }

    /** A valid INN under the region code 00, which does not exist. Neighbours' INNs are far apart. */
    static String inn(int company) {
        String digits = Report.format("%09d", (company + 1L) * 7_654_321 % 10_000_000);
        int sum = IntStream.range(0, INN_WEIGHTS.length)
                .map(place -> INN_WEIGHTS[place] * Character.digit(digits.charAt(place), 10))
                .sum();
        return digits + sum % 11 % 10;
    }

    private static String companies(int count) {
        return IntStream.range(0, count)
                .mapToObj(company -> """
                        {"kind": "company", "name": "ООО «%s»", "inn": "%s"}""".formatted(Names.invented(company), inn(company)))
                .collect(Collectors.joining(",", "{\"entities\": [", "]}"));
    }

    private static void approveHistories(List<Long> entities, Client analyst, Client committee) {
        List<Map<String, Value>> answers =
                Subjects.of(Bik.METHOD.builtIn().scorecard("industrial"), entities.size() * ACTIONS_EACH);
        for (int step = 0; step < ACTIONS_EACH; step++) {
            for (int i = 0; i < entities.size(); i++) {
                LocalDate date = LocalDate.now().minusDays((long) (ACTIONS_EACH - step) * DAYS_APART);
                JsonObjectBuilder proposal = action(step, answers.get(i * ACTIONS_EACH + step))
                        .add("entity", entities.get(i))
                        .add("methodology", "bik")
                        .add("date", date.toString());
                long id = analyst.post("/api/v1/proposals", proposal.build().toString())
                        .expect(201)
                        .id();
                committee.post("/api/v1/proposals/" + id + "/approve", "{}").expect(200);
            }
        }
    }

    private static JsonObjectBuilder action(int step, Map<String, Value> answers) {
        return step % 3 == 0
                ? Json.createObjectBuilder(AssessmentJson.writeSubmission(Submission.of(answers)))
                        .add("action", "rate")
                        .add("profile", "industrial")
                        .add("outlook", "stable")
                : Json.createObjectBuilder()
                        .add("action", "outlook")
                        .add("outlook", step % 3 == 1 ? "positive" : "negative")
                        .add("reason", "Вымышленная причина");
    }
}
