package org.esgrating.table.read;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.esgrating.capacity.Footprint;

/** The parts of an .xlsx or .xlsm, ordinary or Strict, that its sheets depend on. Macros are never opened. */
final class XlsxBook {
    private static final int MOST_SHARED_TEXTS = 2_000_000;
    private static final int MOST_FORMATS = 70_000;

    private record Listed(String name, String relation) {}

    private final List<Listed> visible = new ArrayList<>();
    private final Map<String, String> partsByRelation = new HashMap<>();
    private final Map<String, String> partsByType =
            new HashMap<>(Map.of("sharedStrings", "xl/sharedStrings.xml", "styles", "xl/styles.xml"));
    private final List<String> texts = new ArrayList<>();
    private final List<CellFormat> formats = new ArrayList<>();
    private LocalDate epoch = DateText.EPOCH_1900;
    private boolean awaitsCalculation;

    private XlsxBook() {}

    static void read(Archive archive, SpooledBook into) throws IOException, XMLStreamException {
        XlsxBook book = new XlsxBook();
        archive.read("xl/workbook.xml", true, book::readWorkbook);
        archive.read("xl/_rels/workbook.xml.rels", true, book::readRelations);
        archive.read(book.partsByType.getOrDefault("sharedStrings", ""), true, book::readTexts);
        archive.read(book.partsByType.getOrDefault("styles", ""), true, book::readStyles);
        for (Listed sheet : book.visible) {
            String part = book.partsByRelation.getOrDefault(sheet.relation, "");
            if (!archive.has(part)) {
                throw FileRefusals.damagedWorkbook();
            }
            archive.read(part, false, xml -> new XlsxSheet(book, xml, into.sheet(sheet.name, book.epoch)).read());
        }
    }

    String sharedText(int index) {
        return texts.get(index);
    }

    Cell number(int column, BigDecimal stored, int style) {
        return (style < formats.size() ? formats.get(style) : CellFormat.GENERAL).cell(column, stored, epoch);
    }

    /** Whether the program that wrote it left the formulas for Excel to calculate. */
    boolean awaitsCalculation() {
        return awaitsCalculation;
    }

    /** The text of a shared or inline string, in which a raised run stays raised. */
    static String richText(XmlPart xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        boolean raised = false;
        for (int own = xml.depth(); xml.nextIn(own); ) {
            switch (xml.name()) {
                case "r" -> raised = false;
                case "vertAlign" -> raised = xml.attribute("val").equals("superscript");
                case "rPh" -> xml.skip();
                case "t" -> text.append(raised ? Footnotes.raised(xml.text()) : xml.text());
                default -> {}
            }
            if (text.length() > TableLimits.MEGABYTE) {
                throw FileRefusals.tooLongCell();
            }
        }
        return XmlEscapes.unescaped(text.toString());
    }

    private void readWorkbook(XmlPart xml) throws XMLStreamException {
        while (xml.nextIn(0)) {
            if (xml.name().equals("workbookPr") && xml.flag("date1904")) {
                epoch = DateText.EPOCH_1904;
            } else if (xml.name().equals("calcPr")) {
                awaitsCalculation = xml.flag("fullCalcOnLoad");
            } else if (xml.name().equals("sheet") && Set.of("", "visible").contains(xml.attribute("state"))) {
                visible.add(new Listed(xml.attribute("name"), xml.attribute("id")));
            }
        }
    }

    private void readRelations(XmlPart xml) throws XMLStreamException {
        while (xml.nextIn(0)) {
            String target = xml.attribute("Target").replace('\\', '/');
            String part = target.startsWith("/") ? target : "xl/" + target.replaceFirst("^\\./", "");
            String type = xml.attribute("Type");
            partsByRelation.put(xml.attribute("Id"), part);
            partsByType.put(type.substring(type.lastIndexOf('/') + 1), part);
        }
    }

    private void readTexts(XmlPart xml) throws XMLStreamException {
        while (xml.nextIn(0)) {
            if (xml.name().equals("si")) {
                texts.add(richText(xml));
                Footprint.WORKBOOK_TEXT.claim(texts.size() % 1000 == 0 ? 1000 : 0);
            }
            if (texts.size() > MOST_SHARED_TEXTS) {
                throw FileRefusals.overLimit(
                        "число разных текстов", "the number of different texts", MOST_SHARED_TEXTS);
            }
        }
    }

    private void readStyles(XmlPart xml) throws XMLStreamException {
        Map<Integer, CellFormat> byId = new HashMap<>();
        String list = "";
        while (xml.nextIn(0) && byId.size() < MOST_FORMATS) {
            if (xml.depth() == 2) {
                list = xml.name();
            } else if (list.equals("numFmts") && xml.name().equals("numFmt")) {
                byId.put(xml.number("numFmtId", 0), new CellFormat(xml.attribute("formatCode")));
            } else if (list.equals("cellXfs") && xml.name().equals("xf")) {
                formats.add(byId.computeIfAbsent(xml.number("numFmtId", 0), XlsxBook::builtIn));
            }
        }
    }

    private static CellFormat builtIn(int id) {
        String code = BuiltinFormats.getBuiltinFormat(id);
        return code == null || code.startsWith("reserved") ? CellFormat.GENERAL : new CellFormat(code);
    }
}
