package org.esgrating.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Pattern;
import org.esgrating.scoring.Dates;
import org.esgrating.scoring.Decimals;
import org.esgrating.scoring.Plurals;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Value;
import org.esgrating.scoring.rule.TraceInput;
import org.esgrating.scoring.scorecard.Scale;

/** Numbers and dates as a report prints them. */
public final class Figures {

    static final int PLACES = Scale.READ_PLACES;

    private static final DateTimeFormatter ENGLISH = DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.UK);

    private static final Pattern LONG_WHOLE = Pattern.compile("^−?\\d{5,}");

    private Figures() {}

    public static Text date(LocalDate date) {
        return new Text(Dates.inRussian(date), ENGLISH.format(date));
    }

    /** An answer in words, with its unit if it is a number. */
    static Text answer(TraceInput input) {
        if (!(input.value() instanceof Value.Decimal decimal)) {
            return input.describe();
        }
        Text plain = number(decimal.number());
        Text value = new Text(grouped(plain.ru()), grouped(plain.en()));
        Text unit = input.input().unit();
        return unit == null
                ? value
                : new Text(
                        value.ru() + " " + Plurals.unit(unit.ru(), value.ru()),
                        value.en() + " " + Plurals.unit(unit.en(), value.en()));
    }

    /** Sets the thousands apart with spaces, where there are more than four digits. */
    private static String grouped(String number) {
        return LONG_WHOLE
                .matcher(number)
                .replaceFirst(whole -> whole.group().replaceAll("(?<=\\d)(?=(\\d{3})+$)", "\u00a0"));
    }

    static Text number(Rational number) {
        return number(number.rounded(PLACES, RoundingMode.HALF_UP));
    }

    static Text number(BigDecimal number) {
        Text plain = Decimals.text(Decimals.trimmed(number));
        return new Text(plain.ru().replace('-', '−'), plain.en().replace('-', '−'));
    }
}
