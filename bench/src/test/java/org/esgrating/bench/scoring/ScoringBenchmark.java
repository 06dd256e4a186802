package org.esgrating.bench.scoring;

import java.util.List;
import java.util.Map;
import org.esgrating.methodology.bik.Bik;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.question.Value;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.esgrating.scoring.scorecard.Scorecard;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Fully answered BIK regions a second, validation included, against the same scorecard as a DMN model on jDMN. */
@State(Scope.Thread)
@Fork(
        value = 1,
        jvmArgsAppend = {"-Xms1g", "-Xmx1g", "-XX:+UseParallelGC"})
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 2, time = 2)
public class ScoringBenchmark {

    static final int SUBJECTS = 256;

    private final Scorecard region = Bik.METHOD.builtIn().scorecard("region");
    private final List<Map<String, Value>> subjects = Subjects.of(region, SUBJECTS);
    private int next;

    /** jDMN's side, which only its own benchmark loads. */
    @State(Scope.Thread)
    public static class Baseline {
        private final Scorecard region = Bik.METHOD.builtIn().scorecard("region");
        private final DmnScorecard dmn = new DmnScorecard(region);
        private final List<Object[]> subjects =
                Subjects.of(region, SUBJECTS).stream().map(dmn::arguments).toList();
    }

    @Benchmark
    public ScoreResult withTrace() {
        return region.score(Submission.of(subjects.get(next())), Subjects.AS_OF, true);
    }

    @Benchmark
    public ScoreResult withoutTrace() {
        return region.score(Submission.of(subjects.get(next())), Subjects.AS_OF, false);
    }

    @Benchmark
    @Warmup(iterations = 5, time = 2)
    public String jdmn(Baseline baseline) throws ReflectiveOperationException {
        return baseline.dmn.grade(baseline.subjects.get(next()));
    }

    private int next() {
        next = (next + 1) % SUBJECTS;
        return next;
    }
}
