package org.esgrating.it.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.UUID;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.esgrating.it.servers.SuiteServer;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.Project;
import org.esgrating.it.support.Reply;
import org.esgrating.it.support.Soap;
import org.esgrating.it.support.SoapReply;
import org.esgrating.it.support.User;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every route gets from the filters: CORS, ETags, gzip, HEAD, and the headers of a refusal. */
class HttpConventionsIT {

    private static final String PORTAL = "https://portal.example";
    private static final String SCORE = "/api/v1/methodologies/bik/score";
    private static final String QUESTIONNAIRE = "/api/v1/methodologies/bik/questionnaire?profile=region";
    private static final String REGION = Project.read("examples/bik-region.json");

    @Test
    void aListedSiteMayCallAndReadEvenARefusal() {
        SuiteServer.assumeSetting("ESG_ALLOWED_ORIGINS");
        Reply preflight = preflight(PORTAL).expect(204);
        Reply refused = Http.to("/api/v1/users").header("Origin", PORTAL).get().expect(401);

        assertThat(preflight.header("Access-Control-Allow-Origin")).isEqualTo(PORTAL);
        assertThat(preflight.header("Access-Control-Allow-Headers")).contains("Authorization", "Content-Type");
        assertThat(preflight.header("Access-Control-Allow-Credentials")).isEmpty();
        assertThat(refused.header("Access-Control-Allow-Origin")).isEqualTo(PORTAL);
        assertThat(refused.header("Access-Control-Expose-Headers")).contains("ETag", "X-Request-Id");
        assertThat(Http.to(QUESTIONNAIRE).get().header("Vary"))
                .contains("Origin", "Accept-Encoding", "Accept-Language");
    }

    @Test
    void anotherSiteMayNot() {
        Reply preflight = preflight("https://other.example").expect(403);
        Reply read = Http.to(QUESTIONNAIRE)
                .header("Origin", "https://other.example")
                .get()
                .expect(200);

        assertThat(preflight.text()).contains("ESG_ALLOWED_ORIGINS");
        assertThat(preflight.header("Access-Control-Allow-Origin")).isEmpty();
        assertThat(read.header("Access-Control-Allow-Origin")).isEmpty();
    }

    @Test
    void aReplyThatTheClientHasIsNotSentAgainUntilItChanges() {
        User user = User.create("reader");
        Reply first = User.ADMIN.to(user.path()).get().expect(200);
        String tag = first.header("ETag");

        Reply same = User.ADMIN
                .to(user.path())
                .header("If-None-Match", "\"other\", " + tag)
                .get()
                .expect(304);
        assertThat(same.bytes()).isEmpty();
        assertThat(same.header("ETag")).isEqualTo(tag);
        assertThat(same.header("Cache-Control")).isEqualTo("private, no-cache");
        Http.to(user.path()).header("If-None-Match", tag).get().expect(401);

        user.limitTo();
        assertThat(User.ADMIN
                        .to(user.path())
                        .header("If-None-Match", tag)
                        .get()
                        .expect(200)
                        .header("ETag"))
                .isNotEqualTo(tag);
        assertThat(Http.to(QUESTIONNAIRE).get().header("Cache-Control")).isEqualTo("public, no-cache");
        assertThat(Http.to(SCORE).postJson(REGION).header("Cache-Control")).isEqualTo("no-store");
    }

    @ParameterizedTest
    @ValueSource(strings = {QUESTIONNAIRE, "/openapi", "/ws/v1/scoring?wsdl", "/ws/v1/ratings?singleWsdl"})
    void aPackedReplyIsThePlainOneAndHeadTellsTheLengthOfEach(String path) throws IOException {
        Reply plain = Http.to(path).get().expect(200);
        Reply packed = Http.to(path).header("Accept-Encoding", "gzip").get().expect(200);
        Reply head = Http.to(path).send("HEAD", BodyPublishers.noBody()).expect(200);
        Reply packedHead = Http.to(path).header("Accept-Encoding", "gzip").send("HEAD", BodyPublishers.noBody());

        assertThat(plain.header("Content-Encoding")).isEmpty();
        assertThat(gunzip(packed)).isEqualTo(plain.text());
        assertThat(head.header("Content-Length")).isEqualTo(String.valueOf(plain.bytes().length));
        assertThat(head.header("ETag")).isNotEmpty().isEqualTo(plain.header("ETag"));
        assertThat(packedHead.header("Content-Length")).isEqualTo(String.valueOf(packed.bytes().length));
    }

    @Test
    void aPackedRequestScoresAsAPlainOne() throws IOException {
        Reply packed = gzipped(SCORE).header("Accept-Encoding", "gzip").post("application/json", gzip(REGION));

        assertThat(gunzip(packed.expect(200)))
                .isEqualTo(Http.to(SCORE).postJson(REGION).text());
    }

    @ParameterizedTest
    @EnumSource(Soap.class)
    void soapIsPackedBothWaysAndItsFaultsToo(Soap version) throws IOException {
        for (String request : List.of("<s:ListMethodologiesRequest/>", "<s:" + "Unknown".repeat(100) + "/>")) {
            Reply plain = version.call(Http.to(Soap.SCORING).header("X-Request-Id", "same"), request)
                    .http();
            Reply packed = gzipped(Soap.SCORING)
                    .header("X-Request-Id", "same")
                    .header("Accept-Encoding", "gzip")
                    .post(version.mediaType, gzip(version.envelope(request)));

            assertThat(packed.status()).isEqualTo(plain.status());
            assertThat(gunzip(packed)).isEqualTo(plain.text());
        }
    }

    @Test
    void theLimitCountsUnpackedBytes() throws IOException {
        String padding = " ".repeat(2 << 20);
        gzipped(SCORE).post("application/json", gzip(padding + REGION)).expect(413);
        Reply soap = gzipped(Soap.SCORING).post("text/xml", gzip(Soap.V11.envelope(padding)));

        assertThat(new SoapReply(Soap.V11, soap).clientFault("too-large")).containsExactly("body over-limit");
    }

    @Test
    void aWrongCodingIsNamed() {
        assertThat(gzipped(SCORE).postJson(REGION).expect(400).text()).contains("gzip");
        assertThat(Http.to(SCORE)
                        .header("Content-Encoding", "br")
                        .postJson(REGION)
                        .expect(415)
                        .header("Accept-Encoding"))
                .isEqualTo("gzip");
        Http.to(SCORE).header("Content-Encoding", "UTF-8").postJson(REGION).expect(200);
    }

    @Test
    void addressesFollowTheSchemeOfATrustedProxy() {
        SuiteServer.assumeSetting("ESG_TRUSTED_PROXIES");
        String secure = Http.baseUrl().replace("http:", "https:");
        Reply made = User.with("analyst")
                .to("/api/v1/entities")
                .header("X-Forwarded-Proto", "https")
                .postJson("{\"kind\": \"city\", \"name\": \"" + UUID.randomUUID() + "\"}")
                .expect(201);

        assertThat(made.header("Location"))
                .isEqualTo(secure + "/api/v1/entities/" + made.json().getInt("id"));
        for (String query : List.of("?wsdl", "?singleWsdl")) {
            assertThat(Http.to(Soap.SCORING + query)
                            .header("X-Forwarded-Proto", "https")
                            .get()
                            .text())
                    .contains(secure + Soap.SCORING)
                    .doesNotContain(Http.baseUrl());
        }
    }

    @Test
    void allowNamesHeadWhereverItNamesGet() {
        assertThat(Http.to(QUESTIONNAIRE).delete().expect(405).header("Allow")).isEqualTo("GET, HEAD, OPTIONS");
        assertThat(Http.to(SCORE).get().expect(405).header("Allow")).isEqualTo("OPTIONS, POST");
    }

    @Test
    void onlyAKeyThatWasSentIsCalledInvalid() {
        String invalid = "Bearer realm=\"esg-rating\", error=\"invalid_token\"";
        Reply soap = Soap.V11
                .call(Http.to("/ws/v1/ratings").bearer("wrong"), "<r:GetOwnUserRequest/>")
                .http();

        assertThat(challenges(Http.to("/api/v1/users").bearer("wrong").get())).contains(invalid);
        assertThat(challenges(Http.to("/metrics").bearer("wrong").get())).contains(invalid);
        assertThat(challenges(soap)).contains(invalid);
        assertThat(challenges(Http.to("/api/v1/users").get())).contains("Bearer realm=\"esg-rating\"");
    }

    private static List<String> challenges(Reply reply) {
        return reply.expect(401).headers().allValues("WWW-Authenticate");
    }

    private static Reply preflight(String origin) {
        return Http.to(SCORE)
                .header("Origin", origin)
                .header("Access-Control-Request-Method", "POST")
                .send("OPTIONS", BodyPublishers.noBody());
    }

    private static Http gzipped(String path) {
        return Http.to(path).header("Content-Encoding", "gzip");
    }

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(text.getBytes(UTF_8));
        }
        return packed.toByteArray();
    }

    private static String gunzip(Reply reply) throws IOException {
        assertThat(reply.header("Content-Encoding")).isEqualTo("gzip");
        return new String(new GZIPInputStream(new ByteArrayInputStream(reply.bytes())).readAllBytes(), UTF_8);
    }
}
