package org.esgrating.web.pages.shell;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.esgrating.report.Figures;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Dates;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;

/** Numbers and dates as people type them. */
public final class InputParser {

    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(?:(?:\\d{1,40}|\\d{1,3}(?: \\d{3}){1,12})(?:[.,]\\d{0,40})?|[.,]\\d{1,40})");
    private static final Pattern THOUSANDS_OR_FRACTION = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern DOTTED_DATE = Pattern.compile("(\\d{1,2})\\.(\\d{1,2})\\.(\\d{4})");

    private InputParser() {}

    /**
     * A number with a decimal comma or point, and perhaps spaces between its thousands.
     *
     * @throws Refusal if it is not one, or is "1,200" in English, where that could be either of two numbers
     */
    public static BigDecimal number(String id, String typed, Language language) {
        String text = typed.replaceAll("\\h", " ").strip().replace('−', '-').replace('–', '-');
        if (!NUMBER.matcher(text).matches()) {
            throw refusal(
                    id,
                    Text.of(
                            "Указано %s, а нужно число, например 1 200,5.",
                            "%s was given, but it takes a number, such as 1200.5.", Text.quoted(typed)));
        }
        if (language == Language.EN && THOUSANDS_OR_FRACTION.matcher(text).matches()) {
            throw refusal(
                    id,
                    Text.of(
                            "%s можно прочесть двояко. Напишите %s или %s.",
                            "%s can be read in two ways. Write %s or %s.",
                            Text.quoted(typed),
                            text.replace(",", ""),
                            text.replace(',', '.')));
        }
        return new BigDecimal(text.replace(" ", "").replace(',', '.'));
    }

    /**
     * A date as 31.12.2026 or 2026-12-31.
     *
     * @throws Refusal if it is neither, or does not exist
     */
    public static LocalDate date(String id, String typed) {
        Matcher dotted = DOTTED_DATE.matcher(typed.strip());
        String iso = dotted.matches()
                ? dotted.group(3) + "-" + twoDigits(dotted.group(2)) + "-" + twoDigits(dotted.group(1))
                : typed.strip();
        return Dates.parse(iso)
                .orElseThrow(() -> refusal(
                        id,
                        Text.of(
                                "Указано %s, а нужна существующая дата в виде ДД.ММ.ГГГГ.",
                                "%s was given, but it takes an existing date as YYYY-MM-DD or DD.MM.YYYY.",
                                Text.quoted(typed))));
    }

    /** What a field shows for a date. */
    public static String of(LocalDate date, Language language) {
        return language == Language.RU ? Figures.date(date).ru() : date.toString();
    }

    private static String twoDigits(String number) {
        return number.length() == 1 ? "0" + number : number;
    }

    private static Refusal refusal(String id, Text message) {
        return new Refusal(Refusal.Kind.INVALID, id, Codes.WRONG_TYPE, message);
    }
}
