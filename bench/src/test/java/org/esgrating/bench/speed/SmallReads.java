package org.esgrating.bench.speed;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.esgrating.bench.rig.Client;

/** Reads whose cost must not follow the size of the register, one call at a time, at random places in it. */
final class SmallReads {

    private static final int PAGE = 100;
    private static final int WATCHED = 1_000;
    private static final int DAYS_RATED = 290;

    private final InventedRegister register;
    private final Client browser;
    private final long watchlist;
    private final Random random = new Random(2026);

    private interface Read {
        void from(SmallReads side);
    }

    private SmallReads(InventedRegister register) {
        this.register = register;
        browser = Sessions.open(register.node(), "analyst");
        String positions = IntStream.range(0, WATCHED)
                .mapToObj(i -> "{\"inn\": \"%s\"}".formatted(InventedRegister.inn(i * (register.entities() / WATCHED))))
                .collect(Collectors.joining(",", "{\"name\": \"Loans\", \"positions\": [", "]}"));
        watchlist = register.bank()
                .post("/api/v1/watchlists", positions)
                .expect(201)
                .id();
    }

    static void measure(InventedRegister small, InventedRegister large) {
        List<SmallReads> sides = List.of(new SmallReads(small), new SmallReads(large));
        compare("A rating by INN with an API key", sides, 2_000, 1.5, SmallReads::lookUp);
        compare("A page of 100 of GET /ratings, today", sides, 150, 2, side -> side.page(0));
        // A node remembers the qualifications of 20,000 ratings on their days, which is all of a small register's
        // today.
        compare("The same on a random past day", sides, 100, 2, side -> side.page(1 + side.random.nextInt(DAYS_RATED)));
        compare("An entity's page, with its place among its peers", sides, 200, 2, SmallReads::scorecard);
        compare("Its figures against those of 100 peers", sides, 100, 2, SmallReads::peers);
        compare("The first 100 changes of a watchlist of 1,000", sides, 100, 2, SmallReads::changes);
    }

    private static void compare(String title, List<SmallReads> sides, int calls, double target, Read read) {
        Runnable[] jobs = {() -> read.from(sides.get(0)), () -> read.from(sides.get(1))};
        Samples.inTurns(calls, jobs);
        List<Samples> times = Samples.inTurns(calls, jobs);
        Report.heading(title);
        for (int i = 0; i < sides.size(); i++) {
            InventedRegister register = sides.get(i).register;
            Report.line(
                    Report.format("%,d entities, %,d actions", register.entities(), register.actions()),
                    "%.2f ms; 95%% within %.2f ms",
                    times.get(i).median() * 1e3,
                    times.get(i).percentile(0.95) * 1e3);
        }
        Report.atMost(
                "ratio of the medians", times.get(1).median() / times.get(0).median(), target);
    }

    private void lookUp() {
        int company = random.nextInt(register.entities());
        assertThat(api("lookup?inn=" + InventedRegister.inn(company))).contains(Names.invented(company), "\"active\"");
    }

    private void page(int daysAgo) {
        int last = random.nextInt(register.entities() - PAGE);
        assertThat(api("ratings?after=" + register.ids().get(last) + ".bik&asOf="
                        + LocalDate.now().minusDays(daysAgo)))
                .contains(Names.invented(last + 1), Names.invented(last + PAGE));
    }

    private void scorecard() {
        assertThat(Call.get(browser, "/register/entity?id=" + anyId()).text()).contains("data peers");
    }

    private void peers() {
        assertThat(Call.get(browser, "/register/peers?methodology=bik&id=" + anyId())
                        .text())
                .contains("id=\"peers\"", "Отрасль")
                .doesNotContain("id=\"few\"");
    }

    private void changes() {
        assertThat(api("watchlists/" + watchlist + "/changes")).contains("\"assigned\"", "\"next\"");
    }

    private long anyId() {
        return register.ids().get(random.nextInt(register.entities()));
    }

    private String api(String path) {
        return Call.get(register.bank(), "/api/v1/" + path).text();
    }
}
