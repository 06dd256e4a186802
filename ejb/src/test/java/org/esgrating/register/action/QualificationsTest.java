package org.esgrating.register.action;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.esgrating.methodology.Requests;
import org.esgrating.register.proposal.ProposalDetails;
import org.esgrating.register.rating.ActionRequest;
import org.esgrating.register.rating.Asks;
import org.esgrating.register.rating.Qualifications;
import org.esgrating.register.rating.StandingIncident;
import org.esgrating.scoring.Warning;
import org.esgrating.scoring.scorecard.ScoreRequest;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A proposal, its action and the rating say the same of a grade. */
class QualificationsTest {
    @AutoClose
    private static final TestRegister REGISTER = new TestRegister();

    @BeforeEach
    void setToday() {
        REGISTER.setToday("2026-07-01");
    }

    @Test
    void missingAnswersAndAnEarlyDateTravelWithTheGrade() {
        StoredRating rating = REGISTER.newRating("bik");
        ProposalDetails approved = rating.act("2001-06-01", Asks.bik(""));
        Qualifications proposed = approved.proposal().qualifications();

        assertThat(codes(proposed)).contains("incomplete", "before-methodology");
        assertThat(proposed.coverage().answered()).isOne();
        assertThat(proposed.coverage().unanswered())
                .isEqualTo(approved.proposal().entry().assessment().missing().size());
        assertThat(approved.recorded().get(0).qualifications()).isEqualTo(proposed);
        assertThat(rating.act("2001-07-01", Asks.outlook("stable")).proposal().qualifications())
                .isEqualTo(proposed);
        assertThat(on(rating, "2001-08-01", null)).isEqualTo(proposed);
        assertThat(codes(rating.act("2022-07-12", Asks.bik("")).proposal().qualifications()))
                .doesNotContain("before-methodology");
    }

    // One unsatisfactory correction is -0.8 grades, which BIK-11 rounds to one; cut towards zero, it would cost none.
    @Test
    void aGradeThatAnotherReadingWouldChangeNamesTheRuling() {
        ScoreRequest example = Requests.changed(Requests.example("bik-office"), "correction.social=-0.8");
        ActionRequest.Builder rate = ActionRequest.builder("rate")
                .answers("office", Asks.reasoned(example.submission().answers()));

        assertThat(REGISTER.newRating("bik")
                        .propose("2026-06-01", rate)
                        .proposal()
                        .qualifications()
                        .warnings())
                .filteredOn(warning -> warning.code().equals("assumption"))
                .flatExtracting(Warning::rulings)
                .contains("BIK-11");
    }

    @Test
    void incidentsFollowTheDayAndWhatWasKnown() {
        StoredRating rating = REGISTER.newRating("expert-ra");
        rating.act("2026-01-01", Asks.expertRa("ESG-II"));
        long proven = rating.act("2026-02-01", Asks.trigger("trigger=responsibility-proven"))
                .recorded()
                .get(0)
                .id();
        PublishedAction open = rating.act("2026-03-01", Asks.trigger("trigger=responsibility-open"))
                .recorded()
                .get(0);
        assertThat(codes(rating.propose("2026-04-01", Asks.expertRa("ESG-I"))
                        .proposal()
                        .qualifications()))
                .filteredOn("incident-dropped"::equals)
                .hasSize(2);

        REGISTER.setToday("2026-07-02");
        rating.correct(Asks.annul(open.id()));

        assertThat(on(rating, "2026-01-31", null).incidents()).isEmpty();
        assertThat(on(rating, "2026-03-01", null).incidents())
                .extracting(StandingIncident::id)
                .containsExactly(proven);
        assertThat(on(rating, "2026-03-01", open.recordedAt()).incidents())
                .extracting(StandingIncident::id)
                .containsExactly(proven, open.id());
    }

    private static Qualifications on(StoredRating rating, String day, Instant knownAt) {
        return REGISTER.call(() ->
                        REGISTER.ratings.rating(rating.entityId(), rating.methodology(), LocalDate.parse(day), knownAt))
                .qualifications();
    }

    private static List<String> codes(Qualifications qualifications) {
        return qualifications.warnings().stream().map(Warning::code).toList();
    }
}
