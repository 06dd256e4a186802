package org.esgrating.scoring;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.StringJoiner;

/** Something that a user reads, in both languages. */
public record Text(String ru, String en) {

    /** Text that needs no translation, such as an id. */
    public static Text same(String both) {
        return new Text(both, both);
    }

    /**
     * Fills each {@code %s} of both patterns. A {@link Text}, a {@link Rational} or a date takes each language's own
     * form, and {@link Plurals} makes words agree with numbers.
     */
    public static Text of(String ru, String en, Object... arguments) {
        return new Text(fill(ru, Language.RU, arguments), fill(en, Language.EN, arguments));
    }

    public static Text join(Text separator, Collection<Text> parts) {
        StringJoiner ru = new StringJoiner(separator.ru);
        StringJoiner en = new StringJoiner(separator.en);
        for (Text part : parts) {
            ru.add(part.ru);
            en.add(part.en);
        }
        return new Text(ru.toString(), en.toString());
    }

    /** A user's own words in quotation marks, made short and printable. */
    public static Text quoted(String given) {
        String shown = UserText.excerpt(given);
        return new Text("«" + shown + "»", "\"" + shown + "\"");
    }

    public String in(Language language) {
        return language == Language.RU ? ru : en;
    }

    public Text then(Text next) {
        return new Text(ru + next.ru, en + next.en);
    }

    private static String fill(String pattern, Language language, Object... arguments) {
        if (arguments.length == 0) {
            return pattern;
        }
        Object[] shown = new Object[arguments.length];
        Arrays.setAll(shown, i -> shown(arguments[i], language));
        return Plurals.fill(pattern, shown);
    }

    private static Object shown(Object argument, Language language) {
        if (argument instanceof Rational number) {
            return number.text().in(language);
        }
        if (argument instanceof LocalDate date && language == Language.RU) {
            return Dates.inRussian(date);
        }
        return argument instanceof Text text ? text.in(language) : argument;
    }
}
