package org.esgrating.register.event;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.esgrating.access.Roles;
import org.esgrating.journal.Credential;
import org.esgrating.journal.Event;
import org.esgrating.journal.EventType;
import org.esgrating.journal.Journal;
import org.esgrating.journal.NewEvent;
import org.esgrating.register.action.IntegrityReport;
import org.esgrating.register.action.IntegrityService;
import org.esgrating.register.action.TestRegister;
import org.esgrating.scoring.Sha256;
import org.esgrating.storage.Services;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EventServiceTest {

    @AutoClose
    private static final Services SERVICES = new Services();

    private final Journal journal = SERVICES.get(Journal.class);
    private final EventService events = SERVICES.get(EventService.class);

    @BeforeEach
    void fourEvents() {
        tamper(
                "delete from event; update journal_head set event_id = 0, hash = repeat('0', 64), recorded_at = 'epoch'");
        SERVICES.caller.become("anna", Roles.ADMIN);
        record(EventType.KEY_ISSUED.about("account", 2).with("label", "Кавычки \" и знак 𝔼\n"));
        record(EventType.PROPOSAL_APPROVED.about("proposal", 1).entity(7L));
        record(EventType.PROPOSAL_REJECTED.about("proposal", 2).entity(8L));
        record(EventType.RANKING_PUBLISHED.about("ranking", 1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            admin     |   | 1 anna, 2 anna, 3 anna, 4 anna
            committee |   | 2 anna, 3 anna, 4 anna
            analyst   | 7 | 2 anna, 4 null
            reader    |   | 4 null
            reader    | 7 | 4 null
            """)
    void eachSeesItsOwnPart(String role, Long entity, String expected) {
        SERVICES.caller.become("someone", role);
        if (entity != null) {
            SERVICES.caller.limitTo(entity);
        }

        assertThat(feed(0, null, null).events())
                .allMatch(event -> (event.actor() == null) == (event.credential() == null))
                .map(event -> event.id() + " " + event.actor())
                .containsExactly(expected.split(", "));
    }

    @Test
    void pagesFollowTheCursorAndTheFilters() {
        assertThat(feed(1, null, 2).next()).isEqualTo(3);
        assertThat(feed(4, null, 2)).isEqualTo(new EventFeed(List.of(), 4));
        assertThat(feed(0, null, 1).events().get(0).details()).isEqualTo(Map.of("label", "Кавычки \" и знак 𝔼\n"));
        assertThat(tx(() -> events.latest(4L, 2, null, null))).map(Event::id).containsExactly(3L, 2L);
        assertThat(tx(() -> events.latest(null, null, "key-issued", null)))
                .map(Event::id)
                .containsExactly(1L);
        assertThat(tx(() -> events.latest(null, null, null, 8L))).map(Event::id).containsExactly(3L);
        assertThatThrownBy(() -> tx(() -> events.latest(null, null, "nothing", null)))
                .hasMessageContaining("key-issued");
    }

    @Test
    void aReaderIsToldWhenHistoryHasChangedUnderIt() {
        String seen = feed(3, null, null).events().get(0).hash();
        assertThat(feed(4, seen, null).events()).isEmpty();

        tamper(
                "delete from event where id = 4; update journal_head set (event_id, hash) = (select id, hash from event where id = 3)");
        assertThatThrownBy(() -> feed(4, seen, null)).hasMessageContaining("History has changed");

        record(EventType.RANKING_PUBLISHED.about("ranking", 2));
        assertThatThrownBy(() -> feed(4, seen, null)).hasMessageContaining("History has changed");
        assertThatThrownBy(() -> feed(4, "abc", null)).hasMessageContaining("64 hexadecimal digits");
    }

    @Test
    void writersAtOnceLeaveOneChainAndAFailedOneLeavesNothing() {
        TestRegister.together(8, i -> {
            record(EventType.ENTITY_CREATED.about("entity", i));
            return i;
        });
        assertThatThrownBy(() -> SERVICES.database.run(() -> {
                    journal.record(EventType.ENTITY_CREATED.about("entity", 9));
                    throw new IllegalStateException("failed");
                }))
                .hasMessage("failed");

        IntegrityReport report = check();
        assertThat(report.intact()).isTrue();
        assertThat(report.journal().events()).isEqualTo(12);
        assertThat(report.journal().headHash())
                .isEqualTo(feed(11, null, null).events().get(0).hash());
    }

    @Test
    void theHashIsTheDocumentedOne() {
        Event last = feed(3, null, null).events().get(0);
        String previous = feed(2, null, 1).events().get(0).hash();
        String at = last.at().toString();

        assertThat(last.hash())
                .isEqualTo(Sha256.of("1:164:" + previous + "1:4" + at.length() + ":" + at
                        + "17:ranking-published4:anna8:password-4:anna7:ranking1:1-2:{}"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"update event set actor = 'x'", "delete from event", "truncate event"})
    void theDatabaseRefusesToChangeIt(String change) {
        assertThatThrownBy(() -> SERVICES.database.execute(change)).hasStackTraceContaining("append-only");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            update event set issued_by = 'boris' where id = 2 | altered 2
            update event set details = 'junk' where id = 2    | altered 2
            update event set hash_format = 2 where id = 2     | altered 2
            update event set hash = 'x' where id = 2          | altered 2, broken-link 3
            delete from event where id = 1                    | missing 1
            delete from event where id = 4                    | missing 4
            """)
    void tamperingIsNamedAndTheJournalStaysReadable(String change, String expected) {
        tamper(change);

        IntegrityReport report = check();
        assertThat(report.intact()).isFalse();
        assertThat(report.journal().breaches())
                .map(breach -> breach.kind() + " " + breach.eventId())
                .containsExactly(expected.split(", "));
        assertThat(feed(0, null, null).events()).hasSizeGreaterThan(2);
    }

    @Test
    void anApprovalWithAnothersCredentialIsANoticeAndNoBreach() {
        List<Credential> credentials = List.of(
                Credential.key(5, "anna"),
                Credential.password("boris"),
                Credential.password("anna"),
                Credential.password(null));
        for (Credential credential : credentials) {
            SERVICES.caller.become("boris", Roles.COMMITTEE).use(credential);
            record(EventType.PROPOSAL_APPROVED.about("proposal", 3));
            record(EventType.PROPOSAL_REJECTED.about("proposal", 4));
        }

        IntegrityReport report = check();
        assertThat(report.intact()).isTrue();
        assertThat(report.journal().noticeCount()).isEqualTo(3);
        assertThat(report.journal().notices())
                .map(Event::credential)
                .containsExactly(credentials.get(3), credentials.get(2), credentials.get(0));
    }

    private void record(NewEvent event) {
        SERVICES.database.run(() -> journal.record(event));
    }

    private EventFeed feed(long after, String hash, Integer limit) {
        return tx(() -> events.feed(after, hash, limit, null, null));
    }

    private static IntegrityReport check() {
        return tx(SERVICES.get(IntegrityService.class)::check);
    }

    private static <T> T tx(Supplier<T> work) {
        return SERVICES.database.inTransaction(work);
    }

    private static void tamper(String sql) {
        SERVICES.database.execute("set session_replication_role = replica; " + sql);
    }
}
