package org.esgrating.it.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.UUID;
import org.esgrating.it.servers.ChildProcess;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.Project;
import org.esgrating.it.support.User;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** The Java clients of {@code clients/run}, each in processes of its own. The contracts are the same in both packagings. */
@EnabledIfSystemProperty(named = "esg.it.packaging", matches = "micro")
class GeneratedClientsIT {

    private static final String INN = "0000016160";
    private static final String PROPOSAL = """
            {"entity": %s, "methodology": "nkr", "action": "rate", "profile": "government",
             "answers": {"e.spending": "steady-improvement", "e.green-procurement": true, "s.access": "some-lack",
               "s.invests-in-infrastructure": true, "g.compliance": "compliant", "g.digital-services": true}}""";

    @Test
    void eachScoresReadsATypedErrorAndLooksUpARating() throws IOException {
        int entity = created(
                "/api/v1/entities",
                "{\"kind\": \"region\", \"name\": \"Клиентская область\", \"inn\": \"" + INN + "\"}");
        int proposal = created("/api/v1/proposals", PROPOSAL.formatted(entity));
        User.with("committee")
                .to("/api/v1/proposals/" + proposal + "/approve")
                .postJson("{}")
                .expect(200);
        // Axis and OkHttp send Basic credentials in Latin-1.
        String name = "bank-" + UUID.randomUUID();
        String password = UUID.randomUUID().toString();
        User.ADMIN
                .to("/api/v1/users")
                .postJson("{\"name\": \"%s\", \"password\": \"%s\", \"roles\": [\"reader\"]}".formatted(name, password))
                .expect(201);
        List<String> clients = List.of("cxf", "axis", "openapi-java", "openapi-java-native");
        ProcessBuilder command = new ProcessBuilder(Project.file("clients/run").toString(), Http.baseUrl(), name, INN);
        command.command().addAll(clients);
        command.environment().put("ESG_PASSWORD", password);

        try (ChildProcess run = new ChildProcess(command, Project.file("ear/tests/target/clients.out"))) {
            int status = run.awaitExit();

            for (String client : clients) {
                assertThat(run.output())
                        .contains(
                                "ok     " + client + ": score ESG-IV; error nonsense unknown-question; rating ESG-IV");
            }
            assertThat(status).isZero();
        }
    }

    private static int created(String route, String body) {
        return User.with("analyst").to(route).postJson(body).expect(201).json().getInt("id");
    }
}
