package org.esgrating.bench.speed;

import java.util.Locale;

/** What a benchmark prints. A missed target is reported; only a wrong result is a failure. */
public final class Report {

    private Report() {}

    public static void heading(String title) {
        System.out.println(format(
                "%n%s (%d cores, Java %s)", title, Runtime.getRuntime().availableProcessors(), Runtime.version()));
    }

    public static void line(String what, String format, Object... figures) {
        System.out.println(format("  %-52s ", what) + format(format, figures));
    }

    public static void atLeast(String what, double figure, double target) {
        line(what, "%.2f, target at least %s: %s", figure, target, verdict(figure >= target));
    }

    public static void atMost(String what, double figure, double target) {
        line(what, "%.2f, target at most %s: %s", figure, target, verdict(figure <= target));
    }

    static String format(String format, Object... figures) {
        return String.format(Locale.ROOT, format, figures);
    }

    private static String verdict(boolean met) {
        return met ? "met" : "MISSED";
    }
}
