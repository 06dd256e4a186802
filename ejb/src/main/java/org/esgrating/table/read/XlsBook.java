package org.esgrating.table.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFRichTextString;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.esgrating.capacity.Footprint;
import org.esgrating.scoring.Refusal;

/** Reads an Excel 97–2003 workbook through Apache POI, which holds it in memory meanwhile. */
final class XlsBook {
    // POI warns of every oddity in a user's file, which is no news for the operator. A logger that nothing holds
    // forgets its level.
    private static final Logger LIBRARY_LOG = Logger.getLogger("org.apache.poi");

    static {
        LIBRARY_LOG.setLevel(Level.SEVERE);
    }

    private final HSSFWorkbook book;
    private final LocalDate epoch;
    private final Map<Short, CellFormat> formats = new HashMap<>();

    private XlsBook(HSSFWorkbook book) {
        this.book = book;
        this.epoch = book.getInternalWorkbook().isUsing1904DateWindowing() ? DateText.EPOCH_1904 : DateText.EPOCH_1900;
    }

    /** @throws Refusal if it is not a sound workbook within the limits */
    static void unpack(Path file, SpooledBook into) throws IOException {
        long size = Files.size(file);
        if (size > TableLimits.XLS_BYTES) {
            throw FileRefusals.overLimit(
                    "размер файла .xls в МБ (книга .xlsx может быть больше)",
                    "the size of an .xls in MB (an .xlsx may be larger)",
                    TableLimits.XLS_BYTES / TableLimits.MEGABYTE);
        }
        Footprint.XLS_BYTE.claim(size);
        try (InputStream in = Files.newInputStream(file);
                POIFSFileSystem container = new POIFSFileSystem(in)) {
            if (container.getRoot().hasEntryCaseInsensitive("EncryptedPackage")) {
                throw FileRefusals.password();
            }
            if (Stream.of("Workbook", "Book").noneMatch(container.getRoot()::hasEntryCaseInsensitive)) {
                throw FileRefusals.otherFormat("документ, но не книга Excel", "a document, but not a workbook");
            }
            try (HSSFWorkbook book = new HSSFWorkbook(container, false)) {
                new XlsBook(book).read(into);
            }
        } catch (Refusal | UncheckedIOException ours) {
            throw ours;
        } catch (EncryptedDocumentException locked) {
            throw FileRefusals.password();
        } catch (OldFileFormatException old) {
            throw FileRefusals.otherFormat(
                    "книга Excel 95 или более ранней версии", "a workbook of Excel 95 or earlier");
        } catch (IOException | RuntimeException damaged) {
            // The library reports a malformed workbook by whatever exception it runs into.
            throw FileRefusals.damagedWorkbook();
        }
    }

    private void read(SpooledBook into) {
        for (int i = 0; i < book.getNumberOfSheets(); i++) {
            if (book.getSheetVisibility(i) == SheetVisibility.VISIBLE) {
                read(book.getSheetAt(i), into.sheet(book.getSheetName(i), epoch));
            }
        }
    }

    private void read(HSSFSheet sheet, SpooledBook.SheetRows rows) {
        for (int i = 0; i <= sheet.getLastRowNum(); i++) {
            HSSFRow row = sheet.getRow(i);
            if (row != null) {
                row.forEach(saved -> rows.add(cell((HSSFCell) saved)));
                rows.endRow(i + 1, row.getOutlineLevel(), 1);
            }
        }
        sheet.getMergedRegions()
                .forEach(range -> rows.merge(new MergedRange(
                        range.getFirstRow() + 1,
                        range.getLastRow() + 1,
                        range.getFirstColumn(),
                        range.getLastColumn())));
    }

    private Cell cell(HSSFCell saved) {
        int column = saved.getColumnIndex();
        boolean formula = saved.getCellType() == CellType.FORMULA;
        Cell cell = switch (formula ? saved.getCachedFormulaResultType() : saved.getCellType()) {
            case NUMERIC ->
                formats.computeIfAbsent(
                                saved.getCellStyle().getDataFormat(),
                                id -> new CellFormat(Objects.requireNonNullElse(
                                        saved.getCellStyle().getDataFormatString(), "")))
                        .cell(column, BigDecimal.valueOf(saved.getNumericCellValue()), epoch);
            case STRING -> Cell.of(column, text(saved.getRichStringCellValue()));
            case BOOLEAN -> Cell.of(column, String.valueOf(saved.getBooleanCellValue()));
            case ERROR ->
                Cell.error(
                        column, FormulaError.forInt(saved.getErrorCellValue()).getString());
            default -> Cell.empty(column);
        };
        return formula ? cell.from(origin(saved)) : cell;
    }

    private static Cell.Origin origin(HSSFCell saved) {
        try {
            return Formulas.origin(saved.getCellFormula(), saved.getColumnIndex());
        } catch (RuntimeException unknownFunction) {
            // The saved value is good even where the library cannot spell the formula.
            return Cell.Origin.OWN;
        }
    }

    private String text(HSSFRichTextString rich) {
        String plain = rich.getString();
        StringBuilder text = new StringBuilder(plain);
        for (int run = 0; run < rich.numFormattingRuns(); run++) {
            int from = rich.getIndexOfFormattingRun(run);
            int to = run + 1 < rich.numFormattingRuns() ? rich.getIndexOfFormattingRun(run + 1) : plain.length();
            if (from < to
                    && to <= plain.length()
                    && book.getFontAt(rich.getFontOfFormattingRun(run)).getTypeOffset() == Font.SS_SUPER) {
                text.replace(from, to, Footnotes.raised(plain.substring(from, to)));
            }
        }
        return text.toString();
    }
}
