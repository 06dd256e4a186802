package org.esgrating.time;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;

/** The time, and "today" in the installation's zone: {@code ESG_TIME_ZONE}, or Europe/Moscow. */
@ApplicationScoped
public class BusinessClock {

    private final Clock clock;

    public BusinessClock() {
        this(Clock.system(ZoneId.of(System.getenv().getOrDefault("ESG_TIME_ZONE", "Europe/Moscow"))));
    }

    public BusinessClock(Clock clock) {
        this.clock = clock;
    }

    public Instant now() {
        return clock.instant();
    }

    public LocalDate today() {
        return LocalDate.now(clock);
    }

    public ZoneId zone() {
        return clock.getZone();
    }
}
