package org.esgrating.bench.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.util.CellRangeAddress;

/** Workbooks for the fuzzer. Almost any change to a packed one only breaks the archive, so its parts are changed as text. */
final class Workbooks {

    private static final int LONGEST_NAME = 100;

    private Workbooks() {}

    /** Packs parts that each begin with a line such as {@code #xl/workbook.xml}. */
    static byte[] zip(byte[] parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Set<String> names = new HashSet<>();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            for (String part : new String(parts, ISO_8859_1).split("(?m)^#")) {
                String[] named = part.split("\n", 2);
                if (named.length == 2 && named[0].length() <= LONGEST_NAME && names.add(named[0])) {
                    zip.putNextEntry(new ZipEntry(named[0]));
                    zip.write(named[1].getBytes(ISO_8859_1));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static List<byte[]> whole() {
        return List.of(xls(), zip(Seeds.own("xlsx.txt").get(0)));
    }

    private static byte[] xls() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            HSSFSheet sheet = book.createSheet("Data");
            for (String line : new String(Seeds.own("subjects.csv").get(0), UTF_8)
                    .lines()
                    .skip(1)
                    .toList()) {
                HSSFRow row = sheet.createRow(sheet.getLastRowNum() + 1);
                for (String cell : line.split(";")) {
                    row.createCell(row.getPhysicalNumberOfCells()).setCellValue(cell);
                }
            }
            sheet.getRow(3).createCell(4).setCellFormula("SUM(F4:G4)");
            sheet.getRow(3).createCell(5).setCellValue(73.7);
            sheet.addMergedRegion(CellRangeAddress.valueOf("A1:C1"));
            book.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
