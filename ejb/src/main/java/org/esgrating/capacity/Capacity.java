package org.esgrating.capacity;

import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.jspecify.annotations.Nullable;

/**
 * The part of the heap that requests may claim. An adapter opens a {@link Share} around each request; the code that
 * then runs on its thread claims through {@link Footprint}, and all is given back once the reply has been sent.
 */
public final class Capacity {

    public static final String OVERLOADED = "overloaded";

    static final long KIB = 1024;
    static final long MIB = 1024 * KIB;

    /** A request that needs no more than this is never refused, and touches nothing that threads share. */
    static final long FREE = 256 * KIB;

    private static final long SERVER_ITSELF = 192 * MIB;
    private static final long LEAST_BUDGET = 40 * MIB;
    private static final int SECONDS_TO_WAIT = 5;
    private static final ThreadLocal<@Nullable Share> CURRENT = new ThreadLocal<>();

    public static final Capacity OF_NODE =
            new Capacity(budgetIn(Runtime.getRuntime().maxMemory()));

    private final long budget;
    private long taken;

    public Capacity(long budget) {
        this.budget = budget;
    }

    /** A quarter is left over for the collector, for small requests and for errors in the estimates. */
    static long budgetIn(long heap) {
        return Math.max(LEAST_BUDGET, (heap - SERVER_ITSELF) / 4 * 3);
    }

    /** Starts a request on this thread. Within another request it adds nothing: the outer one goes on. */
    public Share open() {
        Share share = new Share();
        if (CURRENT.get() == null) {
            CURRENT.set(share);
        }
        return share;
    }

    /** Work outside any request, such as a timer's, is not counted. */
    static void claim(long bytes) {
        Share share = CURRENT.get();
        if (share != null) {
            share.grow(bytes);
        }
    }

    /** What one request holds. */
    public final class Share implements AutoCloseable {

        private long needed;
        private long held;

        private Share() {}

        private void grow(long bytes) {
            needed += bytes;
            if (needed <= FREE) {
                return;
            }
            synchronized (Capacity.this) {
                // A refused request lets go in the same step, so of several that grow together, one gets through.
                taken -= held;
                held = taken + needed <= budget ? needed : 0;
                taken += held;
            }
            if (held == 0) {
                Refusal refusal = needed > budget ? tooLarge() : overloaded();
                needed = 0;
                throw refusal;
            }
        }

        @Override
        public void close() {
            if (equals(CURRENT.get())) {
                CURRENT.set(null);
            }
            if (held > 0) {
                synchronized (Capacity.this) {
                    taken -= held;
                }
                held = 0;
            }
        }
    }

    private Refusal tooLarge() {
        Text message = Text.of(
                "Запросу нужно больше памяти, чем есть у сервера на все запросы (%s МБ). Отправьте меньше данных, откажитесь от хода расчёта (trace=false) или попросите оператора сервиса увеличить память (-Xmx).",
                "The request needs more memory than the server has for all requests (%s MB). Send less, leave the trace out, or ask the operator for a larger heap (-Xmx).",
                budget / MIB);
        return new Refusal(Refusal.Kind.TOO_LARGE, "request", Codes.OVER_LIMIT, message);
    }

    private static Refusal overloaded() {
        Text message = new Text(
                "Сервер занят другими большими запросами. Повторите запрос через несколько секунд.",
                "The server is busy with other large requests. Repeat this one in a few seconds.");
        return new Refusal(Refusal.Kind.UNAVAILABLE, "request", OVERLOADED, message).retryAfter(SECONDS_TO_WAIT);
    }
}
