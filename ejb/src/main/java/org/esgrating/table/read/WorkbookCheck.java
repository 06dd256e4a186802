package org.esgrating.table.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.esgrating.capacity.Footprint;
import org.esgrating.scoring.Refusal;

/** Checks that a ZIP archive is a sound workbook, before the reader opens it. */
final class WorkbookCheck {
    private static final int MOST_PARTS = 5000;

    private WorkbookCheck() {}

    /**
     * Unpacks every part once, and gives what their XML showed.
     *
     * @throws Refusal if it is not a sound workbook within the limits
     */
    static WorkbookXml of(Path file) {
        UnpackedSize size = new UnpackedSize();
        WorkbookXml xml = new WorkbookXml(size);
        try (ZipFile zip = ZipFile.builder().setPath(file).get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            checkDirectory(zip, parts);
            for (ZipArchiveEntry part : parts) {
                try (InputStream in = zip.getInputStream(part)) {
                    xml.read(part.getName(), in);
                }
            }
        } catch (IOException | XMLStreamException | IllegalArgumentException damaged) {
            throw FileRefusals.damagedWorkbook();
        }
        if (xml.lacksTexts()) {
            throw FileRefusals.damagedWorkbook();
        }
        Footprint.WORKBOOK_BYTE.claim(size.resident());
        Footprint.WORKBOOK_TEXT.claim(xml.sharedItems());
        return xml;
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
            throw UnpackedSize.tooLarge();
        }
    }
}
