package org.esgrating.table.read;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The marks that point from a cell to a note below its table. */
final class Footnotes {
    private static final String PLAIN = "0123456789()";
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾";
    private static final Pattern AT_END = Pattern.compile(
            "((?<=[\\p{L}\\d.»\"%)]) ?(\\*{1,3}|⁽?[⁰¹²³⁴-⁹][⁰¹²³⁴-⁹,;]{0,5}[⁾)]?)|(?<=[\\p{L}.»\"%)]) ?\\d([,;]\\d)?\\))$");

    private Footnotes() {}

    /** A run of raised text in characters that stay raised, so that 1500 with a footnote 2 is not 15002. */
    static String raised(String run) {
        char[] chars = run.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            int place = PLAIN.indexOf(chars[i]);
            chars[i] = place < 0 ? chars[i] : RAISED.charAt(place);
        }
        return new String(chars);
    }

    /** A heading or a name without a mark at its end. A digit in brackets that open earlier is no mark. */
    static String without(String text) {
        Matcher mark = AT_END.matcher(text);
        if (!mark.find()) {
            return text;
        }
        String rest = text.substring(0, mark.start());
        return text.endsWith(")") && rest.lastIndexOf('(') > rest.lastIndexOf(')') ? text : rest;
    }
}
