package org.esgrating.request;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;

/** The faults found while a request is read, so that they come in one reply with the service's own. */
public final class Faults {

    /** No reply lists more; the rest show once these are mended. */
    public static final int MOST = 1000;

    private final List<Fault> found = new ArrayList<>();

    public void add(Fault fault) {
        if (!isFull()) {
            found.add(fault);
        }
    }

    public boolean isFull() {
        return found.size() >= MOST;
    }

    /** Refuses if there is any fault. Call it before a service that stores something. */
    public void check() {
        Refusal.ifAny(found);
    }

    /**
     * Calls a service that stores nothing, even if there are faults already, and refuses with both sets.
     *
     * <p>The service saw a faulty field as absent, so what it says of that field is left out.
     */
    public <T> T checkWith(Supplier<T> calculation) {
        T result;
        try {
            result = calculation.get();
        } catch (Refusal refusal) {
            if (found.isEmpty() || refusal.kind() != Refusal.Kind.INVALID) {
                throw refusal;
            }
            Set<String> reported = found.stream().map(Fault::id).collect(Collectors.toSet());
            Stream<Fault> further = refusal.faults().stream().filter(fault -> !reported.contains(fault.id()));
            throw new Refusal(
                    Refusal.Kind.INVALID, Stream.concat(found.stream(), further).toList());
        }
        check();
        return result;
    }
}
