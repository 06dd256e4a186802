package org.esgrating.register.action;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.esgrating.register.rating.Asks;
import org.esgrating.register.rating.RandomLife;
import org.esgrating.storage.Sql;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Random lives through the services and the database, against the same model as the plain rules. */
class StoredLifeTest {

    @AutoClose
    private static final TestRegister REGISTER = new TestRegister();

    private record Belief(LocalDate asOf, Instant knownAt, String state) {}

    @ParameterizedTest
    @CsvSource({"nkr, 1", "nkr, 2", "expert-ra, 3", "bik, 4"})
    void everyReadAgreesWithTheModelAndThePastIsKept(String methodology, long seed) {
        REGISTER.empty();
        StoredRating rating = REGISTER.newRating(methodology);
        RandomLife life = new RandomLife(rating, methodology, seed);
        List<Belief> beliefs = new ArrayList<>();
        for (int i = 0; i < 25; i++) {
            life.step();
            LocalDate today = REGISTER.clock.today();
            Instant tonight =
                    KnownAt.parse(today.toString(), REGISTER.clock.zone()).orElseThrow();
            beliefs.removeIf(belief -> belief.knownAt().equals(tonight));
            for (LocalDate day : List.of(today, today.minusDays(100))) {
                beliefs.add(new Belief(day, tonight, rating.on(day)));
                assertThat(setBased(day)).isEqualTo(rating.on(day));
            }
            assertThat(fromTheFeed(rating, today)).isEqualTo(rating.on(today));
        }
        assertThat(beliefs)
                .allSatisfy(belief ->
                        assertThat(rating.read(belief.asOf(), belief.knownAt())).isEqualTo(belief.state()));
        assertThat(REGISTER.call(REGISTER.integrity::check).breaches()).isEmpty();
    }

    private static String setBased(LocalDate day) {
        return REGISTER.call(() ->
                        Sql.first(REGISTER.em, "select " + RatingSql.STATE + " from ratings_on(cast(? as date))", day))
                .map(row -> Asks.describe(RatingSql.state(row)))
                .orElse("none");
    }

    // What a bank holds if it stores each action's current state.
    private static String fromTheFeed(StoredRating rating, LocalDate today) {
        return rating.actions().stream()
                .reduce((earlier, later) -> later)
                .map(PublishedAction::current)
                .map(state -> Asks.describe(state.on(today)))
                .orElse("none");
    }
}
