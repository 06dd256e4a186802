package org.esgrating.table.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.esgrating.scoring.Refusal;

/** The ZIP archive of a workbook. Some programs write its parts' names with backslashes, or in another letter case. */
final class Archive {
    private static final int MOST_PARTS = 5000;

    /** Reads one part. */
    interface PartReader {
        void read(XmlPart xml) throws XMLStreamException;
    }

    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> parts = new HashMap<>();
    private final UnpackedSize size = new UnpackedSize();

    private Archive(ZipFile zip) {
        this.zip = zip;
        List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
        if (entries.size() > MOST_PARTS) {
            throw FileRefusals.overLimit("число частей книги", "the number of a workbook's parts", MOST_PARTS);
        }
        if (entries.stream().anyMatch(part -> part.getGeneralPurposeBit().usesEncryption())) {
            throw FileRefusals.password();
        }
        if (entries.stream().mapToDouble(ZipArchiveEntry::getSize).sum() > TableLimits.UNPACKED_BYTES) {
            throw UnpackedSize.tooLarge();
        }
        entries.forEach(part -> parts.put(plain(part.getName()), part));
    }

    /** @throws Refusal if it is not a sound workbook within the limits */
    static void unpack(Path file, SpooledBook book) {
        try (ZipFile zip = ZipFile.builder().setPath(file).get()) {
            Archive archive = new Archive(zip);
            if (archive.has("xl/workbook.bin")) {
                throw FileRefusals.otherFormat("двоичная книга Excel (.xlsb)", "a binary Excel workbook (.xlsb)");
            } else if (archive.has("content.xml") || archive.has("encrypted-package")) {
                OdsBook.read(archive, book);
            } else if (archive.parts.keySet().stream().anyMatch(name -> name.startsWith("xl/"))) {
                XlsxBook.read(archive, book);
            } else {
                throw FileRefusals.otherFormat(
                        "архив или документ, но не книга Excel", "an archive or a document, but not a workbook");
            }
        } catch (Refusal | UncheckedIOException ours) {
            throw ours;
        } catch (IOException | XMLStreamException | RuntimeException damaged) {
            // A malformed part shows by whatever exception its parser runs into.
            throw FileRefusals.damagedWorkbook();
        }
    }

    boolean has(String name) {
        return parts.containsKey(plain(name));
    }

    /** Reads a part if there is one; {@code kept} says that what is read from it stays in memory. */
    void read(String name, boolean kept, PartReader reader) throws IOException, XMLStreamException {
        ZipArchiveEntry part = parts.get(plain(name));
        if (part != null) {
            try (InputStream in = size.counting(zip.getInputStream(part), kept)) {
                reader.read(new XmlPart(in, size));
            }
        }
    }

    private static String plain(String name) {
        return name.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }
}
