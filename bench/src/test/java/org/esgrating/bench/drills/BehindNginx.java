package org.esgrating.bench.drills;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.bench.drills.Drills.say;

import java.io.IOException;
import java.net.URI;
import org.esgrating.bench.rig.Client;
import org.esgrating.bench.rig.Nginx;
import org.esgrating.bench.rig.Node;
import org.esgrating.bench.rig.Reply;

/** What a client must see through the sample nginx configuration, with both nodes up and with one killed. */
record BehindNginx(Pair pair, Nginx nginx) {

    private static final int LARGEST_FILE = 20 << 20;
    private static final String TOKEN = "invented-token";
    private static final String SIGN_IN = "signIn=signIn&signIn:enter=1&jakarta.faces.ViewState=stateless"
            + "&signIn:user=admin&signIn:secret=" + Node.ADMIN_PASSWORD;

    void run() throws IOException {
        // Twice, since nginx takes the nodes in turn.
        for (int turn = 0; turn < 2; turn++) {
            assertThat(nginx.client().get("/ws/v1/scoring?wsdl").expect(200).text())
                    .contains("location=\"" + nginx.client().address() + "/ws/v1/scoring");
        }
        Reply region = pair.analyst(0)
                .post(Requests.ENTITIES, Requests.region("Invented"))
                .expect(201);
        requireOwnAddress(region);
        requireOwnAddress(nginx.client().get("/dossiers"));
        signIn();
        attachTheLargestFile(region.id());
        say("Links, redirects and the WSDL name the TLS address; a session's cookie is Secure; 20 MiB go through.");

        Load load = new Load(pair);
        for (int turn = 0; turn < 2; turn++) {
            load.interrupt(turn, false, pair.node(turn)::kill);
            load.awaitWritesOn(turn);
            nginx.client().get("/respond?token=" + TOKEN).expect(410);
            signIn();
            nginx.bringBack(pair.node(turn));
        }
        load.stopAndVerify();
        assertThat(nginx.log()).contains("/respond").doesNotContain(TOKEN);
        say("With either node killed, calls and pages went to the other. The logs of nginx hold no token.");
    }

    private void requireOwnAddress(Reply reply) {
        String own = nginx.client().address() + "/";
        String location = reply.header("Location").orElseThrow(() -> new AssertionError(reply));
        assertThat(URI.create(own).resolve(location).toString()).startsWith(own);
    }

    private void signIn() {
        Client browser = nginx.client().with("Origin", nginx.client().address());
        Reply signedIn = browser.post("/sign-in", "application/x-www-form-urlencoded", SIGN_IN.getBytes(UTF_8));
        requireOwnAddress(signedIn);
        String cookie = signedIn.response().headers().allValues("Set-Cookie").stream()
                .filter(each -> each.startsWith("JSESSIONID="))
                .reduce((earlier, later) -> later)
                .orElseThrow();
        assertThat(cookie).containsIgnoringCase("; Secure");
        for (int page = 0; page < 4; page++) {
            browser.with("Cookie", cookie.split(";", 2)[0]).get("/admin").expect(200);
        }
    }

    private void attachTheLargestFile(long entity) {
        long dossier = pair.analyst(0)
                .post(Requests.DOSSIERS, Requests.dossier(entity))
                .expect(201)
                .id();
        String files = Requests.DOSSIERS + "/" + dossier + "/files";
        long file = pair.analyst(0)
                .post(files + "?name=large.bin", "application/octet-stream", new byte[LARGEST_FILE])
                .expect(201)
                .id();
        assertThat(pair.analyst(0)
                        .get(files + "/" + file)
                        .expect(200)
                        .response()
                        .body()
                        .length)
                .isEqualTo(LARGEST_FILE);
    }
}
