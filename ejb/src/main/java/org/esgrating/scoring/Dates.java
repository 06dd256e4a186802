package org.esgrating.scoring;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Optional;

/** Dates as requests give them, and as Russian texts show them. */
public final class Dates {
    private static final DateTimeFormatter RUSSIAN = DateTimeFormatter.ofPattern("dd.MM.uuuu", Locale.ROOT);

    private Dates() {}

    /** The date written as YYYY-MM-DD, if it exists. Only four-digit years from 0001 fit every store and schema. */
    public static Optional<LocalDate> parse(String written) {
        try {
            LocalDate date = LocalDate.parse(written);
            return date.getYear() >= 1 && date.getYear() <= 9999 ? Optional.of(date) : Optional.empty();
        } catch (DateTimeParseException notADate) {
            return Optional.empty();
        }
    }

    public static String inRussian(LocalDate date) {
        return RUSSIAN.format(date);
    }

    /** The fault of something that {@link #parse} does not take. */
    public static Fault notADate(String id, String given) {
        return new Fault(
                id,
                Codes.WRONG_TYPE,
                Text.of(
                        "Указано %s, а допускается существующая дата в виде ГГГГ-ММ-ДД.",
                        "%s was given, but it takes an existing date as YYYY-MM-DD.", Text.quoted(given)));
    }
}
