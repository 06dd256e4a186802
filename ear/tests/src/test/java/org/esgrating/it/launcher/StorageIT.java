package org.esgrating.it.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esgrating.it.servers.LaunchedService;
import org.esgrating.it.servers.Ports;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.Project;
import org.esgrating.it.support.Soap;
import org.esgrating.it.support.User;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The embedded database through outages, kills and a restore. Each start is slow, so one story covers them. */
@Tag("launcher")
class StorageIT {

    private static final Pattern PRINTED = Pattern.compile("admin: (\\S+)");

    private String password;

    @Test
    void keepsWhatItAcknowledged() throws Exception {
        try (LaunchedService first = LaunchedService.start("storage", Ports.next(), Map.of())) {
            first.awaitReady();
            password = PRINTED.matcher(first.process().output())
                    .results()
                    .findFirst()
                    .orElseThrow()
                    .group(1);
            assertThat(Files.readString(first.folder().resolve("server.log"))).doesNotContain(password);
            refusesASecondService(first);
            String beforeBackup = issueKey(first);
            Path backup = backUp(first);
            outlivesASilentDatabase(first);

            String beforeKill = issueKey(first);
            postgres(first).forEach(ProcessHandle::destroyForcibly);
            first.process().await(() -> signIn(first, beforeKill) == 200);

            String last = issueKey(first);
            List<ProcessHandle> everything = Stream.concat(first.process().tree().stream(), postgres(first).stream())
                    .toList();
            everything.forEach(ProcessHandle::destroyForcibly);
            first.process().awaitExit();
            try (LaunchedService again = LaunchedService.start(first.folder(), Ports.next(), Map.of())) {
                again.awaitReady();
                assertThat(again.process().output()).doesNotContainPattern(PRINTED);
                assertThat(signIn(again, last)).isEqualTo(200);
            }
            assertThat(postgres(first)).isEmpty();

            Map<String, String> settings =
                    Map.of("ESG_DATA_DIR", backup.toString(), "ESG_SCORING_NEEDS_ACCOUNT", "true");
            try (LaunchedService restored = LaunchedService.start("restored", Ports.next(), settings)) {
                restored.awaitReady();
                assertThat(signIn(restored, beforeBackup)).isEqualTo(200);
                assertThat(signIn(restored, last)).isEqualTo(401);
                closesScoring(restored);
            }
        }
    }

    @Test
    void anOutsideDatabaseThatDoesNotAnswerGetsAPlainMessage() throws Exception {
        Map<String, String> settings = Map.of("ESG_DB_URL", "jdbc:postgresql://127.0.0.1:" + Ports.next() + "/esg");
        try (LaunchedService service = LaunchedService.start("no-database", Ports.next(), settings)) {
            assertThat(service.process().awaitExit()).isEqualTo(1);
            assertThat(service.process().output())
                    .contains("Cannot connect to the database", "Нет связи")
                    .doesNotContain("Exception");
        }
    }

    private static void refusesASecondService(LaunchedService first) throws IOException {
        try (LaunchedService second = LaunchedService.start("second", Ports.next(), sameData(first))) {
            assertThat(second.process().awaitExit()).isEqualTo(1);
            assertThat(second.process().output()).contains("Another running service uses the data folder");
        }
    }

    private static Path backUp(LaunchedService service) throws IOException {
        Path target = service.folder().resolve("backup");
        try (LaunchedService backup =
                LaunchedService.start("backup", service.port(), sameData(service), "--backup", target.toString())) {
            assertThat(backup.process().awaitExit())
                    .as(backup.process().output())
                    .isZero();
        }
        return target;
    }

    private void outlivesASilentDatabase(LaunchedService service) throws Exception {
        List<ProcessHandle> database = postgres(service);
        signal("STOP", database);
        try {
            service.process().await(() -> to(service, "/health/ready").get().status() == 503);
            assertThat(asAdmin(service, "/api/v1/me").get().expect(503).header("Retry-After"))
                    .isEqualTo("5");
            assertThat(asAdmin(service, "/ws/v1/ratings")
                            .post(
                                    Soap.V11.mediaType,
                                    Soap.V11.envelope(
                                            "<s:GetOwnUserRequest xmlns:s='urn:esgrating.org:ws:ratings:v1'/>"))
                            .expect(503)
                            .text())
                    .contains("<kind>unavailable</kind>");
            asAdmin(service, "/api/v1/methodologies/bik/score")
                    .postJson(Project.read("examples/bik-region.json"))
                    .expect(200);
        } finally {
            signal("CONT", database);
        }
        service.process().await(() -> to(service, "/health/ready").get().status() == 200);
    }

    private void closesScoring(LaunchedService service) {
        to(service, "/api/v1/methodologies").get().expect(401);
        asAdmin(service, "/api/v1/methodologies").get().expect(200);
        for (Soap version : Soap.values()) {
            String envelope = version.envelope("<s:ListMethodologiesRequest/>");
            String signed = envelope.replace("<e:Body>", new User(1, "admin", password).securityHeader() + "<e:Body>");
            assertThat(to(service, Soap.SCORING)
                            .post(version.mediaType, envelope)
                            .expect(401)
                            .text())
                    .contains("sign-in-required");
            asAdmin(service, Soap.SCORING).post(version.mediaType, envelope).expect(200);
            to(service, Soap.SCORING).post(version.mediaType, signed).expect(200);
            assertThat(to(service, Soap.SCORING)
                            .post(version.mediaType, signed.replace(password, "a guess"))
                            .text())
                    .contains("wrong-credentials");
            String digest = signed.replace("<w:Password>", "<w:Password Type='#PasswordDigest'>");
            assertThat(to(service, Soap.SCORING)
                            .language("en")
                            .post(version.mediaType, digest)
                            .text())
                    .contains("cannot check a PasswordDigest");
        }
    }

    private String issueKey(LaunchedService service) {
        return asAdmin(service, "/api/v1/users/1/keys")
                .postJson("{}")
                .expect(201)
                .json()
                .getString("key");
    }

    private static int signIn(LaunchedService service, String key) {
        int status = to(service, "/api/v1/me").bearer(key).get().status();
        assertThat(status).isIn(200, 401, 503);
        return status;
    }

    private Http asAdmin(LaunchedService service, String path) {
        return to(service, path).basic("admin", password);
    }

    private static Http to(LaunchedService service, String path) {
        return Http.to(URI.create(service.url() + path));
    }

    private static Map<String, String> sameData(LaunchedService service) {
        return Map.of("ESG_DATA_DIR", service.folder().resolve("data").toString());
    }

    /** The postmaster that this service started, and its children. */
    private static List<ProcessHandle> postgres(LaunchedService service) throws IOException {
        Path pidFile = service.folder().resolve("data/postgresql/postmaster.pid");
        return Files.notExists(pidFile)
                ? List.of()
                : ProcessHandle.of(Long.parseLong(Files.readAllLines(pidFile).get(0))).stream()
                        .flatMap(postmaster -> Stream.concat(Stream.of(postmaster), postmaster.children()))
                        .toList();
    }

    private static void signal(String name, List<ProcessHandle> processes) throws Exception {
        String ids =
                processes.stream().map(process -> String.valueOf(process.pid())).collect(Collectors.joining(" "));
        new ProcessBuilder("sh", "-c", "kill -" + name + " " + ids).start().waitFor();
    }
}
