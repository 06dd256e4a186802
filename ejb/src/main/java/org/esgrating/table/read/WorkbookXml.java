package org.esgrating.table.read;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.InputStream;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks the XML of a workbook's parts, keeping nothing, to refuse what would exhaust the reader's memory or time. */
final class WorkbookXml {
    private static final int MOST_SHARED_TEXTS = 2_000_000;
    private static final int DEEPEST = 100;
    // The reader holds every cell against every array formula.
    private static final long MOST_ARRAY_LOOKUPS = 500_000_000L;
    // The reader makes every row as wide as the widest before it, formatted empty cells included.
    private static final long MOST_GRID_CELLS = 500_000_000L;
    private static final int MOST_SHARED_FORMULAS = 500_000;
    private static final int SPREADSHEET_COLUMNS = 16_384;
    private static final int ROW_MEGABYTES = 2;

    private final UnpackedSize size;
    private long rowStart;
    private int column;
    private int widest;
    private long gridCells;
    private long sharedFormulas;
    private boolean inSheet;
    private boolean inRows;
    private boolean styled;
    private boolean uncalculated;
    private long sharedTexts;
    private long lastSharedText = -1;
    private long cells;
    private long arrayFormulas;
    private String cellType = "n";
    private boolean awaitsValue;

    WorkbookXml(UnpackedSize size) {
        this.size = size;
    }

    boolean hasStyles() {
        return styled;
    }

    /** Whether some formula was saved with no value, as programs that do not calculate save them. */
    boolean hasUncalculatedFormulas() {
        return uncalculated;
    }

    /** How many shared texts and formulas the reader will hold. */
    long sharedItems() {
        return sharedTexts + sharedFormulas;
    }

    /** Whether a cell points past the last shared text. */
    boolean lacksTexts() {
        return lastSharedText >= sharedTexts;
    }

    void read(String name, InputStream in) throws XMLStreamException {
        inSheet = false;
        inRows = false;
        widest = 0;
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(size.counting(in));
            int depth = 0;
            while (xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    start(xml, depth);
                }
                depth += xml.isStartElement() ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
                if (event == XMLStreamConstants.END_ELEMENT
                        && xml.getLocalName().equals("c")) {
                    uncalculated |= awaitsValue;
                }
            }
        } catch (XMLStreamException notXml) {
            // Pictures and printer settings are parts too.
            if (name.endsWith(".xml") || name.endsWith(".rels")) {
                throw notXml;
            }
        }
    }

    private void start(XMLStreamReader xml, int depth) throws XMLStreamException {
        size.atTag();
        if (depth > DEEPEST) {
            throw FileRefusals.damagedWorkbook();
        }
        switch (xml.getLocalName()) {
            case "worksheet", "pivotCacheRecords", "calcChain" -> {
                if (depth == 0) {
                    inSheet = true;
                    size.streamed();
                }
            }
            case "styleSheet" -> styled = true;
            case "si" -> {
                if (++sharedTexts > MOST_SHARED_TEXTS) {
                    throw FileRefusals.overLimit(
                            "число разных текстов", "the number of different texts", MOST_SHARED_TEXTS);
                }
            }
            case "c" -> {
                if (inRows) {
                    startCell(xml);
                }
            }
            case "row" -> startRow(depth);
            case "f" -> startFormula(xml);
            case "v" -> {
                if (inSheet && (awaitsValue || cellType.equals("s"))) {
                    value(xml.getElementText());
                }
            }
            default -> {}
        }
    }

    private void startCell(XMLStreamReader xml) {
        cellType = Objects.requireNonNullElse(xml.getAttributeValue(null, "t"), "n");
        awaitsValue = false;
        String address = xml.getAttributeValue(null, "r");
        column = address == null ? column + 1 : columnOf(address);
        widest = Math.max(widest, column);
        if (column > SPREADSHEET_COLUMNS) {
            throw FileRefusals.tooManyColumns();
        }
        if (size.bytes() - rowStart > (long) ROW_MEGABYTES * TableLimits.MEGABYTE) {
            throw FileRefusals.overLimit("объём одной строки в МБ", "the size of one row in MB", ROW_MEGABYTES);
        }
        if (++cells * arrayFormulas > MOST_ARRAY_LOOKUPS) {
            throw FileRefusals.overLimit(
                    "число формул массива", "the number of array formulas", MOST_ARRAY_LOOKUPS / cells);
        }
    }

    private void startRow(int depth) {
        inRows = true;
        column = 0;
        // A row inside a row must not start the count again.
        rowStart = depth <= 2 ? size.bytes() : rowStart;
        gridCells += widest;
        if (gridCells > MOST_GRID_CELLS) {
            throw FileRefusals.overLimit(
                    "число ячеек, включая пустые с оформлением,",
                    "the number of cells, formatted empty ones included,",
                    MOST_GRID_CELLS);
        }
    }

    private void startFormula(XMLStreamReader xml) {
        awaitsValue = inSheet && !cellType.equals("str") && !cellType.equals("inlineStr");
        if (xml.getAttributeValue(null, "ref") == null) {
            return;
        }
        if ("array".equals(xml.getAttributeValue(null, "t"))) {
            arrayFormulas++;
        } else if (++sharedFormulas > MOST_SHARED_FORMULAS) {
            throw FileRefusals.overLimit(
                    "число разных формул", "the number of different formulas", MOST_SHARED_FORMULAS);
        }
    }

    private static int columnOf(String address) {
        int number = 0;
        for (int i = 0; i < address.length() && number <= SPREADSHEET_COLUMNS; i++) {
            int digit = Character.digit(address.charAt(i), Character.MAX_RADIX);
            number = digit >= 10 ? number * 26 + digit - 9 : number;
        }
        return number;
    }

    private void value(String saved) {
        if (!saved.isEmpty()) {
            awaitsValue = false;
            lastSharedText = cellType.equals("s") ? Math.max(lastSharedText, Long.parseLong(saved)) : lastSharedText;
        }
    }
}
