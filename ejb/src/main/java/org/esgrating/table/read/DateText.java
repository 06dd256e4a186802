package org.esgrating.table.read;

import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Dates;

/** A date as people type it, or as a spreadsheet counts it. */
final class DateText {
    /** Two days before day 1, since Excel counts a 29 February 1900. */
    static final LocalDate EPOCH_1900 = LocalDate.of(1899, 12, 30);

    static final LocalDate EPOCH_1904 = LocalDate.of(1904, 1, 1);

    private static final String TIME = "(?:[T ]\\d{1,2}:\\d{2}(?::\\d{2}(?:\\.\\d{1,9})?)?)?";
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})([-./])(\\d{1,2})\\2(\\d{1,2})" + TIME);
    private static final Pattern YEAR_LAST =
            Pattern.compile("(\\d{1,2})([-./])(\\d{1,2})\\2(\\d{4})(?: ?г\\.?)?" + TIME);
    // Five digits span 1927 to 2173, and cannot be a year alone.
    private static final Pattern SERIAL = Pattern.compile("([1-9]\\d{4})(?:[.,]\\d+)?");
    private static final int MONTHS = 12;

    private DateText() {}

    static LocalDate parse(String text, LocalDate epoch) {
        Matcher iso = YEAR_FIRST.matcher(text);
        if (iso.matches()) {
            return date(part(iso, 1), part(iso, 3), part(iso, 4));
        }
        Matcher written = YEAR_LAST.matcher(text);
        if (written.matches()) {
            return yearLast(
                    part(written, 1),
                    part(written, 3),
                    part(written, 4),
                    written.group(2).equals("."));
        }
        Matcher serial = SERIAL.matcher(text);
        if (serial.matches()) {
            return epoch.plusDays(part(serial, 1));
        }
        throw notADate();
    }

    private static LocalDate yearLast(int first, int second, int year, boolean dotted) {
        if (dotted || first > MONTHS || first == second) {
            return date(year, second, first);
        }
        if (second > MONTHS) {
            return date(year, first, second);
        }
        throw new BadCell(
                TableCodes.AMBIGUOUS_DATE,
                "Неясно, что стоит первым: день или месяц. Напишите дату как 15.03.2025 или 2025-03-15.",
                "It is unclear whether the day or the month comes first. Write the date as 2025-03-15 or 15.03.2025.");
    }

    private static LocalDate date(int year, int month, int day) {
        return Dates.parse(String.format(Locale.ROOT, "%04d-%02d-%02d", year, month, day))
                .orElseThrow(DateText::notADate);
    }

    private static int part(Matcher matched, int group) {
        return Integer.parseInt(matched.group(group));
    }

    private static BadCell notADate() {
        return new BadCell(
                Codes.WRONG_TYPE,
                "Здесь нужна существующая дата с годом из четырёх цифр, например 15.03.2025 или 2025-03-15.",
                "An existing date with a four-digit year is needed here, such as 2025-03-15 or 15.03.2025.");
    }
}
