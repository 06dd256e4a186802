package org.esgrating.methodology.forbes;

import java.util.Arrays;
import java.util.Optional;

/** A juror's choice, highest first. */
public enum Vote {
    UP("up", 1),
    KEEP("keep", 0),
    DOWN("down", -1);

    private final String id;
    private final int steps;

    Vote(String id, int steps) {
        this.id = id;
        this.steps = steps;
    }

    public String id() {
        return id;
    }

    int steps() {
        return steps;
    }

    static Optional<Vote> of(String id) {
        return Arrays.stream(values()).filter(vote -> vote.id.equals(id)).findFirst();
    }
}
