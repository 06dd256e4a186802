package org.esgrating.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.esgrating.table.read.Cell;

/** One sheet for a test, which can be saved in every format that is read. */
public final class SampleSheet {
    /** The formats. A CSV loses formulas, merges and the outline, as it does when Excel saves one. */
    public enum Format {
        CSV,
        XLSX,
        XLS,
        ODS
    }

    /** One row. Cells that look like numbers are saved as numbers. */
    public static final class Line {
        public final List<String> cells;
        public int level;

        /** Whether its numbers are saved as the sums of their columns. */
        public boolean summed;

        /** Columns in which it is merged with the row below. */
        public final Set<Integer> mergedDown = new HashSet<>();

        public Line(List<String> cells) {
            this.cells = new ArrayList<>(cells);
        }
    }

    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,8})(\\.\\d+)?");

    public final List<Line> lines = new ArrayList<>();

    /** Of rows with semicolons between their cells. A leading > is an outline level, and a leading = marks a sum. */
    public static SampleSheet of(String rows) {
        SampleSheet sheet = new SampleSheet();
        rows.lines().forEach(row -> {
            Line line = new Line(List.of(row.replaceFirst("^>*=?", "").split(";", -1)));
            line.level = row.length() - row.replaceFirst("^>*", "").length();
            line.summed = row.startsWith("=", line.level);
            sheet.lines.add(line);
        });
        return sheet;
    }

    public byte[] saved(Format format) {
        return switch (format) {
            case CSV -> Tables.utf8(toString());
            case XLSX -> xlsx();
            case XLS -> xls();
            case ODS -> ods();
        };
    }

    @Override
    public String toString() {
        return lines.stream().map(line -> String.join(";", line.cells) + "\n").collect(Collectors.joining());
    }

    private byte[] xlsx() {
        StringBuilder rows = new StringBuilder();
        StringBuilder merges = new StringBuilder();
        for (int row = 1; row <= lines.size(); row++) {
            Line line = lines.get(row - 1);
            rows.append("<row r='%d' outlineLevel='%d'>".formatted(row, line.level));
            for (int column = 0; column < line.cells.size(); column++) {
                String text = line.cells.get(column);
                String letters = Cell.letters(column);
                rows.append(
                        NUMBER.matcher(text).matches()
                                ? "<c>%s<v>%s</v></c>"
                                        .formatted(line.summed ? "<f>" + sum(column, row) + "</f>" : "", text)
                                : "<c t='inlineStr'><is><t>%s</t></is></c>".formatted(text));
                if (line.mergedDown.contains(column)) {
                    merges.append("<mergeCell ref='%s%d:%s%d'/>".formatted(letters, row, letters, row + 1));
                }
            }
            rows.append("</row>");
        }
        return Tables.zip(Map.of(
                "xl/workbook.xml",
                "<workbook xmlns:r='r'><sheets><sheet name='Data' r:id='a'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Target='worksheets/sheet1.xml'/></Relationships>",
                "xl/worksheets/sheet1.xml",
                "<worksheet><sheetData>%s</sheetData><mergeCells>%s</mergeCells></worksheet>".formatted(rows, merges)));
    }

    private byte[] xls() {
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            HSSFSheet sheet = book.createSheet("Data");
            for (int row = 0; row < lines.size(); row++) {
                Line line = lines.get(row);
                HSSFRow saved = sheet.createRow(row);
                for (int i = 0; i < line.level; i++) {
                    sheet.groupRow(row, row);
                }
                for (int column = 0; column < line.cells.size(); column++) {
                    put(saved.createCell(column), line.cells.get(column), line.summed ? sum(column, row + 1) : null);
                    if (line.mergedDown.contains(column)) {
                        sheet.addMergedRegionUnsafe(new CellRangeAddress(row, row + 1, column, column));
                    }
                }
            }
            return bytes(book);
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    public static byte[] bytes(HSSFWorkbook book) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        book.write(out);
        return out.toByteArray();
    }

    private static void put(HSSFCell cell, String text, String formula) {
        if (NUMBER.matcher(text).matches()) {
            cell.setCellFormula(formula);
            cell.setCellValue(Double.parseDouble(text));
        } else {
            cell.setCellValue(text);
        }
    }

    private byte[] ods() {
        StringBuilder rows = new StringBuilder();
        for (int row = 1; row <= lines.size(); row++) {
            Line line = lines.get(row - 1);
            rows.append("<t:table-row-group>".repeat(line.level)).append("<t:table-row>");
            for (int column = 0; column < line.cells.size(); column++) {
                String text = line.cells.get(column);
                String formula = line.summed ? " t:formula='of:=" + sum(column, row) + "'" : "";
                rows.append("<t:table-cell t:number-rows-spanned='%d'%s><x:p>%s</x:p></t:table-cell>"
                        .formatted(
                                line.mergedDown.contains(column) ? 2 : 1,
                                NUMBER.matcher(text).matches()
                                        ? " o:value-type='float' o:value='" + text + "'" + formula
                                        : "",
                                text));
            }
            rows.append("</t:table-row>").append("</t:table-row-group>".repeat(line.level));
        }
        return ods("", "<t:table t:name='Data'>" + rows + "</t:table>");
    }

    /** An .ods of these styles and sheets, whose prefixes are o, t, x and s for office, table, text and style. */
    public static byte[] ods(String styles, String sheets) {
        String spaces = Stream.of("o:office", "t:table", "x:text", "s:style")
                .map(each -> " xmlns:%s='urn:oasis:names:tc:opendocument:xmlns:%s:1.0'"
                        .formatted((Object[]) each.split(":")))
                .collect(Collectors.joining());
        return Tables.zip(Map.of(
                "content.xml",
                "<o:document-content%s><o:automatic-styles>%s</o:automatic-styles><o:body><o:spreadsheet>%s</o:spreadsheet></o:body></o:document-content>"
                        .formatted(spaces, styles, sheets)));
    }

    private static String sum(int column, int row) {
        return "SUM(%s1:%s%d)".formatted(Cell.letters(column), Cell.letters(column), Math.max(1, row - 1));
    }
}
