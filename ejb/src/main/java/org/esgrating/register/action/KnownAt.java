package org.esgrating.register.action;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import org.esgrating.scoring.Dates;
import org.esgrating.scoring.Text;

/** The time that a client gives as {@code knownAt}. */
public final class KnownAt {

    public static final Text ALLOWED = new Text(
            "время со смещением, например 2026-03-01T12:00:00+03:00, или дата ГГГГ-ММ-ДД",
            "a time with its offset, such as 2026-03-01T12:00:00+03:00, or a date as YYYY-MM-DD");

    private KnownAt() {}

    /** Reads a time with its offset, or a date, which means the end of that day in the installation's zone. */
    public static Optional<Instant> parse(String written, ZoneId zone) {
        Optional<LocalDate> day = Dates.parse(written);
        if (day.isPresent()) {
            return Optional.of(day.get().atTime(LocalTime.MAX).atZone(zone).toInstant());
        }
        try {
            // In a query string, a plus that was not escaped arrives as a space.
            return Optional.of(OffsetDateTime.parse(written.replace(' ', '+')).toInstant());
        } catch (DateTimeParseException notATime) {
            return Optional.empty();
        }
    }
}
