package org.esgrating.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.esgrating.request.Failures;
import org.esgrating.scoring.Refusal;
import org.esgrating.storage.Services;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** The access services on a database of their own, with a hash quick enough for tests, and the first admin. */
abstract class AccountsFixture {

    static final String PASSWORD = "invented password";
    static final String HOME = "192.0.2.1";

    final Services services = new Services().with(new Passwords(10));
    final AccountService accounts = services.get(AccountService.class);
    final ApiKeyService keys = services.get(ApiKeyService.class);
    final SignInService signIn = services.get(SignInService.class);

    @TempDir
    Path folder;

    @AfterEach
    void close() {
        services.close();
    }

    <T> T tx(Supplier<T> work) {
        return services.database.inTransaction(work);
    }

    void start(String configuredPassword) {
        services.database.run(
                () -> services.get(FirstAdmin.class).ensure(configuredPassword, folder.resolve("password")));
    }

    Account create(String name, String... roles) {
        return tx(() -> accounts.create(new NewAccount(name, PASSWORD, List.of(roles), null), null));
    }

    Account signIn(String name, String password) {
        return tx(() -> signIn.withPassword(name, password, HOME));
    }

    /** The kind of the refusal, then each fault's id and code. */
    List<String> refusal(Supplier<?> work) {
        Refusal refusal = catchThrowableOfType(Refusal.class, () -> tx(work));
        assertThat(refusal).isNotNull();
        return Stream.concat(
                        Stream.of(refusal.kind().name()),
                        refusal.faults().stream().map(fault -> fault.id() + " " + fault.code()))
                .toList();
    }

    /** Runs the calls at once, and gives "done" or the kind of the refusal for each. */
    static List<String> race(Runnable... calls) {
        List<CompletableFuture<String>> running = Stream.of(calls)
                .map(call -> CompletableFuture.runAsync(call, task -> new Thread(task).start())
                        .handle((done, failure) -> failure == null
                                ? "done"
                                : Failures.refusal(failure)
                                        .orElseThrow(() -> new AssertionError(failure))
                                        .kind()
                                        .name()))
                .toList();
        return running.stream().map(CompletableFuture::join).toList();
    }
}
