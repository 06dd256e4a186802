package org.esgrating.scoring;

import jakarta.ejb.ApplicationException;
import java.util.List;
import java.util.stream.Collectors;

/** A request that is turned down, with every fault at once. It reaches the caller unwrapped, and nothing is stored. */
@ApplicationException(rollback = true)
public final class Refusal extends RuntimeException {

    private static final long serialVersionUID = 1L;

    /** Why a request is turned down; each adapter has its own way to say it. */
    public enum Kind {
        UNREADABLE,
        UNAUTHENTICATED,
        FORBIDDEN,
        NOT_FOUND,
        CONFLICT,
        TOO_LARGE,
        INVALID,
        TOO_FREQUENT,
        UNAVAILABLE
    }

    private final Kind kind;
    private final transient List<Fault> faults;
    private final long secondsToWait;

    public Refusal(Kind kind, List<Fault> faults) {
        this(kind, faults, 0);
    }

    private Refusal(Kind kind, List<Fault> faults, long secondsToWait) {
        super(null, null, false, false);
        this.secondsToWait = secondsToWait;
        this.kind = kind;
        this.faults = List.copyOf(faults);
    }

    public Refusal(Kind kind, String id, String code, Text message) {
        this(kind, List.of(new Fault(id, code, message)));
    }

    /** Refuses as {@link Kind#INVALID} unless there are no faults. */
    public static void ifAny(List<Fault> faults) {
        if (!faults.isEmpty()) {
            throw new Refusal(Kind.INVALID, faults);
        }
    }

    /** The same refusal, saying when the request is worth repeating. */
    public Refusal retryAfter(long seconds) {
        return new Refusal(kind, faults, seconds);
    }

    /** Zero unless {@link #retryAfter} gave a time. */
    public long secondsToWait() {
        return secondsToWait;
    }

    public Kind kind() {
        return kind;
    }

    public List<Fault> faults() {
        return faults;
    }

    @Override
    public String getMessage() {
        return faults.stream()
                .limit(10)
                .map(fault -> fault.id() + ": " + fault.message().en())
                .collect(Collectors.joining("; "));
    }
}
