package org.esgrating.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServerLogTest {

    @TempDir
    Path folder;

    @Test
    void itKeepsTheLatestLinesInFiveBoundedFiles() throws IOException {
        ServerLog log = new ServerLog(new LogFile(folder.resolve("server.log"), 8));
        for (int line = 100; line < 113; line++) {
            log.add(String.valueOf(line));
        }

        assertThat(folder.toFile().list()).hasSize(5);
        assertThat(folder.resolve("server.log")).hasContent("112");
        assertThat(folder.resolve("server.log.1")).hasContent("110\n111");
        assertThat(folder.resolve("server.log.4")).hasContent("104\n105");
    }

    @Test
    void itLiesInTheDataFolderAndOutlivesARun() throws IOException, LaunchException {
        Settings settings = Settings.read(List.of(), Map.of("ESG_DATA_DIR", folder.toString()));
        ServerLog.open(settings).add("first run");
        ServerLog.open(settings).add("second run");

        assertThat(folder.resolve("server.log")).hasContent("first run\nsecond run");
    }

    @Test
    void theApplicationsOwnReasonHidesTheServersErrors() throws IOException {
        ServerLog log = new ServerLog(new LogFile(folder.resolve("server.log"), Long.MAX_VALUE));
        log.add("12:00 SEVERE naming: Lookup failed");
        assertThat(log.errors()).containsExactly("12:00 SEVERE naming: Lookup failed");

        log.add("12:01 SEVERE org.esgrating.storage.Database: The database cannot be used: It is read-only.");
        assertThat(log.errors()).containsExactly("The database cannot be used: It is read-only.");
    }
}
