package org.esgrating.it.rating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.it.rating.Desk.daysAgo;
import static org.esgrating.it.rating.Register.call;
import static org.esgrating.it.rating.Register.fields;
import static org.esgrating.it.rating.Register.ok;
import static org.esgrating.it.rating.Register.within;

import jakarta.json.JsonObject;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.UUID;
import java.util.stream.Stream;
import org.esgrating.it.support.SoapReply;
import org.junit.jupiter.api.Test;

/** Proposals, evidence and corrections over SOAP. */
class SoapRatingsIT {

    private static final String LOWER = Desk.NKR_II.replace("\"s.demography\": 1", "\"s.demography\": 0");

    private final Desk desk = new Desk();
    private final long region = desk.region();

    @Test
    void aRepeatedWriteIsStoredOnce() {
        String key = fields("idempotencyKey", UUID.randomUUID());
        String request = key + Register.proposal(region, null, Desk.NKR_II);
        String id = call(desk.analyst, "propose", request).ok().text("id");
        assertThat(call(desk.analyst, "propose", request).ok().text("id")).isEqualTo(id);
        assertThat(call(desk.analyst, "propose", key + Register.proposal(region, null, LOWER))
                        .clientFault("conflict"))
                .containsExactly("idempotencyKey idempotency-key-reused");

        call(desk.member, "approveProposal", key + fields("id", id)).ok();
        call(desk.member, "approveProposal", key + fields("id", id)).ok();
        assertThat(call(desk.member, "approveProposal", fields("id", id)).clientFault("conflict"))
                .containsExactly("proposal proposal-closed");
        assertThat(desk.types(region)).containsExactly("assigned");
    }

    @Test
    void theCommitteeSeesWhatAProposalChanges() {
        desk.act(region, daysAgo(360), Desk.NKR_II);
        String id = call(desk.analyst, "propose", Register.proposal(region, null, LOWER))
                .ok()
                .text("id");

        SoapReply proposal = ok(desk.member, "getProposal", "id", id);
        assertThat(Stream.of(
                                "before/grade",
                                "outcome/type",
                                "outcome/grade",
                                "change/id",
                                "change/before/number",
                                "change/after/number")
                        .map(proposal::text))
                .containsExactly("ESG-II", "downgraded", "ESG-III", "s.demography", "1", "0");
        assertThat(ok(desk.member, "getProposalResult", "id", id).text("result/exactScore"))
                .isEqualTo("33/10");
        SoapReply work = ok(desk.member, "getWorkList", "limit", 1000);
        assertThat(work.texts("proposal/id")).contains(id);
        assertThat(work.texts("expiring/entity")).contains(String.valueOf(region));

        assertThat(ok(desk.member, "rejectProposal", "id", id, "reason", "Рано").text("closing/reason"))
                .isEqualTo("Рано");
        assertThat(ok(desk.analyst, "listProposals", "status", "rejected", "entity", region)
                        .texts("proposal/id"))
                .containsExactly(id);
        String second = call(desk.analyst, "propose", Register.proposal(region, null, LOWER))
                .ok()
                .text("id");
        assertThat(ok(desk.analyst, "cancelProposal", "id", second).text("status"))
                .isEqualTo("cancelled");
        String review = ok(desk.member, "recordReview", "methodology", "bik", "conclusion", "Invented")
                .text("id");
        assertThat(ok(desk.analyst, "listReviews", "methodology", "bik").texts("review/id"))
                .contains(review);
    }

    @Test
    void anActionKeepsItsEvidence() {
        long first = Desk.id(desk.act(region, daysAgo(10), Desk.NKR_II));
        long second = Desk.id(desk.act(region, null, LOWER));

        SoapReply evidence = ok(desk.member, "getEvidence", "id", first);
        assertThat(evidence.text("approver")).isEqualTo(desk.member.name());
        assertThat(evidence.texts("assessment/answer/option"))
                .containsExactlyInAnyOrder("restoration", "equal", "compliant");
        assertThat(evidence.texts("assessment/answer/reason")).hasSize(3);
        assertThat(ok(desk.member, "getActionResult", "id", first).text("result/exactScore"))
                .isEqualTo("37/10");
        assertThat(Base64.getDecoder()
                        .decode(ok(desk.member, "getActionReport", "id", first).text("pdf")))
                .startsWith("%PDF".getBytes(StandardCharsets.US_ASCII));
        assertThat(ok(desk.member, "compareRatings", "before", first, "after", second)
                        .text("comparison/exactChange"))
                .isEqualTo("-2/5");
        assertThat(ok(desk.reader, "getAction", "id", first).all("author")).isEmpty();
        assertThat(ok(desk.member, "checkIntegrity").text("intact")).isEqualTo("true");
    }

    @Test
    void aCorrectionReachesTheFeedAndThePastStaysKnown() {
        JsonObject first = desk.act(region, daysAgo(10), Desk.NKR_II);
        Register.act(
                desk,
                Register.proposal(region, null, "\"action\": \"correct\", \"reason\": \"Опечатка\"")
                        + fields("replaces", Desk.id(first))
                        + within("replacement", Register.decision(null, LOWER)));

        assertThat(ok(desk.reader, "listRatings", "entity", region).texts("rating/grade"))
                .containsExactly("ESG-III");
        assertThat(ok(
                                desk.reader,
                                "getRating",
                                "entity",
                                region,
                                "methodology",
                                "nkr",
                                "knownAt",
                                first.getString("recordedAt"))
                        .text("grade"))
                .isEqualTo("ESG-II");
        SoapReply feed = ok(desk.reader, "readFeed", "after", Desk.id(first));
        assertThat(feed.texts("action/correctionReason")).contains("Опечатка");
        assertThat(feed.texts("action/id")).endsWith(feed.text("next"));
    }

    @Test
    void faultsCarryTheCodesOfRest() {
        String faulty = Desk.NKR_II.replace("\"e.heating\": \"Invented\", ", "") + ", \"outlook\": \"good\"";
        assertThat(call(desk.analyst, "propose", Register.proposal(region, null, faulty))
                        .clientFault("invalid"))
                .containsExactly("outlook unknown-option", "e.heating reason-missing");
        assertThat(call(
                                desk.reader,
                                "getRating",
                                fields("entity", region, "methodology", "nkr", "knownAt", "2026-03-01T12:00:00"))
                        .clientFault("invalid"))
                .containsExactly("knownAt wrong-type");
        assertThat(call(desk.analyst, "listProposals", fields("limit", 1001, "status", "open"))
                        .clientFault("invalid"))
                .containsExactly("status unknown-option", "limit out-of-range");
        assertThat(call(desk.reader, "getAction", fields("id", "first")).clientFault("invalid"))
                .containsExactly("id wrong-type");
    }
}
