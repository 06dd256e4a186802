package org.esgrating.web.pages.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.esgrating.capacity.Capacity;
import org.esgrating.request.Failures;
import org.esgrating.request.RequestIds;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.table.read.RowAccount;
import org.esgrating.table.read.TablePreview;
import org.esgrating.web.pages.grid.Grid;
import org.esgrating.web.pages.grid.GridRow;
import org.esgrating.web.pages.grid.GridRowWriter;
import org.jspecify.annotations.Nullable;

/** An uploaded table and what came of it, both in temporary files. One thread works on it while others watch. */
public final class Upload {

    private static final Logger LOG = Logger.getLogger(Upload.class.getName());

    /** Either a grid with its digest, or the faults for which the whole table was refused. */
    public record Outcome(@Nullable Grid grid, @Nullable UploadSummary summary, List<Text> faults) {}

    private final String id = UUID.randomUUID().toString();
    private final String fileName;
    private final UploadOptions options;
    private final Instant receivedAt;
    private final Path content = Files.createTempFile("esg-upload-", null);
    private final Path lines = Files.createTempFile("esg-lines-", null);
    private final AtomicInteger done = new AtomicInteger();
    private volatile int total;
    private volatile boolean discarded;
    private volatile boolean stored;
    private volatile @Nullable Outcome outcome;
    private volatile @Nullable TablePreview preview;
    private volatile @Nullable RowAccount account;

    Upload(String fileName, UploadOptions options, Instant receivedAt) throws IOException {
        this.fileName = fileName;
        this.options = options;
        this.receivedAt = receivedAt;
    }

    void receive(InputStream sent) throws IOException {
        try (OutputStream out = Files.newOutputStream(content)) {
            sent.transferTo(out);
        } catch (IOException | RuntimeException failure) {
            discard();
            throw failure;
        }
    }

    void work(UploadHandler handler) {
        preview = previewBy(handler);
        // This thread serves no request, so the work needs a share of its own.
        Capacity.Share share = Capacity.OF_NODE.open();
        try (share;
                GridRowWriter writer = new GridRowWriter(lines, handler.columns())) {
            UploadSummary summary = read(in -> handler.show(in, options, sinkInto(writer)));
            outcome = new Outcome(writer.finish(), summary, List.of());
        } catch (IOException | RuntimeException failure) {
            if (!discarded) {
                List<Fault> faults =
                        Failures.refusal(failure).map(Refusal::faults).orElseGet(() -> defect(failure));
                outcome = refused(faults);
            }
        } finally {
            // Not even an Error may leave the page waiting for ever.
            if (outcome == null && !discarded) {
                outcome = refused(defect(new IllegalStateException("The work on a table ended with no outcome")));
            }
        }
    }

    /** Null if the file cannot be opened; the work itself then says why. */
    private @Nullable TablePreview previewBy(UploadHandler handler) {
        Capacity.Share share = Capacity.OF_NODE.open();
        try (share) {
            return read(in -> handler.preview(in, options));
        } catch (RuntimeException failure) {
            if (!discarded && Failures.refusal(failure).isEmpty()) {
                LOG.log(Level.WARNING, "A table could not be previewed", failure);
            }
            return null;
        }
    }

    /** How the file is read; null until that is known. */
    public @Nullable TablePreview getPreview() {
        return preview;
    }

    /** Null unless the work has ended with results. */
    public @Nullable RowAccount getAccount() {
        return outcome == null ? null : account;
    }

    /** Gives the uploaded file to a service again. */
    <T> T read(Function<InputStream, T> reader) {
        try (InputStream in = Files.newInputStream(content)) {
            return reader.apply(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Deletes its files, and stops the work at the next line. */
    void discard() {
        discarded = true;
        for (Path file : List.of(content, lines)) {
            try {
                Files.deleteIfExists(file);
            } catch (IOException e) {
                LOG.log(Level.WARNING, "Could not delete " + file, e);
            }
        }
    }

    void markStored() {
        stored = true;
    }

    /** Whether its rows have been added to the register. */
    public boolean isStored() {
        return stored;
    }

    long bytes() {
        return content.toFile().length() + lines.toFile().length();
    }

    public String getId() {
        return id;
    }

    public String getAddress() {
        return "/tables/result?id=" + id;
    }

    public String getFileName() {
        return fileName;
    }

    public UploadOptions getOptions() {
        return options;
    }

    public Instant getReceivedAt() {
        return receivedAt;
    }

    public int getDone() {
        return done.get();
    }

    /** 0 until the file has been read through. */
    public int getTotal() {
        return total;
    }

    /** Null while the work goes on. */
    public @Nullable Outcome getOutcome() {
        return outcome;
    }

    private UploadHandler.Sink sinkInto(GridRowWriter writer) {
        return new UploadHandler.Sink() {
            @Override
            public void expect(int count) {
                total = count;
            }

            @Override
            public void account(RowAccount rows) {
                account = rows;
            }

            @Override
            public void add(GridRow line) {
                if (discarded) {
                    throw new CancellationException();
                }
                writer.add(line);
                done.incrementAndGet();
            }
        };
    }

    private static Outcome refused(List<Fault> faults) {
        return new Outcome(
                null,
                null,
                UploadSummary.shortened(faults.stream().map(Fault::message).toList()));
    }

    private static List<Fault> defect(Exception failure) {
        String requestId = RequestIds.next();
        LOG.log(Level.SEVERE, "Request " + requestId + " failed", failure);
        return List.of(Failures.unexpected(requestId));
    }
}
