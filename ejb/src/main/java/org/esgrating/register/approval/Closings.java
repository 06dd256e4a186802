package org.esgrating.register.approval;

import java.util.function.Function;
import org.esgrating.register.proposal.ProposalStatus;
import org.jspecify.annotations.Nullable;

/** The three methods by which a service closes its kind of proposal, for a door that serves every kind alike. */
public record Closings<T>(Call<T> approve, Call<T> reject, Call<T> cancel) {

    public interface Call<T> {
        T close(long id, @Nullable String reason, @Nullable String idempotencyKey);
    }

    /** The same methods, each giving a part of its reply. */
    public <P> Closings<P> map(Function<T, P> part) {
        Function<Call<T>, Call<P>> narrow = call -> (id, reason, key) -> part.apply(call.close(id, reason, key));
        return new Closings<>(narrow.apply(approve), narrow.apply(reject), narrow.apply(cancel));
    }

    public Call<T> as(ProposalStatus outcome) {
        return switch (outcome) {
            case APPROVED -> approve;
            case REJECTED -> reject;
            case CANCELLED -> cancel;
            case PENDING -> throw new IllegalArgumentException("A pending proposal is not closed");
        };
    }
}
