package org.esgrating.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;

class FirstAdminTest extends AccountsFixture {

    @Test
    void nodesThatStartTogetherGenerateOnePassword() throws IOException {
        assertThat(race(() -> start(""), () -> start(""), () -> start(""))).containsOnly("done");
        Path file = folder.resolve("password");

        assertThat(signIn("admin", Files.readString(file).strip()).roles()).containsExactly("admin");
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
        Files.delete(file);
        start("");
        assertThat(file).doesNotExist();
    }

    @Test
    void aRestartKeepsAPasswordThatWasChangedInTheService() {
        start(PASSWORD);
        long id = signIn("admin", PASSWORD).id();
        tx(() -> accounts.setPassword(id, "changed inside", null));

        start(PASSWORD);

        assertThat(signIn("admin", "changed inside").id()).isEqualTo(id);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aNewConfiguredPasswordLetsTheOperatorBackIn() {
        start(PASSWORD);
        long id = signIn("admin", PASSWORD).id();
        create("second", "admin");
        tx(() -> accounts.setRoles(id, List.of("reader"), null));
        tx(() -> accounts.setDisabled(id, true, null));

        start("a way back in");

        assertThat(signIn("admin", "a way back in").roles()).containsExactly("admin", "reader");
    }
}
