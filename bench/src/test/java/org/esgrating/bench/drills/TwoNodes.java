package org.esgrating.bench.drills;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.bench.drills.Drills.say;
import static org.esgrating.bench.drills.Drills.seconds;
import static org.esgrating.bench.drills.Requests.approval;
import static org.esgrating.bench.drills.Requests.today;

import jakarta.json.JsonObject;
import java.net.http.HttpRequest.BodyPublishers;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.esgrating.bench.rig.Client;
import org.esgrating.bench.rig.Reply;
import org.esgrating.bench.rig.Wait;

/** What must hold when two nodes are asked for the same thing at once, or one must learn from the other. */
record TwoNodes(Pair pair) {

    // More than one of the recorder's batches, so that the nodes take turns.
    private static final int LAPSED = 120;
    private static final int ROUNDS = 20;
    private static final int RACERS = 6;

    void run() {
        expiriesAreRecordedOnce();
        racingApprovalsGiveOneAction();
        aRevokedKeyIsRefusedByBoth();
        aNewEditionIsUsedByBoth();
        say("The chain of %d actions is intact on both nodes.", pair.requireIntact());
    }

    private void expiriesAreRecordedOnce() {
        List<Long> lapsed = IntStream.range(0, LAPSED)
                .mapToObj(turn -> {
                    long entity = pair.newRegion(turn);
                    long proposal = pair.propose(turn + 1, entity, today().minusDays(400));
                    pair.member(turn).post(approval(proposal), "{}").expect(200);
                    return entity;
                })
                .toList();
        List<Integer> recorded = Together.run(
                RACERS,
                turn -> pair.node(turn)
                        .admin()
                        .post("/api/v1/expiries", "")
                        .expect(200)
                        .json()
                        .getInt("recorded"));
        for (long entity : lapsed) {
            assertThat(history(entity))
                    .as("the history of entity %d", entity)
                    .extracting(action -> action.getString("withdrawalGround", action.getString("type")))
                    .containsExactly("assigned", "expired");
        }
        say("%d expiries were each recorded once, by racing calls that recorded %s.", LAPSED, recorded);
    }

    private void racingApprovalsGiveOneAction() {
        for (int round = 0; round < ROUNDS; round++) {
            long contested = pair.newRegion(round);
            long proposal = pair.propose(round, contested, today());
            assertOneWins(
                    contested, Together.run(RACERS, turn -> pair.member(turn).post(approval(proposal), "{}")));

            long rivalled = pair.newRegion(round);
            List<Long> rivals = Together.run(RACERS, turn -> pair.propose(turn, rivalled, today()));
            assertOneWins(
                    rivalled, Together.run(RACERS, turn -> pair.member(turn).post(approval(rivals.get(turn)), "{}")));

            long repeated = pair.newRegion(round);
            long retried = pair.propose(round, repeated, today());
            List<Reply> repeats = Together.run(
                    RACERS,
                    turn -> pair.member(turn)
                            .with("Idempotency-Key", "race-" + retried)
                            .post(approval(retried), "{}")
                            .expect(200));
            List<JsonObject> history = history(repeated);
            assertThat(history).hasSize(1);
            assertThat(repeats)
                    .allSatisfy(reply -> assertThat(reply.objects("actions")).isEqualTo(history));
        }
        say("%d races of %d approvals each gave one action.", ROUNDS * 3, RACERS);
    }

    private void assertOneWins(long entity, List<Reply> replies) {
        assertThat(replies).extracting(Reply::status).containsOnly(200, 409).containsOnlyOnce(200);
        assertThat(history(entity)).hasSize(1);
    }

    private void aRevokedKeyIsRefusedByBoth() {
        for (int turn = 0; turn < 2; turn++) {
            Client admin = pair.node(turn).admin();
            String key = admin.newKey("bank-" + turn, "reader");
            List<Client> bank = List.of(
                    pair.node(turn + 1).client().key(key),
                    pair.node(turn).client().key(key));
            bank.forEach(each -> each.get("/api/v1/actions?limit=1").expect(200));
            String keys = "/api/v1/users/" + bank.get(0).get("/api/v1/me").id() + "/keys";
            int id = admin.get(keys).objects("keys").get(0).getInt("id");

            assertThat(admin.send("DELETE", keys + "/" + id, BodyPublishers.noBody())
                            .status())
                    .isBetween(200, 204);

            bank.forEach(each -> each.get("/api/v1/actions?limit=1").expect(401));
        }
        say("A key that either node revoked was refused by both at the next request.");
    }

    private void aNewEditionIsUsedByBoth() {
        long entity = pair.newRegion(1);
        long earlier = pair.propose(1, entity, today());
        pair.approveEdition(0, "invented", today());

        assertThat(pair.member(1).post(approval(earlier), "{}").expect(409).text())
                .contains("stale-proposal");
        JsonObject action = pair.member(1)
                .post(approval(pair.propose(1, entity, today())), "{}")
                .expect(200)
                .objects("actions")
                .get(0);
        assertThat(List.of(action.getString("edition"), action.getString("grade")))
                .containsExactly("invented", "ESG-III");
        say("An edition that one node approved was used for the other's very next rating.");

        LocalDate later = today().plusYears(1);
        pair.approveEdition(1, "invented-later", later);
        assertThat(pair.trialEdition(1, later)).isEqualTo("invented-later");
        Duration lag = Wait.until(
                "the other node's trial scores to use the edition",
                Duration.ofSeconds(15),
                () -> pair.trialEdition(0, later).equals("invented-later"));
        say("With nothing to rate, the other node's trial scores took up an edition in %.1f s.", seconds(lag));
    }

    private List<JsonObject> history(long entity) {
        return pair.member((int) entity)
                .get(Requests.ENTITIES + "/" + entity + "/ratings/nkr/history")
                .expect(200)
                .objects("actions");
    }
}
