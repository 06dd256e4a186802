package org.esgrating.bench.drills;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.bench.drills.Drills.say;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.esgrating.bench.rig.Client;
import org.esgrating.bench.rig.Database;
import org.esgrating.bench.rig.Node;
import org.esgrating.bench.rig.Reply;
import org.esgrating.bench.rig.Rig;
import org.esgrating.bench.rig.Wait;

/** Two nodes on one database, the doors that lead to them, and the API keys of an analyst and a committee member. */
record Pair(Database database, List<Node> nodes, List<Client> doors, String analyst, String member) {

    private static final String JAVA_OPTIONS = Node.QUICK_START + " -Xmx512m";
    private static final Duration LONGEST_REFUSAL = Duration.ofSeconds(4);

    /** Starts both at once on the empty database, and checks that it was set up once. */
    static Pair start(Rig rig, Database database, Map<String, String> variables, boolean withEar) throws IOException {
        say("== start");
        List<Node> nodes = List.of(
                rig.node(JAVA_OPTIONS, variables),
                withEar ? rig.earNode(variables) : rig.node(JAVA_OPTIONS, variables));
        startAbreast(database, nodes);
        assertThat(database.count("account")).as("accounts").isEqualTo(1);
        long migrations = database.count("flyway_schema_history");
        assertThat(database.count("(select distinct script from flyway_schema_history where success) s"))
                .as("different migrations that succeeded")
                .isPositive()
                .isEqualTo(migrations);
        say(
                "Both nodes came to the empty database together: %d migrations ran once each, and made one admin.",
                migrations);
        return new Pair(
                database,
                nodes,
                nodes.stream().map(Node::client).toList(),
                nodes.get(0).admin().newKey("analyst", "analyst"),
                nodes.get(1).admin().newKey("member", "committee"));
    }

    /** The same nodes, with the analyst's and the member's calls going through a balancer or relays. */
    Pair through(List<Client> others) {
        return new Pair(database, nodes, others, analyst, member);
    }

    Pair direct() {
        return through(nodes.stream().map(Node::client).toList());
    }

    void startBoth() throws IOException {
        for (Node node : nodes) {
            node.start();
        }
        nodes.forEach(Node::awaitReady);
    }

    /** Counts take turns between the nodes. */
    Node node(int turn) {
        return nodes.get(turn % nodes.size());
    }

    Client analyst(int turn) {
        return door(turn).key(analyst);
    }

    Client member(int turn) {
        return door(turn).key(member);
    }

    /** The number of rows in {@code select … from} this. */
    long count(String rows) {
        return database.count(rows);
    }

    /** Runs the integrity check on each node, and says how many actions it covered. */
    long requireIntact() {
        long actions = count("rating_action");
        for (Node node : nodes) {
            JsonObject report =
                    node.admin().get("/api/v1/integrity").expect(200).json();
            assertThat(report.getBoolean("intact")).as("%s", report).isTrue();
            assertThat(report.getJsonNumber("actions").longValue()).isGreaterThanOrEqualTo(actions);
        }
        return actions;
    }

    /** Checks how each node behaves with no database, and says how long its refusals took. */
    List<Duration> requireOutage() {
        List<Duration> refusals = new ArrayList<>();
        for (int turn = 0; turn < 2; turn++) {
            Node node = node(turn);
            List<Reply> replies = List.of(
                    member(turn).get("/api/v1/actions"),
                    analyst(turn).post(Requests.ENTITIES, Requests.region("Never stored")),
                    node.admin().get(Requests.PROPOSALS));
            for (Reply reply : replies) {
                assertThat(reply.expect(503).header("Retry-After")).isPresent();
                assertThat(reply.time()).as("the time of %s", reply).isLessThan(LONGEST_REFUSAL);
                refusals.add(reply.time());
            }
            Wait.until(node + " to say that it is not ready", LONGEST_REFUSAL, () -> readiness(node) == 503);
            node.client().get("/health/live").expect(200);
            Requests.requireScoring(node.client());
        }
        return refusals;
    }

    /** Waits until both nodes are ready and read the register, and says how long that took. */
    Duration awaitService(Duration limit) {
        return Wait.until(
                "both nodes to serve the register",
                limit,
                () -> nodes.stream()
                        .allMatch(node -> readiness(node) == 200
                                && node.client()
                                                .key(member)
                                                .get("/api/v1/actions?limit=1")
                                                .status()
                                        == 200));
    }

    JsonObject rateNewRegion(int turn) {
        long proposal = propose(turn, newRegion(turn), Requests.today());
        return member(turn)
                .post(Requests.approval(proposal), "{}")
                .expect(200)
                .objects("actions")
                .get(0);
    }

    /** The edition moves a score of 2.5 up a grade. */
    void approveEdition(int turn, String name, LocalDate from) {
        String definition = analyst(turn)
                .get("/api/v1/methodologies/nkr/editions/2020-12-31/definition")
                .expect(200)
                .text()
                .replace("edition: \"2020-12-31\"", "edition: " + name)
                .replace("ESG-III, score: \"> 2.5\"", "ESG-III, score: \">= 2.5\"");
        long proposal = analyst(turn)
                .post(
                        "/api/v1/edition-proposals?methodology=nkr&reason=Invented&effectiveFrom=" + from,
                        "application/yaml",
                        definition.getBytes(UTF_8))
                .expect(201)
                .id();
        member(turn)
                .post("/api/v1/edition-proposals/" + proposal + "/approve", "{}")
                .expect(200);
    }

    String trialEdition(int turn, LocalDate date) {
        return node(turn)
                .client()
                .post(Requests.SCORE, Requests.trial(date))
                .expect(200)
                .json()
                .getString("edition");
    }

    long newRegion(int turn) {
        return analyst(turn)
                .post(Requests.ENTITIES, Requests.region("Invented region"))
                .expect(201)
                .id();
    }

    long propose(int turn, long entity, LocalDate date) {
        return analyst(turn)
                .post(Requests.PROPOSALS, Requests.rating(entity, date, "Invented"))
                .expect(201)
                .id();
    }

    private Client door(int turn) {
        if (doors.size() == nodes.size() && node(turn).isLoading()) {
            throw new UncheckedIOException(new ConnectException(node(turn) + " is not ready yet"));
        }
        return doors.get(turn % doors.size());
    }

    private static int readiness(Node node) {
        return node.client().get("/health/ready").status();
    }

    /** One node would be seconds ahead by chance, so a lock holds both at their first migration, and then lets go. */
    private static void startAbreast(Database database, List<Node> nodes) throws IOException {
        try (Connection gate = database.connect()) {
            gate.setAutoCommit(false);
            // No table can be created while this is held.
            gate.createStatement().execute("lock table pg_catalog.pg_depend in exclusive mode");
            for (Node node : nodes) {
                node.start();
            }
            Wait.until(
                    "both nodes to ask for Flyway's lock",
                    Duration.ofMinutes(15),
                    Duration.ofSeconds(1),
                    () -> !nodes.stream().allMatch(Node::isRunning)
                            || database.count("pg_locks where not granted") > 0
                                    && database.count("pg_stat_activity where query like '%pg_try_advisory%'"
                                                    + " and pid <> pg_backend_pid()")
                                            > 0);
            gate.rollback();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        nodes.forEach(Node::awaitReady);
    }
}
