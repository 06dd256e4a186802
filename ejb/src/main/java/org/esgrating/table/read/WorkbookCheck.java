package org.esgrating.table.read;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.esgrating.capacity.Footprint;
import org.esgrating.scoring.Refusal;

/** Unpacks a workbook once, keeping nothing, to refuse what would exhaust the reader's memory or time. */
final class WorkbookCheck {
    private static final int MOST_PARTS = 5000;
    private static final int MOST_SHARED_TEXTS = 2_000_000;
    private static final int DEEPEST = 100;
    // The reader holds every cell against every array formula.
    private static final long MOST_ARRAY_LOOKUPS = 500_000_000L;
    // The reader makes every row as wide as the widest before it, formatted empty cells included.
    private static final long MOST_GRID_CELLS = 500_000_000L;
    private static final int MOST_SHARED_FORMULAS = 500_000;
    private static final int SPREADSHEET_COLUMNS = 16_384;
    private static final int ROW_MEGABYTES = 2;

    private long unpacked;
    private long rowStart;
    private int column;
    private int widest;
    private long gridCells;
    private long sharedFormulas;
    private long resident;
    private long sinceTag;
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

    private WorkbookCheck() {}

    /**
     * Checks a ZIP archive.
     *
     * @throws Refusal if it is not a sound workbook within the limits
     */
    static WorkbookCheck of(Path file) {
        WorkbookCheck check = new WorkbookCheck();
        try (ZipFile zip = ZipFile.builder().setPath(file).get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            checkDirectory(zip, parts);
            for (ZipArchiveEntry part : parts) {
                try (InputStream in = check.new Counted(zip.getInputStream(part))) {
                    check.read(part.getName(), in);
                }
            }
        } catch (IOException | XMLStreamException | IllegalArgumentException damaged) {
            throw FileRefusals.damagedWorkbook();
        }
        if (check.lastSharedText >= check.sharedTexts) {
            throw FileRefusals.damagedWorkbook();
        }
        Footprint.WORKBOOK_BYTE.claim(check.resident);
        Footprint.WORKBOOK_TEXT.claim(check.sharedTexts + check.sharedFormulas);
        return check;
    }

    boolean hasStyles() {
        return styled;
    }

    /** Whether some formula was saved with no value, as programs that do not calculate save them. */
    boolean hasUncalculatedFormulas() {
        return uncalculated;
    }

    private static void checkDirectory(ZipFile zip, List<ZipArchiveEntry> parts) {
        if (parts.size() > MOST_PARTS) {
            throw FileRefusals.overLimit("число частей книги", "the number of a workbook's parts", MOST_PARTS);
        }
        if (parts.stream().anyMatch(part -> part.getGeneralPurposeBit().usesEncryption())) {
            throw FileRefusals.password();
        }
        if (zip.getEntry("content.xml") != null) {
            throw FileRefusals.otherFormat("документ OpenDocument (.ods)", "an OpenDocument file (.ods)");
        }
        if (zip.getEntry("xl/workbook.bin") != null) {
            throw FileRefusals.otherFormat("двоичная книга Excel (.xlsb)", "a binary Excel workbook (.xlsb)");
        }
        if (parts.stream()
                .noneMatch(part -> part.getName().toLowerCase(Locale.ROOT).startsWith("xl/"))) {
            throw FileRefusals.otherFormat(
                    "архив или документ, но не книга Excel", "an archive or a document, but not a workbook");
        }
        if (parts.stream().mapToDouble(ZipArchiveEntry::getSize).sum() > TableLimits.UNPACKED_BYTES) {
            throw tooLargeUnpacked();
        }
    }

    private void read(String name, InputStream in) throws XMLStreamException {
        inSheet = false;
        inRows = false;
        widest = 0;
        sinceTag = 0;
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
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
        sinceTag = 0;
        if (depth > DEEPEST) {
            throw FileRefusals.damagedWorkbook();
        }
        switch (xml.getLocalName()) {
            case "worksheet", "pivotCacheRecords", "calcChain" -> inSheet |= depth == 0;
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
        if (unpacked - rowStart > (long) ROW_MEGABYTES * TableLimits.MEGABYTE) {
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
        rowStart = depth <= 2 ? unpacked : rowStart;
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

    private void count(int bytes) {
        unpacked += bytes;
        sinceTag += bytes;
        resident += inSheet ? 0 : bytes;
        if (unpacked > TableLimits.UNPACKED_BYTES) {
            throw tooLargeUnpacked();
        }
        if (resident > TableLimits.RESIDENT_BYTES) {
            throw FileRefusals.overLimit(
                    "объём текстов и стилей книги в МБ",
                    "the size of a workbook's texts and styles in MB",
                    TableLimits.RESIDENT_BYTES / TableLimits.MEGABYTE);
        }
        if (sinceTag > TableLimits.MEGABYTE) {
            throw FileRefusals.tooLongCell();
        }
    }

    private static Refusal tooLargeUnpacked() {
        return FileRefusals.overLimit(
                "размер распакованной книги в МБ",
                "the unpacked size of a workbook in MB",
                TableLimits.UNPACKED_BYTES / TableLimits.MEGABYTE);
    }

    /** Counts what really unpacks, since an archive may understate its sizes. */
    private final class Counted extends FilterInputStream {
        Counted(InputStream part) {
            super(part);
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int read = super.read(into, offset, length);
            count(Math.max(read, 0));
            return read;
        }
    }
}
