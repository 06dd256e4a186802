package org.esgrating.it.rating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.it.rating.Desk.as;
import static org.esgrating.it.rating.Desk.faults;
import static org.esgrating.it.rating.Desk.id;
import static org.esgrating.it.rating.Desk.objects;

import jakarta.json.JsonObject;
import java.net.URLEncoder;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.Reply;
import org.esgrating.it.support.User;
import org.esgrating.register.entity.Scheme;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class EntitiesIT {

    private static Desk desk;

    @BeforeAll
    static void signUp() {
        desk = new Desk();
    }

    /** A random valid INN of the region 00, which does not exist. */
    static String inventedInn() {
        String stem = "%09d".formatted(ThreadLocalRandom.current().nextInt(1, 10_000_000));
        return IntStream.range(0, 10)
                .mapToObj(digit -> stem + digit)
                .filter(inn -> Scheme.INN.read(inn).isPresent())
                .findFirst()
                .orElseThrow();
    }

    static String company(String inn) {
        return "{\"kind\": \"company\", \"name\": \"ООО «Зелёная выдумка %s»\", \"inn\": \"%s\"}".formatted(inn, inn);
    }

    @Test
    void anEntityIsCreatedFoundAndAmended() {
        String inn = inventedInn();
        Supplier<Reply> create = () -> as(desk.analyst, "entities")
                .header("Idempotency-Key", inn)
                .postJson(company(inn))
                .expect(201);
        long id = id(create.get().json());
        assertThat(create.get().header("Location")).endsWith("/api/v1/entities/" + id);
        assertThat(faults(as(desk.analyst, "entities").postJson(company(inn)), 409))
                .containsExactly("inn:already-registered");
        assertThat(found("inn=" + inn)).containsExactly(id);
        assertThat(found("kind=company&q=" + URLEncoder.encode("зеленая выдумка" + inn, StandardCharsets.UTF_8)))
                .containsExactly(id);

        String changed =
                as(desk.reader, "entities/" + id).get().expect(200).text().replace("Зелёная", "Синяя");
        JsonObject amended = put(desk.analyst, id, changed).expect(200).json();
        assertThat(amended.getString("name")).isEqualTo("ООО «Синяя выдумка " + inn + "»");
        assertThat(amended.getString("inn")).isEqualTo(inn);
        assertThat(faults(put(desk.analyst, id, changed), 409)).containsExactly("version:entity-changed");
        assertThat(objects(
                        as(desk.member, "entities/" + id + "/revisions")
                                .get()
                                .expect(200)
                                .json(),
                        "revisions"))
                .extracting(revision -> revision.getString("replacedBy"))
                .containsExactly(desk.analyst.name());
    }

    @Test
    void faultsComeTogetherAndInTheCallersLanguage() {
        Reply reply =
                as(desk.analyst, "entities").language("ru").postJson("{\"kind\": \"firm\", \"inn\": \"199999992\"}");
        assertThat(faults(reply, 422))
                .containsExactly("kind:unknown-option", "name:required", "inn:invalid-identifier");
        assertThat(reply.text()).contains("потерян ведущий ноль: 0199999992");
        assertThat(faults(
                        as(desk.analyst, "entities")
                                .postJson("{\"kind\": \"city\", \"name\": \"Выдумка\", \"inn\": 12345673}"),
                        422))
                .containsExactly("inn:wrong-type");
        as(desk.reader, "entities/" + Long.MAX_VALUE).get().expect(404);
    }

    @Test
    void anImportStoresAllOrNothing() {
        String inn = inventedInn();
        String good = "{\"entities\": [" + company(inn) + "]}";
        String bad = "{\"entities\": [" + company(inn) + ", " + company("0012345674") + "]}";
        assertThat(faults(as(desk.analyst, "entities/import").postJson(bad), 422))
                .containsExactly("entities[1].inn:check-digit");
        assertThat(as(desk.analyst, "entities/import?dryRun=true")
                        .postJson(good)
                        .expect(200)
                        .json()
                        .getInt("count"))
                .isEqualTo(1);
        assertThat(found("q=" + inn)).isEmpty();
        JsonObject report =
                as(User.ADMIN, "entities/import").postJson(good).expect(201).json();
        assertThat(found("q=" + inn))
                .containsExactly(id(objects(report, "entities").get(0)));
    }

    @Test
    void onlyAdministratorsAndAnalystsWrite() {
        String body = company(inventedInn());
        long id = desk.region();
        for (User user : List.of(desk.reader, desk.member)) {
            as(user, "entities").postJson(body).expect(403);
            as(user, "entities/import")
                    .postJson("{\"entities\": [" + body + "]}")
                    .expect(403);
            put(user, id, body).expect(403);
        }
        as(desk.reader, "entities/" + id + "/revisions").get().expect(403);
        Http.to("/api/v1/entities").postJson(body).expect(401);
        Http.to("/api/v1/entities").get().expect(401);
    }

    private static Reply put(User user, long id, String body) {
        return as(user, "entities/" + id)
                .header("Content-Type", "application/json")
                .send("PUT", BodyPublishers.ofString(body));
    }

    private static List<Long> found(String query) {
        return objects(as(desk.reader, "entities?" + query).get().expect(200).json(), "entities").stream()
                .map(Desk::id)
                .toList();
    }
}
