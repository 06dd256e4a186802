package org.esgrating.scoring;

import java.util.Map;
import java.util.regex.Pattern;

/**
 * Makes a word agree with a number. In a pattern, braces hold the forms of a word for the last {@code %s} before them:
 * those for 1, 2 and 5 in Russian, as in <code>%s {балл|балла|баллов}</code>, and for 1 and 2 in English.
 * After «не более» or «до» the Russian forms are genitive: <code>{балла|баллов|баллов}</code>.
 */
public final class Plurals {

    private static final Pattern FORMS = Pattern.compile("\\{[^{}|%]*(?:\\|[^{}|%]*){1,2}}");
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

    /**
     * Fills each {@code %s} or {@code %2$s} and picks each word's form. Braces in the arguments stay as they are. It is
     * written out because {@code String.format} took a seventh of the time of a traced score.
     */
    public static String fill(String pattern, Object... arguments) {
        StringBuilder filled = new StringBuilder(pattern.length() + 16 * arguments.length);
        String last = null;
        int next = 0;
        int copied = 0;
        for (int at = 0; at < pattern.length(); at++) {
            char sign = pattern.charAt(at);
            int end;
            String put;
            if (sign == '%' && pattern.startsWith("%", at + 1)) {
                end = at + 1;
                put = "%";
            } else if (sign == '%') {
                boolean numbered = pattern.startsWith("$s", at + 2);
                if (!numbered && !pattern.startsWith("s", at + 1)) {
                    throw new IllegalArgumentException("A pattern takes only %s, %1$s and %%: " + pattern);
                }
                end = at + (numbered ? 3 : 1);
                last = String.valueOf(arguments[numbered ? pattern.charAt(at + 1) - '1' : next++]);
                put = last;
            } else if (sign == '{'
                    && last != null
                    && FORMS.matcher(pattern).region(at, pattern.length()).lookingAt()) {
                end = pattern.indexOf('}', at);
                put = form(pattern.substring(at + 1, end), last);
            } else {
                continue;
            }
            filled.append(pattern, copied, at).append(put);
            copied = end + 1;
            at = end;
        }
        return filled.append(pattern, copied, pattern.length()).toString();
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
