package org.esgrating.register.action;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.esgrating.journal.Digest;
import org.esgrating.register.rating.Asks;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IntegrityServiceTest {

    @AutoClose
    private static final TestRegister REGISTER = new TestRegister();

    @BeforeEach
    void threeActions() {
        REGISTER.empty();
        REGISTER.setToday("2026-03-01");
        StoredRating rating = REGISTER.newRating("nkr");
        rating.act("2025-06-01", Asks.nkr("ESG-III"));
        rating.act("2025-07-01", Asks.outlook("stable").reason("Кавычки \" и знак 𝔼\n"));
        rating.act("2025-08-01", Asks.nkr("ESG-II"));
    }

    @Test
    void anUntouchedRegisterIsIntact() {
        IntegrityReport report = REGISTER.call(REGISTER.integrity::check);
        assertThat(report.breaches()).isEmpty();
        assertThat(report.actions()).isEqualTo(3);
        assertThat(report.recomputed()).isEqualTo(2);
        assertThat(report.headHash())
                .isEqualTo(REGISTER.call(() -> REGISTER.ratings.action(3)).hash());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "update rating_action set grade = 'ESG-I'",
                "delete from rating_action where id = 2",
                "truncate rating_action cascade",
                "update used_edition set definition = ''",
                "delete from methodology_review"
            })
    void theDatabaseRefusesToChangeHistory(String change) {
        assertThatThrownBy(() -> REGISTER.execute(change)).hasStackTraceContaining("append-only");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    update rating_action set approver = 'nobody' where id = 2             | altered 2
                    update rating_action set recorded_at = now() where id = 2             | altered 2
                    update rating_action set grade = 'ESG-I' where id = 1                 | altered 1, result-differs 1, state-differs 1
                    update rating_action set evidence = replace(evidence, 'equal', 'many-lack') where id = 1 | altered 1, result-differs 1
                    update rating_action set evidence = 'junk' where id = 1               | altered 1, not-recomputable 1
                    update rating_action set hash_format = 2 where id = 2                 | altered 2
                    update rating_action set hash = 'x' where id = 2                      | altered 2, broken-link 3
                    delete from rating_action where id = 2                                | missing 2, state-differs 1
                    delete from rating_action where id = 3                                | missing 3, state-differs 2
                    update chain_head set action_id = 2                                   | broken-link 3
                    update rating set grade = 'ESG-I'                                     | state-differs 3
                    delete from rating                                                    | state-differs 3
                    update rating set profile = 'other'                                   | state-differs 3
                    update rating_period set grade = 'ESG-I' where action_id = 2          | state-differs 2
                    update rating_period set next_date = next_date + 1 where action_id = 1 | state-differs 1
                    update rating_period set edition_hash = null where action_id = 2      | state-differs 2
                    delete from rating_period where action_id = 2                         | state-differs 2
                    update grade_count set ratings = ratings + 1                          | state-differs 0
                    delete from grade_count                                               | state-differs 0
                    """)
    void tamperingIsNamed(String change, String expected) {
        REGISTER.executeWithoutTriggers(change);
        IntegrityReport report = REGISTER.call(REGISTER.integrity::check);
        assertThat(report.intact()).isFalse();
        assertThat(report.breaches().stream().map(breach -> breach.kind().id() + " " + breach.actionId()))
                .containsExactly(expected.split(", "));
    }

    @Test
    void wrongStatesAreRebuiltFromTheActions() {
        REGISTER.execute("delete from rating; update rating_period set grade = 'ESG-I'; delete from grade_count");
        REGISTER.execute("select rebuild_states()");

        assertThat(REGISTER.call(REGISTER.integrity::check).breaches()).isEmpty();
    }

    @Test
    void theHashIsOfLengthsAndTexts() {
        // printf '2:12-2:я' | sha256sum
        assertThat(Digest.of(12, null, "я"))
                .isEqualTo("268e6f10122a2216795663aed04a48ff4a3c79a53e962445f3ada2a7391a1cc6");
    }
}
