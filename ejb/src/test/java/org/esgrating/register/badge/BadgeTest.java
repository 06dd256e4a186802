package org.esgrating.register.badge;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.esgrating.register.action.PublishedRating;
import org.esgrating.register.rating.Ground;
import org.esgrating.register.rating.Qualifications;
import org.esgrating.register.rating.RatingState;
import org.esgrating.register.rating.StandingIncident;
import org.esgrating.register.rating.Status;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.Warning;
import org.esgrating.scoring.question.Coverage;
import org.esgrating.scoring.scorecard.About;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadgeTest {
    private static final LocalDate TODAY = LocalDate.of(2026, 3, 1);
    private static final Qualifications COMPLETE = new Qualifications(new Coverage(9, 9), List.of(), List.of());
    private static final Text SMALL_PRINT = Text.same("Small print");
    private static final About ABOUT = new About(
            "nkr",
            About.Kind.SCORECARD,
            "1",
            "",
            SMALL_PRINT,
            Text.same("NKR"),
            SMALL_PRINT,
            null,
            List.of(),
            List.of(),
            List.of());

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ACTIVE    |           | PLAIN  | ESG-II | Рейтинг действует     | Действует до 01.06.2026.
            SUSPENDED |           | LAPSED | —      | Рейтинг приостановлен | Не действует с 01.02.2026.
            WITHDRAWN | SANCTIONS | LAPSED | —      | Рейтинг отозван       | Не действует с 01.02.2026.
            WITHDRAWN | EXPIRED   | LAPSED | —      | Срок действия истёк   | Действовал до 01.06.2026.
            """)
    void onlyAnActiveRatingShowsItsGrade(
            Status status, Ground ground, Badge.Look look, String grade, String standing, String validity) {
        Badge badge = badge(status, ground, COMPLETE);
        assertThat(badge.look()).isEqualTo(look);
        assertThat(badge.grade()).isEqualTo(grade);
        assertThat(badge.standing()).extracting(Text::ru).containsExactly(standing);
        assertThat(badge.validity().ru()).isEqualTo(validity + " Данные на 01.03.2026.");
        assertThat(badge.disclaimer()).isEqualTo(SMALL_PRINT);
    }

    @Test
    void whatQualifiesAGradeStandsBesideIt() {
        Coverage half = new Coverage(4, 9);
        StandingIncident incident = new StandingIncident(1L, "spill", Text.same("A spill"), null, false, "ESG-II");
        Badge badge = badge(
                Status.ACTIVE, null, new Qualifications(half, List.of(incident), List.of(half.warning(List.of()))));
        assertThat(badge.look()).isEqualTo(Badge.Look.QUALIFIED);
        assertThat(badge.standing())
                .extracting(Text::en)
                .containsExactly("With qualifications", "An incident stands", "4 of 9 answered");
        assertThat(badge.notes()).hasSize(2);
    }

    @Test
    void aWarningOfAnyCodeQualifiesIt() {
        Warning unknown = new Warning("grade", "of-a-later-version", SMALL_PRINT);
        assertThat(badge(Status.ACTIVE, null, new Qualifications(null, List.of(), List.of(unknown)))
                        .look())
                .isEqualTo(Badge.Look.QUALIFIED);
    }

    @Test
    void anEntityWithNoRatingSaysSo() {
        assertThat(Badge.of(1, "Invented", ABOUT, null, TODAY).standing())
                .extracting(Text::en)
                .containsExactly("Not rated");
    }

    private static Badge badge(Status status, Ground ground, Qualifications qualifications) {
        RatingState state = new RatingState(status, "ESG-II", null, LocalDate.of(2026, 6, 1), ground);
        PublishedRating rating = new PublishedRating(
                1, "nkr", TODAY, state, 1, TODAY.minusMonths(1), SMALL_PRINT, qualifications, List.of());
        return Badge.of(1, "Invented", ABOUT, rating, TODAY);
    }
}
