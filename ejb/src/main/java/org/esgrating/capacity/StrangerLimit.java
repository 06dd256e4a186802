package org.esgrating.capacity;

import java.util.HashMap;
import java.util.Map;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.jspecify.annotations.Nullable;

/**
 * Limits how many heavy requests one address has at work on this node without an account. An adapter opens a
 * {@link Visit} around each request, which takes a place only once it starts on heavy work.
 */
public final class StrangerLimit {

    public static final String TOO_MANY = "too-many-at-once";

    private static final int USUAL = 3;

    /** A request keeps its place for a moment after its reply has gone, when the next may have come already. */
    private static final int LEAST = 2;

    private static final int SECONDS_TO_WAIT = 2;
    private static final ThreadLocal<@Nullable Visit> CURRENT = new ThreadLocal<>();

    public static final StrangerLimit OF_NODE = new StrangerLimit(read(System.getenv("ESG_STRANGER_LIMIT")));

    /** Who sent a request. */
    public interface Sender {

        String address();

        boolean isSignedIn();

        /** Open routes do not read credentials, so this is asked only of a request that would be refused. */
        boolean provesAccount();
    }

    /** A place that is held until it is closed. */
    public interface Place extends AutoCloseable {
        @Override
        void close();
    }

    private static final Place NONE = () -> {};

    private final int most;
    private final Map<String, Integer> atWork = new HashMap<>();

    public StrangerLimit(int most) {
        this.most = most;
    }

    /** 0 lifts the limit; what is no number leaves the usual one. */
    static int read(@Nullable String setting) {
        if (setting == null || !setting.strip().matches("\\d{1,9}")) {
            return USUAL;
        }
        int given = Integer.parseInt(setting.strip());
        return given == 0 ? Integer.MAX_VALUE : Math.max(LEAST, given);
    }

    /** Starts a request on this thread. Within another it stands in for that one, as it knows the sender better. */
    public Visit open(Sender sender) {
        Visit visit = new Visit(sender, CURRENT.get());
        CURRENT.set(visit);
        return visit;
    }

    /**
     * Counts the request on this thread as heavy until it ends. Call it before the work, and before the reply starts.
     *
     * @throws Refusal as too frequent if it is a stranger's, whose address has no place left
     */
    public static void countRequest() {
        Visit visit = CURRENT.get();
        if (visit != null) {
            visit.count();
        }
    }

    /** As {@link #countRequest}, for work that outlives its request. The work must close the place when it ends. */
    public static Place countBackgroundWork() {
        Visit visit = CURRENT.get();
        return visit == null ? NONE : visit.handOver();
    }

    private Place take(Sender sender) {
        if (sender.isSignedIn()) {
            return NONE;
        }
        String address = sender.address();
        if (enter(address)) {
            return () -> leave(address);
        }
        if (sender.provesAccount()) {
            return NONE;
        }
        Text message = Text.of(
                "С вашего адреса уже выполняется столько тяжёлых запросов (PDF, рекомендаций, таблиц, рэнкингов), сколько допускается без учётной записи: %s. Дождитесь их завершения или войдите в сервис.",
                "Your address already has as many heavy requests (PDFs, advice, tables, rankings) at work as are allowed without an account: %s. Wait for them to end, or sign in.",
                most);
        throw new Refusal(Refusal.Kind.TOO_FREQUENT, "request", TOO_MANY, message).retryAfter(SECONDS_TO_WAIT);
    }

    private synchronized boolean enter(String address) {
        if (atWork.getOrDefault(address, 0) >= most) {
            return false;
        }
        atWork.merge(address, 1, Integer::sum);
        return true;
    }

    private synchronized void leave(String address) {
        atWork.computeIfPresent(address, (same, count) -> count == 1 ? null : count - 1);
    }

    /** One request. */
    public final class Visit implements AutoCloseable {

        private final Sender sender;
        private final @Nullable Visit outer;
        private @Nullable Place place;

        private Visit(Sender sender, @Nullable Visit outer) {
            this.sender = sender;
            this.outer = outer;
        }

        private Place count() {
            if (place == null) {
                place = take(sender);
            }
            return place;
        }

        private Place handOver() {
            Place taken = count();
            place = NONE;
            return taken;
        }

        @Override
        public void close() {
            CURRENT.set(outer);
            if (place != null) {
                place.close();
                place = null;
            }
        }
    }
}
