package org.esgrating.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedDatabaseTest {

    @Test
    void itsProgramsArePrivateAndAnotherMajorVersionsFolderIsNamed(@TempDir Path folder) throws Exception {
        Path programs = Files.createDirectories(DataDirectory.programsIn(folder));
        Files.setPosixFilePermissions(programs, PosixFilePermissions.fromString("rwxrwxrwx"));
        Path planted = Files.writeString(programs.resolve("planted"), "");

        EmbeddedDatabase.start(folder, new Console(), () -> false).close();
        assertThat(planted).doesNotExist();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(programs)))
                .isEqualTo("rwx------");

        Files.writeString(DataDirectory.clusterIn(folder).resolve("PG_VERSION"), "15\n");
        assertThatThrownBy(() -> EmbeddedDatabase.start(folder, new Console(), () -> false))
                .hasMessageContainingAll("initialized by PostgreSQL version 15", "Another major version");
    }
}
