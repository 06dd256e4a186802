package org.esgrating.table.read;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Streams one sheet of an .xlsx. A formula is read by its saved value. */
final class XlsxSheet {
    private static final int LONGEST_NUMBER = 400;
    private static final int MOST_SHARED_SUMS = 100_000;
    private static final Pattern ISO_DAY = Pattern.compile("\\d{4}-\\d{2}-\\d{2}");

    private final XlsxBook book;
    private final XmlPart xml;
    private final SpooledBook.SheetRows rows;

    /** A formula that was filled across has its text only in the first cell. */
    private final Set<Integer> sharedSums = new HashSet<>();

    XlsxSheet(XlsxBook book, XmlPart xml, SpooledBook.SheetRows rows) {
        this.book = book;
        this.xml = xml;
        this.rows = rows;
    }

    void read() throws XMLStreamException {
        int number = 0;
        while (xml.nextIn(0)) {
            if (xml.name().equals("row") && xml.depth() == 3) {
                number = Math.max(number + 1, xml.number("r", 0));
                readRow(number);
            } else if (xml.name().equals("mergeCell")) {
                rows.merge(MergedRange.of(xml.attribute("ref")));
            }
        }
    }

    private void readRow(int number) throws XMLStreamException {
        int level = xml.number("outlineLevel", 0);
        int column = -1;
        for (int own = xml.depth(); xml.nextIn(own); ) {
            if (xml.name().equals("c")) {
                String address = xml.attribute("r");
                column = address.isEmpty() ? column + 1 : Math.max(0, Cell.columnOf(address));
                if (column >= TableLimits.SPREADSHEET_COLUMNS) {
                    throw FileRefusals.tooManyColumns();
                }
                rows.add(cell(column));
            }
        }
        rows.endRow(number, level, 1);
    }

    private Cell cell(int column) throws XMLStreamException {
        String type = xml.attribute("t");
        int style = xml.number("s", 0);
        String saved = null;
        String formula = null;
        Cell.Origin origin = Cell.Origin.OWN;
        for (int own = xml.depth(); xml.nextIn(own); ) {
            switch (xml.name()) {
                case "v" -> saved = xml.text();
                case "is" -> saved = XlsxBook.richText(xml);
                case "f" -> {
                    int shared = xml.number("si", -1);
                    formula = xml.text();
                    origin = origin(formula, shared, column);
                }
                default -> {}
            }
        }
        if (formula != null && isUncalculated(type, saved)) {
            return Cell.uncalculated(column, formula).from(origin);
        }
        return value(column, type, Objects.requireNonNullElse(saved, ""), style).from(origin);
    }

    private Cell.Origin origin(String formula, int shared, int column) {
        Cell.Origin origin = Formulas.origin(formula, column);
        if (shared >= 0 && origin == Cell.Origin.SUM && sharedSums.size() < MOST_SHARED_SUMS) {
            sharedSums.add(shared);
        }
        return sharedSums.contains(shared) ? Cell.Origin.SUM : origin;
    }

    /** A program that does not calculate saves no value, or a zero in its place. */
    private boolean isUncalculated(String type, @Nullable String saved) {
        return saved == null
                || (saved.isEmpty() && !type.equals("str") && !type.equals("inlineStr"))
                || (book.awaitsCalculation() && (saved.equals("0") || saved.equals("0.0")));
    }

    private Cell value(int column, String type, String saved, int style) {
        if (saved.isEmpty() && !type.equals("e")) {
            return Cell.empty(column);
        }
        return switch (type) {
            case "s" -> Cell.of(column, book.sharedText(Integer.parseInt(saved.strip())));
            case "inlineStr" -> Cell.of(column, saved);
            case "str" -> Cell.of(column, XmlEscapes.unescaped(saved));
            case "b" -> Cell.of(column, String.valueOf(saved.equals("1") || saved.equals("true")));
            case "e" -> Cell.error(column, saved);
            case "d" -> day(column, saved);
            default -> book.number(column, number(saved), style);
        };
    }

    static Cell day(int column, String iso) {
        Matcher day = ISO_DAY.matcher(iso);
        return day.lookingAt() ? new Cell(column, Cell.Kind.DATE, day.group(), null) : Cell.of(column, iso);
    }

    static BigDecimal number(String saved) {
        if (saved.length() > LONGEST_NUMBER) {
            throw FileRefusals.damagedWorkbook();
        }
        return new BigDecimal(saved.strip());
    }
}
