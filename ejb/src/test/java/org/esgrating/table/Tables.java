package org.esgrating.table;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.table.read.Cell;
import org.esgrating.table.read.Headings;
import org.esgrating.table.read.ReadOptions;
import org.esgrating.table.read.RowReader;
import org.esgrating.table.read.Table;
import org.esgrating.table.read.TableFile;

/** Small files for tests, and what the reader makes of them. */
public final class Tables {
    public static final Headings HEADINGS =
            Headings.of(List.of("key", "name"), List.of("x", "y"), Text.same("key, name, x, y"));

    private Tables() {}

    public static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    public static TableFile open(byte[] content) {
        return TableFile.open(new ByteArrayInputStream(content), ReadOptions.NONE);
    }

    /** For each row, what the reading gives, or else the code of the row's first fault. */
    public static List<String> read(byte[] content, BiFunction<Table, RowReader, Object> reading) {
        List<String> seen = new ArrayList<>();
        try (TableFile file = open(content)) {
            Table table = file.table(HEADINGS);
            table.forEach(row -> {
                Object value = reading.apply(table, row);
                seen.add(
                        row.faults().isEmpty()
                                ? String.valueOf(value)
                                : row.faults().get(0).code());
            });
        }
        return seen;
    }

    /** Each row as name=x. */
    public static List<String> namesAndNumbers(byte[] content) {
        return read(
                content,
                (table, row) -> row.text("name", table.column("name")) + "=" + row.number("x", table.column("x")));
    }

    public static Refusal refusal(byte[] content) {
        return catchThrowableOfType(Refusal.class, () -> namesAndNumbers(content));
    }

    public static byte[] workbook(Consumer<Workbook> sheets) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(out, "test", "1.0")) {
            sheets.accept(book);
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
        return out.toByteArray();
    }

    /** A workbook of names and tables in turn, whose cells are parted by semicolons. */
    public static byte[] sheets(String... namesAndTables) {
        return workbook(book -> {
            for (int i = 0; i < namesAndTables.length; i += 2) {
                Worksheet sheet = book.newWorksheet(namesAndTables[i]);
                List<String> lines = namesAndTables[i + 1].lines().toList();
                for (int row = 0; row < lines.size(); row++) {
                    String[] cells = lines.get(row).split(";");
                    for (int column = 0; column < cells.length; column++) {
                        sheet.value(row, column, cells[column]);
                    }
                }
            }
        });
    }

    /** The workbook with a last row added to a sheet; both are counted from 1. */
    public static byte[] withRow(byte[] workbook, int sheet, int row, String... texts) {
        String cells = IntStream.range(0, texts.length)
                .mapToObj(i -> "<c r=\"%s%d\" t=\"inlineStr\"><is><t>%s</t></is></c>"
                        .formatted(Cell.letters(i), row, texts[i]))
                .collect(Collectors.joining());
        return edited(
                workbook,
                "xl/worksheets/sheet" + sheet + ".xml",
                xml -> xml.replace("</sheetData>", "<row r=\"" + row + "\">" + cells + "</row></sheetData>"));
    }

    /** A workbook whose second row has these cells, as XML, below the heading x. */
    public static byte[] withCells(String xml) {
        byte[] book = workbook(each -> each.newWorksheet("Data").value(0, 0, "x"));
        return edited(
                book,
                "xl/worksheets/sheet1.xml",
                sheet -> sheet.replace("</sheetData>", "<row r=\"2\">" + xml + "</row></sheetData>"));
    }

    public static byte[] edited(byte[] workbook, String part, Function<String, String> edit) {
        Map<String, String> parts = parts(workbook);
        parts.put(part, edit.apply(parts.get(part)));
        return zip(parts);
    }

    public static Map<String, String> parts(byte[] workbook) {
        Map<String, String> parts = new LinkedHashMap<>();
        try (ZipFile zip = ZipFile.builder().setByteArray(workbook).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                parts.put(
                        entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
        return parts;
    }

    public static byte[] zip(Map<String, String> parts) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(utf8(part.getValue()));
            }
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
        return out.toByteArray();
    }
}
