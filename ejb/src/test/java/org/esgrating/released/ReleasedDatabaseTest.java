package org.esgrating.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.esgrating.storage.Snapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a released version stored opens whole today. It also fails if a released migration is edited. */
class ReleasedDatabaseTest {

    private static final Path FOLDER = Path.of("../config/released/databases");

    static List<Path> snapshots() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("snapshots")
    void opensWholeAndTakesNewActions(Path file) throws IOException, SQLException {
        try (SampleRegister register = new SampleRegister()) {
            new Snapshot(file).restoreAndUpgrade(register.source());

            register.assertWhole();
            register.assertTakesNewActions();
        }
    }

    @Test
    void theLatestMigrationHasItsSnapshot() throws IOException, SQLException {
        try (SampleRegister register = new SampleRegister()) {
            Snapshot latest = Snapshot.of(register.source(), FOLDER);
            if (System.getenv("RECORD_RELEASE") != null && Files.notExists(latest.file())) {
                register.fill();
                register.assertWhole();
                latest.save(register.source());
            }
            assertThat(latest.file())
                    .as("Record it by running this test with RECORD_RELEASE=1")
                    .exists();
        }
    }
}
