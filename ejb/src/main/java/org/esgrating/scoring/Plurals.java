package org.esgrating.scoring;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes a word agree with a number. In a pattern, braces hold the forms of a word for the last {@code %s} before them:
 * those for 1, 2 and 5 in Russian, as in <code>%s {балл|балла|баллов}</code>, and for 1 and 2 in English.
 * After «не более» or «до» the Russian forms are genitive: <code>{балла|баллов|баллов}</code>.
 */
public final class Plurals {

    private static final Pattern PLACE_OR_FORMS =
            Pattern.compile("%%|%(?:(\\d)\\$)?s|\\{([^{}|%]*(?:\\|[^{}|%]*){1,2})}");
    private static final Pattern FRACTION = Pattern.compile("\\d[.,]\\d");

    // Definitions name a unit as a column's heading would, and a released one cannot be reworded.
    private static final Map<String, String> UNITS = Map.ofEntries(
            Map.entry("баллы", "балл|балла|баллов"),
            Map.entry("баллов", "балл|балла|баллов"),
            Map.entry("балл.", "балл|балла|баллов"),
            Map.entry("ступеней", "ступень|ступени|ступеней"),
            Map.entry("ступ.", "ступень|ступени|ступеней"),
            Map.entry("лет", "год|года|лет"),
            Map.entry("раз", "раз|раза|раз"),
            Map.entry("points", "point|points"),
            Map.entry("grades", "grade|grades"),
            Map.entry("years", "year|years"),
            Map.entry("times", "time|times"),
            Map.entry("tonnes", "tonne|tonnes"),
            Map.entry("people", "person|people"));

    private Plurals() {}

    /** Fills each {@code %s} and picks each word's form. Braces in the arguments stay as they are. */
    @SuppressWarnings("AnnotateFormatMethod") // Its patterns come from bundles, and are not constants.
    public static String fill(String pattern, Object... arguments) {
        if (pattern.indexOf('|') < 0) {
            return pattern.formatted(arguments);
        }
        StringBuilder agreed = new StringBuilder();
        Matcher found = PLACE_OR_FORMS.matcher(pattern);
        int next = 0;
        int last = -1;
        while (found.find()) {
            if (found.group(2) != null && last >= 0) {
                found.appendReplacement(
                        agreed, Matcher.quoteReplacement(form(found.group(2), String.valueOf(arguments[last]))));
            } else if (found.group().endsWith("s")) {
                last = found.group(1) == null ? next++ : Integer.parseInt(found.group(1)) - 1;
            }
        }
        return found.appendTail(agreed).toString().formatted(arguments);
    }

    /** A question's unit as it reads after a number that is written so. */
    public static String unit(String unit, String number) {
        String forms = UNITS.get(unit);
        return forms == null ? unit : form(forms, number);
    }

    private static String form(String forms, String number) {
        String[] each = forms.split("\\|", -1);
        String digits = number.replaceAll("\\D", "");
        if (FRACTION.matcher(number).find()) {
            return each[1];
        }
        if (each.length == 2 || digits.isEmpty()) {
            return each[digits.equals("1") ? 0 : each.length - 1];
        }
        int lastTwo = Integer.parseInt(digits.substring(Math.max(0, digits.length() - 2)));
        int ones = lastTwo % 10;
        if (lastTwo / 10 == 1 || ones == 0 || ones > 4) {
            return each[2];
        }
        return each[ones == 1 ? 0 : 1];
    }
}
