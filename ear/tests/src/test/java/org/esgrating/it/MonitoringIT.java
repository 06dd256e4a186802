package org.esgrating.it;

import static org.assertj.core.api.Assertions.assertThat;

import org.esgrating.it.support.Http;
import org.esgrating.it.support.User;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Request ids and the counters of requests, on every interface. */
class MonitoringIT {

    private static final String ID = "X-Request-Id";

    @ParameterizedTest
    @ValueSource(strings = {"/api/v1/methodologies", "/api/v1/me", "/ws/v1/scoring?wsdl", "/sign-in"})
    void aCallersOwnIdIsUsedIfItIsSafeToLog(String path) {
        assertThat(Http.to(path).header(ID, "core-42.a_b").get().header(ID)).isEqualTo("core-42.a_b");
        assertThat(Http.to(path).header(ID, "1 failed: GET /").get().header(ID)).matches("[0-9a-f]{16}");
    }

    @Test
    void aSoapClientsFaultCountsAsRefusedThoughItsStatusIs500() throws InterruptedException {
        long refused = count("soap", "refused");
        long failed = count("soap", "failed");

        Http.to("/ws/v1/scoring").post("text/xml", "<broken").expect(500);

        // A request is counted just after its reply has left.
        for (int tries = 0; tries < 100 && count("soap", "refused") == refused; tries++) {
            Thread.sleep(50);
        }
        assertThat(count("soap", "refused")).isEqualTo(refused + 1);
        assertThat(count("soap", "failed")).isEqualTo(failed);
    }

    private static long count(String channel, String outcome) {
        return User.ADMIN
                .to("/metrics")
                .header("Accept", "text/plain")
                .get()
                .expect(200)
                .text()
                .lines()
                .filter(line -> line.startsWith("esg_requests_total"))
                .filter(line ->
                        line.contains("interface=\"" + channel + "\"") && line.contains("outcome=\"" + outcome + "\""))
                .mapToLong(line -> (long) Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .sum();
    }
}
