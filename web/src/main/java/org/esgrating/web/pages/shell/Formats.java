package org.esgrating.web.pages.shell;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.NumberFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.esgrating.report.Figures;
import org.esgrating.scoring.Decimals;
import org.esgrating.scoring.Plurals;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.Scale;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** Texts, numbers and dates in the visitor's language. Null shows as a dash, or as nothing if it is a text. */
@Named
@RequestScoped
public class Formats {

    private static final String NOTHING = "—";
    private static final int PLACES = Scale.READ_PLACES;
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT);
    private static final DateTimeFormatter OFFSET = DateTimeFormatter.ofPattern("O", Locale.ROOT);

    @Inject
    Visitor visitor;

    @Inject
    BusinessClock clock;

    public String text(@Nullable Text text) {
        return text == null ? "" : text.in(visitor.getLanguage());
    }

    /** A {@link Rational} to three places, or any other number with all its digits. */
    public String number(@Nullable Object number) {
        if (number == null) {
            return NOTHING;
        }
        return format(Decimals.trimmed(
                number instanceof Rational exact
                        ? exact.rounded(PLACES, RoundingMode.HALF_UP)
                        : new BigDecimal(number.toString())));
    }

    /** With exactly so many places, for a column. Never a score: rounding could carry it into another grade. */
    public String fixed(@Nullable Object number, int places) {
        if (number == null) {
            return NOTHING;
        }
        Rational exact =
                number instanceof Rational rational ? rational : Rational.of(new BigDecimal(number.toString()));
        return format(exact.rounded(places, RoundingMode.HALF_UP));
    }

    /** As {@link #fixed}, with a score's places, for a part of a score. */
    public String points(@Nullable Object number) {
        return fixed(number, PLACES);
    }

    /** With the places that it has, trailing zeros included. */
    public String asGiven(@Nullable BigDecimal number) {
        return number == null ? NOTHING : format(number);
    }

    /** A score to three places, never rounded into another grade. */
    public String score(@Nullable Rational score, Edition edition) {
        return score == null ? NOTHING : number(edition.scale().shown(score, PLACES));
    }

    /** The same for a score that was stored or ranked, with its trailing zeros, as in a column. */
    public String scoreUnder(@Nullable BigDecimal score, About methodology) {
        if (score == null) {
            return NOTHING;
        }
        Scale scale = new Scale(methodology.grades(), methodology.name(), List.of());
        return scale.scored().isEmpty() ? fixed(score, PLACES) : format(scale.shown(Rational.of(score), PLACES));
    }

    public String date(@Nullable LocalDate date) {
        return date == null ? NOTHING : text(Figures.date(date));
    }

    /** In the installation's zone, in which its days end too. */
    public String instant(@Nullable Instant instant) {
        return instant == null ? NOTHING : text(time(instant.atZone(clock.zone())));
    }

    static Text time(ZonedDateTime time) {
        Text zone = time.getZone().getId().equals("Europe/Moscow")
                ? new Text("МСК", "MSK")
                : Text.same(OFFSET.format(time).replace("GMT", "UTC"));
        return Text.of("%s, %s %s", "%s, %s %s", Figures.date(time.toLocalDate()), TIME.format(time), zone);
    }

    /** A unit in the form that goes after the number. */
    public String unit(@Nullable Text unit, String number) {
        return Plurals.unit(text(unit), number);
    }

    /** A message with its {@code %s} filled, and its words made to agree by {@link Plurals}. */
    public String fill(String pattern, String value) {
        return Plurals.fill(pattern, value);
    }

    public String fill(String pattern, String first, String second) {
        return Plurals.fill(pattern, first, second);
    }

    private String format(BigDecimal number) {
        NumberFormat format = NumberFormat.getNumberInstance(visitor.getLocale());
        format.setMinimumFractionDigits(number.scale());
        format.setMaximumFractionDigits(number.scale());
        return format.format(number).replace('-', '−');
    }
}
