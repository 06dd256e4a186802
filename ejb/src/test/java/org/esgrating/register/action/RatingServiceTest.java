package org.esgrating.register.action;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.esgrating.methodology.nkr.Nkr;
import org.esgrating.register.rating.ActionType;
import org.esgrating.register.rating.Asks;
import org.esgrating.register.rating.Deviation;
import org.esgrating.register.rating.Ground;
import org.esgrating.scoring.Text;
import org.esgrating.storage.Sql;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RatingServiceTest {

    @AutoClose
    private static final TestRegister REGISTER = new TestRegister();

    @Test
    void aCorrectionOfThePastSaysWhatTheRatingIsNow() {
        REGISTER.setToday("2026-03-01");
        StoredRating rating = REGISTER.newRating("nkr");
        long first =
                rating.act("2025-06-01", Asks.nkr("ESG-III")).recorded().get(0).id();
        rating.act("2025-09-01", Asks.nkr("ESG-I").deviation("Old accounts", "None newer"));
        PublishedAction corrected = rating.correct(Asks.replace(first, Asks.nkr("ESG-IV")))
                .recorded()
                .get(0);

        assertThat(corrected.state().grade()).isEqualTo("ESG-IV");
        assertThat(corrected.current().grade()).isEqualTo("ESG-I");
        assertThat(corrected.correction())
                .isEqualTo(new PublishedAction.Correction(first, ActionType.ASSIGNED, Text.same("Invented reason")));
        assertThat(rating.actions().get(1).deviation()).isEqualTo(new Deviation("Old accounts", "None newer"));
    }

    @Test
    void anExpiryThatACorrectionUncoversDoesNotPassForTheCurrentState() {
        REGISTER.setToday("2026-03-01");
        StoredRating rating = REGISTER.newRating("nkr");
        rating.act("2024-06-01", Asks.nkr("ESG-III"));
        long withdrawal = rating.act("2024-09-01", Asks.withdraw("sanctions"))
                .recorded()
                .get(0)
                .id();
        rating.act("2026-01-01", Asks.nkr("ESG-I"));
        rating.correct(Asks.annul(withdrawal));

        PublishedAction last = rating.actions().get(4);
        assertThat(last.state().withdrawalGround()).isEqualTo(Ground.EXPIRED);
        assertThat(last.current().grade()).isEqualTo("ESG-I");
    }

    @Test
    void evidenceKeepsTheAnswersThatAnActionRestsOn() {
        REGISTER.setToday("2026-03-01");
        StoredRating rating = REGISTER.newRating("nkr");
        rating.act("2025-06-01", Asks.nkr("ESG-II"));
        long suspension = rating.act("2025-09-01", Asks.suspend("2025-08-30", true))
                .recorded()
                .get(0)
                .id();
        Evidence evidence = REGISTER.call(() -> REGISTER.evidence.evidence(suspension));

        assertThat(evidence.entry().decision().governanceFailure()).isTrue();
        assertThat(evidence.basis().submission()).isEqualTo(Asks.nkrAnswers("ESG-II"));
        assertThat(evidence.basis().editionHash())
                .isEqualTo(Nkr.METHOD.builtIn().about().hash());
    }

    @Test
    void theDayEndsAtMidnightInTheInstallationsZone() {
        REGISTER.setToday("2026-03-01");
        StoredRating rating = REGISTER.newRating("nkr");
        rating.act("2025-03-15", Asks.nkr("ESG-II"));
        REGISTER.clock.set(Instant.parse("2026-03-15T20:59:59Z"));
        assertThat(rating.read(null, null)).startsWith("active");
        REGISTER.clock.set(Instant.parse("2026-03-15T21:00:00Z"));
        assertThat(rating.read(null, null)).startsWith("withdrawn expired");
        assertThat(rating.read(null, Instant.MAX)).startsWith("withdrawn expired");
        assertThat(rating.read(null, Instant.MIN)).isEqualTo("none");
        assertThat(rating.types()).containsExactly("assigned");
    }

    // A function that the planner cannot see into would read the whole table for each rating.
    @ParameterizedTest
    @ValueSource(
            strings = {
                "ratings_on('2026-03-01') where entity_id = 1",
                "rating_action x, lateral (select id from actions_in_force(x.recorded_at) a"
                        + " where a.entity_id = x.entity_id limit 1) latest"
            })
    void theFunctionsOverHistoryAreInlined(String source) {
        assertThat(REGISTER.call(() -> Sql.rows(REGISTER.em, "explain select * from " + source)))
                .map(line -> line.text("QUERY PLAN"))
                .anyMatch(line -> line.contains("rating_action") || line.contains("rating_period"))
                .noneMatch(line -> line.contains("Function Scan"));
    }

    @Test
    void timersOnSeveralNodesRecordAnExpiryOnce() {
        REGISTER.setToday("2026-03-01");
        StoredRating rating = REGISTER.newRating("nkr");
        rating.act("2025-01-15", Asks.nkr("ESG-II"));
        TestRegister.together(4, i -> REGISTER.call(REGISTER.expiries::recordBatch));

        assertThat(rating.types()).containsExactly("assigned", "withdrawn");
        assertThat(rating.actions().get(1).date()).isEqualTo("2026-01-16");
        assertThat(rating.actions().get(1).signatures()).isNull();
    }

    @Test
    void theFeedGivesEachActionOnceAndInOrderWhileOthersWrite() {
        REGISTER.setToday("2026-03-01");
        List<StoredRating> ratings =
                Stream.generate(() -> REGISTER.newRating("nkr")).limit(3).toList();
        CompletableFuture<?> writers = CompletableFuture.supplyAsync(() -> TestRegister.together(3, i -> {
            for (int n = 0; n < 12; n++) {
                ratings.get(i).act("2026-03-01", Asks.nkr("ESG-II"));
            }
            return i;
        }));
        List<Long> seen = new ArrayList<>();
        long cursor = 0;
        for (boolean drained = false; !drained; ) {
            boolean written = writers.isDone();
            long after = cursor;
            Feed page = REGISTER.call(() -> REGISTER.ratings.feed(after, 5));
            page.actions().forEach(action -> seen.add(action.id()));
            cursor = page.next();
            drained = written && page.actions().isEmpty();
        }
        writers.join();

        long recorded = REGISTER.call(() -> Sql.number(REGISTER.em, "select count(*) from rating_action"));
        assertThat(seen)
                .hasSizeGreaterThanOrEqualTo(36)
                .isEqualTo(LongStream.rangeClosed(1, recorded).boxed().toList());
    }
}
