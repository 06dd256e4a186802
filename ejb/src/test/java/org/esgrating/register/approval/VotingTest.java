package org.esgrating.register.approval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.register.proposal.ProposalStatus.APPROVED;
import static org.esgrating.register.proposal.ProposalStatus.PENDING;
import static org.esgrating.register.proposal.ProposalStatus.REJECTED;
import static org.esgrating.register.rating.Asks.refusalOf;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.esgrating.journal.Credential;
import org.esgrating.register.action.TestRegister;
import org.esgrating.register.entity.EntityProposalRequest;
import org.esgrating.register.entity.EntityProposalService;
import org.esgrating.register.proposal.Proposal;
import org.esgrating.register.proposal.ProposalRequest;
import org.esgrating.register.rating.Asks;
import org.esgrating.scoring.Fault;
import org.junit.jupiter.api.Test;

class VotingTest extends CommitteeFixture {

    private static final String BARRED = "FORBIDDEN entity:conflict-of-interest";

    @Test
    void aQuorumOfTwoTakesTwoMembersHoweverOftenOneVotes() {
        rules(2, 0);
        long id = propose(Asks.nkr("ESG-II"));

        assertThat(refusalOf(() -> register.approve(id, null))).isEqualTo("INVALID reason:required");
        assertThat(refusalOf(() -> approve(TestRegister.ANALYST, id))).isEqualTo("FORBIDDEN proposal:own-proposal");
        approve("anna", id);
        Proposal once = approve("anna", id);
        assertThat(once.status()).isEqualTo(PENDING);
        assertThat(once.approval().allowedActions()).containsExactly(ProposalAction.REJECT);
        assertThat(rating.on(register.clock.today())).isEqualTo("none");

        Proposal closed = approve("boris", id);
        assertThat(closed.status()).isEqualTo(APPROVED);
        assertThat(closed.approval().voting().votes())
                .extracting(Voting.Vote::reason)
                .containsExactly("Reason of anna", "Reason of boris");
        assertThat(rating.types()).containsExactly("assigned");
        assertThat(events("proposal")).containsExactly("voted-for anna", "proposal-approved boris");

        rules(3, 0);
        declare("anna", rating.entityId());
        assertThat(seenBy("vera", id).voting()).isEqualTo(closed.approval().voting());
    }

    @Test
    void aMembersLaterVoteReplacesTheEarlier() {
        rules(2, 0);
        long id = propose(Asks.nkr("ESG-II"));
        approve("anna", id);
        assertThat(reject("anna", id).status()).isEqualTo(PENDING);
        assertThat(approve("boris", id).status()).isEqualTo(PENDING);

        assertThat(reject("vera", id).status()).isEqualTo(REJECTED);
        assertThat(seenBy("vera", id).voting().members(false)).containsExactly("anna", "vera");
    }

    @Test
    void lastVotesAtOnceCloseItOnce() {
        rules(2, 0);
        long id = propose(Asks.nkr("ESG-II"));
        approve("anna", id);

        assertThat(TestRegister.together(2, n -> refusalOf(() -> approve("member" + n, id))))
                .containsExactlyInAnyOrder("accepted", "CONFLICT proposal:proposal-closed");
        assertThat(rating.types()).containsExactly("assigned");
        assertThat(seenBy("anna", id).voting().votes()).hasSize(2);
    }

    @Test
    void aLoweredQuorumLetsNoMinorityDecide() {
        rules(3, 0);
        long id = propose(Asks.nkr("ESG-II"));
        reject("anna", id);
        reject("boris", id);
        rules(1, 0);

        assertThat(approve("vera", id).status()).isEqualTo(PENDING);
        assertThat(seenBy("anna", id).allowedActions()).contains(ProposalAction.REJECT);
        assertThat(reject("anna", id).status()).isEqualTo(REJECTED);
    }

    @Test
    void aVoteWithAnothersKeyIsNoticedThoughItClosedNothing() {
        rules(2, 0);
        long id = propose(Asks.nkr("ESG-II"));
        services.caller.become("anna", "committee").use(Credential.key(5, "admin"));
        tx(() -> register.proposals.approve(id, "Agreed", "retried"));
        tx(() -> register.proposals.approve(id, "Agreed", "retried"));
        approve("boris", id);

        assertThat(register.call(register.integrity::check).journal().notices())
                .extracting(event -> event.actor())
                .containsExactly("anna");
    }

    @Test
    void aConflictVoidsTheVoteForGoodAndOnlyAnotherLiftsIt() {
        rules(2, 0);
        long id = propose(Asks.nkr("ESG-II"));
        approve("anna", id);
        long conflict = declare("anna", rating.entityId());
        ConflictService conflicts = services.get(ConflictService.class);

        assertThat(declare("anna", rating.entityId())).isEqualTo(conflict);
        assertThat(seenBy("anna", id).allowedActions()).isEmpty();
        assertThat(refusalOf(() -> reject("anna", id))).isEqualTo(BARRED);
        assertThat(approve("boris", id).status()).isEqualTo(PENDING);
        assertThat(refusalOf(() -> register.as("anna", () -> conflicts.lift(conflict, "Sold", null))))
                .isEqualTo("FORBIDDEN conflict:own-conflict");

        register.as("admin", () -> conflicts.lift(conflict, "Sold", null));
        assertThat(seenBy("anna", id).voting().members(true)).containsExactly("boris");
        assertThat(approve("anna", id).status()).isEqualTo(APPROVED);
        assertThat(register.call(() -> conflicts.list(0, null)).items())
                .extracting(Conflict::liftedBy)
                .containsExactly("admin");
    }

    @Test
    void aConflictCoversOwnersSiblingsSubsidiariesAndDuplicatesAndNoOthers() {
        register.execute("""
                insert into entity (id, kind, name, parent_id, duplicate_of) values
                    (10, 'company', 'Owner', null, null), (11, 'company', 'Named', 10, null),
                    (12, 'company', 'Sibling', 10, null), (13, 'company', 'Its subsidiary', 12, null),
                    (14, 'company', 'Duplicate', null, 13), (15, 'company', 'Stranger', null, null)""");
        declare("anna", 11);
        declare("boris", 14);

        for (String member : List.of("anna", "boris")) {
            assertThat(Stream.of(10L, 11L, 12L, 13L, 14L, 15L)
                            .filter(id -> tx(() -> services.get(Conflicts.class).bars(member, () -> Set.of(id)))))
                    .containsExactly(10L, 11L, 12L, 13L, 14L);
        }
        ProposalRequest request = new ProposalRequest(12L, "bik", Asks.bik("").build());
        assertThat(refusalOf(() -> register.as("anna", () -> register.proposals.propose(request, null))))
                .isEqualTo(BARRED);
    }

    @Test
    void otherKindsOfProposalFollowTheSameRules() {
        rules(2, 0);
        long original = register.newRating("nkr").entityId();
        EntityProposalService service = services.get(EntityProposalService.class);
        EntityProposalRequest request = new EntityProposalRequest(rating.entityId(), "duplicate", original, null);
        long id = register.as("author", () -> service.propose(request, null)).id();
        declare("anna", original);

        assertThat(refusalOf(() -> register.as("anna", () -> service.approve(id, "Same", null))))
                .isEqualTo(BARRED);
        assertThat(Stream.of("boris", "vera")
                        .map(member -> register.as(member, () -> service.approve(id, "Same", null))
                                .status()))
                .containsExactly(PENDING, APPROVED);
    }

    @Test
    void aNoticeRunsForWholeWorkingDays() {
        // 6 March 2026 is a Friday.
        LocalDate friday = LocalDate.of(2026, 3, 6);
        List<LocalDate> monday = List.of(friday.plusDays(3));
        List<LocalDate> saturday = List.of(friday.plusDays(1));

        assertThat(new CommitteeRules(1, 2, List.of(), List.of()).lastDayOfNotice(friday))
                .isEqualTo("2026-03-10");
        assertThat(new CommitteeRules(1, 2, monday, List.of()).lastDayOfNotice(friday))
                .isEqualTo("2026-03-11");
        assertThat(new CommitteeRules(1, 2, monday, saturday).lastDayOfNotice(friday))
                .isEqualTo("2026-03-10");
        assertThat(new CommitteeRules(0, 61, List.of(), monday).faults())
                .extracting(Fault::id)
                .containsExactly("quorum", "noticeDays", "workingWeekends");
    }
}
