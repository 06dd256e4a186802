package org.esgrating.bench.speed;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.Json;
import jakarta.json.JsonObjectBuilder;
import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.esgrating.bench.rig.Client;
import org.esgrating.bench.rig.Node;
import org.esgrating.bench.rig.Postgres;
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
 * @param analyst an analyst with an API key
 * @param committee a committee member with an API key
 * @param ids of the companies, by their numbers
 */
record InventedRegister(Node node, Postgres database, List<Long> ids, Client bank, Client analyst, Client committee) {

    static final int ACTIONS_EACH = 10;

    private static final String IDS = "select id from entity order by id";
    private static final int ORIGINALS = 10;
    // So that even a register of 1,000 has the 100 peers that a comparison takes, and does the same work.
    private static final int INDUSTRIES = 5;
    private static final int DAYS_APART = 30;
    private static final int[] INN_WEIGHTS = {2, 4, 10, 3, 5, 9, 4, 6, 8};

    /** Starts a node, and fills its database unless an earlier run has. */
    static InventedRegister fill(Rig rig, String javaOptions, int entities) throws IOException, SQLException {
        Node node = rig.node(javaOptions).start().awaitReady();
        Client analyst = newAccount(node, "analyst");
        Client committee = newAccount(node, "committee");
        try (Connection connection = rig.database().connect();
                Statement statement = connection.createStatement()) {
            if (numbers(statement, "select id from entity").isEmpty()) {
                node.admin()
                        .post("/api/v1/entities/import", companies(entities))
                        .expect(201);
                List<Long> ids = numbers(statement, IDS);
                approveHistories(ids.subList(0, ORIGINALS), analyst, committee);
                ChainCopier.repeat(connection, ids.subList(0, ORIGINALS), ids.subList(ORIGINALS, entities));
                // What autovacuum would have done long ago in a register that grew by itself.
                statement.execute("vacuum analyze");
                statement.execute("checkpoint");
            }
            assertThat(numbers(statement, "select action_id from chain_head"))
                    .as("the number of actions; if a kept folder was filled only in part, delete it")
                    .containsExactly((long) entities * ACTIONS_EACH);
            return new InventedRegister(
                    node, rig.database(), numbers(statement, IDS), newAccount(node, "reader"), analyst, committee);
        }
    }

    int entities() {
        return ids.size();
    }

    int actions() {
        return entities() * ACTIONS_EACH;
    }

    /** A valid INN under the region code 00, which does not exist. Neighbours' INNs are far apart. */
    static String inn(int company) {
        String digits = Report.format("%09d", (company + 1L) * 7_654_321 % 10_000_000);
        int sum = IntStream.range(0, INN_WEIGHTS.length)
                .map(place -> INN_WEIGHTS[place] * Character.digit(digits.charAt(place), 10))
                .sum();
        return digits + sum % 11 % 10;
    }

    static List<Long> numbers(Statement statement, String query) throws SQLException {
        List<Long> numbers = new ArrayList<>();
        try (ResultSet rows = statement.executeQuery(query)) {
            while (rows.next()) {
                numbers.add(rows.getLong(1));
            }
        }
        return numbers;
    }

    /** A name that no earlier run on the same database has taken. */
    static String newName(String role) {
        return role + "-" + UUID.randomUUID().toString().substring(0, 8);
    }

    /** Fully answered questionnaires. */
    static List<Map<String, Value>> answers(int count) {
        return Subjects.of(Bik.METHOD.builtIn().scorecard("industrial"), count);
    }

    static JsonObjectBuilder review(Map<String, Value> answers) {
        return Json.createObjectBuilder(AssessmentJson.writeSubmission(Submission.of(answers)))
                .add("action", "rate")
                .add("profile", "industrial")
                .add("outlook", "stable");
    }

    private static Client newAccount(Node node, String role) {
        return node.client().key(node.admin().newKey(newName(role), role));
    }

    private static String companies(int count) {
        return IntStream.range(0, count)
                .mapToObj(company -> """
                        {"kind": "company", "name": "ООО «%s»", "inn": "%s", "industry": "Отрасль %s"}""".formatted(Names.invented(company), inn(company), company % INDUSTRIES))
                .collect(Collectors.joining(",", "{\"entities\": [", "]}"));
    }

    private static void approveHistories(List<Long> entities, Client analyst, Client committee) {
        List<Map<String, Value>> answers = answers(entities.size() * ACTIONS_EACH);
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
                ? review(answers)
                : Json.createObjectBuilder()
                        .add("action", "outlook")
                        .add("outlook", step % 3 == 1 ? "positive" : "negative")
                        .add("reason", "Вымышленная причина");
    }
}
