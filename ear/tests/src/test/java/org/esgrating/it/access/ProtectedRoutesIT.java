package org.esgrating.it.access;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.Reply;
import org.esgrating.it.support.User;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No protected route lets a stranger in, and the routes of accounts let in no other role than admin. */
class ProtectedRoutesIT {

    @Test
    void everyRouteThatIsDocumentedAsProtectedRefusesAStranger() {
        Map<String, Integer> statuses = new LinkedHashMap<>();
        Http.to("/api/v1/openapi.json")
                .get()
                .json()
                .getJsonObject("paths")
                .forEach((path, operations) -> operations.asJsonObject().forEach((method, operation) -> {
                    if (operation instanceof JsonObject described && described.containsKey("security")) {
                        Http request = Http.to("/api/v1" + path.replaceAll("\\{\\w+}", "1"));
                        statuses.put(
                                method + " " + path,
                                request.send(method.toUpperCase(Locale.ROOT), BodyPublishers.noBody())
                                        .status());
                    }
                }));

        assertThat(statuses)
                .containsKeys("post /users", "post /proposals")
                .allSatisfy((route, status) -> assertThat(status).as(route).isEqualTo(401));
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
