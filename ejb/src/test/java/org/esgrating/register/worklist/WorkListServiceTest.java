package org.esgrating.register.worklist;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.esgrating.register.action.StoredRating;
import org.esgrating.register.action.TestRegister;
import org.esgrating.register.proposal.Proposal;
import org.esgrating.register.proposal.Slice;
import org.esgrating.register.rating.ActionRequest;
import org.esgrating.register.rating.Asks;
import org.esgrating.register.rating.Entry;
import org.esgrating.register.rating.Ground;
import org.esgrating.register.rating.StandingIncident;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class WorkListServiceTest {

    @AutoClose
    private static final TestRegister REGISTER = new TestRegister();

    @BeforeEach
    void emptyRegister() {
        REGISTER.empty();
        REGISTER.setToday("2026-03-01");
    }

    @Test
    void proposalsWaitOldestFirstUntilTheyAreClosed() {
        StoredRating rating = REGISTER.newRating("nkr");
        rating.act("2026-01-01", Asks.nkr("ESG-II"));
        long first =
                rating.propose("2026-03-01", Asks.outlook("stable")).proposal().id();
        long second = rating.propose("2026-03-01", Asks.outlook("negative"))
                .proposal()
                .id();
        assertThat(work().proposals().items()).extracting(Proposal::id).containsExactly(first, second);
        Slice<Proposal> page =
                REGISTER.call(() -> REGISTER.workList.workList(1, 1)).proposals();
        assertThat(page.items()).extracting(Proposal::id).containsExactly(second);
        assertThat(page.total()).isEqualTo(2);
    }

    @Test
    void aRatingIsListedFromSixtyDaysBeforeItsLastDayThroughThatDay() {
        for (String date : List.of("2025-05-01", "2025-04-30", "2025-03-01", "2025-02-28")) {
            REGISTER.newRating("nkr").act(date, Asks.nkr("ESG-II"));
        }
        assertThat(work().expiring().items())
                .extracting(item -> item.rating().state().validUntil().toString())
                .containsExactly("2026-03-01", "2026-04-30");
    }

    @Test
    void aWatchStaysUntilItIsResolvedEvenIfTheRatingExpires() {
        StoredRating rating = REGISTER.newRating("expert-ra");
        rating.act("2025-06-01", Asks.expertRa("ESG-II"));
        rating.act("2025-07-01", Asks.trigger("trigger=responsibility-open"));
        assertThat(work().watch().total()).isOne();
        REGISTER.setToday("2026-07-01");
        rating.runTimer();
        assertThat(work().watch().items())
                .extracting(item -> item.rating().state().withdrawalGround())
                .containsExactly(Ground.EXPIRED);
        rating.act("2026-07-01", Asks.expertRa("ESG-III"));
        assertThat(work().watch().items()).isEmpty();
    }

    @Test
    void bikIsDueTwentyFourMonthsAfterItsEditionOrItsLastReview() {
        REGISTER.setToday("2024-07-11");
        assertThat(due()).isEmpty();
        REGISTER.setToday("2024-07-12");
        assertThat(work().methodologies())
                .containsExactly(new ReviewDue("bik", LocalDate.parse("2022-07-12"), true, List.of()));
        review("bik");
        REGISTER.setToday("2026-07-11");
        assertThat(due()).isEmpty();
        REGISTER.setToday("2026-07-12");
        assertThat(due()).containsExactly("bik");
    }

    @Test
    void theFourthDeviationOfAQuarterCallsForAReview() {
        review("bik");
        StoredRating rating = REGISTER.newRating("nkr");
        StoredRating uncounted = REGISTER.newRating("expert-ra");
        for (String date : List.of("2025-09-30", "2025-10-01", "2025-11-15", "2025-12-31")) {
            rating.act(date, deviating(Asks.nkr("ESG-II")));
            uncounted.act("2025-12-01", deviating(Asks.expertRa("ESG-II")));
        }
        assertThat(due()).isEmpty();

        long fourth = rating.act("2025-12-31", deviating(Asks.outlook("stable")))
                .recorded()
                .get(0)
                .id();
        assertThat(work().methodologies())
                .flatExtracting(ReviewDue::quarters)
                .containsExactly(new ReviewDue.Quarter(LocalDate.parse("2025-10-01"), 4));
        review("nkr");
        rating.correct(Asks.replace(fourth, deviating(Asks.outlook("negative"))));
        assertThat(due()).isEmpty();

        long fifth = rating.act("2025-12-31", deviating(Asks.outlook("stable")))
                .recorded()
                .get(0)
                .id();
        assertThat(due()).containsExactly("nkr");
        rating.correct(Asks.annul(fifth));
        assertThat(due()).isEmpty();
    }

    @Test
    void aRatingThatAStoredReportLeftTooHighIsListedUntilItIsSettled() {
        StoredRating rating = REGISTER.newRating("expert-ra");
        rating.act("2025-06-01", Asks.expertRa("ESG-II"));
        long proven = rating.act("2025-07-01", Asks.trigger("trigger=responsibility-proven"))
                .recorded()
                .get(0)
                .id();
        assertThat(work().overstated().items()).isEmpty();

        // As the first release recorded a second report: with the second incident alone in its assessment.
        StoredRating other = REGISTER.newRating("expert-ra");
        other.act("2025-06-01", Asks.expertRa("ESG-II"));
        Entry watch = other.act("2025-08-01", Asks.trigger("trigger=responsibility-open"))
                .proposal()
                .entry();
        REGISTER.call(() -> {
            REGISTER.ledger.append(
                    rating.entityId(), "expert-ra", List.of(new Entry(watch.date(), 3, watch.outcome(), null)), null);
            return null;
        });

        assertThat(work().overstated().items()).singleElement().satisfies(item -> {
            assertThat(item.subject().id()).isEqualTo(rating.entityId());
            assertThat(item.rating().qualifications().incidents())
                    .extracting(StandingIncident::grade)
                    .containsExactly("ESG-V", "ESG-W");
        });
        assertThat(REGISTER.limitedTo(other.entityId(), () -> REGISTER.workList.workList(0, null))
                        .overstated()
                        .total())
                .isZero();

        rating.act("2026-03-01", Asks.trigger("trigger.remedied=no").aboutIncident(proven));
        assertThat(rating.on(LocalDate.parse("2026-03-01"))).startsWith("active ESG-V");
        assertThat(work().overstated().items()).isEmpty();
    }

    private static ActionRequest.Builder deviating(ActionRequest.Builder action) {
        return action.deviation("Old accounts", "None newer");
    }

    private static void review(String methodology) {
        REGISTER.call(() -> REGISTER.reviews.recordReview(methodology, null, "Still sound", null));
    }

    private static WorkList work() {
        return REGISTER.call(() -> REGISTER.workList.workList(0, null));
    }

    private static List<String> due() {
        return work().methodologies().stream().map(ReviewDue::methodology).toList();
    }
}
