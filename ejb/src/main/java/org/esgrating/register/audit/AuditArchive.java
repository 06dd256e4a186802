package org.esgrating.register.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.esgrating.scoring.Sha256;

/** A zip archive that ends with the checksums of its entries, in the form that {@code sha256sum -c} reads. */
final class AuditArchive {
    private final Map<String, Consumer<OutputStream>> entries = new LinkedHashMap<>();
    private final Map<String, String> sealedHashes = new HashMap<>();

    void add(String name, String text) {
        add(name, text.getBytes(UTF_8));
    }

    void add(String name, byte[] content) {
        entries.put(name, out -> write(out, content));
    }

    void add(String name, Consumer<OutputStream> content) {
        entries.put(name, content);
    }

    /** An entry whose checksum is the one that was recorded, so that bytes which were altered since then fail. */
    void addSealed(String name, String sha256, Consumer<OutputStream> content) {
        add(name, content);
        sealedHashes.put(name, sha256);
    }

    void addSealed(String name, String sha256, String text) {
        add(name, text);
        sealedHashes.put(name, sha256);
    }

    void write(OutputStream out) {
        try {
            ZipOutputStream zip = new ZipOutputStream(out, UTF_8);
            StringBuilder sums = new StringBuilder();
            for (Map.Entry<String, Consumer<OutputStream>> entry : entries.entrySet()) {
                MessageDigest digest = Sha256.start();
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                entry.getValue().accept(new DigestOutputStream(zip, digest));
                sums.append(sealedHashes.getOrDefault(entry.getKey(), Sha256.finish(digest)))
                        .append("  ")
                        .append(entry.getKey())
                        .append('\n');
            }
            zip.putNextEntry(new ZipEntry("SHA256SUMS"));
            write(zip, sums.toString().getBytes(UTF_8));
            zip.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void write(OutputStream out, byte[] content) {
        try {
            out.write(content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
