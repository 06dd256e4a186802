package org.esgrating.storage;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.transaction.SystemException;
import java.sql.SQLException;
import javax.transaction.xa.XAException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutageTest {

    @Test
    void aCommitThatGotNoAnswerIsAnOutage() {
        Throwable commit = new SystemException().initCause(new XAException("An I/O error occurred"));

        assertThat(Outage.caused(new RuntimeException(commit))).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "08001, true",
        "08006, true",
        "57P01, true",
        "57P03, true",
        "53300, true",
        "25006, true",
        "40001, true",
        "40P01, true",
        "23505, false",
        "42601, false",
        "57014, false",
        ", false"
    })
    void tellsAnOutageFromAWrongStatement(String state, boolean outage) {
        assertThat(Outage.caused(new IllegalStateException(new SQLException("failed", state))))
                .isEqualTo(outage);
    }
}
