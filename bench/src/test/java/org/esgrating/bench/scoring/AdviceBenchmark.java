package org.esgrating.bench.scoring;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.esgrating.advice.Advice;
import org.esgrating.advice.AdviceRequest;
import org.esgrating.advice.Adviser;
import org.esgrating.advice.WayUp;
import org.esgrating.methodology.bik.Bik;
import org.esgrating.methodology.expertra.ExpertRa;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.Grade;
import org.esgrating.scoring.scorecard.ScoreRequest;
import org.esgrating.scoring.scorecard.Scorecard;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time to find a path and its alternatives on the two largest questionnaires, for every target above the grade. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
        value = 1,
        jvmArgsAppend = {"-Xms1g", "-Xmx1g", "-XX:+UseParallelGC"})
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 3, time = 2)
public class AdviceBenchmark {

    @Param({"expert-ra/non-financial", "bik/industrial"})
    public String questionnaire;

    private Edition edition;
    private List<AdviceRequest> requests;
    private int next;

    @Setup
    public void invent() {
        edition = (questionnaire.startsWith("bik") ? Bik.METHOD : ExpertRa.METHOD).builtIn();
        String profile = questionnaire.substring(questionnaire.indexOf('/') + 1);
        Scorecard scorecard = edition.scorecard(profile);
        requests = Subjects.of(scorecard, 64).stream()
                .map(answers -> new ScoreRequest(profile, Subjects.AS_OF, Submission.of(answers)))
                .flatMap(request -> {
                    Grade now = edition.score(request, Subjects.AS_OF, false).grade();
                    return edition.scale().scored().stream()
                            .limit(edition.scale().place(now))
                            .map(target -> AdviceRequest.of(request, target.id()));
                })
                .toList();
    }

    @Benchmark
    public WayUp path() {
        return adviser().wayUp();
    }

    @Benchmark
    public Advice wholeAdvice() {
        return adviser().advice();
    }

    private Adviser adviser() {
        next = (next + 1) % requests.size();
        return new Adviser(edition, requests.get(next), Subjects.AS_OF);
    }
}
