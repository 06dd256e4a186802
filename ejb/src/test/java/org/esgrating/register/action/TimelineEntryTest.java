package org.esgrating.register.action;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.esgrating.register.rating.ActionType;
import org.esgrating.register.rating.Ground;
import org.esgrating.register.rating.RatingState;
import org.esgrating.register.rating.Status;
import org.esgrating.scoring.Text;
import org.junit.jupiter.api.Test;

class TimelineEntryTest {

    private static final LocalDate DAY = LocalDate.of(2025, 3, 1);
    private static final RatingState ACTIVE = new RatingState(Status.ACTIVE, "A.esg", null, DAY.plusYears(1), null);

    @Test
    void aCorrectionStandsWhereTheWrongActionDidAndIsComparedInItsPlace() {
        List<TimelineEntry> events = TimelineEntry.of(
                List.of(action(1, ACTIVE, null), action(2, ACTIVE, null), action(3, ACTIVE, 1L)), true);

        assertThat(events)
                .extracting(
                        event -> event.action().id(),
                        TimelineEntry::replacedBy,
                        TimelineEntry::previous,
                        TimelineEntry::mayCorrect)
                .containsExactly(tuple(2L, null, 3L, true), tuple(3L, null, null, true), tuple(1L, 3L, null, false));
    }

    @Test
    void neitherAnExpiryNorAnAnnulmentIsOfferedForCorrection() {
        RatingState expired = new RatingState(Status.WITHDRAWN, "A.esg", null, DAY, Ground.EXPIRED);

        assertThat(TimelineEntry.of(
                        List.of(action(1, expired, null), action(2, ACTIVE, null), action(3, null, 2L)), true))
                .hasSize(3)
                .noneMatch(TimelineEntry::mayCorrect);
    }

    private static PublishedAction action(long id, RatingState state, Long replaces) {
        return new PublishedAction(
                id,
                1,
                "bik",
                replaces == null ? ActionType.AFFIRMED : ActionType.CORRECTED,
                DAY,
                state,
                state,
                null,
                null,
                replaces == null ? null : new PublishedAction.Correction(replaces, null, Text.same("Invented")),
                ACTIVE.equals(state) ? "2022-07-12" : null,
                null,
                Instant.EPOCH,
                "");
    }
}
