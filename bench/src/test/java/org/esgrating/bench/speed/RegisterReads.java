package org.esgrating.bench.speed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import org.esgrating.bench.rig.Rig;

/** Reads of a register of 100,000 entities and 1,000,000 actions: by INN against a small register, and in bulk. */
public final class RegisterReads {

    private static final int LOOKUPS = 15_000;

    private RegisterReads() {}

    public static void main(String[] arguments) throws IOException, SQLException {
        try (Rig smallRig = Rig.start();
                Rig largeRig = Rig.start()) {
            InventedRegister small = InventedRegister.fill(smallRig, "-Xmx1g", 1_000);
            InventedRegister large = InventedRegister.fill(largeRig, "-Xmx1g", 100_000);
            lookUps(small, large);
            smallRig.close();
            PortfolioTime.measure(large);
            otherReads(large);
        }
    }

    static void lookUps(InventedRegister small, InventedRegister large) {
        Random random = new Random(2026);
        Runnable[] sides = {() -> lookUp(small, random), () -> lookUp(large, random)};
        Samples.inTurns(2 * LOOKUPS, sides);
        List<Samples> times = Samples.inTurns(LOOKUPS, sides);
        Report.heading("A rating by INN with an API key, one call at a time");
        latency(small, times.get(0));
        latency(large, times.get(1));
        Report.atMost(
                "ratio of the medians", times.get(1).median() / times.get(0).median(), 1.5);
    }

    private static void lookUp(InventedRegister register, Random random) {
        int company = random.nextInt(register.entities());
        String reply = Call.get(register.bank(), "/api/v1/lookup?inn=" + InventedRegister.inn(company))
                .text();
        assertThat(reply).contains(Names.invented(company), "\"active\"");
    }

    private static void latency(InventedRegister register, Samples seconds) {
        Report.line(
                Report.format("%,d entities, %,d actions", register.entities(), register.actions()),
                "%.2f ms; 95%% within %.2f ms",
                seconds.median() * 1e3,
                seconds.percentile(0.95) * 1e3);
    }

    static void otherReads(InventedRegister register) {
        LocalDate past = LocalDate.now().minusDays(100);
        String search = "/api/v1/entities?q=";
        Report.heading("The large register's other work, in seconds");
        time(register, "search for one company's name", search + encoded(Names.word(register.entities() / 2)));
        time(register, "search for a word in a fifth of the names", search + encoded("комбинат"));
        time(register, "distribution of grades", "/api/v1/statistics/bik/distribution");
        time(register, "transition matrix", "/api/v1/statistics/bik/transitions?from=" + past);
        Report.line(
                "import of all entities, on a cold server",
                "%.1f",
                register.importTime().toMillis() / 1e3);
        Report.line("integrity check", "%.1f", Samples.secondsOf(() -> IntegrityGrowth.check(register)));
    }

    private static void time(InventedRegister register, String what, String path) {
        Samples seconds =
                Samples.inTurns(3, Call.get(register.bank(), path)::send).get(0);
        Report.line(what, "%s", seconds.show("%.3f"));
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }
}
