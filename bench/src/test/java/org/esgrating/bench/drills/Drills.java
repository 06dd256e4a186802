package org.esgrating.bench.drills;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.esgrating.bench.rig.Rig;

/** Runs the drills that are named, or all. It exits with 1 at the first violation, and keeps the logs. */
public final class Drills {

    private static final List<String> ON_TWO_NODES =
            List.of("two-nodes", "database-kills", "silence", "node-kills", "webhook-kill");
    private static final String OVERLOAD = "overload";
    private static final int USUAL_KILLS = 20;

    private interface Drill {
        void run(Rig rig) throws IOException;
    }

    private Drills() {}

    public static void main(String[] args) throws IOException {
        List<String> names = new ArrayList<>();
        int kills = USUAL_KILLS;
        for (String argument : args) {
            if (argument.matches("--kills=[1-9]\\d{0,3}")) {
                kills = Integer.parseInt(argument.substring(argument.indexOf('=') + 1));
            } else if (ON_TWO_NODES.contains(argument) || argument.equals(OVERLOAD)) {
                names.add(argument);
            } else {
                System.err.printf(
                        "Usage: bench/run drills [--kills=%d] [%s | %s]...%n",
                        USUAL_KILLS, String.join(" | ", ON_TWO_NODES), OVERLOAD);
                System.exit(2);
            }
        }
        List<String> onTwoNodes = ON_TWO_NODES.stream()
                .filter(name -> names.isEmpty() || names.contains(name))
                .toList();
        int times = kills;
        if (!onTwoNodes.isEmpty()) {
            inRig(rig -> onTwoNodes(onTwoNodes, Pair.start(rig), times));
        }
        if (names.isEmpty() || names.contains(OVERLOAD)) {
            inRig(Overload::run);
        }
        say("Every drill passed.");
        System.exit(0);
    }

    static void say(String format, Object... values) {
        System.out.println(format.formatted(values));
    }

    static double seconds(Duration time) {
        return time.toMillis() / 1000.0;
    }

    private static void onTwoNodes(List<String> names, Pair pair, int kills) throws IOException {
        for (String name : names) {
            say("== %s", name);
            switch (name) {
                case "two-nodes" -> new TwoNodes(pair).run();
                case "database-kills" -> new Outages(pair).kill(kills);
                case "silence" -> new Outages(pair).silence();
                case "webhook-kill" -> new WebhookKill(pair).run();
                default -> NodeKills.run(pair, kills);
            }
        }
    }

    private static void inRig(Drill drill) throws IOException {
        Rig rig = Rig.start();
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
