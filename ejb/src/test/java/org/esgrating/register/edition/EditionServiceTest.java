package org.esgrating.register.edition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.esgrating.register.action.TestRegister.ANALYST;
import static org.esgrating.register.action.TestRegister.MEMBER;
import static org.esgrating.register.rating.Asks.refusalOf;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.esgrating.advice.Comparison;
import org.esgrating.methodology.bik.Bik;
import org.esgrating.methodology.nkr.Nkr;
import org.esgrating.register.action.StoredRating;
import org.esgrating.register.action.TestRegister;
import org.esgrating.register.comparison.ComparisonService;
import org.esgrating.register.proposal.ProposalStatus;
import org.esgrating.register.rating.Asks;
import org.esgrating.register.worklist.ReviewDue;
import org.esgrating.scoring.Rational;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EditionServiceTest {

    private static final String TODAY = "2026-03-01";

    private final TestRegister register = new TestRegister();
    private final EditionService editions = register.service(EditionService.class);

    @BeforeEach
    void setToday() {
        register.setToday(TODAY);
    }

    @AfterEach
    void close() {
        register.close();
    }

    @Test
    void anApprovedEditionIsInForceFromItsDateAndOldRatingsKeepTheirOwn() {
        StoredRating rating = register.newRating("nkr");
        long first = rate(rating, TODAY, "ESG-II");
        long id = propose("own", "2026-04-01");
        assertThat(inForce("2026-04-01")).isEqualTo("2020-12-31");

        register.call(() -> editions.approve(id, "Checked", null));

        assertThat(inForce("2026-03-31")).isEqualTo("2020-12-31");
        assertThat(inForce("2026-04-01")).isEqualTo("own");
        register.setToday("2026-04-01");
        long second = rate(rating, "2026-04-01", "ESG-II");
        assertThat(rating.types()).containsExactly("assigned", "downgraded");
        assertThat(register.call(() -> editions.released("nkr")))
                .extracting(ReleasedEdition::name, ReleasedEdition::inForce)
                .containsExactly(tuple("2020-12-31", false), tuple("own", true));
        assertThat(register.call(() -> editions.definition("nkr", "own"))).isEqualTo(Drafts.nkr("own"));
        Comparison both = compare(first, second);
        assertThat(both.before().grade().id()).isEqualTo("ESG-II");
        assertThat(both.after().grade().id()).isEqualTo("ESG-III");
        assertThat(both.factors()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"own", "2099-01-01"})
    void theMonthsToAReviewRunFromAnEditionsFirstDayWhateverItsName(String name) {
        EditionRequest request =
                new EditionRequest("bik", Drafts.renamed(Bik.METHOD, name), LocalDate.parse(TODAY), "Invented reason");
        long id = register.as(ANALYST, () -> editions.propose(request, null)).id();
        register.call(() -> editions.approve(id, null, null));

        register.setToday("2028-02-29");
        assertThat(register.call(register.reviews::due)).isEmpty();
        register.setToday("2028-03-01");
        assertThat(register.call(register.reviews::due))
                .containsExactly(new ReviewDue("bik", LocalDate.parse(TODAY), true, List.of()));
    }

    @Test
    void storedRatingsAreComparedByFactor() {
        StoredRating rating = register.newRating("nkr");
        Comparison both = compare(rate(rating, TODAY, "ESG-III"), rate(rating, TODAY, "ESG-II"));

        // Each of E, S and G gains one point, at weights of 30, 40 and 30.
        assertThat(both.change()).isEqualTo(Rational.of(1));
        assertThat(both.factors())
                .extracting(factor -> factor.id() + " " + factor.change())
                .containsExactly("S 2/5", "E 3/10", "G 3/10");
    }

    @Test
    void theRegisterSeesAnEditionThatAnotherNodeHasJustApproved() {
        StoredRating rating = register.newRating("nkr");
        long pending = rating.propose(TODAY, Asks.nkr("ESG-II")).proposal().id();
        long id = propose("own", TODAY);

        register.call(() -> register.service(EditionWriter.class).close(id, ProposalStatus.APPROVED, null, null));

        assertThat(inForce(TODAY)).isEqualTo("2020-12-31");
        assertThat(refusalOf(() -> register.approve(pending, null))).isEqualTo("CONFLICT proposal:stale-proposal");
        rate(rating, TODAY, "ESG-II");
        assertThat(rating.on(LocalDate.parse(TODAY))).startsWith("active ESG-III ");
    }

    @Test
    void ofTwoWithOneFirstDayTheLaterApprovalIsInForce() {
        long earlier = propose("a", "2026-05-01");
        long later = propose("b", "2026-05-01");
        register.call(() -> editions.approve(later, null, null));
        register.call(() -> editions.approve(earlier, null, null));
        assertThat(inForce("2026-05-01")).isEqualTo("a");
    }

    @Test
    void theImpactListsWhatWouldMoveOrBeRefusedAndLeavesOutWithdrawnRatings() {
        Asks.FIVE_GRADES.forEach(grade -> rate(register.newRating("nkr"), TODAY, grade));
        StoredRating withdrawn = register.newRating("nkr");
        rate(withdrawn, TODAY, "ESG-II");
        withdrawn.act(TODAY, Asks.withdraw("contract-ended"));
        long id = propose("own", "2026-04-01");
        ImpactService impacts = register.service(ImpactService.class);

        Impact page = register.call(() -> impacts.impact(id, 0, 2));
        Impact rest = register.call(() -> impacts.impact(id, page.next(), 2));

        assertThat(page.checked()).isEqualTo(5);
        assertThat(page.count(Impact.Effect.UNCHANGED)).isEqualTo(2);
        assertThat(rest.counts()).isEqualTo(page.counts());
        assertThat(rest.next()).isNull();
        assertThat(Stream.concat(page.affected().stream(), rest.affected().stream()))
                .extracting(each ->
                        each.rating().assessment().grade() + " " + each.effect().id() + " "
                                + (each.result() == null
                                        ? each.faults().get(0).id()
                                        : each.result().grade()))
                .containsExactly("ESG-I refused e.clean-transport", "ESG-II down ESG-III", "ESG-IV up ESG-III");
        assertThat(refusalOf(() -> register.limitedTo(1, () -> impacts.impact(id, 0, null))))
                .isEqualTo("FORBIDDEN account:forbidden");
    }

    @Test
    void refusesWithEveryFaultAndStoresNothing() {
        String clashing = Drafts.nkr("2020-12-31").replace("e.heating", "e.boilers");
        assertThat(refusal(new EditionRequest("nkr", clashing, LocalDate.parse("2026-02-28"), " ")))
                .isEqualTo("INVALID definition.edition:duplicate definition.questions.e.heating:incompatible-edition"
                        + " effectiveFrom:out-of-range reason:required");
        assertThat(refusal(new EditionRequest("forbes", null, null, "Invented")))
                .isEqualTo("INVALID methodology:unknown-option definition:required effectiveFrom:required");
        for (String broken : List.of("a: [", "# \0\n" + Drafts.nkr("own"), Drafts.renamed(Bik.METHOD, "own"))) {
            assertThat(refusal(new EditionRequest("nkr", broken, LocalDate.parse(TODAY), "Invented")))
                    .endsWith(":invalid-definition");
        }
        assertThat(register.call(() -> editions.proposals(null, null, 0, null)).total())
                .isZero();
    }

    @Test
    void onlyASecondPersonDecidesOnceAndInTime() {
        long id = propose("own", TODAY);
        assertThat(refusalOf(() -> propose("OWN", TODAY))).isEqualTo("INVALID definition.edition:duplicate");
        assertThat(refusalOf(() -> register.as(ANALYST, () -> editions.approve(id, null, null))))
                .isEqualTo("FORBIDDEN proposal:own-proposal");
        assertThat(refusalOf(() -> register.as(MEMBER, () -> editions.cancel(id, null, null))))
                .isEqualTo("FORBIDDEN proposal:not-the-author");
        register.setToday("2026-03-02");
        assertThat(refusalOf(() -> register.call(() -> editions.approve(id, null, null))))
                .isEqualTo("CONFLICT effectiveFrom:stale-proposal");

        EditionProposal rejected = register.call(() -> editions.reject(id, "Too late", "k"));

        assertThat(register.call(() -> editions.reject(id, "Too late", "k"))).isEqualTo(rejected);
        assertThat(register.call(() -> editions.proposals("nkr", ProposalStatus.REJECTED, 0, null))
                        .items())
                .containsExactly(rejected);
        long again = propose("own", "2026-03-02");
        assertThat(TestRegister.together(
                        4, i -> refusalOf(() -> register.call(() -> editions.approve(again, null, null)))))
                .containsOnlyOnce("accepted")
                .containsOnly("accepted", "CONFLICT proposal:proposal-closed");
    }

    @Test
    void theDatabaseRefusesEveryOtherChange() {
        long approved = propose("own", TODAY);
        register.call(() -> editions.approve(approved, null, null));
        long pending = propose("next", TODAY);
        for (String sql : List.of(
                "update edition set comment = 'x' where id = " + approved,
                "update edition set definition = 'x' where id = " + pending,
                "update edition set effective_from = '2030-01-01' where id = " + pending,
                "delete from edition",
                "truncate edition")) {
            assertThatThrownBy(() -> register.execute(sql), "%s", sql).hasStackTraceContaining("append-only");
        }
    }

    @Test
    void aPendingEditionIsOnTheListOfWorkAndStaleOnceItsDayHasPassed() {
        long id = propose("own", TODAY);
        Supplier<List<EditionProposal>> waiting =
                () -> register.workList.workList(0, null).editions().items();
        assertThat(register.call(waiting))
                .extracting(EditionProposal::id, each -> each.approval().stale())
                .containsExactly(tuple(id, false));
        register.setToday(LocalDate.parse(TODAY).plusDays(1).toString());
        assertThat(register.call(waiting))
                .extracting(each -> each.approval().stale())
                .containsExactly(true);
    }

    @Test
    void aLimitedAccountReadsOnlyApprovedEditions() {
        long approved = propose("own", TODAY);
        register.call(() -> editions.approve(approved, null, null));
        long pending = propose("next", TODAY);
        assertThat(register.limitedTo(1, () -> editions.proposals(null, null, 0, null))
                        .items())
                .extracting(EditionProposal::id)
                .containsExactly(approved);
        assertThat(register.limitedTo(1, () -> editions.proposals(null, ProposalStatus.PENDING, 0, null))
                        .total())
                .isZero();
        assertThat(register.limitedTo(1, () -> register.workList.workList(0, null))
                        .editions()
                        .total())
                .isZero();
        assertThat(refusalOf(() -> register.limitedTo(1, () -> editions.proposal(pending))))
                .startsWith("FORBIDDEN");
        assertThat(refusalOf(() -> register.limitedTo(1, () -> editions.proposedDefinition(pending))))
                .startsWith("FORBIDDEN");
    }

    private long propose(String name, String from) {
        EditionRequest request = new EditionRequest("nkr", Drafts.nkr(name), LocalDate.parse(from), "Invented reason");
        return register.as(ANALYST, () -> editions.propose(request, null)).id();
    }

    private String refusal(EditionRequest request) {
        return refusalOf(() -> register.as(ANALYST, () -> editions.propose(request, null)));
    }

    private String inForce(String day) {
        return register.cache.inForce(Nkr.METHOD, LocalDate.parse(day)).about().edition();
    }

    private Comparison compare(long before, long after) {
        return register.call(() -> register.service(ComparisonService.class).compare(before, after))
                .comparison();
    }

    private static long rate(StoredRating rating, String day, String builtInGrade) {
        return rating.act(day, Asks.nkr(builtInGrade)).recorded().get(0).id();
    }
}
