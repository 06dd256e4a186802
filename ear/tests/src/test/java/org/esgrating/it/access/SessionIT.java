package org.esgrating.it.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.Reply;
import org.esgrating.it.support.User;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Sign-in for the pages, through a servlet that only the tested EAR has. */
@EnabledIfSystemProperty(named = "esg.it.packaging", matches = "ear")
class SessionIT {

    private static final String PAGE = "/session-probe";

    @Test
    void aSessionFollowsItsAccountAndNeverOpensTheInterfaces() {
        User user = User.create("reader");
        Reply signedIn = signIn(Http.to(PAGE), user);
        assertThat(signedIn.text()).isEqualTo(user.id() + " false");
        assertThat(signedIn.header("Set-Cookie")).contains("HttpOnly").containsIgnoringCase("SameSite=Lax");

        with(signedIn, "/api/v1/me").get().expect(401);
        with(signedIn, "/metrics").get().expect(401);

        User.ADMIN
                .to(user.path() + "/roles")
                .putJson("{\"roles\": [\"analyst\"]}")
                .expect(200);
        assertThat(with(signedIn, PAGE).get().text()).isEqualTo(user.id() + " true");

        User.ADMIN.to(user.path() + "/disable").postJson("").expect(200);
        assertThat(with(signedIn, PAGE).get().text()).isEqualTo("nobody");
    }

    @Test
    void signingInAgainOrOutEndsTheOldSession() {
        Reply first = signIn(Http.to(PAGE), User.ADMIN);
        Reply second = signIn(with(first, PAGE), User.with("analyst"));

        assertThat(second.text()).isEqualTo(User.with("analyst").id() + " true");
        assertThat(with(first, PAGE).get().text()).isEqualTo("nobody");
        assertThat(with(second, PAGE).delete().text()).isEqualTo("nobody");
        assertThat(with(second, PAGE).get().text()).isEqualTo("nobody");
    }

    private static Reply signIn(Http page, User user) {
        String form = "name=" + user.name() + "&password=" + URLEncoder.encode(user.password(), UTF_8);
        return page.post("application/x-www-form-urlencoded", form).expect(200);
    }

    private static Http with(Reply signedIn, String path) {
        return Http.to(path).header("Cookie", signedIn.header("Set-Cookie").split(";")[0]);
    }
}
