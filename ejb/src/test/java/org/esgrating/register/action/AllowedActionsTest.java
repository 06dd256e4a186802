package org.esgrating.register.action;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.esgrating.register.rating.Asks;
import org.esgrating.register.rating.ProposalKind;
import org.esgrating.register.rating.Verb;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class AllowedActionsTest {

    private final TestRegister register = new TestRegister();

    @AfterEach
    void close() {
        register.close();
    }

    @Test
    void followTheStateTheDayAndTheCaller() {
        register.setToday("2026-06-01");
        StoredRating rating = register.newRating("nkr");
        assertThat(register.call(() -> register.ratings.options(rating.entityId(), "nkr", null))
                        .offers())
                .containsExactly(ProposalKind.RATE);

        rating.act("2026-03-01", Asks.nkr("ESG-III"));
        assertThat(allowed(rating, "2026-04-01")).containsExactly(Verb.RATE, Verb.OUTLOOK, Verb.SUSPEND, Verb.WITHDRAW);

        rating.act("2026-05-01", Asks.suspend("2026-04-30", false));
        assertThat(allowed(rating, "2026-05-01")).containsExactly(Verb.REINSTATE, Verb.WITHDRAW);
        assertThat(allowed(rating, "2026-04-01")).as("before the last decision").isEmpty();
        assertThat(allowed(rating, "2026-06-02")).as("in the future").isEmpty();
        assertThat(register.limitedTo(rating.entityId() + 1, () -> register.ratings.ratings(rating.entityId()))
                        .get(0)
                        .allowedActions())
                .isEmpty();
    }

    @Test
    void anExpiryDoesNotCloseTheDaysBeforeIt() {
        register.setToday("2026-06-01");
        StoredRating rating = register.newRating("expert-ra");
        rating.act("2024-03-01", Asks.expertRa("ESG-I"));
        rating.runTimer();

        assertThat(allowed(rating, "2024-04-01")).containsExactly(Verb.RATE, Verb.OUTLOOK, Verb.WITHDRAW);
        assertThat(allowed(rating, "2026-06-01")).containsExactly(Verb.RATE);
    }

    private List<Verb> allowed(StoredRating rating, String day) {
        return register.call(() ->
                        register.ratings.rating(rating.entityId(), rating.methodology(), LocalDate.parse(day), null))
                .allowedActions();
    }
}
