package org.esgrating.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.esgrating.register.proposal.ProposalRequest;
import org.esgrating.register.rating.ActionRequest;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.question.Value;
import org.junit.jupiter.api.Test;

class FingerprintTest {

    private static final Map<String, Value> ANSWERS = ordered("b", Value.of(new BigDecimal("1.50")), "a", Value.YES);

    /** A request as a later version might have it, with one component more. */
    record EditionRequest(
            String methodology, String definition, LocalDate effectiveFrom, String reason, List<String> tags) {}

    @Test
    void theCanonicalFormIsFixed() {
        assertThat(Fingerprint.canonical(proposal(ANSWERS)))
                .isEqualTo("{action:{action:\"rate\",profile:\"region\",submission:{answers:"
                        + "{\"a\":Flag{yes:true},\"b\":Decimal{number:1.5}}}},entityId:7,methodology:\"bik\"}");
    }

    @Test
    void theFirstFormIsTheTextOfTheFirstRelease() {
        assertThat(FirstFingerprint.text(proposal(ANSWERS)))
                .isEqualTo("ProposalRequest[entityId=7, methodology=bik, action=ActionRequest[action=rate, date=null,"
                        + " reason=null, deviation=null, deviationReason=null, profile=region, submission=Submission["
                        + "answers={b=Decimal[number=1.50], a=Flag[yes=true]}, reasons={}, borrowed={}], outlook=null,"
                        + " incidentDate=null, governanceFailure=null, ground=null, revenueFallPct=null, replaces=null,"
                        + " replacement=null, annul=false]]");
    }

    @Test
    void theOrderOfKeysAndTrailingZerosMakeNoDifference() {
        assertThat(hash(proposal(ordered("a", Value.YES, "b", Value.of(new BigDecimal("1.5"))))))
                .isEqualTo(hash(proposal(ANSWERS)))
                .startsWith("2:");
    }

    @Test
    void requestsThatDifferInMeaningDiffer() {
        Stream<String> answers = Stream.of(
                        Value.BLANK,
                        Value.NO,
                        new Value.Items(List.of()),
                        Value.of("0"),
                        Value.of(BigDecimal.ZERO),
                        Value.of(""))
                .map(value -> hash(proposal(Map.of("a", value))));
        assertThat(answers).doesNotHaveDuplicates();
        assertThat(List.of(
                        hash(1, null),
                        hash(1, List.of()),
                        hash(1, "null"),
                        hash("a", "b"),
                        hash("a b"),
                        hash("a\",\"b")))
                .doesNotHaveDuplicates();
        assertThat(hash(ActionRequest.builder("suspend").incident(null, false).build()))
                .isNotEqualTo(hash(ActionRequest.builder("suspend").build()));
    }

    @Test
    void aNewComponentCountsOnlyWhenItIsGiven() {
        EditionRequest without = new EditionRequest("bik", "text", null, "why", List.of());
        EditionRequest with = new EditionRequest("bik", "text", null, "why", List.of("new"));
        String released = "EditionRequest[methodology=bik, definition=text, effectiveFrom=null, reason=why]";

        assertThat(FirstFingerprint.text(without)).isEqualTo(released);
        assertThat(FirstFingerprint.text(with)).isNotEqualTo(released);
        assertThat(Fingerprint.canonical(without))
                .isEqualTo("{definition:\"text\",methodology:\"bik\",reason:\"why\"}");
        assertThat(hash(with)).isNotEqualTo(hash(without));
    }

    private static String hash(Object... parts) {
        return Fingerprint.of(parts).hash("test");
    }

    private static ProposalRequest proposal(Map<String, Value> answers) {
        return new ProposalRequest(
                7L,
                "bik",
                ActionRequest.builder("rate")
                        .answers("region", Submission.of(answers))
                        .build());
    }

    private static Map<String, Value> ordered(String first, Value one, String second, Value other) {
        Map<String, Value> map = new LinkedHashMap<>();
        map.put(first, one);
        map.put(second, other);
        return map;
    }
}
