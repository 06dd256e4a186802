package org.esgrating.storage;

import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.esgrating.time.BusinessClock;

/** A clock that a test sets. Each reading is a millisecond after the last, so that records keep their order. */
public final class TestClock extends BusinessClock {

    private final AtomicReference<Instant> now = new AtomicReference<>();

    public TestClock() {
        setToday(LocalDate.of(2026, 3, 1));
    }

    /** Moves to noon of that day. */
    public void setToday(LocalDate day) {
        set(day.atTime(12, 0).atZone(zone()).toInstant());
    }

    public void set(Instant instant) {
        now.set(instant);
    }

    @Override
    public Instant now() {
        return now.updateAndGet(last -> last.plus(1, ChronoUnit.MILLIS));
    }

    @Override
    public LocalDate today() {
        return LocalDate.ofInstant(now.get(), zone());
    }
}
