package org.esgrating.scoring.definition;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;

/** Gathers the faults of a definition, so that its author gets them all at once. Profiles that share one give it once. */
final class DefinitionFaults {

    private static final int MOST = 100;

    private final Set<Fault> faults = new LinkedHashSet<>();
    private final Set<String> told = new HashSet<>();
    private int failures;

    /** Stops reading a part whose fault has been noted already, such as a rule that names a faulty question. */
    static Refusal noted() {
        return new Refusal(Refusal.Kind.INVALID, List.of());
    }

    /** What the part reads as, or nothing if it has a fault. */
    <T> Optional<T> read(Supplier<T> part) {
        try {
            return Optional.of(part.get());
        } catch (Refusal refusal) {
            add(refusal);
            return Optional.empty();
        }
    }

    /** Whether the part was read with no fault. */
    boolean attempt(Runnable part) {
        return read(() -> {
                    part.run();
                    return true;
                })
                .isPresent();
    }

    void add(Refusal refusal) {
        failures++;
        refusal.faults().stream().limit(MOST - faults.size()).forEach(faults::add);
        if (refusal.kind() != Refusal.Kind.INVALID) {
            throw refusal;
        }
        if (faults.size() == MOST) {
            refuseIfAny();
        }
    }

    /** The refusal, unless another profile has had one with the same key. */
    Refusal once(String key, Refusal refusal) {
        return told.add(key) ? refusal : noted();
    }

    /** Rises with each part that fails, even if its fault is not new. */
    int failures() {
        return failures;
    }

    void refuseIfAny() {
        Refusal.ifAny(List.copyOf(faults));
    }
}
