package org.esgrating.web.pages.table;

import jakarta.annotation.PreDestroy;
import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedExecutorService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.esgrating.capacity.StrangerLimit;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.time.BusinessClock;

/** All of this node's uploads. Strangers may upload too, so their number, their size and the work are all bounded. */
@ApplicationScoped
public class Uploads {

    private static final int MOST_AT_WORK = 4;
    private static final int MOST_KEPT = 200;
    private static final long MOST_BYTES = 2L << 30;

    private final Semaphore workers = new Semaphore(MOST_AT_WORK);

    /** The one that was looked at longest ago comes first. */
    private final Map<String, Upload> kept = new LinkedHashMap<>(16, 0.75f, true);

    @Resource
    ManagedExecutorService executor;

    @Inject
    BusinessClock clock;

    /**
     * Keeps a file and sets to work on it.
     *
     * @throws Refusal if too many tables are being worked on
     */
    Upload start(String fileName, InputStream content, UploadOptions options, UploadHandler handler) {
        StrangerLimit.Place place = StrangerLimit.countBackgroundWork();
        if (!workers.tryAcquire()) {
            place.close();
            Text busy = new Text(
                    "Сервис занят другими таблицами. Загрузите файл ещё раз через минуту.",
                    "The service is busy with other tables. Upload the file again in a minute.");
            throw new Refusal(Refusal.Kind.UNAVAILABLE, "request", "busy", busy);
        }
        boolean handedOver = false;
        try {
            Upload upload = new Upload(fileName, options, clock.now());
            upload.receive(content);
            keep(upload);
            if (handler.needsCaller()) {
                upload.work(handler);
            } else {
                executor.execute(() -> workAndRelease(upload, handler, place));
                handedOver = true;
            }
            return upload;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            if (!handedOver) {
                place.close();
                workers.release();
            }
        }
    }

    synchronized Optional<Upload> find(String id) {
        return Optional.ofNullable(kept.get(id));
    }

    synchronized void discard(String id) {
        Optional.ofNullable(kept.remove(id)).ifPresent(Upload::discard);
    }

    @PreDestroy
    synchronized void discardAll() {
        List.copyOf(kept.keySet()).forEach(this::discard);
    }

    private void workAndRelease(Upload upload, UploadHandler handler, StrangerLimit.Place place) {
        try (place) {
            upload.work(handler);
        } finally {
            workers.release();
        }
    }

    private synchronized void keep(Upload upload) {
        long bytes =
                upload.bytes() + kept.values().stream().mapToLong(Upload::bytes).sum();
        for (Upload oldest : List.copyOf(kept.values())) {
            if (kept.size() < MOST_KEPT && bytes <= MOST_BYTES) {
                break;
            }
            bytes -= oldest.bytes();
            discard(oldest.getId());
        }
        kept.put(upload.getId(), upload);
    }
}
