package org.esgrating.it.scoring;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.Project;
import org.esgrating.it.support.Soap;
import org.esgrating.it.support.SoapReply;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each kind of bad request gets a typed client fault with the code that REST gives, in both versions. */
class SoapBadInputIT {

    private static final String BIK = "<s:methodology>bik</s:methodology>";
    private static final String REGION = BIK + "<s:profile>region</s:profile>";

    static Stream<Arguments> requests() {
        String prefixes =
                IntStream.range(0, 3000).mapToObj(i -> " xmlns:p" + i + "='u'").collect(Collectors.joining());
        return Stream.of(
                Arguments.of("broken XML", "<s:ScoreRequest>", "unreadable", "body unreadable"),
                Arguments.of("an empty Body", "", "unreadable", "body unreadable"),
                Arguments.of(
                        "two requests", "<s:ListMethodologiesRequest/>".repeat(2), "unreadable", "body unreadable"),
                Arguments.of("an undeclared entity", score("&x;"), "unreadable", "body unreadable"),
                Arguments.of("an unknown operation", "<s:ScoreReqest/>", "not-found", "body unsupported-operation"),
                Arguments.of("too deep", score("<a>".repeat(10_000)), "too-large", "body over-limit"),
                Arguments.of("too large", score(REGION + " ".repeat(1 << 20)), "too-large", "body over-limit"),
                Arguments.of(
                        "an endless id",
                        score(REGION + "<s:answer id='" + "x".repeat(600_000) + "'/>"),
                        "too-large",
                        "body over-limit"),
                Arguments.of(
                        "endless prefixes",
                        "<s:ListMethodologiesRequest" + prefixes + "/>",
                        "too-large",
                        "body over-limit"),
                Arguments.of("a missing element", score(BIK), "invalid", "ScoreRequest required"),
                Arguments.of(
                        "a skipped element", score("<s:profile>region</s:profile>"), "invalid", "profile required"),
                Arguments.of("an unknown element", score(REGION + "<s:asof/>"), "invalid", "asof unknown-field"),
                Arguments.of("a wrong namespace", score("<methodology/>"), "invalid", "methodology unknown-field"),
                Arguments.of("an answer with no id", score(REGION + "<s:answer/>"), "invalid", "answer required"),
                Arguments.of(
                        "no such date", score(REGION + "<s:asOf>2026-02-30</s:asOf>"), "invalid", "asOf wrong-type"),
                Arguments.of(
                        "a far date",
                        score(REGION + "<s:asOf>12026-01-01</s:asOf>" + number("1000000")),
                        "invalid",
                        "asOf wrong-type"),
                Arguments.of(
                        "no such language",
                        score("<c:language>de</c:language>" + REGION),
                        "invalid",
                        "language unknown-option"),
                Arguments.of("words for a number", score(REGION + number("many")), "invalid", "population wrong-type"),
                Arguments.of("an exponent", score(REGION + number("1e999999999")), "invalid", "population wrong-type"),
                Arguments.of(
                        "fifty digits", score(REGION + number("9".repeat(50))), "invalid", "population out-of-range"),
                Arguments.of(
                        "endless digits",
                        score(REGION + number("9".repeat(900_000))),
                        "invalid",
                        "population out-of-range"),
                Arguments.of(
                        "a repeated answer",
                        score(REGION + number("1") + number("2")),
                        "invalid",
                        "population duplicate"),
                Arguments.of(
                        "no such profile",
                        score(BIK + "<s:profile>regoin</s:profile>"),
                        "invalid",
                        "profile unknown-profile"),
                Arguments.of(
                        "no such methodology",
                        score(REGION.replace("bik", "bikk")),
                        "not-found",
                        "methodology unknown-methodology"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("requests")
    void refusesTheRequest(String name, String request, String kind, String error) {
        for (Soap version : Soap.values()) {
            assertThat(version.call(request).clientFault(kind)).containsExactly(error);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{\"profile\": \"region\"}", "<Letter><Body/></Letter>"})
    void refusesWhatIsNoEnvelope(String body) {
        assertThat(new SoapReply(Soap.V11, Http.to(Soap.SCORING).post("text/xml", body)).clientFault("unreadable"))
                .containsExactly("body unreadable");
    }

    @ParameterizedTest
    @EnumSource(Soap.class)
    void refusesEveryDtd(Soap version) {
        String external = "SYSTEM '" + Project.file("examples/bik-region.json").toUri() + "'";
        for (String dtd : List.of("[<!ENTITY x 'bik'>]", "[<!ENTITY x " + external + ">]", external)) {
            String body = "<!DOCTYPE e:Envelope " + dtd + ">" + version.envelope(score(REGION.replace("bik", "&x;")));

            SoapReply reply = new SoapReply(version, Http.to(Soap.SCORING).post(version.mediaType, body));

            assertThat(reply.clientFault("unreadable")).containsExactly("body unreadable");
            assertThat(reply.http().text()).contains("DOCTYPE").doesNotContain("population");
        }
    }

    @ParameterizedTest
    @EnumSource(Soap.class)
    void aDoctypeInsideAnElementIsTheClientsFaultToo(Soap version) {
        String body = version.envelope(score(REGION.replace("bik", "<!DOCTYPE x>")));

        SoapReply reply = new SoapReply(version, Http.to(Soap.SCORING).post(version.mediaType, body));

        assertThat(reply.clientFault("unreadable")).containsExactly("body unreadable");
    }

    @Test
    void takesMoreEscapedSignsThanNewerJdksAllowByDefault() {
        String header = "<e:Header><n:Note xmlns:n='urn:note'>" + "&lt;".repeat(150_000) + "</n:Note></e:Header>";
        String body = Soap.V11.envelope("<s:ListMethodologiesRequest/>").replace("<e:Body>", header + "<e:Body>");

        assertThat(Http.to(Soap.SCORING).post("text/xml", body).expect(200).text())
                .contains("infragreen");
    }

    @Test
    void reportsEveryViolationOfTheSchemaAtOnce() {
        String request = score(REGION + "<s:asOf>soon</s:asOf>" + number("1,5") + "<s:trace>perhaps</s:trace>");

        assertThat(Soap.V11.call(request).clientFault("invalid"))
                .containsExactly("asOf wrong-type", "population wrong-type", "trace wrong-type");
    }

    @Test
    void givesTheSameErrorsAsRest() {
        JsonObject request = Subjects.parse("""
                {"profile": "region", "answers": {"population": true, "s.life.yaers": 70, "e.soil.forest-pct": 101}}""");
        JsonArray rest = Http.to("/api/v1/methodologies/bik/score")
                .language("en")
                .postJson(request.toString())
                .expect(422)
                .json()
                .getJsonArray("errors");

        SoapReply soap = Soap.V12.call(Soap.scoreRequest("bik", request));

        assertThat(soap.clientFault("invalid"))
                .contains("s.life.yaers unknown-question")
                .isEqualTo(
                        rest.getValuesAs((JsonObject error) -> error.getString("id") + " " + error.getString("code")));
        assertThat(soap.texts("Detail/Refusal/error/message"))
                .isEqualTo(rest.getValuesAs((JsonObject error) -> error.getString("message")));
    }

    @Test
    void aReusedParserRemembersNothingOfTheLastRequest() {
        String typed = "<s:methodology xmlns:i='http://www.w3.org/2001/XMLSchema-instance' i:type='t:string'%s>bikk"
                + "</s:methodology><s:profile>region</s:profile>";
        // More rounds than there are idle parsers.
        for (int round = 0; round < 10; round++) {
            SoapReply declared = Soap.V11.call(score(typed.formatted(" xmlns:t='http://www.w3.org/2001/XMLSchema'")));
            assertThat(declared.clientFault("not-found")).containsExactly("methodology unknown-methodology");
            assertThat(Soap.V11.call(score(typed.formatted(""))).clientFault("invalid"))
                    .isNotEmpty()
                    .allMatch(error -> error.startsWith("methodology "));
        }
    }

    @Test
    void anEndpointHasNoAddressThatSkipsTheChecks() {
        for (String address : List.of("/ws/ScoringService?wsdl", "/ScoringService?wsdl")) {
            assertThat(Http.to(address).get().status()).isEqualTo(404);
        }
    }

    private static String score(String content) {
        return "<s:ScoreRequest>" + content + "</s:ScoreRequest>";
    }

    private static String number(String written) {
        return "<s:answer id='population'><c:number>" + written + "</c:number></s:answer>";
    }
}
