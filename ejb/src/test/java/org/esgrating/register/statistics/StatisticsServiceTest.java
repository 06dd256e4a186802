package org.esgrating.register.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.esgrating.register.RatedRegister;
import org.esgrating.register.entity.EntityKind;
import org.esgrating.scoring.Rational;
import org.junit.jupiter.api.Test;

class StatisticsServiceTest extends RatedRegister {

    private final StatisticsService statistics = services.get(StatisticsService.class);

    @Test
    void theDistributionCoversTheScaleAndKeepsLapsedRatingsApart() {
        Distribution today = tx(() -> statistics.distribution("bik", null, null));
        assertThat(today.grades().keySet())
                .containsExactly(
                        "AAA.esg", "AA.esg", "A.esg", "BBB.esg", "BB.esg", "B.esg", "CCC.esg", "CC.esg", "C.esg");
        assertThat(today.grades().values()).containsExactly(0L, 0L, 2L, 1L, 1L, 0L, 0L, 0L, 0L);
        assertThat(List.of(today.active(), today.suspended(), today.expired(), today.withdrawn()))
                .containsExactly(4L, 1L, 1L, 1L);
        assertThat(today.share(2)).isEqualTo(Rational.of(1, 2));
    }

    @Test
    void aPastDistributionIsTheCorrectedOne() {
        assertThat(tx(() -> statistics.distribution("bik", JUNE, EntityKind.COMPANY))
                        .grades()
                        .values())
                .containsExactly(0L, 0L, 4L, 1L, 1L, 0L, 0L, 0L, 0L);
        assertThat(tx(() -> statistics.distribution("bik", JUNE, EntityKind.CITY))
                        .active())
                .isZero();
        assertThat(tx(() -> statistics.distribution("nkr", JUNE, null)).share(0))
                .isNull();
    }

    @Test
    void theMatrixFollowsTheRatingsThatWereActiveAtTheStart() {
        List<Transitions.Row> rows =
                tx(() -> statistics.transitions("bik", JUNE, null, null)).rows();
        assertThat(rows).extracting(Transitions.Row::total).containsExactly(0L, 0L, 4L, 1L, 1L, 0L, 0L, 0L, 0L);
        Transitions.Row fromA = rows.get(2);
        assertThat(fromA.grades().values()).containsExactly(0L, 0L, 1L, 1L, 0L, 0L, 0L, 0L, 0L);
        assertThat(fromA.withdrawn()).isEqualTo(2);
        assertThat(fromA.share(1)).isEqualTo(Rational.of(1, 4));
        assertThat(fromA.shareWithoutWithdrawn(1)).isEqualTo(Rational.of(1, 2));
        assertThat(rows.get(3).suspended()).isEqualTo(1);
        assertThat(rows.get(0).share(0)).isNull();
    }

    @Test
    void nothingMovesWithinOneDay() {
        assertThat(tx(() -> statistics.transitions("bik", JUNE, JUNE, null)).rows())
                .allSatisfy(row -> assertThat(row.grades().get(row.grade())).isEqualTo(row.total()));
    }

    @Test
    void refusesTheFutureAndDaysOutOfOrder() {
        LocalDate tomorrow = services.clock.today().plusDays(1);
        assertThat(refusal(() -> statistics.distribution("bik", tomorrow, null)))
                .containsExactly("INVALID", "asOf out-of-range");
        assertThat(refusal(() -> statistics.transitions("bik", tomorrow.plusDays(1), tomorrow, null)))
                .containsExactly("INVALID", "from out-of-range", "to out-of-range");
    }
}
