package org.esgrating.table.read;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** Streams an OpenDocument spreadsheet. Its runs of repeated empty rows and cells are counted, never made. */
final class OdsBook {
    private static final int MOST_STYLES = 10_000;
    private static final int LONGEST_STYLE_NAME = 200;
    private static final Pattern RAISED = Pattern.compile("super|[1-9]");
    private static final Pattern PADDED = Pattern.compile("0\\d{1,19}");
    private static final CellFormat PER_CENT = new CellFormat("0%");

    private final XmlPart xml;
    private final SpooledBook into;
    private final Set<String> hiddenStyles = new HashSet<>();
    private final Set<String> raisedStyles = new HashSet<>();
    private int number;

    private OdsBook(XmlPart xml, SpooledBook into) {
        this.xml = xml;
        this.into = into;
    }

    static void read(Archive archive, SpooledBook into) throws IOException, XMLStreamException {
        archive.read("META-INF/manifest.xml", false, xml -> {
            while (xml.nextIn(0)) {
                if (xml.name().equals("encryption-data")) {
                    throw FileRefusals.password();
                }
            }
        });
        archive.read("content.xml", false, xml -> new OdsBook(xml, into).readContent());
    }

    private void readContent() throws XMLStreamException {
        boolean spreadsheet = false;
        String style = "";
        while (xml.nextIn(0)) {
            switch (xml.name()) {
                case "style" -> style = xml.attribute("name");
                case "table-properties" ->
                    note(hiddenStyles, style, xml.attribute("display").equals("false"));
                case "text-properties" ->
                    note(
                            raisedStyles,
                            style,
                            RAISED.matcher(xml.attribute("text-position")).lookingAt());
                case "spreadsheet" -> spreadsheet = true;
                case "table" -> {
                    if (spreadsheet && xml.depth() == 4 && !hiddenStyles.contains(xml.attribute("style-name"))) {
                        number = 1;
                        readRows(into.sheet(xml.attribute("name"), DateText.EPOCH_1900), 0);
                    }
                }
                default -> {}
            }
        }
        if (!spreadsheet) {
            throw FileRefusals.otherFormat(
                    "документ OpenDocument, но не таблица", "an OpenDocument file, but not a spreadsheet");
        }
    }

    private static void note(Set<String> styles, String style, boolean belongs) {
        if (belongs && styles.size() < MOST_STYLES && style.length() <= LONGEST_STYLE_NAME) {
            styles.add(style);
        }
    }

    private void readRows(SpooledBook.SheetRows rows, int level) throws XMLStreamException {
        for (int own = xml.depth(); xml.nextIn(own); ) {
            switch (xml.name()) {
                case "table-row-group" -> readRows(rows, level + 1);
                case "table-row" -> readRow(rows, level);
                case "shapes" -> xml.skip();
                default -> {}
            }
        }
    }

    private void readRow(SpooledBook.SheetRows rows, int level) throws XMLStreamException {
        int times = count("number-rows-repeated", TableLimits.SPREADSHEET_ROWS);
        int column = 0;
        for (int own = xml.depth(); xml.nextIn(own); ) {
            int across = count("number-columns-repeated", TableLimits.SPREADSHEET_COLUMNS);
            int down = count("number-rows-spanned", TableLimits.SPREADSHEET_ROWS);
            int wide = count("number-columns-spanned", TableLimits.SPREADSHEET_COLUMNS);
            if (down > 1 || wide > 1) {
                rows.merge(new MergedRange(number, number + down - 1, column, column + wide - 1));
            }
            Cell cell = cell(column);
            for (int i = 0; !cell.isEmpty() && i < Math.min(across, TableLimits.COLUMNS + 1); i++) {
                rows.add(new Cell(column + i, cell.kind(), cell.text(), cell.number(), cell.origin()));
            }
            column = Math.min(column + across, TableLimits.SPREADSHEET_COLUMNS);
        }
        rows.endRow(number, level, times);
        number = Math.min(number + times, TableLimits.SPREADSHEET_ROWS + 1);
    }

    private int count(String attribute, int most) {
        return Math.max(1, Math.min(most, xml.number(attribute, 1)));
    }

    private Cell cell(int column) throws XMLStreamException {
        String type = xml.attribute("value-type");
        String formula = xml.attribute("formula");
        String saved = xml.attribute(
                switch (type) {
                    case "date", "boolean", "string" -> type + "-value";
                    default -> "value";
                });
        StringBuilder text = new StringBuilder();
        for (int own = xml.depth(); xml.nextIn(own); ) {
            if (xml.name().equals("p")) {
                append(text.append('\n'));
            } else {
                // Comments and drawings are no part of the value.
                xml.skip();
            }
        }
        String shown = text.toString().strip();
        Cell cell = switch (type) {
            case "float", "currency" -> figure(column, XlsxSheet.number(saved), shown);
            case "percentage" -> PER_CENT.cell(column, XlsxSheet.number(saved), DateText.EPOCH_1900);
            case "date" -> XlsxSheet.day(column, saved);
            case "error" -> Cell.error(column, shown);
            case "boolean" -> Cell.of(column, saved);
            default ->
                type.isEmpty() && text.isEmpty() && !formula.isEmpty()
                        ? Cell.uncalculated(column, formula.substring(formula.indexOf('=') + 1))
                        : Cell.of(column, shown.isEmpty() ? saved : shown);
        };
        return formula.isEmpty() ? cell : cell.from(Formulas.origin(formula, column));
    }

    /** A cell also has the text that its format shows, which may be a mark for no data or a code with its zeros. */
    private static Cell figure(int column, BigDecimal number, String shown) {
        if (!shown.isEmpty() && Spelling.meansNoData(shown) && !CellFormat.showsZero(number, shown)) {
            return Cell.of(column, shown);
        }
        CellFormat format =
                PADDED.matcher(shown).matches() ? new CellFormat("0".repeat(shown.length())) : CellFormat.GENERAL;
        return format.cell(column, number, DateText.EPOCH_1900);
    }

    private void append(StringBuilder text) throws XMLStreamException {
        xml.appendText(text, () -> {
            if (Set.of("s", "tab", "line-break").contains(xml.name())) {
                text.append(xml.name().equals("line-break") ? '\n' : ' ');
            } else if (raisedStyles.contains(xml.attribute("style-name"))) {
                text.append(Footnotes.raised(xml.text()));
            }
        });
    }
}
