package org.esgrating.register.ranking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.esgrating.register.entity.Drafts.company;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.esgrating.access.Roles;
import org.esgrating.methodology.forbes.Forbes;
import org.esgrating.methodology.forbes.ForbesRequest;
import org.esgrating.methodology.infragreen.Infragreen;
import org.esgrating.methodology.infragreen.InfragreenRequest;
import org.esgrating.register.approval.ProposalAction;
import org.esgrating.register.event.EventService;
import org.esgrating.register.proposal.ProposalStatus;
import org.esgrating.scoring.Warning;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.question.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RankingPublicationTest extends RankingFixture {

    @Test
    void nothingShowsUntilASecondPersonApproves() {
        long entity = create(company("Альфа", null));
        long id = propose(2025, null, "|Альфа");
        assertThat(refusal(() -> proposals.approve(id, null, null)))
                .containsExactly("FORBIDDEN", "proposal own-proposal");
        assertThat(refusal(() -> published.get("infragreen", 2025, 0, null)))
                .containsExactly("NOT_FOUND", "ranking not-found");
        assertThat(places(entity)).isEmpty();

        Ranking ranking = approve(id);
        assertThat(List.of(
                        ranking.signatures().author(),
                        ranking.signatures().closing().by()))
                .containsExactly("author", "member");
        assertThat(ranking.editionHash()).isEqualTo(Infragreen.EDITION.about().hash());
        assertThat(tx(published::list)).containsExactly(ranking);
        assertThat(places(entity)).containsExactly("2025 #1 by name");
    }

    @Test
    void theStoredResultIsTheCalculatedOne() {
        approve(propose(2025, null, "a|Альфа", "b|Бета", "c|Гамма"));
        List<Line> lines = tx(() -> published.get("infragreen", 2025, 1, 1)).lines();
        // 80 points of 100, and three group weights of the base's 8 + 2 × 0.66 + 2 × 0.33 + 11 × 0.11 = 11.19.
        assertThat(lines)
                .extracting(Line::result)
                .containsExactly(new Result(
                        "b",
                        "Бета",
                        "Связь",
                        new BigDecimal("0.867024"),
                        2,
                        2,
                        null,
                        null,
                        Map.of(),
                        3,
                        1,
                        List.of(),
                        List.of()));
    }

    @Test
    void aReaderSeesNeitherPeopleNorGapsInAnswers() {
        Submission answers = Submission.of(Map.of(
                "headcount",
                Value.of(BigDecimal.TEN),
                "revenue",
                Value.of(BigDecimal.TEN),
                "revenue.prior",
                Value.of(BigDecimal.ONE)));
        ForbesRequest cohort = new ForbesRequest(
                List.of(new ForbesRequest.Participant("a", "Альфа", "Связь", "services", answers)), List.of());
        long id = tx(() -> proposals.proposeForbes(2025, cohort, null, null)).id();
        Result kept = tx(() -> proposals.get(id, 0, null)).lines().get(0).result();
        assertThat(kept)
                .isEqualTo(
                        Result.of(Forbes.EDITION.rank(cohort, false).results().get(0)));
        assertThat(kept.missing()).isNotEmpty();
        approve(id);

        services.caller.become("bank", Roles.READER);
        RankingPage page = tx(() -> published.get("forbes", 2025, 0, null));
        assertThat(page.ranking().signatures()).isNull();
        assertThat(page.lines())
                .extracting(Line::result)
                .extracting(Result::grade, Result::missing, Result::warnings)
                .containsExactly(tuple("unlisted", List.of(), List.of()));

        RankingPage listed = tx(() -> published.listed(page));
        assertThat(listed.lines()).isEmpty();
        assertThat(listed.ranking().size()).isZero();
        services.caller.become("anna", Roles.ANALYST);
        assertThat(tx(() -> published.listed(published.get("forbes", 2025, 0, null)))
                        .lines())
                .hasSize(1);
    }

    @Test
    void aYearIsReplacedOnlyWithAReasonAndTheFirstIsKept() {
        long entity = create(company("Альфа", null));
        long first = approve(propose(2025, null, "|Альфа")).id();
        approve(propose(2024, null, "|Альфа"));
        assertThat(refusal(() -> propose(2025, " ", "|Бета"))).containsExactly("CONFLICT", "reason already-published");
        long second =
                approve(propose(2025, "Пропущена компания", "|Бета", "|Альфа")).id();
        assertThat(places(entity)).containsExactly("2025 #2 by name", "2024 #1 by name");
        assertThat(tx(() -> proposals.get(first, 0, null)).ranking().replacedBy())
                .isEqualTo(second);
        assertThat(tx(() -> proposals.list(ProposalStatus.APPROVED, 0, 1)).total())
                .isEqualTo(3);
    }

    @Test
    void ofConcurrentApprovalsForOneYearOneStands() {
        long first = propose(2025, null, "|Альфа");
        long second = propose(2025, null, "|Бета");
        List<Supplier<?>> calls = Stream.of(first, first, second, second)
                .<Supplier<?>>map(id -> () -> proposals.approve(id, null, null))
                .toList();
        assertThat(race(calls)).containsExactlyInAnyOrder("done", "CONFLICT", "CONFLICT", "CONFLICT");
    }

    @Test
    void aRankingIsStaleOnceAnotherIsPublishedForItsYear() {
        long first = propose(2025, null, "|Альфа");
        long second = propose(2025, null, "|Бета");
        propose(2024, null, "|Бета");
        approve(first);
        assertThat(tx(() -> proposals.list(ProposalStatus.PENDING, 0, null)).items())
                .extracting(
                        Ranking::year,
                        each -> each.approval().stale(),
                        each -> each.approval().allowedActions())
                .containsExactly(
                        tuple(2024, false, List.of(ProposalAction.APPROVE, ProposalAction.REJECT)),
                        tuple(2025, true, List.of(ProposalAction.REJECT)));
        assertThat(refusal(() -> approve(second))).containsExactly("CONFLICT", "proposal stale-proposal");
    }

    @Test
    void aRankingInWhichNobodyIsRankedSaysSoToEveryone() {
        // A company needs three sources.
        InfragreenRequest oneSource = new InfragreenRequest(
                "2023", List.of(), companies("|Альфа").results().subList(0, 1), Map.of());
        Ranking proposed = tx(() -> proposals.proposeInfragreen(2025, oneSource, null, null));
        assertThat(proposed.warnings()).extracting(Warning::code).contains("nobody-ranked");
        approve(proposed.id());
        approve(propose(2024, null, "|Альфа"));
        services.caller.become("bank", Roles.READER);
        assertThat(tx(published::list))
                .extracting(ranking ->
                        ranking.warnings().stream().map(Warning::code).toList())
                .containsExactly(List.of("nobody-ranked"), List.of());
    }

    @Test
    void theJournalHasEachClosingOnce() {
        long cancelled = propose(2025, null, "|Бета");
        tx(() -> proposals.cancel(cancelled, "Ошибка", "key"));
        tx(() -> proposals.cancel(cancelled, "Ошибка", "key"));
        approve(propose(2025, null, "|Альфа"));
        assertThat(tx(() -> services.get(EventService.class).feed(0, null, null, null, null))
                        .events())
                .extracting(event -> event.type(), event -> event.actor(), event -> event.details())
                .containsExactly(
                        tuple("proposal-cancelled", "author", Map.of("author", "author", "comment", "Ошибка")),
                        tuple("proposal-approved", "member", Map.of("author", "author")),
                        tuple("ranking-published", "member", Map.of("methodology", "infragreen", "year", "2025")));
    }

    @Test
    void aRejectedOrCancelledRankingStaysClosed() {
        long rejected = propose(2025, null, "|Альфа");
        long cancelled = propose(2025, null, "|Бета");
        tx(() -> proposals.cancel(cancelled, null, null));
        services.caller.become("member", Roles.COMMITTEE, Roles.ANALYST);
        assertThat(refusal(() -> proposals.cancel(rejected, null, null)))
                .containsExactly("FORBIDDEN", "proposal not-the-author");
        Supplier<Ranking> reject = () -> proposals.reject(rejected, "Мало данных", "key");
        assertThat(tx(reject)).isEqualTo(tx(reject));
        assertThat(List.of(rejected, cancelled))
                .allSatisfy(id ->
                        assertThat(refusal(() -> approve(id))).containsExactly("CONFLICT", "proposal proposal-closed"));
        assertThat(tx(published::list)).isEmpty();
    }

    @Test
    void namesTheYearsFaultWithThoseOfTheInput() {
        InfragreenRequest unknownBase =
                new InfragreenRequest("1999", List.of(), companies("|Альфа").results(), Map.of());
        assertThat(refusal(() -> proposals.proposeInfragreen(2027, unknownBase, null, null)))
                .contains("INVALID", "year out-of-range", "base unknown-option");
    }

    @Test
    void aLimitedAccountSeesNoProposal() {
        long id = propose(2025, null, "|Альфа");
        services.caller.become("portal", Roles.ANALYST, Roles.COMMITTEE).limitTo(1L);
        assertThat(List.<Supplier<?>>of(
                        () -> proposals.get(id, 0, null),
                        () -> proposals.input(id),
                        () -> proposals.list(null, 0, null),
                        () -> proposals.approve(id, null, null),
                        () -> proposals.proposeInfragreen(2025, companies("|Бета"), null, null)))
                .allSatisfy(call -> assertThat(refusal(call)).startsWith("FORBIDDEN"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "update ranking set input = '{}'",
                "delete from ranking_line",
                "truncate ranking cascade",
                "delete from entity_revision",
                "insert into ranking_line select id, 2, null, '', '{}' from ranking",
                "update ranking set status = 'approved', closed_by = author, closed_at = now()"
            })
    void theDatabaseItselfRefusesTampering(String sql) {
        propose(2025, null, "|Альфа");
        assertThatThrownBy(() -> services.database.execute(sql))
                .hasMessageMatching("(?s).*(append-only|no further lines|violates check).*");
    }
}
