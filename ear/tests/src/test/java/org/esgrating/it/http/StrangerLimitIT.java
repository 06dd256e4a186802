package org.esgrating.it.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.Socket;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.Project;
import org.esgrating.it.support.Reply;
import org.esgrating.it.support.Soap;
import org.esgrating.it.support.User;
import org.junit.jupiter.api.Test;

/** Three cohorts that are still arriving hold all the places of the tests' address. */
class StrangerLimitIT {

    private static final String BIK = "/api/v1/methodologies/bik/";
    private static final String RANK = "/api/v1/methodologies/forbes/rank";
    private static final String REGION = Project.read("examples/bik-region.json");
    private static final String SUBJECT = "<s:methodology>bik</s:methodology><s:profile>region</s:profile>"
            + "<s:answer id='population'><c:number>1200000</c:number></s:answer>";
    private static final String ADVISE = "<s:AdviseRequest>" + SUBJECT + "</s:AdviseRequest>";
    private static final int PLACES = 3;

    @Test
    void refusesOnlyTheHeavyWorkOfStrangersAndOnlyMeanwhile() throws Exception {
        User reader = User.with("reader");
        List<Socket> senders = new ArrayList<>();
        try {
            for (int i = 0; i < PLACES; i++) {
                senders.add(unfinishedCohort());
            }
            // An advice may take the place that a cohort is about to ask for, so a further one follows each.
            Reply refused = advice();
            while (refused.status() != 429 && senders.size() < 4 * PLACES) {
                senders.add(unfinishedCohort());
                refused = advice();
            }

            assertThat(refused.expect(429).header("Retry-After")).isEqualTo("2");
            assertThat(refused.text()).contains("too-many-at-once");
            Http.to(BIK + "report").postJson(REGION).expect(429);
            Http.to(BIK + "score?profile=region")
                    .post("text/csv", Project.read("examples/bik-regions.csv"))
                    .expect(429);
            Http.to(RANK).postJson(Project.read("examples/forbes-cohort.json")).expect(429);
            Http.to(BIK + "advice")
                    .header("Authorization", "Basic")
                    .postJson(REGION)
                    .expect(429);
            assertThat(Soap.V11.call(ADVISE).http().expect(429).text()).contains("too-frequent");

            Http.to(BIK + "score").postJson(REGION).expect(200);
            Soap.V11.call("<s:ScoreRequest>" + SUBJECT + "</s:ScoreRequest>").ok();
            assertThat(Http.to("/try?methodology=bik&profile=region&example=true&view=result&lang=en")
                            .get()
                            .expect(200)
                            .text())
                    .contains("heavy requests");
            reader.to(BIK + "advice").postJson(REGION).expect(200);
            Http.to(Soap.SCORING)
                    .post(
                            "text/xml",
                            Soap.V11.envelope(ADVISE).replace("<e:Body>", reader.securityHeader() + "<e:Body>"))
                    .expect(200);
        } finally {
            for (Socket sender : senders) {
                sender.close();
            }
        }
        int tries = 0;
        while (advice().status() != 200) {
            assertThat(++tries).as("tries until a place is free").isLessThan(30);
        }
    }

    private static Socket unfinishedCohort() throws Exception {
        URI service = URI.create(Http.baseUrl());
        Socket socket = new Socket(service.getHost(), service.getPort());
        String start = "POST " + RANK + " HTTP/1.1\r\nHost: " + service.getAuthority()
                + "\r\nContent-Type: application/json\r\nContent-Length: 9000000\r\n\r\n{";
        socket.getOutputStream().write((start + " ".repeat(3 << 19)).getBytes(UTF_8));
        return socket;
    }

    /** Gives the server a moment to read what was sent. */
    private static Reply advice() throws InterruptedException {
        Thread.sleep(500);
        return Http.to(BIK + "advice").postJson(REGION);
    }
}
