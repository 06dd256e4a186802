package org.esgrating.it.scoring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.Reply;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each kind of bad request gets problem details with the right status, id and code. */
class RestBadInputIT {

    private static final String SCORE = "/api/v1/methodologies/bik/score";

    static Stream<Arguments> bodies() {
        return Stream.of(
                Arguments.of("empty", "", 400, "body unreadable"),
                Arguments.of("blank", " \n", 400, "body unreadable"),
                Arguments.of("cut short", "{\"profile\": \"reg", 400, "body unreadable"),
                Arguments.of("trailing content", region("1") + " {}", 400, "body unreadable"),
                Arguments.of("an array", "[]", 400, "body unreadable"),
                Arguments.of("not a number", region("NaN"), 400, "body unreadable"),
                Arguments.of("a repeated key", region("1, \"population\": 2"), 400, "answers.population duplicate"),
                Arguments.of("a string for a number", region("\"many\""), 422, "population wrong-type"),
                Arguments.of("an object for a number", region("{}"), 422, "population wrong-type"),
                Arguments.of("a huge exponent", region("1e999999999"), 422, "population out-of-range"),
                Arguments.of("a tiny exponent", region("1e-999999999"), 422, "population out-of-range"),
                Arguments.of("an overflowing exponent", region("1e99999999999999"), 422, "population out-of-range"),
                Arguments.of("endless digits", region("9".repeat(900_000)), 422, "population out-of-range"),
                Arguments.of("too deep", region("[".repeat(100_000)), 413, "body over-limit"),
                Arguments.of("too large", region("1" + " ".repeat(1 << 20)), 413, "body over-limit"),
                Arguments.of("no profile", "{}", 422, "profile required"),
                Arguments.of("a number for the profile", "{\"profile\": 7}", 422, "profile wrong-type"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("bodies")
    void refusesTheBody(String name, String body, int status, String error) {
        assertThat(errors(Http.to(SCORE).postJson(body), status)).contains(error);
    }

    @Test
    void refusesALargeBodyOfUndeclaredLength() {
        byte[] body = region("1" + " ".repeat(1 << 20)).getBytes(UTF_8);
        Reply reply = Http.to(SCORE)
                .header("Content-Type", "application/json")
                .send("POST", BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body)));

        assertThat(errors(reply, 413)).containsExactly("body over-limit");
    }

    @Test
    void namesTheEncodingOfABodyThatIsNotUtf8() {
        Reply reply = Http.to(SCORE)
                .post("application/json", "{\"profile\": \"регион\"}".getBytes(Charset.forName("windows-1251")));

        assertThat(errors(reply, 400)).containsExactly("body unreadable");
        assertThat(reply.json().getString("detail")).contains("UTF-8");
    }

    @Test
    void reportsTheFaultsOfQueryBodyAndAnswersTogether() {
        Reply reply = Http.to(SCORE + "?trace=perhaps").language("en").postJson("""
                {"profile": "region", "asOf": "2026-02-30", "reason": {}, "reasons": {"population": 5},
                 "answers": {"population": 1000000, "s.life.yaers": 70, "e.soil.forest-pct": 101}}""");

        assertThat(errors(reply, 422))
                .containsExactlyInAnyOrder(
                        "trace wrong-type",
                        "asOf wrong-type",
                        "reason unknown-field",
                        "reasons.population wrong-type",
                        "s.life.yaers unknown-question",
                        "e.soil.forest-pct out-of-range");
        assertThat(reply.text()).contains("Did you mean \\\"reasons\\\"?", "Did you mean \\\"s.life.years\\\"?");
    }

    @ParameterizedTest
    @CsvSource({
        "/api/v1/nothing, 404, path not-found",
        "/api/v1/methodologies/bikk/questionnaire?profile=region, 404, methodology unknown-methodology",
        "/api/v1/methodologies/bik/questionnaire, 422, profile required",
        "/api/v1/methodologies/bik/questionnaire?profile=regoin, 422, profile unknown-profile",
        "/api/v1/methodologies/bik/questionnaire?profile=city&profile=region, 422, profile duplicate",
        "/api/v1/methodologies/bik/questionnaire?profile=city&profil=x, 422, profil unknown-field",
        "/api/v1/methodologies/bik/score, 405, method method-not-allowed"
    })
    void refusesTheAddress(String address, int status, String error) {
        assertThat(errors(Http.to(address).get(), status)).containsExactly(error);
    }

    @Test
    void tellsCurlWhichHeaderToAdd() {
        Reply reply = Http.to(SCORE).post("application/x-www-form-urlencoded", region("1"));

        assertThat(errors(reply, 415)).containsExactly("Content-Type unsupported-media-type");
        assertThat(reply.json().getString("detail")).contains("-H 'Content-Type: application/json'");
    }

    @Test
    void refusesAContentTypeThatItCannotRead() {
        assertThat(errors(Http.to(SCORE).post("a b", region("1")), 400)).containsExactly("request unreadable");
    }

    @Test
    void refusesAnAcceptHeaderThatItCannotMeetOrRead() {
        assertThat(errors(
                        Http.to("/api/v1/methodologies")
                                .header("Accept", "image/png")
                                .get(),
                        406))
                .containsExactly("Accept not-acceptable");
        assertThat(errors(
                        Http.to("/api/v1/methodologies").header("Accept", ";;/").get(), 400))
                .containsExactly("request unreadable");
    }

    private static String region(String population) {
        return "{\"profile\": \"region\", \"answers\": {\"population\": " + population + "}}";
    }

    private static List<String> errors(Reply reply, int status) {
        JsonObject problem = reply.expect(status).json();
        assertThat(reply.header("Content-Type")).isEqualTo("application/problem+json");
        assertThat(problem.getInt("status")).isEqualTo(status);
        assertThat(problem.getString("requestId")).isEqualTo(reply.header("X-Request-Id"));
        assertThat(reply.text()).doesNotContain("Exception");
        return problem.getJsonArray("errors")
                .getValuesAs((JsonObject error) -> error.getString("id") + " " + error.getString("code"));
    }
}
