package org.esgrating.bench.speed;

import java.util.List;
import org.esgrating.bench.rig.Node;

/** One job at its usual size and at ten times that: the time, and the memory. */
final class Growth {

    private static final int ROUNDS = 3;
    private static final int USUAL_RUNS_A_ROUND = 3;

    /** A job of some size, and the node that does it. */
    record Job(String size, Node node, Runnable run) {}

    private Growth() {}

    /** Warm the nodes up first, or the usual size pays for the compiler and the ratio looks better than it is. */
    static void measure(String title, Job usual, Job tenfold) {
        List<Job> jobs = List.of(usual, tenfold);
        List<Long> heaps =
                jobs.stream().map(job -> LiveHeap.neededBy(job.run, job.node)).toList();
        List<Samples> times = List.of(new Samples(), new Samples());
        for (int round = 0; round < ROUNDS; round++) {
            for (int run = 0; run < USUAL_RUNS_A_ROUND; run++) {
                times.get(0).add(Samples.secondsOf(usual.run));
            }
            times.get(1).add(Samples.secondsOf(tenfold.run));
        }
        Report.heading(title);
        for (int i = 0; i < jobs.size(); i++) {
            Report.line(jobs.get(i).size, "%s s; holds %d MB", times.get(i).show("%.3f"), heaps.get(i) >> 20);
        }
        Report.atMost(
                "ratio of the medians", times.get(1).median() / times.get(0).median(), 12);
    }
}
