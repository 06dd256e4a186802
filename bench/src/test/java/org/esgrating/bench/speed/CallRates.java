package org.esgrating.bench.speed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esgrating.bench.rig.Client;
import org.esgrating.bench.rig.Node;
import org.esgrating.bench.rig.Rig;
import org.esgrating.bench.scoring.Subjects;
import org.esgrating.methodology.bik.Bik;
import org.esgrating.register.action.AssessmentJson;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.question.Value;
import org.esgrating.scoring.scorecard.Scorecard;

/** REST and SOAP scoring of fully answered BIK regions with the trace off, against empty calls with the same bodies. */
public final class CallRates {

    private static final Scorecard REGION = Bik.METHOD.builtIn().scorecard("region");
    private static final List<Map<String, Value>> SUBJECTS = Subjects.of(REGION, 64);
    private static final int CONNECTIONS = 4;
    private static final int WARM_UP_ROUNDS = 25;
    private static final int ROUNDS = 15;
    private static final Duration TURN = Duration.ofSeconds(1);

    /** One endpoint under load. */
    record Side(String name, List<Call> calls, Samples rates, Samples serverMicros) {

        Side(String name, Stream<Call> calls) {
            this(name, calls.toList(), new Samples(), new Samples());
        }

        void measure(ProcessHandle server) {
            Duration before = server.info().totalCpuDuration().orElseThrow();
            long start = System.nanoTime();
            long sent = load();
            rates.add(sent * 1e9 / (System.nanoTime() - start));
            Duration used = server.info().totalCpuDuration().orElseThrow().minus(before);
            serverMicros.add(used.toNanos() / 1e3 / sent);
        }

        long load() {
            long end = System.nanoTime() + TURN.toNanos();
            List<CompletableFuture<Long>> connections = Stream.generate(
                            () -> CompletableFuture.supplyAsync(() -> sendUntil(end), job -> new Thread(job).start()))
                    .limit(CONNECTIONS)
                    .toList();
            return connections.stream().mapToLong(CompletableFuture::join).sum();
        }

        private long sendUntil(long end) {
            int sent = 0;
            while (System.nanoTime() < end) {
                calls.get(sent++ % calls.size()).send();
            }
            return sent;
        }
    }

    private CallRates() {}

    public static void main(String[] arguments) throws IOException {
        try (Rig rig = Rig.start()) {
            Path home = EmptyCalls.install(rig.newFolder("home"));
            Node node = rig.node("-Xmx1g").start(home).awaitReady();
            List<Side> sides = sides(node.client());
            checkScores(sides.get(0), "\"exactScore\":\"%s\"");
            checkScores(sides.get(2), "exactScore>%s<");
            ProcessHandle server = ProcessHandle.of(node.serverPid()).orElseThrow();
            for (int round = 0; round < WARM_UP_ROUNDS; round++) {
                sides.forEach(Side::load);
            }
            for (int round = 0; round < ROUNDS; round++) {
                sides.forEach(side -> side.measure(server));
            }
            Report.heading("Scoring over HTTP against an empty EJB call, " + CONNECTIONS + " connections");
            report(sides.get(0), sides.get(1), 0.8);
            report(sides.get(2), sides.get(3), 0.7);
        }
    }

    static List<Side> sides(Client client) {
        return List.of(
                new Side("REST scoring", rest(client, "/api/v1/methodologies/bik/score?trace=false")),
                new Side("REST empty", rest(client, EmptyCalls.REST + "?trace=false")),
                new Side("SOAP scoring", soap(client, "/ws/v1/scoring")),
                new Side("SOAP empty", soap(client, EmptyCalls.SOAP)));
    }

    static void report(Side scoring, Side empty, double target) {
        for (Side side : List.of(scoring, empty)) {
            Call first = side.calls.get(0);
            Report.line(
                    side.name,
                    "%s calls/s, %.0f us of the server's CPU each; %,d bytes in, %,d out",
                    side.rates.show("%,.0f"),
                    side.serverMicros.median(),
                    first.body().length,
                    first.send());
        }
        Report.atLeast("share of the empty call's rate", scoring.rates.median() / empty.rates.median(), target);
    }

    private static void checkScores(Side side, String field) {
        for (int i = 0; i < SUBJECTS.size(); i++) {
            Object exact = REGION.score(Submission.of(SUBJECTS.get(i)), Subjects.AS_OF, false)
                    .score()
                    .exact();
            assertThat(side.calls.get(i).text()).contains(field.formatted(exact));
        }
    }

    private static Stream<Call> rest(Client client, String path) {
        return SUBJECTS.stream()
                .map(answers -> Json.createObjectBuilder()
                        .add("profile", "region")
                        .add(
                                "answers",
                                AssessmentJson.writeSubmission(Submission.of(answers))
                                        .get("answers")))
                .map(body -> Call.postJson(client, path, body.build()));
    }

    private static Stream<Call> soap(Client client, String path) {
        Client scoring = client.with("SOAPAction", "\"urn:esgrating.org:ws:scoring:v1:score\"");
        return SUBJECTS.stream()
                .map(answers -> answers.entrySet().stream()
                        .map(each ->
                                "<s:answer id=\"%s\">%s</s:answer>".formatted(each.getKey(), element(each.getValue())))
                        .collect(Collectors.joining()))
                .map("""
                        <e:Envelope xmlns:e="http://schemas.xmlsoap.org/soap/envelope/" \
                        xmlns:s="urn:esgrating.org:ws:scoring:v1" xmlns:c="urn:esgrating.org:ws:common:v1"><e:Body>\
                        <s:ScoreRequest><s:methodology>bik</s:methodology><s:profile>region</s:profile>%s\
                        <s:trace>false</s:trace></s:ScoreRequest></e:Body></e:Envelope>"""::formatted)
                .map(envelope -> Call.post(scoring, path, "text/xml;charset=utf-8", envelope.getBytes(UTF_8)));
    }

    private static String element(Value answer) {
        if (answer instanceof Value.Flag flag) {
            return "<c:yesNo>" + flag.yes() + "</c:yesNo>";
        }
        return answer instanceof Value.Decimal decimal
                ? "<c:number>" + decimal.number().toPlainString() + "</c:number>"
                : "<c:option>" + ((Value.Word) answer).text() + "</c:option>";
    }
}
