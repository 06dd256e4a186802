package org.esgrating.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.esgrating.methodology.Results.faults;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

class IdempotencyTest {

    private static final Services SERVICES = new Services();

    private final AtomicLong writes = new AtomicLong();

    @AfterAll
    static void close() {
        SERVICES.close();
    }

    @Test
    void concurrentRepeatsWriteOnceAndGetOneId() {
        List<CompletableFuture<Long>> calls = Stream.generate(() ->
                        CompletableFuture.supplyAsync(() -> write("race", "same"), task -> new Thread(task).start()))
                .limit(8)
                .toList();
        assertThat(calls).map(CompletableFuture::join).containsOnly(1L);
        assertThat(writes).hasValue(1);
    }

    @Test
    void aKeyServesOneRequest() {
        write("reused", "first");
        assertThat(faults(() -> write("reused", "second"))).containsExactly("idempotencyKey idempotency-key-reused");
    }

    @Test
    void keysAreEachAccountsOwnAndOptional() {
        SERVICES.caller.become("first");
        write("shared", "same");
        SERVICES.caller.become("second");
        assertThat(List.of(write("shared", "same"), write(null, "same"), write(null, "same")))
                .containsExactly(2L, 3L, 4L);
    }

    @Test
    void aFailedWriteLeavesItsKeyFree() {
        assertThatIllegalStateException()
                .isThrownBy(() -> SERVICES.database.inTransaction(
                        () -> SERVICES.get(Idempotency.class).once("failed", "test", Fingerprint.of("same"), () -> {
                            throw new IllegalStateException();
                        })));
        assertThat(write("failed", "same")).isEqualTo(1);
    }

    @Test
    void aKeyOfTheFirstVersionIsHonoured() {
        SERVICES.caller.become("old");
        SERVICES.database.execute("insert into idempotent_write (account, key, fingerprint, result_id)"
                + " values ('old', 'kept', encode(sha256(E'test\\nsame'), 'hex'), 77)");

        assertThat(write("kept", "same")).isEqualTo(77);
        assertThat(faults(() -> write("kept", "other"))).containsExactly("idempotencyKey idempotency-key-reused");
    }

    private long write(String key, String request) {
        return SERVICES.database.inTransaction(() ->
                SERVICES.get(Idempotency.class).once(key, "test", Fingerprint.of(request), writes::incrementAndGet));
    }
}
