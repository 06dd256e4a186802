package org.esgrating.register.edition;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.esgrating.register.action.StoredRating;
import org.esgrating.register.action.TestRegister;
import org.esgrating.register.entity.Scheme;
import org.esgrating.register.portfolio.PortfolioService;
import org.esgrating.register.portfolio.Position;
import org.esgrating.register.rating.Asks;
import org.esgrating.scoring.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A grade keeps the caveat of the edition that it was assessed under. */
class DisclaimerTest {

    private static final String CAVEAT = "assumed by us";

    private final TestRegister register = new TestRegister();

    @AfterEach
    void close() {
        register.close();
    }

    @Test
    void outlastsAnEditionWithNoCaveatUntilTheRatingIsAssessedAgain() {
        register.setToday("2026-03-01");
        StoredRating rating = register.newRating("nkr");
        register.execute("update entity set oktmo = '02000000'");
        rating.act("2026-03-01", Asks.nkr("ESG-III"));
        approveEditionWithoutCaveat("2026-04-01");
        register.setToday("2026-06-01");
        rating.act("2026-05-01", Asks.outlook("negative"));

        assertThat(everywhere(rating, null)).allMatch(text -> text.en().contains(CAVEAT));

        rating.act("2026-06-01", Asks.nkr("ESG-III"));

        assertThat(everywhere(rating, null)).noneMatch(text -> text.en().contains(CAVEAT));
        assertThat(everywhere(rating, LocalDate.parse("2026-05-15")))
                .allMatch(text -> text.en().contains(CAVEAT));
        assertThat(rating.actions())
                .extracting(action -> action.disclaimer().en().contains(CAVEAT))
                .containsExactly(true, true, false);
    }

    private List<Text> everywhere(StoredRating rating, LocalDate day) {
        PortfolioService banks = register.service(PortfolioService.class);
        return register.call(() -> List.of(
                register.ratings.rating(rating.entityId(), "nkr", day, null).disclaimer(),
                banks.lookUp(Scheme.OKTMO, "02000000", "nkr", day)
                        .ratings()
                        .get(0)
                        .disclaimer(),
                banks.assess(List.of(new Position(null, Scheme.OKTMO, "02000000", null)), "nkr", day)
                        .breakdowns()
                        .get(0)
                        .disclaimer()));
    }

    private void approveEditionWithoutCaveat(String from) {
        EditionService editions = register.service(EditionService.class);
        String definition = Drafts.nkr("own").replaceFirst("(?m)^caveat:.*\\n( .*\\n)*", "");
        EditionRequest request = new EditionRequest("nkr", definition, LocalDate.parse(from), "Invented reason");
        long id = register.as(TestRegister.ANALYST, () -> editions.propose(request, null))
                .id();
        register.call(() -> editions.approve(id, null, null));
    }
}
