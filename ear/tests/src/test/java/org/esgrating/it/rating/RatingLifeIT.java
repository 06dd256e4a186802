package org.esgrating.it.rating;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esgrating.it.support.Reply;
import org.esgrating.it.support.User;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RatingLifeIT {

    private static Desk desk;

    private long region;

    @BeforeAll
    static void accounts() {
        desk = new Desk();
    }

    @BeforeEach
    void newRegion() {
        region = desk.region();
    }

    @Test
    void fromAssignmentToWithdrawal() {
        desk.read(region, "").expect(404);
        // 30% of 4, 40% of 4 and 30% of 3 come to 3.7.
        JsonObject proposed = desk.propose(region, Desk.daysAgo(100), Desk.NKR_II + ", \"outlook\": \"stable\"")
                .expect(201)
                .json();
        assertThat(proposed.getJsonObject("assessment").getJsonNumber("score").bigDecimalValue())
                .isEqualByComparingTo("3.7");
        desk.read(region, "").expect(404);
        desk.approve(Desk.id(proposed)).expect(200);
        desk.act(
                region,
                Desk.daysAgo(90),
                "\"action\": \"outlook\", \"outlook\": \"negative\", \"reason\": \"Invented\"");
        desk.act(
                region,
                Desk.daysAgo(80),
                "\"action\": \"suspend\", \"reason\": \"Invented\", \"governanceFailure\": true, \"incidentDate\": \"%s\""
                        .formatted(Desk.daysAgo(81)));
        desk.act(region, Desk.daysAgo(70), "\"action\": \"reinstate\", \"reason\": \"Invented\"");
        desk.act(
                region,
                Desk.daysAgo(60),
                "\"action\": \"withdraw\", \"ground\": \"force-majeure\", \"revenueFallPct\": 50.5, \"reason\": \"Invented\"");

        assertThat(desk.types(region))
                .containsExactly("assigned", "outlook-changed", "suspended", "reinstated", "withdrawn");
        assertThat(state("?asOf=" + Desk.daysAgo(100))).isEqualTo("active ESG-II ESG-II stable - ");
        assertThat(state("?asOf=" + Desk.daysAgo(80))).isEqualTo("suspended - ESG-II - - ");
        assertThat(state("?asOf=" + Desk.daysAgo(70))).isEqualTo("active ESG-III ESG-III - - ");
        assertThat(state("")).isEqualTo("withdrawn - ESG-III - force-majeure ");
        assertThat(Desk.objects(
                        Desk.as(desk.reader, "entities/" + region + "/ratings")
                                .get()
                                .json(),
                        "ratings"))
                .extracting(rating -> rating.getString("validUntil"))
                .containsExactly(Desk.daysAgo(100).plusYears(1).toString());
    }

    @Test
    void anExpiryIsRecordedOnceAndCorrectedByABackDatedReview() {
        desk.act(region, Desk.daysAgo(400), Desk.NKR_II);
        assertThat(state("")).isEqualTo("withdrawn - ESG-II - expired ");
        Desk.as(User.ADMIN, "expiries").postJson("").expect(200);
        Desk.as(User.ADMIN, "expiries").postJson("").expect(200);
        String before = Desk.objects(desk.read(region, "/history").json(), "actions")
                .get(1)
                .getString("recordedAt");
        desk.act(region, Desk.daysAgo(50), Desk.NKR_II);

        assertThat(desk.types(region)).containsExactly("assigned", "withdrawn", "corrected", "affirmed");
        assertThat(state("")).isEqualTo("active ESG-II ESG-II - - ");
        assertThat(state("?knownAt=" + before)).isEqualTo("withdrawn - ESG-II - expired ");
        desk.read(region, "?knownAt=" + Desk.daysAgo(2)).expect(404);
    }

    @Test
    void aCorrectionReachesTheFeedAndTheChainHolds() {
        long first = Desk.id(desk.act(region, Desk.daysAgo(10), Desk.NKR_II));
        String lower = Desk.NKR_II.replace("\"s.demography\": 1", "\"s.demography\": 0");
        desk.act(
                region,
                null,
                "\"action\": \"correct\", \"replaces\": %d, \"reason\": \"Опечатка\", \"replacement\": {%s}"
                        .formatted(first, lower));

        JsonObject feed =
                Desk.as(desk.reader, "actions?after=" + first).get().expect(200).json();
        assertThat(Desk.objects(feed, "actions"))
                .filteredOn(action -> action.getInt("entity") == region)
                .singleElement()
                .satisfies(action -> {
                    assertThat(action.getString("correctedTo")).isEqualTo("assigned");
                    assertThat(action.getString("correctionReason")).isEqualTo("Опечатка");
                    assertThat(action.getJsonObject("current").getString("grade"))
                            .isEqualTo("ESG-III");
                    assertThat(action).doesNotContainKeys("author", "answers", "score");
                });
        assertThat(state("?asOf=" + Desk.daysAgo(10))).startsWith("active ESG-III");
        JsonObject result = Desk.as(desk.member, "actions/" + first + "/result")
                .get()
                .expect(200)
                .json();
        assertThat(result.getString("grade")).isEqualTo("ESG-II");
        assertThat(result).containsKey("trace");
        JsonObject evidence = Desk.as(desk.member, "actions/" + first + "/evidence")
                .get()
                .expect(200)
                .json();
        assertThat(evidence.getString("approver")).isEqualTo(desk.member.name());
        assertThat(Desk.as(User.ADMIN, "integrity").get().expect(200).json().getBoolean("intact"))
                .isTrue();
    }

    @Test
    void refusalsNameTheirFields() {
        String unreasoned = Desk.NKR_II.replace("\"e.heating\": \"Invented\", ", "");
        assertThat(Desk.faults(desk.propose(region, null, unreasoned + ", \"outlook\": \"good\""), 422))
                .containsExactly("outlook:unknown-option", "e.heating:reason-missing");
        assertThat(Desk.faults(desk.propose(region, null, Desk.NKR_II + ", \"grade\": \"ESG-I\""), 422))
                .containsExactly("grade:unknown-field");
        assertThat(Desk.faults(desk.propose(region, Desk.daysAgo(-2), Desk.NKR_II), 422))
                .containsExactly("date:out-of-range");
        assertThat(Desk.faults(desk.propose(region, null, "\"action\": \"reinstate\", \"reason\": \"x\""), 409))
                .containsExactly("action:wrong-state");
        assertThat(Desk.faults(desk.propose(Long.MAX_VALUE, null, Desk.NKR_II), 404))
                .containsExactly("entity:not-found");
        assertThat(Desk.faults(desk.read(region, "?asOf=2026-02-30&knownAt=noon"), 422))
                .containsExactly("asOf:wrong-type", "knownAt:wrong-type");
        desk.approve(Long.MAX_VALUE).expect(404);
        Desk.as(desk.reader, "entities/" + region + "/ratings/forbes").get().expect(404);
    }

    @Test
    void retriesAndRacesRecordOneAction() {
        String key = UUID.randomUUID().toString();
        List<Long> ids = Stream.generate(() -> Desk.as(desk.analyst, "proposals")
                        .header("Idempotency-Key", key)
                        .postJson(Desk.proposal(region, null, Desk.NKR_II)))
                .limit(2)
                .map(reply -> Desk.id(reply.expect(201).json()))
                .distinct()
                .toList();
        assertThat(ids).hasSize(1);
        long rival = Desk.id(desk.propose(region, null, Desk.NKR_II).json());
        List<CompletableFuture<Reply>> racing = Stream.of(ids.get(0), ids.get(0), rival, rival)
                .map(id -> CompletableFuture.supplyAsync(() -> desk.approve(id), task -> new Thread(task).start()))
                .toList();

        assertThat(racing.stream().map(reply -> reply.join().status())).containsExactlyInAnyOrder(200, 409, 409, 409);
        assertThat(desk.types(region)).containsExactly("assigned");
    }

    @Test
    void theCommitteeSeesItsWorkAndRecordsAReview() {
        desk.act(region, Desk.daysAgo(360), Desk.NKR_II);
        long waiting = Desk.id(desk.propose(region, null, Desk.NKR_II).json());
        Desk.as(desk.member, "methodologies/bik/reviews")
                .postJson("{\"conclusion\": \"Invented\"}")
                .expect(201);

        JsonObject work =
                Desk.as(desk.member, "work-list?limit=1000").get().expect(200).json();
        assertThat(Desk.objects(work, "proposals")).anyMatch(proposal -> Desk.id(proposal) == waiting);
        assertThat(Desk.objects(work, "expiring")).anyMatch(rating -> rating.getInt("entity") == region);
        assertThat(Desk.objects(work, "methodologies")).noneMatch(due -> due.getBoolean("overdue"));
        JsonObject rejected = Desk.as(desk.member, "proposals/" + waiting + "/reject")
                .postJson("{\"reason\": \"Invented\"}")
                .expect(200)
                .json();
        assertThat(rejected.getString("status")).isEqualTo("rejected");
        JsonObject listed = Desk.as(desk.analyst, "proposals?status=rejected&entity=" + region)
                .get()
                .json();
        assertThat(listed.getInt("total")).isOne();
    }

    private String state(String query) {
        JsonObject rating = desk.read(region, query).expect(200).json();
        return Stream.of("status", "grade", "lastGrade", "outlook", "withdrawalGround")
                .map(field -> rating.isNull(field) ? "- " : rating.getString(field) + " ")
                .collect(Collectors.joining());
    }
}
