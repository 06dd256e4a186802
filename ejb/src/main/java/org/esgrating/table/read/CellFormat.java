package org.esgrating.table.read;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.esgrating.scoring.Decimals;

/** A workbook's number format, as far as it changes what a number means. */
final class CellFormat {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^\\]]*\\]|(?i:general)");
    private static final Pattern DATE_PARTS = Pattern.compile("(?i)[dmyhs]");
    private static final Pattern ZEROS = Pattern.compile("0{2,20}");
    // A section such as [=999999999]"...", by which statisticians show a code as a mark.
    private static final Pattern STAND_IN = Pattern.compile(
            "(?:^|;)(?:\\[\\p{L}+\\])?\\[(=|[<>]=?)(-?\\d{1,20}(?:\\.\\d{1,20})?)\\]((?:\"[^\"]*\"|\\\\.|[-…. ]){1,40})(?=;|$)");
    private static final int LONGEST = 255;
    private static final int LAST_SERIAL = 2_958_465;

    static final CellFormat GENERAL = new CellFormat("");

    private record StandIn(String relation, BigDecimal bound, String shown) {
        boolean covers(BigDecimal number) {
            return relation.indexOf("<=>".charAt(number.subtract(bound).signum() + 1)) >= 0;
        }
    }

    private final Cell.Kind kind;
    private final int leastDigits;
    private final List<StandIn> standIns;

    CellFormat(String written) {
        String code = written.length() > LONGEST ? "" : written;
        String bare = LITERALS.matcher(code).replaceAll("");
        this.kind = bare.contains("%")
                ? Cell.Kind.PER_CENT
                : DATE_PARTS.matcher(bare).find() ? Cell.Kind.DATE : Cell.Kind.NUMBER;
        this.leastDigits = ZEROS.matcher(code).matches() ? code.length() : 0;
        this.standIns = STAND_IN.matcher(code)
                .results()
                .map(section -> new StandIn(
                        section.group(1),
                        new BigDecimal(section.group(2)),
                        section.group(3).replaceAll("[\"\\\\]", "")))
                .toList();
    }

    /** Whether a number that is shown as this text still means itself: accountants show a zero as a dash, or not at all. */
    static boolean showsZero(BigDecimal number, String shown) {
        return number.signum() == 0 && Set.of("", "-", "0").contains(Spelling.fold(shown));
    }

    Cell cell(int column, BigDecimal stored, LocalDate epoch) {
        BigDecimal rounded = stored.round(NumberText.SPREADSHEET_PRECISION);
        if (!Decimals.isReasonable(rounded)) {
            return Cell.of(column, rounded.toString());
        }
        BigDecimal number = Decimals.trimmed(rounded);
        for (StandIn standIn : standIns) {
            if (standIn.covers(number) && !showsZero(number, standIn.shown)) {
                return Cell.of(column, standIn.shown);
            }
        }
        if (kind == Cell.Kind.PER_CENT) {
            BigDecimal perCent = Decimals.trimmed(number.movePointRight(2));
            return new Cell(column, kind, perCent.toPlainString() + "%", perCent);
        }
        if (kind == Cell.Kind.DATE && number.signum() >= 0 && number.doubleValue() <= LAST_SERIAL) {
            return new Cell(column, kind, epoch.plusDays(number.longValue()).toString(), null);
        }
        String text = number.toPlainString();
        if (number.scale() == 0 && number.signum() >= 0 && text.length() < leastDigits) {
            text = "0".repeat(leastDigits - text.length()) + text;
        }
        return new Cell(column, Cell.Kind.NUMBER, text, number);
    }
}
