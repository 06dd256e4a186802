package org.esgrating.bench.drills;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.bench.drills.Drills.say;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import org.esgrating.bench.rig.Client;
import org.esgrating.bench.rig.Node;
import org.esgrating.bench.rig.Postgres;
import org.esgrating.bench.rig.Rig;
import org.esgrating.bench.rig.Wait;

/** Two nodes on one database, and the API keys of an analyst and a committee member. */
record Pair(Postgres database, List<Node> nodes, String analyst, String member) {

    // The first compiler alone, since these nodes are started often and live briefly.
    private static final String JAVA_OPTIONS = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmx512m";

    /** Starts both at once on the empty database, and checks that it was set up once. */
    static Pair start(Rig rig) throws IOException {
        say("== start");
        List<Node> nodes = List.of(rig.node(JAVA_OPTIONS), rig.node(JAVA_OPTIONS));
        startAbreast(rig.database(), nodes);
        assertThat(count(rig.database(), "account")).as("accounts").isEqualTo(1);
        long migrations = count(rig.database(), "flyway_schema_history");
        assertThat(count(rig.database(), "(select distinct script from flyway_schema_history where success) s"))
                .as("different migrations that succeeded")
                .isPositive()
                .isEqualTo(migrations);
        say(
                "Both nodes came to the empty database together: %d migrations ran once each, and made one admin.",
                migrations);
        return new Pair(
                rig.database(),
                nodes,
                nodes.get(0).admin().newKey("analyst", "analyst"),
                nodes.get(1).admin().newKey("member", "committee"));
    }

    /** Counts take turns between the nodes. */
    Node node(int turn) {
        return nodes.get(turn % nodes.size());
    }

    Client analyst(int turn) {
        return node(turn).client().key(analyst);
    }

    Client member(int turn) {
        return node(turn).client().key(member);
    }

    /** The number of rows in {@code select … from} this. */
    long count(String rows) {
        return count(database, rows);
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

    /** One node would be seconds ahead by chance, so a lock holds both at their first migration, and then lets go. */
    private static void startAbreast(Postgres database, List<Node> nodes) throws IOException {
        try (Connection gate = database.connect()) {
            gate.setAutoCommit(false);
            // No table can be created while this is held.
            gate.createStatement().execute("lock table pg_catalog.pg_depend in exclusive mode");
            for (Node node : nodes) {
                node.start();
            }
            Wait.until(
                    "both nodes to ask for Flyway's lock",
                    Duration.ofMinutes(5),
                    () -> !nodes.stream().allMatch(Node::isRunning)
                            || count(database, "pg_locks where not granted") > 0
                                    && count(
                                                    database,
                                                    "pg_stat_activity where query like '%pg_try_advisory%'"
                                                            + " and pid <> pg_backend_pid()")
                                            > 0);
            gate.rollback();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        nodes.forEach(Node::awaitReady);
    }

    private static long count(Postgres database, String rows) {
        try (Connection connection = database.connect();
                PreparedStatement query = connection.prepareStatement("select count(*) from " + rows);
                ResultSet result = query.executeQuery()) {
            result.next();
            return result.getLong(1);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }
}
