package org.esgrating.register;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.esgrating.register.entity.EntityDraft;
import org.esgrating.register.entity.EntityService;
import org.esgrating.scoring.Refusal;
import org.esgrating.storage.Services;
import org.junit.jupiter.api.AfterEach;

/** An empty register for each test. */
public abstract class RegisterFixture {

    protected final Services services;
    protected final EntityService entities;

    protected RegisterFixture() {
        this(new Services());
    }

    protected RegisterFixture(Services services) {
        this.services = services;
        entities = services.get(EntityService.class);
    }

    @AfterEach
    void closeDatabase() {
        services.close();
    }

    protected <T> T tx(Supplier<T> work) {
        return services.database.inTransaction(work);
    }

    protected long create(EntityDraft draft) {
        return tx(() -> entities.create(draft, null)).id();
    }

    /** The kind of the work's refusal, and then each fault as {@code "id code"}. */
    protected List<String> refusal(Supplier<?> work) {
        Refusal refusal = catchThrowableOfType(Refusal.class, () -> tx(work));
        assertThat(refusal).as("the refusal").isNotNull();
        return Stream.concat(
                        Stream.of(refusal.kind().name()),
                        refusal.faults().stream().map(fault -> fault.id() + " " + fault.code()))
                .toList();
    }

    /** Runs the calls at once, each in its own transaction, and gives "done" or the kind of refusal for each. */
    protected List<String> race(List<Supplier<?>> calls) {
        List<CompletableFuture<String>> running = calls.stream()
                .map(call -> CompletableFuture.supplyAsync(() -> outcome(call), task -> new Thread(task).start()))
                .toList();
        return running.stream().map(CompletableFuture::join).toList();
    }

    private String outcome(Supplier<?> call) {
        try {
            tx(call);
            return "done";
        } catch (Refusal refusal) {
            return refusal.kind().name();
        }
    }
}
