package org.esgrating.it.access;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.util.UUID;
import java.util.stream.Stream;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.Reply;
import org.esgrating.it.support.Soap;
import org.esgrating.it.support.SoapReply;
import org.esgrating.it.support.User;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Users, keys and sign-in over REST. */
class AccountsIT {

    private static final String ME = "/api/v1/me";

    @ParameterizedTest
    @ValueSource(strings = {"Basic", "Basic !!!", "Basic YWRtaW4=", "Digest x", "Bearer esg_unknown"})
    void aCredentialThatIsNoneGetsAChallenge(String authorization) {
        Reply reply = Http.to(ME).header("Authorization", authorization).get().expect(401);

        assertThat(reply.header("Content-Type")).startsWith("application/problem+json");
        assertThat(reply.headers().allValues("WWW-Authenticate")).anyMatch(value -> value.startsWith("Basic"));
    }

    @Test
    void signingInLeavesNoCookieAndNothingForTheNextRequest() {
        assertThat(User.ADMIN.to(ME).get().expect(200).header("Set-Cookie")).isEmpty();
        Http.to(ME).get().expect(401);
    }

    @Test
    void changesOfAnAccountHoldFromTheNextRequest() {
        User user = User.create("reader");
        String key = user.newKey();
        Http.to("/api/v1/users").bearer(key).get().expect(403);

        User.ADMIN
                .to(user.path() + "/roles")
                .putJson("{\"roles\": [\"admin\"]}")
                .expect(200);
        Http.to("/api/v1/users").bearer(key).get().expect(200);

        User.ADMIN.to(user.path() + "/disable").postJson("").expect(200);
        user.to(ME).get().expect(401);
        Http.to(ME).bearer(key).get().expect(401);

        User.ADMIN.to(user.path() + "/enable").postJson("").expect(200);
        user.to(ME + "/password")
                .putJson("{\"currentPassword\": \"%s\", \"password\": \"a new password\"}".formatted(user.password()))
                .expect(200);
        user.to(ME).get().expect(401);
        Http.to(ME).basic(user.name(), "a new password").get().expect(200);
    }

    @Test
    void aKeyIsShownOnceAndEndsWhenRevoked() {
        String keys = User.with("reader").path() + "/keys";
        Http issue =
                User.ADMIN.to(keys).header("Idempotency-Key", UUID.randomUUID().toString());
        JsonObject issued =
                issue.postJson("{\"label\": \"<b>Банк</b>\"}").expect(201).json();
        String key = issued.getString("key");

        assertThat(issue.postJson("{\"label\": \"<b>Банк</b>\"}")
                        .expect(201)
                        .json()
                        .isNull("key"))
                .isTrue();
        issue.postJson("{\"label\": \"other\"}").expect(409);
        assertThat(Http.to(keys).bearer(key).get().expect(200).text())
                .contains("<b>Банк</b>")
                .doesNotContain(key);

        User.ADMIN.to(keys + "/" + issued.getInt("id")).delete().expect(200);
        Http.to(ME).bearer(key).get().expect(401);
    }

    @Test
    void repeatedFailuresAreSlowedForThatNameOnly() {
        Http guess = Http.to(ME).basic("nobody-" + UUID.randomUUID(), "a guess");

        Reply refused = Stream.generate(guess::get)
                .limit(10)
                .filter(reply -> reply.status() != 401)
                .findFirst()
                .orElseThrow();

        assertThat(Integer.parseInt(refused.expect(429).header("Retry-After"))).isBetween(1, 30);
        User.ADMIN.to(ME).get().expect(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/metrics", "/metrics?scope=base"})
    void metricsNeedAnAccount(String path) {
        assertThat(Http.to(path).get().expect(401).header("Content-Type")).startsWith("application/problem+json");
        assertThat(User.with("reader").to(path).get().expect(200).text()).contains("thread");
    }

    @ParameterizedTest
    @EnumSource
    void aSecurityHeaderThatMustBeUnderstoodIs(Soap version) {
        String envelope = version.envelope("<s:ListMethodologiesRequest/>")
                .replace("<e:Body>", User.ADMIN.securityHeader() + "<e:Body>");

        new SoapReply(version, Http.to(Soap.SCORING).post(version.mediaType, envelope)).ok();
    }
}
