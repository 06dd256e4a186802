package org.esgrating.register.action;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.register.action.TestRegister.ANALYST;
import static org.esgrating.register.entity.Drafts.company;
import static org.esgrating.register.entity.Drafts.inn;
import static org.esgrating.register.entity.Drafts.place;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.esgrating.register.entity.EntityDraft;
import org.esgrating.register.entity.EntityProposalRequest;
import org.esgrating.register.entity.EntityProposalService;
import org.esgrating.register.entity.EntityService;
import org.esgrating.register.entity.Scheme;
import org.esgrating.register.portfolio.PortfolioRow;
import org.esgrating.register.portfolio.PortfolioService;
import org.esgrating.register.portfolio.Position;
import org.esgrating.register.portfolio.Standing;
import org.esgrating.register.rating.Action;
import org.esgrating.register.rating.ActionRequest;
import org.esgrating.register.rating.ActionType;
import org.esgrating.register.rating.Asks;
import org.esgrating.register.rating.Entry;
import org.esgrating.register.rating.History;
import org.esgrating.register.rating.RandomLife;
import org.esgrating.register.rating.RatingState;
import org.esgrating.register.rating.RatingUnderTest;
import org.esgrating.register.rating.Status;
import org.esgrating.register.statistics.Distribution;
import org.esgrating.register.statistics.StatisticsService;
import org.esgrating.register.statistics.Transitions;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** On every day when anything changes, the reads of many ratings give what each history gives by itself. */
class RatingPeriodsTest {

    private static final List<String> METHODOLOGIES = List.of("bik", "expert-ra", "nkr");
    private static final int STEPS = 14;
    private static final String OGRN = "1999900000010";

    @AutoClose
    private static final TestRegister REGISTER = new TestRegister();

    private static final EntityService ENTITIES = REGISTER.service(EntityService.class);
    private static final StatisticsService STATISTICS = REGISTER.service(StatisticsService.class);

    private static final List<Lived> RATINGS = new ArrayList<>();
    /** The entity whose ratings each position must give, or 0. */
    private static final Map<Position, Long> OWNERS = new LinkedHashMap<>();

    private static final NavigableSet<LocalDate> DAYS = new TreeSet<>();

    @BeforeAll
    static void live() {
        for (int serial = 1; serial <= 4; serial++) {
            String oktmo = "0%s000000".formatted(serial);
            live(add(place("region", "Область " + serial, oktmo, null), Scheme.OKTMO, oktmo), "nkr");
        }
        for (int serial = 1; serial <= 2; serial++) {
            long company = add(company("Завод " + serial, inn(serial)), Scheme.INN, inn(serial));
            live(company, "bik");
            live(company, "expert-ra");
        }
        crowdedDays(add(place("region", "Область 5", "05000000", null), Scheme.OKTMO, "05000000"));
        RATINGS.forEach(Lived::read);
        RATINGS.stream()
                .flatMap(rating -> rating.history().actions().stream())
                .map(Action::entry)
                .flatMap(entry -> Stream.concat(
                        Stream.of(entry.date()),
                        Stream.ofNullable(entry.outcome())
                                .map(outcome -> outcome.state().validUntil().plusDays(1))))
                .forEach(day -> DAYS.addAll(List.of(day.minusDays(1), day)));
        REGISTER.clock.setToday(DAYS.last());
        changeIdentities();
    }

    @Test
    void theLivesHaveEveryHardCase() {
        List<List<Entry>> lives = RATINGS.stream()
                .map(rating ->
                        rating.history().actions().stream().map(Action::entry).toList())
                .toList();
        List<Entry> all = lives.stream().flatMap(List::stream).toList();

        assertThat(all).extracting(Entry::type).contains(ActionType.SUSPENDED, ActionType.CORRECTED);
        assertThat(all).as("an annulment").anyMatch(entry -> entry.outcome() == null);
        assertThat(all).as("a recorded expiry").anyMatch(Entry::concernsExpiry);
        assertThat(all)
                .as("a withdrawal")
                .anyMatch(entry -> entry.type() == ActionType.WITHDRAWN && !entry.concernsExpiry());
        assertThat(lives)
                .as("a second assignment")
                .anyMatch(life -> life.stream()
                                .filter(entry -> entry.type() == ActionType.ASSIGNED)
                                .count()
                        > 1);
        assertThat(lives).as("two actions on one day").anyMatch(life -> {
            List<LocalDate> dates = life.stream()
                    .filter(entry -> entry.correction() == null)
                    .map(Entry::date)
                    .toList();
            return dates.stream().distinct().count() < dates.size();
        });
        assertThat(RATINGS)
                .as("an expiry that is not recorded")
                .anyMatch(rating -> rating.history().expire(DAYS.last()).isPresent());
    }

    @Test
    void aPortfolioHasEachHistorysStateAndLatestAction() {
        List<Position> positions = List.copyOf(OWNERS.keySet());
        for (LocalDate day : DAYS) {
            for (PortfolioRow row : REGISTER.call(
                            () -> REGISTER.service(PortfolioService.class).assess(positions, null, day))
                    .rows()) {
                List<Lived> own = RATINGS.stream()
                        .filter(rating -> OWNERS.get(row.position()) == rating.stored.entityId())
                        .filter(rating -> rating.history().on(day).isPresent())
                        .toList();

                assertThat(row.ratings())
                        .as("%s on %s", row.position(), day)
                        .map(rating -> List.of(rating.methodology(), rating.state(), rating.actionId()))
                        .isEqualTo(own.stream()
                                .map(rating -> List.of(
                                        rating.stored.methodology(),
                                        rating.history().on(day).orElseThrow(),
                                        rating.history()
                                                .latestOn(day)
                                                .orElseThrow()
                                                .id()))
                                .toList());
            }
        }
    }

    @Test
    void aDistributionCountsEachHistorysState() {
        for (LocalDate day : DAYS) {
            Distribution found = REGISTER.call(() -> STATISTICS.distribution("nkr", day, null));
            List<String> counted = new ArrayList<>();
            found.grades().forEach((grade, count) -> repeat(counted, grade, count));
            repeat(counted, "suspended", found.suspended());
            repeat(counted, "expired", found.expired());
            repeat(counted, "withdrawn", found.withdrawn());

            assertThat(counted)
                    .as("on %s", day)
                    .containsExactlyInAnyOrderElementsOf(histories("nkr")
                            .flatMap(history -> history.on(day).stream())
                            .map(state -> state.status() == Status.ACTIVE
                                    ? state.lastGrade()
                                    : Standing.of(state).id())
                            .toList());
        }
    }

    @Test
    void aMatrixCountsEachHistorysTwoStates() {
        Random random = new Random(19);
        for (LocalDate from : DAYS) {
            List<LocalDate> later = List.copyOf(DAYS.tailSet(from));
            LocalDate to = later.get(random.nextInt(later.size()));
            String methodology = METHODOLOGIES.get(random.nextInt(METHODOLOGIES.size()));
            List<String> counted = new ArrayList<>();
            for (Transitions.Row row : REGISTER.call(() -> STATISTICS.transitions(methodology, from, to, null))
                    .rows()) {
                row.grades().forEach((grade, count) -> repeat(counted, row.grade() + " " + grade, count));
                repeat(counted, row.grade() + " suspended", row.suspended());
                repeat(counted, row.grade() + " withdrawn", row.withdrawn());
            }

            assertThat(counted)
                    .as("%s from %s to %s", methodology, from, to)
                    .containsExactlyInAnyOrderElementsOf(histories(methodology)
                            .flatMap(history -> move(history, from, to).stream())
                            .toList());
        }
    }

    @Test
    void whatWasKeptActionByActionIsWhatTheWholeHistoryGives() {
        assertThat(REGISTER.call(REGISTER.integrity::check).breaches()).isEmpty();
    }

    private static Optional<String> move(History history, LocalDate from, LocalDate to) {
        return history.on(from).map(RatingState::grade).map(first -> {
            RatingState last = history.on(to).orElseThrow();
            return first + " "
                    + (last.status() == Status.ACTIVE
                            ? last.lastGrade()
                            : last.status().id());
        });
    }

    private static void repeat(List<String> all, String what, long times) {
        all.addAll(Collections.nCopies((int) times, what));
    }

    private static Stream<History> histories(String methodology) {
        return RATINGS.stream()
                .filter(rating -> rating.stored.methodology().equals(methodology))
                .map(Lived::history);
    }

    private static long add(EntityDraft draft, Scheme scheme, String code) {
        long id = REGISTER.as(ANALYST, () -> ENTITIES.create(draft, null)).id();
        OWNERS.put(new Position(null, scheme, code, null), id);
        return id;
    }

    private static void live(long entity, String methodology) {
        Lived rating = new Lived(new StoredRating(REGISTER, entity, methodology));
        RATINGS.add(rating);
        RandomLife life = new RandomLife(rating, methodology, RATINGS.size());
        for (int step = 0; step < STEPS; step++) {
            life.step();
        }
    }

    /** Chance seldom gives these: several actions on a day, one of them annulled, and a new rating on the day of an expiry. */
    private static void crowdedDays(long region) {
        REGISTER.setToday("2028-01-01");
        StoredRating rating = new StoredRating(REGISTER, region, "nkr");
        RATINGS.add(new Lived(rating));
        rating.act("2025-01-10", Asks.nkr("ESG-I"));
        rating.act("2025-01-10", Asks.nkr("ESG-III"));
        rating.act("2025-03-01", Asks.withdraw("sanctions"));
        rating.act("2025-03-01", Asks.nkr("ESG-II"));
        rating.act("2026-03-02", Asks.nkr("ESG-IV"));
        rating.act("2026-06-01", Asks.suspend("2026-05-01", false));
        long reinstated =
                rating.act("2026-06-01", Asks.reinstate()).recorded().get(0).id();
        rating.correct(Asks.annul(reinstated));
    }

    /** The first company's INN is replaced, and that is not confirmed. A third turns out to be the second. */
    private static void changeIdentities() {
        long first = OWNERS.get(loan(1));
        REGISTER.as(ANALYST, () -> ENTITIES.amend(first, company("Завод 1", inn(3)), null, null));
        OWNERS.put(loan(3), 0L);

        EntityDraft byOgrn = new EntityDraft("company", "Двойник", List.of(), Map.of(Scheme.OGRN, OGRN), null, null);
        long twin = add(byOgrn, Scheme.OGRN, OGRN);
        EntityProposalService proposals = REGISTER.service(EntityProposalService.class);
        EntityProposalRequest merge = new EntityProposalRequest(twin, "duplicate", OWNERS.get(loan(2)), null);
        long proposal =
                REGISTER.as(ANALYST, () -> proposals.propose(merge, null)).id();
        REGISTER.call(() -> proposals.approve(proposal, null, null));
        OWNERS.put(new Position(null, Scheme.OGRN, OGRN, null), OWNERS.get(loan(2)));
    }

    private static Position loan(int serial) {
        return new Position(null, Scheme.INN, inn(serial), null);
    }

    /** A stored rating that answers from its history alone, which it reads after each change. */
    private static final class Lived implements RatingUnderTest {
        private final StoredRating stored;
        private History history = new History(List.of());

        Lived(StoredRating stored) {
            this.stored = stored;
        }

        void read() {
            history = stored.history();
        }

        @Override
        public void setToday(LocalDate today) {
            stored.setToday(today);
        }

        @Override
        public Entry approve(ActionRequest request) {
            Entry entry = stored.approve(request);
            read();
            return entry;
        }

        @Override
        public void runTimer() {
            stored.runTimer();
            read();
        }

        @Override
        public History history() {
            return history;
        }

        @Override
        public String on(LocalDate day) {
            return history.on(day).map(Asks::describe).orElse("none");
        }
    }
}
