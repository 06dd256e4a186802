package org.esgrating.register.dossier;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import org.esgrating.request.Bodies;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Sha256;
import org.esgrating.scoring.Text;

/** A file that has arrived whole. It waits on disk, so that a slow sender holds no transaction. Close it to delete it. */
public final class ReceivedFile implements AutoCloseable {
    public static final int MOST_MEGABYTES = 20;

    private static final long MOST_BYTES = (long) MOST_MEGABYTES << 20;

    private final FileChannel spool;
    private long size;
    private String sha256 = "";

    private ReceivedFile(FileChannel spool) {
        this.spool = spool;
    }

    /**
     * Reads the content.
     *
     * @param declaredSize negative if the sender did not say
     * @throws Refusal if it is empty, breaks off, or passes the limit; at once, if it says that it will
     */
    public static ReceivedFile of(InputStream content, long declaredSize) {
        requireWithinLimit(declaredSize);
        try {
            Path path = Files.createTempFile("esg-document", ".tmp");
            ReceivedFile file = new ReceivedFile(FileChannel.open(
                    path, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE));
            try {
                file.receive(content, declaredSize);
                return file;
            } catch (IOException | RuntimeException failure) {
                file.close();
                throw failure;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    long size() {
        return size;
    }

    String sha256() {
        return sha256;
    }

    InputStream content() {
        try {
            return Channels.newInputStream(spool.position(0));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        try {
            spool.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void receive(InputStream content, long declaredSize) throws IOException {
        MessageDigest digest = Sha256.start();
        OutputStream out = new DigestOutputStream(Channels.newOutputStream(spool), digest);
        byte[] buffer = new byte[64 << 10];
        for (int read = next(content, buffer); read >= 0; read = next(content, buffer)) {
            size += read;
            requireWithinLimit(size);
            out.write(buffer, 0, read);
        }
        if (size < declaredSize) {
            throw Bodies.cutShort();
        }
        if (size == 0) {
            throw new Refusal(
                    Refusal.Kind.INVALID, "file", Codes.REQUIRED, new Text("Файл пуст.", "The file is empty."));
        }
        sha256 = Sha256.finish(digest);
    }

    private static int next(InputStream content, byte[] buffer) {
        try {
            return content.read(buffer);
        } catch (IOException broken) {
            throw Bodies.cutShort();
        }
    }

    private static void requireWithinLimit(long bytes) {
        if (bytes > MOST_BYTES) {
            Text message = Text.of(
                    "Файл слишком велик; допускается не более %s МБ.",
                    "The file is too large; at most %s MB are allowed.", MOST_MEGABYTES);
            throw new Refusal(Refusal.Kind.TOO_LARGE, "file", Codes.OVER_LIMIT, message);
        }
    }
}
