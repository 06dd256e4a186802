package org.esgrating.table.read;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a formula's text tells about its row. No formula is ever calculated. */
final class Formulas {
    private static final int LONGEST = 8192;
    private static final Pattern REFERENCE = Pattern.compile("(?<![A-Za-z])([A-Z]{1,3})\\$?(\\d{1,7})(?![\\d(])");
    private static final Pattern GATHERS = Pattern.compile("(?i)\\b(SUM|SUBTOTAL|AVERAGE)\\(");
    private static final Pattern ONLY_ADDS = Pattern.compile("(of:=)?[A-Z\\d$+\\[\\]. ]*");

    private Formulas() {}

    /** Whether it gathers rows of its own column and nothing else, as SUM(B2:B9) and B4+B9 do in column B. */
    static Cell.Origin origin(String formula, int column) {
        if (formula.length() > LONGEST || formula.contains("!")) {
            return Cell.Origin.OWN;
        }
        int references = 0;
        for (Matcher found = REFERENCE.matcher(formula); found.find(); references++) {
            if (Cell.columnOf(found.group(1)) != column) {
                return Cell.Origin.OWN;
            }
        }
        boolean gathers = (references > 0 && GATHERS.matcher(formula).find())
                || (references > 1 && ONLY_ADDS.matcher(formula).matches());
        return gathers ? Cell.Origin.SUM : Cell.Origin.OWN;
    }
}
