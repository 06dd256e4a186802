package org.esgrating.bench.scoring;

import org.esgrating.bench.speed.Report;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;

/** Runs {@link AdviceBenchmark}, and holds the time to a path against its target. */
public final class AdviceTimes {

    private AdviceTimes() {}

    public static void main(String[] arguments) throws RunnerException {
        Runner runner = new Runner(new OptionsBuilder()
                .include(AdviceBenchmark.class.getName())
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true)
                .build());
        Report.heading("Advice, in milliseconds");
        for (RunResult result : runner.run()) {
            String method = result.getPrimaryResult().getLabel();
            Statistics times = result.getPrimaryResult().getStatistics();
            Report.line(
                    result.getParams().getParam("questionnaire") + ", " + method,
                    "%.2f; 95%% within %.2f; the slowest of %,d took %.1f",
                    times.getPercentile(50),
                    times.getPercentile(95),
                    times.getN(),
                    times.getMax());
            if (method.equals("path")) {
                Report.atMost("95th percentile", times.getPercentile(95), 100);
            }
        }
    }
}
