package org.esgrating.register.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.esgrating.register.entity.Drafts.inn;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.esgrating.register.RatedRegister;
import org.esgrating.register.entity.Scheme;
import org.esgrating.register.rating.Ground;
import org.esgrating.register.rating.RatingState;
import org.esgrating.register.rating.Status;
import org.junit.jupiter.api.Test;

class PortfolioServiceTest extends RatedRegister {

    private final PortfolioService portfolios = services.get(PortfolioService.class);

    // Serial n has the exposure 2^n, so that each sum shows which rows it took.
    private final List<Position> positions = IntStream.rangeClosed(1, 10)
            .mapToObj(serial -> position(serial == 10 ? "0012345674" : inn(serial), String.valueOf(1 << serial)))
            .toList();

    @Test
    void eachStandingIsShownApart() {
        Portfolio portfolio = tx(() -> portfolios.assess(positions, "bik", null));
        assertThat(portfolio.rows())
                .extracting(row -> row.standing("bik").id())
                .containsExactly(
                        "rated",
                        "rated",
                        "expired",
                        "withdrawn",
                        "suspended",
                        "rated",
                        "unrated",
                        "rated",
                        "unknown",
                        "invalid");
        assertThat(sums(portfolio))
                .containsExactly(
                        "A.esg 2 66",
                        "BBB.esg 1 4",
                        "BB.esg 1 256",
                        "RATED 4 326",
                        "SUSPENDED 1 32",
                        "EXPIRED 1 8",
                        "WITHDRAWN 1 16",
                        "UNRATED 1 128",
                        "UNKNOWN 1 512",
                        "INVALID 1 1024");
        assertThat(portfolio.total()).isEqualTo(new Exposure(10, new BigDecimal(2046)));
    }

    @Test
    void aPastDayShowsTheCorrectedPast() {
        assertThat(sums(tx(() -> portfolios.assess(positions, "bik", JUNE))))
                .containsExactly(
                        "A.esg 4 30",
                        "BBB.esg 1 32",
                        "BB.esg 1 256",
                        "RATED 6 318",
                        "UNRATED 2 192",
                        "UNKNOWN 1 512",
                        "INVALID 1 1024");
    }

    @Test
    void aDayReadsTheSameWhenItHasPassed() {
        Portfolio then = tx(() -> portfolios.assess(positions, null, null));
        services.clock.setToday(then.asOf().plusYears(2));
        assertThat(tx(() -> portfolios.assess(positions, null, then.asOf()))).isEqualTo(then);
        assertThat(then.breakdowns())
                .extracting(
                        Breakdown::methodology,
                        each -> each.standings().get(Standing.UNRATED).count())
                .containsExactly(tuple("bik", 1), tuple("expert-ra", 8), tuple("nkr", 8));
    }

    @Test
    void repeatedIdentifiersStayRowsAndAddUpExactly() {
        List<Position> loans = List.of(
                position(inn(1), "0.1"),
                position(" " + inn(1), "0.2"),
                position(inn(1), "90071992547409930.01"),
                position(inn(1), null));
        Portfolio portfolio = tx(() -> portfolios.assess(loans, "bik", null));
        assertThat(portfolio.rows()).extracting(PortfolioRow::position).isEqualTo(loans);
        assertThat(sums(portfolio)).containsExactly("A.esg 4 90071992547409930.31", "RATED 4 90071992547409930.31");
        assertThat(portfolio.withoutExposure()).isEqualTo(1);
    }

    @Test
    void takesAHundredThousandRowsAndNoMore() {
        Position loan = position(inn(1), "0.01");
        assertThat(sums(tx(() -> portfolios.assess(Collections.nCopies(100_000, loan), "bik", null))))
                .startsWith("A.esg 100000 1000.00");
        assertThat(refusal(() -> portfolios.assess(Collections.nCopies(100_001, loan), "bik", null)))
                .containsExactly("TOO_LARGE", "positions over-limit");
        assertThat(sums(tx(() -> portfolios.assess(List.of(), "bik", null)))).isEmpty();
    }

    @Test
    void refusesExposuresThatWouldSpoilTheSums() {
        assertThat(refusal(() ->
                        portfolios.assess(List.of(position(inn(1), "-1"), position(inn(1), "1e999999")), "bik", null)))
                .containsExactly("INVALID", "positions[0].exposure out-of-range", "positions[1].exposure out-of-range");
    }

    @Test
    void looksUpOneBorrower() {
        RatingState lapsed = tx(() -> portfolios.lookUp(Scheme.INN, inn(3), null, null))
                .under("bik")
                .orElseThrow();
        assertThat(lapsed)
                .isEqualTo(new RatingState(Status.WITHDRAWN, "A.esg", null, LocalDate.of(2026, 2, 28), Ground.EXPIRED));
        assertThat(tx(() -> portfolios.lookUp(Scheme.INN, inn(3), "nkr", null)).ratings())
                .isEmpty();
        assertThat(refusal(() -> portfolios.lookUp(Scheme.INN, inn(9), null, null)))
                .containsExactly("NOT_FOUND", "inn not-found");
        assertThat(refusal(() -> portfolios.lookUp(Scheme.INN, "0012345674", null, null)))
                .containsExactly("INVALID", "inn check-digit");
    }

    private static Position position(String inn, String exposure) {
        return new Position(null, Scheme.INN, inn, exposure == null ? null : new BigDecimal(exposure));
    }

    private static List<String> sums(Portfolio portfolio) {
        Breakdown breakdown = portfolio.breakdowns().get(0);
        return Stream.concat(breakdown.grades().entrySet().stream(), breakdown.standings().entrySet().stream())
                .filter(sum -> sum.getValue().count() > 0)
                .map(sum -> sum.getKey() + " " + sum.getValue().count() + " "
                        + sum.getValue().amount())
                .toList();
    }
}
