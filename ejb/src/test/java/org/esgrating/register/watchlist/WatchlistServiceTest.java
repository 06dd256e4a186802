package org.esgrating.register.watchlist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.register.entity.Drafts.company;
import static org.esgrating.register.entity.Drafts.inn;
import static org.esgrating.register.rating.Asks.refusalOf;

import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.esgrating.register.action.ExpiryReminders;
import org.esgrating.register.action.StoredRating;
import org.esgrating.register.action.TestRegister;
import org.esgrating.register.entity.Drafts;
import org.esgrating.register.entity.EntityDraft;
import org.esgrating.register.entity.EntityProposalRequest;
import org.esgrating.register.entity.EntityProposalService;
import org.esgrating.register.entity.EntityService;
import org.esgrating.register.entity.Scheme;
import org.esgrating.register.portfolio.Breakdown;
import org.esgrating.register.portfolio.Exposure;
import org.esgrating.register.portfolio.Portfolio;
import org.esgrating.register.portfolio.Position;
import org.esgrating.register.portfolio.Standing;
import org.esgrating.register.rating.Asks;
import org.esgrating.register.rating.RatingState;
import org.esgrating.register.table.WatchlistTableService;
import org.esgrating.scoring.Rational;
import org.esgrating.storage.Sql;
import org.esgrating.table.read.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WatchlistServiceTest extends WatchedRegister {
    private static final String OGRN = "1999900000010";

    @Test
    void eachChangeComesOnceWithTheExposureConcerned() {
        StoredRating other = rated("Чужой", 2);
        Watchlist list =
                watch(loan("a", 1, "100.10"), loan("b \"1\"", 1, "0.20"), loan(null, 1, null), loan("c", 3, "7"));
        plant.act("2026-02-01", Asks.expertRa("ESG-IV"));
        other.act("2026-02-01", Asks.expertRa("ESG-V"));
        plant.correct(Asks.annul(plant.actions().get(1).id()));
        plant.act("2026-02-10", Asks.withdraw("sanctions"));

        ChangeFeed feed = changes(list, list.cursor(), null);

        assertThat(words(feed.changes()))
                .containsExactly("downgraded ESG-II > ESG-IV", "corrected ESG-IV > ESG-II", "withdrawn ESG-II > null");
        assertThat(feed.changes()).allSatisfy(change -> {
            assertThat(change.concerned()).isEqualTo(new Exposure(3, new BigDecimal("100.30")));
            assertThat(change.keys()).containsExactly("a", "b \"1\"");
            assertThat(change.identifiers()).containsExactly(inn(1));
            assertThat(change.rating().disclaimer().en()).isNotBlank();
        });
        assertThat(changes(list, feed.next(), null)).isEqualTo(new ChangeFeed(List.of(), feed.next()));
    }

    @Test
    void aSuspensionComesWithWhatQualifiesTheGrade() {
        StoredRating region =
                new StoredRating(register, add(Drafts.place("region", "Область", "02000000", null)), "nkr");
        region.act("2026-01-15", Asks.nkr("ESG-II"));
        Watchlist list = watch(new Position("a", Scheme.OKTMO, "02 000 000", null));
        region.act("2026-02-05", Asks.suspend("2026-02-03", false));

        assertThat(changes(list, list.cursor(), null).changes()).singleElement().satisfies(change -> {
            assertThat(change.type()).isEqualTo("suspended");
            assertThat(change.rating().current().grade()).isNull();
            assertThat(change.rating().qualifications().coverage().answered()).isPositive();
        });
    }

    /** With one position the search walks the codes, and with many the changes. */
    @ParameterizedTest
    @ValueSource(ints = {0, 50})
    void pagesSkipNothingWhicheverWayTheSearchGoes(int unknownBorrowers) {
        StoredRating other = rated("Чужой", 2);
        Watchlist list = watch(Stream.concat(
                        Stream.of(loan("a", 1, "1")),
                        IntStream.range(0, unknownBorrowers).mapToObj(i -> loan("x", 100 + i, "1")))
                .toArray(Position[]::new));
        for (String outlook : List.of("positive", "negative")) {
            plant.act("2026-02-01", Asks.outlook(outlook));
            other.act("2026-02-01", Asks.outlook(outlook));
        }

        ChangeFeed first = changes(list, null, 2);
        ChangeFeed second = changes(list, first.next(), 2);

        assertThat(first.changes()).extracting(each -> each.rating().action()).containsExactly(1L, 3L);
        assertThat(second.changes()).extracting(each -> each.rating().action()).containsExactly(5L);
        assertThat(second.next()).startsWith("6-");
        assertThat(asBank(() -> watchlists.latest(list.id(), 2)))
                .extracting(each -> each.rating().action())
                .containsExactly(5L, 3L);
    }

    @Test
    void anExpiryIsAnnouncedOnceInEachTermAndThenRecorded() {
        Watchlist list = watch(loan("a", 1, "1"));
        ExpiryReminders reminders = services.get(ExpiryReminders.class);
        register.setToday("2026-11-15");
        assertThat(register.call(reminders::remindBatch)).as("61 days before").isZero();

        register.setToday("2026-11-16");
        assertThat(TestRegister.together(2, node -> register.call(reminders::remindBatch)))
                .containsExactlyInAnyOrder(0, 1);
        plant.act("2026-11-16", Asks.expertRa("ESG-II"));
        register.setToday("2027-11-01");
        register.call(reminders::remindBatch);
        register.setToday("2027-11-17");
        plant.runTimer();

        assertThat(changes(list, list.cursor(), null).changes())
                .extracting(change -> change.type() + " " + change.rating().date())
                .containsExactly(
                        "expiring 2027-01-15", "affirmed 2026-11-16", "expiring 2027-11-16", "expired 2027-11-17");
    }

    @Test
    void itFollowsAnIdentifierOnlyOnceItIsApproved() {
        Watchlist former = watch(loan("a", 1, "1"));
        Watchlist present = watch(loan("a", 2, "1"));
        register.as(
                TestRegister.ANALYST,
                () -> services.get(EntityService.class).amend(plant.entityId(), company("Завод", inn(2)), null, null));
        plant.act("2026-02-01", Asks.outlook("negative"));
        approveLastEntityProposal();
        plant.act("2026-02-10", Asks.withdraw("sanctions"));

        assertThat(types(former)).containsExactly("outlook-changed", "borrower-changed");
        assertThat(types(present)).containsExactly("borrower-changed", "withdrawn");
    }

    @Test
    void aDuplicateGetsTheChangesOfItsOriginalWhileItIsMarked() {
        long twin = add(new EntityDraft("company", "Двойник", List.of(), Map.of(Scheme.OGRN, OGRN), null, null));
        Watchlist list = watch(new Position("a", Scheme.OGRN, OGRN, BigDecimal.ONE));
        Watchlist both = watch(new Position("a", Scheme.OGRN, OGRN, BigDecimal.ONE), loan("b", 1, "2"));
        decide(new EntityProposalRequest(twin, "duplicate", plant.entityId(), null));
        plant.act("2026-02-01", Asks.outlook("negative"));
        decide(new EntityProposalRequest(twin, "distinct", null, null));
        plant.act("2026-02-10", Asks.withdraw("sanctions"));

        assertThat(types(list)).containsExactly("borrower-changed", "outlook-changed", "borrower-changed");
        assertThat(changes(both, both.cursor(), null).changes())
                .extracting(change -> change.concerned().amount().intValue())
                .containsExactly(1, 3, 1, 2);
    }

    @Test
    void aBorrowerThatIsRegisteredLaterIsFollowedToo() {
        Watchlist list = watch(loan("a", 9, "1"));
        rated("Новый", 9);

        assertThat(words(changes(list, list.cursor(), null).changes())).containsExactly("assigned null > ESG-II");
    }

    @Test
    void aTableReplacesThePositionsAndABadOneReplacesNothing() {
        Watchlist list = watch(loan("old", 5, "1"));

        Watchlist saved = saveTable(list, "key;inn;exposure\na;%s;1 500,50\nb;123;500,00\n".formatted(inn(1)));
        assertThat(refusalOf(() -> saveTable(list, "inn;exposure\n%s;-1\n".formatted(inn(1)))))
                .startsWith("INVALID");

        assertThat(List.of(saved.positions(), saved.invalid())).containsExactly(2, 1);
        Portfolio portfolio = asBank(() -> watchlists.assess(list.id(), "expert-ra", null));
        Breakdown shares = portfolio.breakdowns().get(0);
        assertThat(shares.grades().get("ESG-II").amount()).isEqualByComparingTo("1500.5");
        assertThat(shares.standings().get(Standing.INVALID).percentOf(portfolio.total()))
                .isEqualTo(Rational.of(100_000).dividedBy(Rational.of(4001)));
    }

    @Test
    void noAccountFindsAnothersWatchlist() {
        long id = watch(loan("a", 1, "1")).id();
        List<Supplier<?>> calls = List.of(
                () -> watchlists.get(id),
                () -> watchlists.assess(id, null, null),
                () -> watchlists.changes(id, null, null),
                () -> watchlists.latest(id, null),
                () -> watchlists.save(id, "Mine", List.of(), null),
                () -> watchlists.delete(id));

        assertThat(calls)
                .allSatisfy(call -> assertThat(refusalOf(() -> register.as("rival", call)))
                        .isEqualTo("NOT_FOUND watchlist:not-found"));
        assertThat(register.as("rival", watchlists::list)).isEmpty();
        assertThat(asBank(watchlists::list)).extracting(Watchlist::positions).containsExactly(1);
    }

    @Test
    void aRepeatSavesOnceAndLimitsAreKept() {
        Supplier<Watchlist> save = () -> watchlists.save(null, "Кредиты", List.of(loan("a", 1, "1")), "key");
        assertThat(asBank(save)).isEqualTo(asBank(save));
        assertThat(refusalOf(() -> asBank(() -> watchlists.save(null, " ", List.of(loan("a", 1, "-1")), null))))
                .isEqualTo("INVALID name:required positions[0].exposure:out-of-range");

        IntStream.range(1, WatchlistService.MOST_WATCHLISTS).forEach(i -> watch());
        assertThat(refusalOf(this::watch)).isEqualTo("CONFLICT watchlist:too-many");
    }

    @Test
    void aCursorFromBeforeARestoreIsRefused() {
        Watchlist list = watch(loan("a", 1, "1"));
        register.execute("update register_change set stamp = gen_random_uuid()");

        assertThat(refusalOf(() -> changes(list, list.cursor(), null))).isEqualTo("CONFLICT after:history-changed");
        assertThat(refusalOf(() -> changes(list, "9-00000000", null))).isEqualTo("CONFLICT after:history-changed");
        assertThat(refusalOf(() -> changes(list, "1", null))).isEqualTo("INVALID after:invalid-text");
    }

    @Test
    void askingReadsNoMoreRowsOfALargerRegister() {
        Watchlist list = watch(loan("a", 1, "1"));
        register.execute("""
                insert into register_change (id, kind, entity_id, recorded_at)
                select i, 'borrower-changed', 1, now() from generate_series(2, 20000) i;
                insert into change_code select i, 'other' || i % 100 from generate_series(2, 20000) i;
                analyze""");
        String rowsRead =
                "select sum(seq_tup_read + idx_tup_fetch) from pg_stat_xact_user_tables where relname in ('register_change', 'change_code')";

        long read = asBank(() -> {
            long before = Sql.number(register.em, rowsRead);
            assertThat(watchlists.changes(list.id(), null, null).changes()).hasSize(1);
            return Sql.number(register.em, rowsRead) - before;
        });

        assertThat(read).isBetween(1L, 50L);
    }

    private Watchlist saveTable(Watchlist list, String csv) {
        return asBank(() -> services.get(WatchlistTableService.class)
                .save(
                        list.id(),
                        "Таблица",
                        new ByteArrayInputStream(csv.getBytes(UTF_8)),
                        ReadOptions.parse(null, null, null),
                        null)
                .value());
    }

    private void decide(EntityProposalRequest request) {
        register.as(
                TestRegister.ANALYST,
                () -> services.get(EntityProposalService.class).propose(request, null));
        approveLastEntityProposal();
    }

    private void approveLastEntityProposal() {
        register.call(() -> services.get(EntityProposalService.class)
                .approve(Sql.number(register.em, "select max(id) from entity_proposal"), null, null));
    }

    private ChangeFeed changes(Watchlist list, String after, Integer limit) {
        return asBank(() -> watchlists.changes(list.id(), after, limit));
    }

    private List<String> types(Watchlist list) {
        return changes(list, list.cursor(), null).changes().stream()
                .map(Change::type)
                .toList();
    }

    private static List<String> words(List<Change> changes) {
        return changes.stream()
                .map(change -> change.type() + " " + grade(change.rating().previous()) + " > "
                        + grade(change.rating().current()))
                .toList();
    }

    private static String grade(RatingState state) {
        return state == null ? null : state.grade();
    }
}
