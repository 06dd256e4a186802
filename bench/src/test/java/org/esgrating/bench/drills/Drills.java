package org.esgrating.bench.drills;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.esgrating.bench.rig.Cluster;
import org.esgrating.bench.rig.Nginx;
import org.esgrating.bench.rig.PgBouncer;
import org.esgrating.bench.rig.Postgres;
import org.esgrating.bench.rig.Relay;
import org.esgrating.bench.rig.Rig;

/** Runs the drills that are named, or all. It exits with 1 at the first violation, and keeps the logs. */
public final class Drills {

    // The drills of one list share their nodes. Those that approve an edition come last, since it moves the grades.
    private static final List<String> ON_ONE_DATABASE =
            List.of("silence", "database-kills", "node-stops", "node-kills", "webhook-kill", "two-nodes");
    private static final List<String> IN_PRODUCTION = List.of("failovers", "lagging-replica", "nginx");
    private static final List<String> ALL = Stream.of(
                    ON_ONE_DATABASE, IN_PRODUCTION, List.of("cut-replies", "pgbouncer", "overload"))
            .flatMap(List::stream)
            .toList();
    private static final Map<String, Integer> USUAL_FAULTS = Map.of(
            "database-kills",
            200,
            "node-stops",
            8,
            "node-kills",
            40,
            "failovers",
            20,
            "cut-replies",
            100,
            "pgbouncer",
            10);

    private final Map<String, Integer> faults = new HashMap<>(USUAL_FAULTS);
    private final List<String> names = new ArrayList<>();
    private boolean withEar = true;

    private interface Drill {
        void run(Rig rig) throws IOException;
    }

    private Drills(String[] args) {
        for (String argument : args) {
            if (argument.matches("--kills=[1-9]\\d{0,3}")) {
                faults.replaceAll((name, usual) -> Integer.valueOf(argument.substring(argument.indexOf('=') + 1)));
            } else if (argument.equals("--micro")) {
                withEar = false;
            } else if (ALL.contains(argument)) {
                names.add(argument);
            } else {
                System.err.printf("Usage: bench/run drills [--kills=N] [--micro] [%s]...%n", String.join(" | ", ALL));
                System.exit(2);
            }
        }
    }

    public static void main(String[] args) throws IOException {
        Drills drills = new Drills(args);
        drills.inRig(ON_ONE_DATABASE, drills::onOneDatabase);
        drills.inRig(List.of("cut-replies"), drills::throughRelays);
        drills.inRig(IN_PRODUCTION, drills::inProduction);
        drills.inRig(List.of("pgbouncer"), drills::throughPgBouncer);
        drills.inRig(List.of("overload"), Overload::run);
        say("Every drill passed.");
        System.exit(0);
    }

    static void say(String format, Object... values) {
        System.out.println(format.formatted(values));
    }

    static double seconds(Duration time) {
        return time.toMillis() / 1000.0;
    }

    static String spread(List<Duration> times) {
        List<Duration> sorted = times.stream().sorted().toList();
        return sorted.isEmpty()
                ? "(not measured)"
                : "%.2f s at the median and %.2f s at most"
                        .formatted(seconds(sorted.get(sorted.size() / 2)), seconds(Collections.max(sorted)));
    }

    private void onOneDatabase(Rig rig) throws IOException {
        Postgres database = rig.database();
        database.start();
        Pair pair = Pair.start(rig, database, database.variables(database.port()), withEar);
        for (String name : chosen(ON_ONE_DATABASE)) {
            say("== %s", name);
            switch (name) {
                case "database-kills" -> new Outages(pair).kill(faults.get(name));
                case "silence" -> new Outages(pair).silence();
                case "node-stops" -> new NodeStops(pair).run(faults.get(name));
                case "node-kills" -> NodeKills.run(pair, faults.get(name));
                case "webhook-kill" -> new WebhookKill(pair).run();
                default -> new TwoNodes(pair).run();
            }
        }
    }

    private void throughRelays(Rig rig) throws IOException {
        Postgres database = rig.database();
        database.start();
        Relay relay = new Relay(database.port());
        Pair pair = Pair.start(rig, database, database.variables(relay.port()), withEar);
        say("== cut-replies");
        new CutReplies(pair, relay).run(faults.get("cut-replies"));
    }

    private void inProduction(Rig rig) throws IOException {
        Cluster cluster = new Cluster(rig);
        Map<String, String> variables = new HashMap<>(cluster.variables());
        variables.put("ESG_TRUSTED_PROXIES", "127.0.0.1");
        Pair nodes = Pair.start(rig, cluster, variables, withEar);
        Nginx nginx = new Nginx(rig, nodes.nodes());
        Pair pair = nodes.through(List.of(nginx.client()));
        for (String name : chosen(IN_PRODUCTION)) {
            say("== %s", name);
            switch (name) {
                case "failovers" -> new Failovers(pair, cluster).run(faults.get(name));
                case "lagging-replica" -> new LaggingReplica(pair, cluster).run();
                default -> new BehindNginx(pair, nginx).run();
            }
        }
    }

    private void throughPgBouncer(Rig rig) throws IOException {
        Cluster cluster = new Cluster(rig);
        PgBouncer pooler = new PgBouncer(rig, cluster);
        Pair pair = Pair.start(rig, cluster, pooler.variables(), withEar);
        say("== pgbouncer");
        new Pooled(pair, cluster, pooler).run(faults.get("pgbouncer"));
    }

    private List<String> chosen(List<String> among) {
        return among.stream()
                .filter(name -> names.isEmpty() || names.contains(name))
                .toList();
    }

    private void inRig(List<String> among, Drill drill) throws IOException {
        if (chosen(among).isEmpty()) {
            return;
        }
        Rig rig = Rig.withNoDatabase();
        try {
            drill.run(rig);
            rig.close();
        } catch (AssertionError | IOException | RuntimeException violation) {
            violation.printStackTrace();
            say("FAILED. The logs are in %s", rig.keep());
            System.exit(1);
        }
    }
}
