package org.esgrating.bench.speed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.function.IntFunction;
import org.esgrating.bench.rig.Node;
import org.esgrating.bench.rig.Rig;

/** Forbes with 1,000 and 10,000 participants, and INFRAGREEN with 10,000 and 100,000 results. */
public final class RankingGrowth {

    private static final String HEAP = "-Xmx1g";

    private RankingGrowth() {}

    public static void main(String[] arguments) throws IOException {
        try (Rig rig = Rig.start()) {
            Node node = rig.node(HEAP).start().awaitReady();
            measure(node, "forbes", Cohorts::forbes, 1_000, 1);
            measure(node, "infragreen", Cohorts::infragreen, 10_000, Cohorts.RESULTS_EACH);
        }
    }

    private static void measure(Node node, String id, IntFunction<String> cohort, int usualSize, int entriesEach) {
        for (boolean trace : new boolean[] {false, true}) {
            IntFunction<Growth.Job> job = size -> {
                String path = "/api/v1/methodologies/" + id + "/rank?trace=" + trace;
                Call call = Call.postJson(node.client(), path, cohort.apply(size));
                assertThat(call.read(Results::scored)).isEqualTo(size / entriesEach);
                String sizes = Report.format(
                        "%,d entries, %.1f MB in, %.1f MB out", size, call.body().length / 1e6, call.send() / 1e6);
                return new Growth.Job(sizes, node, call::send);
            };
            String title = "Ranking under %s, trace=%s, under %s".formatted(id, trace, HEAP);
            Growth.measure(title, job.apply(usualSize), job.apply(10 * usualSize));
        }
    }
}
