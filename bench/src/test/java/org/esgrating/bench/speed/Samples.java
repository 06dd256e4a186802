package org.esgrating.bench.speed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Repeated measurements of one thing. */
public final class Samples {

    private final List<Double> values = new ArrayList<>();

    /** Runs the jobs in turns, and gives each one's times in seconds. */
    static List<Samples> inTurns(int rounds, Runnable... jobs) {
        List<Samples> times = Stream.of(jobs).map(job -> new Samples()).toList();
        for (int round = 0; round < rounds; round++) {
            for (int job = 0; job < jobs.length; job++) {
                times.get(job).add(secondsOf(jobs[job]));
            }
        }
        return times;
    }

    static double secondsOf(Runnable job) {
        long start = System.nanoTime();
        job.run();
        return (System.nanoTime() - start) / 1e9;
    }

    public void add(double value) {
        values.add(value);
    }

    public double median() {
        Collections.sort(values);
        return (values.get(values.size() / 2) + values.get((values.size() - 1) / 2)) / 2;
    }

    /** The least value that this share of all do not exceed. */
    public double percentile(double share) {
        Collections.sort(values);
        return values.get(Math.max(0, (int) Math.ceil(share * values.size()) - 1));
    }

    /** The median, with the least and the greatest value, each in this format. */
    public String show(String format) {
        return Report.format(format + " (" + format + " to " + format + ")", median(), percentile(0), percentile(1));
    }
}
