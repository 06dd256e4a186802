package org.esgrating.it.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.function.UnaryOperator;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.Reply;
import org.esgrating.it.support.StrangerWalk;
import org.esgrating.it.support.User;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No protected route lets a stranger in, and the routes of accounts let in no other role than admin. */
class ProtectedRoutesIT {

    @Test
    void whileTheRegisterIsClosedNoRouteOrPageOfItLetsAStrangerIn() throws IOException {
        StrangerWalk walk = new StrangerWalk(Http.baseUrl());
        assertThat(walk.openRoutes(UnaryOperator.identity())).isEmpty();
        assertThat(walk.openPages()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            POST   | users            | {}
            GET    | users            |
            GET    | users/1          |
            PUT    | users/1/roles    | {}
            PUT    | users/1/entities | {"entities": []}
            DELETE | users/1/entities |
            PUT    | users/1/password | {}
            POST   | users/1/disable  |
            POST   | users/1/enable   |
            POST   | users/1/keys     | {}
            GET    | users/1/keys     |
            DELETE | users/1/keys/1   |
            """)
    void onlyAnAdminManagesAnothersAccount(String method, String path, String body) {
        for (String role : List.of("analyst", "committee", "reader")) {
            Reply reply = User.with(role)
                    .to("/api/v1/" + path)
                    .header("Content-Type", "application/json")
                    .send(method, body == null ? BodyPublishers.noBody() : BodyPublishers.ofString(body));

            assertThat(reply.expect(403).text()).contains("forbidden").doesNotContain("Exception");
        }
    }
}
