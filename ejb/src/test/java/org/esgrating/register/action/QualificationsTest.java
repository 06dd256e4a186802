package org.esgrating.register.action;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.LongStream;
import org.esgrating.methodology.Requests;
import org.esgrating.register.entity.Drafts;
import org.esgrating.register.entity.Entities;
import org.esgrating.register.entity.EntityKind;
import org.esgrating.register.entity.Scheme;
import org.esgrating.register.portfolio.Borrower;
import org.esgrating.register.portfolio.Portfolio;
import org.esgrating.register.portfolio.PortfolioRow;
import org.esgrating.register.portfolio.PortfolioService;
import org.esgrating.register.portfolio.Position;
import org.esgrating.register.proposal.ProposalDetails;
import org.esgrating.register.rating.ActionRequest;
import org.esgrating.register.rating.Asks;
import org.esgrating.register.rating.Qualifications;
import org.esgrating.register.rating.RatingState;
import org.esgrating.register.rating.StandingIncident;
import org.esgrating.register.rating.Status;
import org.esgrating.register.table.PortfolioSheets;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Warning;
import org.esgrating.scoring.scorecard.ScoreRequest;
import org.esgrating.table.write.TableFormat;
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

    @Test
    void aPortfolioCarriesThoseOfItsLiveRatingsOnItsDay() {
        StoredRating rating = REGISTER.newRating("expert-ra");
        REGISTER.execute("update entity set inn = '%s' where id = %d".formatted(Drafts.inn(1), rating.entityId()));
        rating.act("2026-01-01", Asks.expertRa("ESG-II"));
        rating.act("2026-02-01", Asks.trigger("trigger=responsibility-proven"));
        rating.act("2026-04-01", Asks.withdraw("sanctions"));

        assertThat(qualified("2026-01-31")
                        .rows()
                        .get(0)
                        .qualifications("expert-ra")
                        .incidents())
                .isEmpty();
        Portfolio march = qualified("2026-03-01");
        assertThat(march.rows().get(0).qualifications("expert-ra").incidents())
                .extracting(StandingIncident::trigger)
                .containsExactly("responsibility-proven");
        assertThat(march.rows())
                .map(row -> row.qualifications("expert-ra"))
                .containsExactly(on(rating, "2026-03-01", null), null, on(rating, "2026-03-01", null));
        assertThat(csv(march))
                .contains("expert-ra.qualifications", "Standing incident")
                .doesNotContain("not given here");
        assertThat(csv(new Portfolio(march.asOf(), march.rows(), march.breakdowns())))
                .contains("not given here")
                .doesNotContain("expert-ra.qualifications");
        assertThat(qualified("2026-04-01").rows().get(0).qualifications("expert-ra"))
                .isNull();
    }

    @Test
    void aPortfolioWithTooManyLiveRatingsIsRefusedThem() {
        LocalDate day = LocalDate.parse("2026-03-01");
        RatingState active = new RatingState(Status.ACTIVE, "A.esg", null, day, null);
        List<PublishedRating> ratings = LongStream.rangeClosed(1, 10_001)
                .mapToObj(id -> new PublishedRating(id, "bik", day, active, id, day))
                .toList();
        Borrower borrower = new Borrower(new Entities.Brief(1, EntityKind.COMPANY, "Invented"), day, ratings);
        Portfolio large = new Portfolio(day, List.of(new PortfolioRow(loan(1), borrower, null)), List.of());

        assertThat(large.canBeQualified()).isFalse();
        assertThat(Asks.refusalOf(() -> REGISTER.service(PortfolioService.class).qualify(large)))
                .isEqualTo("TOO_LARGE withQualifications:over-limit");
    }

    private static Portfolio qualified(String day) {
        PortfolioService portfolios = REGISTER.service(PortfolioService.class);
        List<Position> loans = List.of(loan(1), loan(2), loan(1));
        return REGISTER.call(() -> portfolios.qualify(portfolios.assess(loans, null, LocalDate.parse(day))));
    }

    private static Position loan(int serial) {
        return new Position(null, Scheme.INN, Drafts.inn(serial), null);
    }

    private static String csv(Portfolio portfolio) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PortfolioSheets.of(portfolio, List.of()).write(TableFormat.CSV, Language.EN, out);
        return out.toString(StandardCharsets.UTF_8);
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
