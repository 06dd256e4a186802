package org.esgrating.register.proposal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.esgrating.methodology.EditionCache;
import org.esgrating.methodology.nkr.Nkr;
import org.esgrating.register.action.PublishedAction;
import org.esgrating.register.action.StoredRating;
import org.esgrating.register.action.TestRegister;
import org.esgrating.register.approval.ProposalAction;
import org.esgrating.register.rating.Action;
import org.esgrating.register.rating.ActionType;
import org.esgrating.register.rating.Asks;
import org.esgrating.register.worklist.WorkList;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ProposalServiceTest {

    @AutoClose
    private static final TestRegister REGISTER = new TestRegister();

    private StoredRating rating;

    @BeforeEach
    void newRating() {
        REGISTER.setToday("2026-03-01");
        rating = REGISTER.newRating("nkr");
    }

    @Test
    void nothingChangesBeforeApproval() {
        Proposal proposal = rating.propose("2026-02-01", Asks.nkr("ESG-II")).proposal();
        assertThat(proposal.entry().type()).isEqualTo(ActionType.ASSIGNED);
        assertThat(rating.read(null, null)).isEqualTo("none");

        ProposalDetails approved = REGISTER.approve(proposal.id(), null);
        assertThat(approved.proposal().status()).isEqualTo(ProposalStatus.APPROVED);
        assertThat(approved.recorded())
                .extracting(PublishedAction::signatures)
                .containsExactly(new Action.Signatures(proposal.id(), TestRegister.ANALYST, TestRegister.MEMBER));
        assertThat(rating.read(null, null)).isEqualTo("active ESG-II until 2027-02-01");
    }

    @Test
    void theAuthorAloneCancelsAndAnyoneElseDecides() {
        long id = pending();
        ProposalService service = REGISTER.proposals;
        assertThat(refusal(TestRegister.ANALYST, () -> service.approve(id, null, null)))
                .isEqualTo("FORBIDDEN proposal:own-proposal");
        assertThat(refusal(TestRegister.ANALYST, () -> service.reject(id, null, null)))
                .isEqualTo("FORBIDDEN proposal:own-proposal");
        assertThat(refusal(TestRegister.MEMBER, () -> service.cancel(id, null, null)))
                .isEqualTo("FORBIDDEN proposal:not-the-author");
        assertThat(refusal(TestRegister.ANALYST, () -> service.cancel(id, null, null)))
                .isEqualTo("accepted");
        assertThat(approval(id)).isEqualTo("CONFLICT proposal:proposal-closed");
    }

    @Test
    void aRejectedProposalRecordsNothing() {
        long id = pending();
        Proposal rejected = REGISTER.as(TestRegister.MEMBER, () -> REGISTER.proposals.reject(id, "Thin", null))
                .proposal();
        assertThat(rejected.closing().reason()).isEqualTo("Thin");
        assertThat(approval(id)).isEqualTo("CONFLICT proposal:proposal-closed");
        assertThat(rating.actions()).isEmpty();
    }

    @Test
    void aProposalIsStaleOnceAnotherIsApproved() {
        long first = pending();
        long second = pending();
        REGISTER.approve(first, null);
        assertThat(approval(second)).isEqualTo("CONFLICT proposal:stale-proposal");
        assertThat(REGISTER.call(() -> REGISTER.proposals.list(null, rating.entityId(), 0, null))
                        .items())
                .extracting(Proposal::id, Proposal::status, Proposal::stale)
                .containsExactly(
                        tuple(second, ProposalStatus.PENDING, true), tuple(first, ProposalStatus.APPROVED, false));
    }

    @Test
    void anExpiryRecordedWhileAProposalWaitsDoesNotMakeItStale() {
        rating.act("2025-03-01", Asks.nkr("ESG-II"));
        long review = pending();
        REGISTER.setToday("2026-03-05");
        rating.runTimer();
        assertThat(REGISTER.call(() -> REGISTER.proposals.get(review))
                        .proposal()
                        .stale())
                .isFalse();
        REGISTER.approve(review, null);
        assertThat(rating.types()).containsExactly("assigned", "withdrawn", "corrected", "affirmed");
    }

    @Test
    void aNewEditionMakesAProposalStaleAndAnOldOneStillRecomputes() {
        long id = pending();
        Edition shorter = Nkr.METHOD.compile(
                Nkr.METHOD.builtIn().definition().replace("validity-months: 12", "validity-months: 6"));
        REGISTER.cache.hold(List.of(new EditionCache.Approved(shorter, LocalDate.parse("2026-01-01"))));
        long action;
        try {
            assertThat(REGISTER.call(() -> REGISTER.proposals.get(id))
                            .proposal()
                            .stale())
                    .isTrue();
            assertThat(REGISTER.call(() -> REGISTER.proposals.list(null, rating.entityId(), 0, null))
                            .items())
                    .extracting(Proposal::stale)
                    .containsExactly(true);
            assertThat(approval(id)).isEqualTo("CONFLICT proposal:stale-proposal");
            action = rating.act("2026-03-01", Asks.nkr("ESG-II"))
                    .recorded()
                    .get(0)
                    .id();
        } finally {
            REGISTER.cache.hold(List.of());
        }
        ScoreResult result = REGISTER.call(() -> REGISTER.evidence.result(action));
        assertThat(result.methodology().hash()).isEqualTo(shorter.about().hash());
        assertThat(result.score().shown()).isEqualByComparingTo("4");
        assertThat(result.trace()).isNotNull();
    }

    @Test
    void aProposalIsShownBesideWhatChanged() {
        rating.act("2025-06-01", Asks.nkr("ESG-III"));
        ProposalDetails details = rating.propose("2026-03-01", Asks.nkr("ESG-II"));
        assertThat(details.before().grade()).isEqualTo("ESG-III");
        assertThat(details.lastAssessment().figures().score()).isEqualByComparingTo("3");
        assertThat(details.changes())
                .extracting(AnswerChange::id)
                .containsExactlyInAnyOrder("e.heating", "e.greening", "s.demography", "g.disclosure");
    }

    @Test
    void aProposedCorrectionShowsWhatBecomesOfLaterActions() {
        long first =
                rating.act("2025-06-01", Asks.nkr("ESG-III")).recorded().get(0).id();
        rating.act("2025-07-01", Asks.outlook("stable"));
        ProposalDetails details = REGISTER.propose(rating.request(Asks.replace(first, Asks.nkr("ESG-IV"))), null);
        assertThat(details.proposal().restates()).containsExactly(first + 1);
        assertThat(details.consequences())
                .map(entry -> Asks.describe(entry.outcome().state()))
                .containsExactly("active ESG-IV stable until 2026-06-01");
    }

    @Test
    void retriesWithOneKeyWriteOnce() {
        ProposalRequest request = rating.request(Asks.nkr("ESG-II"));
        long id = REGISTER.propose(request, "propose-1").proposal().id();
        List<PublishedAction> recorded = REGISTER.approve(id, "approve-1").recorded();

        assertThat(REGISTER.propose(request, "propose-1").proposal().id()).isEqualTo(id);
        assertThat(REGISTER.approve(id, "approve-1").recorded()).isEqualTo(recorded);
        assertThat(Asks.refusalOf(() -> REGISTER.propose(rating.request(Asks.nkr("ESG-I")), "propose-1")))
                .startsWith("CONFLICT");
        assertThat(rating.actions()).hasSize(1);
    }

    @Test
    void racingApprovalsOfOneProposalRecordOneAction() {
        long id = pending();
        assertThat(TestRegister.together(4, i -> approval(id)))
                .containsOnlyOnce("accepted")
                .containsOnly("accepted", "CONFLICT proposal:proposal-closed");
        assertThat(rating.actions()).hasSize(1);
    }

    @Test
    void racingApprovalsOfRivalProposalsRecordOneAction() {
        List<Long> rivals = Stream.generate(this::pending).limit(4).toList();
        assertThat(TestRegister.together(4, i -> approval(rivals.get(i))))
                .containsOnlyOnce("accepted")
                .containsOnly("accepted", "CONFLICT proposal:stale-proposal");
        assertThat(rating.actions()).hasSize(1);
    }

    @Test
    void racingRetriesAllGetTheOneApproval() {
        long id = pending();
        assertThat(TestRegister.together(
                        4, i -> REGISTER.approve(id, "race").proposal().status()))
                .containsOnly(ProposalStatus.APPROVED);
        assertThat(rating.actions()).hasSize(1);
    }

    @Test
    void aLimitedAccountReadsOthersRatingsAndNothingBehindThem() {
        long action =
                rating.act("2026-02-01", Asks.nkr("ESG-II")).recorded().get(0).id();
        long others = pending();
        StoredRating own = REGISTER.newRating("nkr");
        long mine = own.act("2025-03-10", Asks.nkr("ESG-I")).proposal().id();
        List<Supplier<?>> forbidden = List.of(
                () -> REGISTER.proposals.propose(rating.request(Asks.nkr("ESG-I")), null),
                () -> REGISTER.proposals.get(others),
                () -> REGISTER.proposals.result(others),
                () -> REGISTER.proposals.approve(others, null, null),
                () -> REGISTER.proposals.reject(others, null, null),
                () -> REGISTER.proposals.list(null, rating.entityId(), 0, null),
                () -> REGISTER.evidence.evidence(action),
                () -> REGISTER.evidence.result(action),
                () -> REGISTER.reviews.recordReview("bik", null, "Sound", null),
                REGISTER.integrity::check);
        assertThat(forbidden)
                .allSatisfy(call -> assertThat(Asks.refusalOf(() -> REGISTER.limitedTo(own.entityId(), call)))
                        .startsWith("FORBIDDEN"));
        REGISTER.limitedTo(own.entityId(), () -> {
            assertThat(REGISTER.ratings.action(action).signatures()).isNull();
            assertThat(REGISTER.proposals.list(null, null, 0, null).items())
                    .extracting(Proposal::id)
                    .containsExactly(mine);
            assertThat(REGISTER.evidence.live("nkr", 0, null))
                    .extracting(
                            live -> live.subject().id(),
                            live -> live.assessment().grade())
                    .containsExactly(tuple(own.entityId(), "ESG-I"));
            WorkList work = REGISTER.workList.workList(0, null);
            assertThat(work.proposals().total()).isZero();
            return assertThat(work.expiring().total()).isOne();
        });
    }

    @Test
    void aLimitedAccountIsNotToldWhoseProposalItIs() {
        long others = pending();
        long own = REGISTER.newRating("nkr").entityId();
        for (Supplier<?> call : List.<Supplier<?>>of(
                () -> REGISTER.proposals.get(others), () -> REGISTER.proposals.approve(others, null, null))) {
            assertThatThrownBy(() -> REGISTER.limitedTo(own, call))
                    .hasMessage(
                            "entity: The account is limited to its own entities, and proposal %s is about none of them.",
                            others);
        }
    }

    @Test
    void aProposalSaysWhatItsReaderMayDo() {
        long first = pending();
        long second = pending();
        assertThat(allowed(TestRegister.ANALYST, first)).containsExactly("cancel");
        assertThat(allowed(TestRegister.MEMBER, first)).containsExactly("approve", "reject");
        REGISTER.approve(first, null);
        assertThat(allowed(TestRegister.MEMBER, first)).isEmpty();
        assertThat(allowed(TestRegister.ANALYST, second)).containsExactly("cancel", "propose-again");
        assertThat(allowed(TestRegister.MEMBER, second)).containsExactly("reject", "propose-again");
    }

    @Test
    void theDatabaseLetsAProposalBeClosedOnceAndNothingElse() {
        long closed = pending();
        REGISTER.call(() -> REGISTER.proposals.reject(closed, null, null));
        long open = pending();
        for (String sql : List.of(
                "update proposal set status = 'pending', closed_by = null where id = " + closed,
                "update proposal set closed_by = 'another' where id = " + closed,
                "update proposal set author = 'another' where id = " + open,
                "update proposal set entry = '{}', status = 'rejected', closed_by = 'x' where id = " + open,
                "delete from proposal where id = " + closed,
                "truncate proposal cascade")) {
            assertThatThrownBy(() -> REGISTER.execute(sql), "%s", sql).hasMessageContaining("append-only");
        }
    }

    private static List<String> allowed(String account, long id) {
        return REGISTER.as(account, () -> REGISTER.proposals.get(id)).proposal().approval().allowedActions().stream()
                .map(ProposalAction::id)
                .toList();
    }

    private long pending() {
        return rating.propose("2026-03-01", Asks.nkr("ESG-II")).proposal().id();
    }

    private static String approval(long id) {
        return Asks.refusalOf(() -> REGISTER.approve(id, null));
    }

    private static String refusal(String account, Supplier<?> call) {
        return Asks.refusalOf(() -> REGISTER.as(account, call));
    }
}
