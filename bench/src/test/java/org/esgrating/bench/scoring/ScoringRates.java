package org.esgrating.bench.scoring;

import java.util.List;
import org.esgrating.bench.speed.Report;
import org.esgrating.bench.speed.Samples;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the three sides of {@link ScoringBenchmark} in turns, each in a JVM of its own, and gives their ratios. */
public final class ScoringRates {

    private static final int ROUNDS = 3;

    private record Side(String method, Samples rates) {

        Side(String method) {
            this(method, new Samples());
        }

        void measure() throws RunnerException {
            Runner runner = new Runner(new OptionsBuilder()
                    .include(ScoringBenchmark.class.getName() + "." + method + "$")
                    .verbosity(VerboseMode.SILENT)
                    .shouldFailOnError(true)
                    .build());
            rates.add(runner.runSingle().getPrimaryResult().getScore());
        }
    }

    private ScoringRates() {}

    public static void main(String[] arguments) throws RunnerException {
        Side jdmn = new Side("jdmn");
        Side traced = new Side("withTrace");
        Side untraced = new Side("withoutTrace");
        List<Side> sides = List.of(jdmn, traced, untraced);
        for (int round = 0; round < ROUNDS; round++) {
            for (Side side : sides) {
                side.measure();
            }
        }
        Report.heading("Fully answered BIK regions a second, on one thread");
        sides.forEach(side -> Report.line(side.method, "%s", side.rates.show("%,.0f")));
        Report.atLeast("times jDMN's rate, with the trace", traced.rates.median() / jdmn.rates.median(), 8);
        Report.line("times jDMN's rate, without it", "%.1f", untraced.rates.median() / jdmn.rates.median());
    }
}
