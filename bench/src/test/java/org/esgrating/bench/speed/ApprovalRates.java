package org.esgrating.bench.speed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.esgrating.bench.rig.Rig;
import org.esgrating.scoring.question.Value;

/** Approvals of full reviews over REST, against a plain insert and commit of each recorded action's bytes over JDBC. */
public final class ApprovalRates {

    private static final int CLIENTS = 8;
    private static final int BATCH = 800;
    private static final int WARM_UP_ROUNDS = 4;
    private static final int ROUNDS = 3;
    private static final String INSERT = "insert into plain (bytes) values (?)";
    private static final String INSERT_IN_TURN =
            "with turn as (select pg_advisory_xact_lock(1)) insert into plain (bytes) select ? from turn";
    private static final String BACKENDS = "select pid from pg_stat_activity";
    private static final String LOG_WRITTEN = "select pg_current_wal_insert_lsn() - '0/0'";
    private static final String WAITING = "select count(*) from pg_stat_activity where wait_event_type = 'Lock'";

    private final InventedRegister register;
    private final Statement statement;
    private final List<Connection> connections = new ArrayList<>();
    private final List<Map<String, Value>> answers = InventedRegister.answers(64);
    private int reviewed;

    /** One client's part in a batch. */
    private interface Job {
        void run(int client, int item) throws SQLException;
    }

    /** What a batch's items took, each: processor time in milliseconds, and bytes of the write-ahead log. */
    private record Cost(double rate, double server, double database, double log, double waiting) {}

    private ApprovalRates(InventedRegister register) throws SQLException {
        this.register = register;
        statement = register.database().connect().createStatement();
        statement.execute("create table plain (id bigint generated always as identity primary key, bytes text)");
        for (int client = 0; client < CLIENTS; client++) {
            connections.add(register.database().connect());
        }
    }

    public static void main(String[] arguments) throws IOException, SQLException {
        try (Rig rig = Rig.start()) {
            new ApprovalRates(InventedRegister.fill(rig, "-Xmx1g", (WARM_UP_ROUNDS + 2 * ROUNDS) * BATCH)).measure();
        }
    }

    private void measure() throws SQLException {
        for (int round = 0; round < WARM_UP_ROUNDS; round++) {
            approve(CLIENTS);
            insert(INSERT);
        }
        List<Cost> together = new ArrayList<>();
        List<Cost> alone = new ArrayList<>();
        List<Cost> plain = new ArrayList<>();
        List<Cost> inTurn = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            together.add(approve(CLIENTS));
            plain.add(insert(INSERT));
            inTurn.add(insert(INSERT_IN_TURN));
            alone.add(approve(1));
        }
        assertThat(number("select action_id from chain_head")).isEqualTo(register.actions() + reviewed);
        Report.heading(Report.format(
                "Commits a second, of %,d bytes each", number("select avg(octet_length(bytes)) from plain")));
        double approvals = report("approvals from 8 clients", together);
        report("approvals from 1 client", alone);
        double inserts = report("plain inserts from 8 clients", plain);
        report("the same, taking turns under one lock", inTurn);
        Report.line("plain inserts in the time of one approval", "%.1f", inserts / approvals);
    }

    private static double report(String what, List<Cost> rounds) {
        Samples rates = new Samples();
        rounds.forEach(round -> rates.add(round.rate()));
        Cost median = rounds.stream()
                .filter(round -> round.rate() == rates.median())
                .findFirst()
                .orElseThrow();
        Report.line(what, "%s", rates.show("%,.0f"));
        Report.line("  CPU of the server; of the database", "%.2f ms; %.2f ms", median.server(), median.database());
        Report.line("  log written; clients that wait for a lock", "%,.0f bytes; %.1f", median.log(), median.waiting());
        return rates.median();
    }

    /** Each is the eleventh action of a rating. Proposing is not timed. */
    private Cost approve(int clients) throws SQLException {
        List<Long> entities = register.ids().subList(reviewed, reviewed + BATCH);
        reviewed += BATCH;
        long[] proposals = new long[BATCH];
        run(CLIENTS, (client, item) -> proposals[item] = propose(entities.get(item), item));
        return run(
                clients,
                (client, item) -> Call.postJson(
                                register.committee(), "/api/v1/proposals/" + proposals[item] + "/approve", "{}")
                        .send());
    }

    private long propose(long entity, int item) {
        String proposal = InventedRegister.review(answers.get(item % answers.size()))
                .add("entity", entity)
                .add("methodology", "bik")
                .build()
                .toString();
        return register.analyst()
                .post("/api/v1/proposals", proposal)
                .expect(201)
                .id();
    }

    private Cost insert(String sql) throws SQLException {
        List<String> actions = new ArrayList<>();
        try (ResultSet rows = statement.executeQuery("select concat(id, entity_id, " + ChainCopier.SHARED
                + ", recorded_at, previous_hash, hash) from rating_action order by id desc limit " + BATCH)) {
            while (rows.next()) {
                actions.add(rows.getString(1));
            }
        }
        return run(CLIENTS, (client, item) -> {
            try (PreparedStatement insert = connections.get(client).prepareStatement(sql)) {
                insert.setString(1, actions.get(item));
                insert.executeUpdate();
            }
        });
    }

    private Cost run(int clients, Job job) throws SQLException {
        List<Long> server = List.of(register.node().serverPid());
        List<Long> backends = InventedRegister.numbers(statement, BACKENDS);
        double serverBefore = cpu(server);
        double databaseBefore = cpu(backends);
        long logBefore = number(LOG_WRITTEN);
        long start = System.nanoTime();
        CompletableFuture<Long> end = CompletableFuture.allOf(IntStream.range(0, clients)
                        .mapToObj(client -> CompletableFuture.runAsync(
                                () -> share(job, client, clients), task -> new Thread(task).start()))
                        .toArray(CompletableFuture<?>[]::new))
                .thenApply(done -> System.nanoTime());
        Samples waiting = new Samples();
        do {
            statement.execute("select pg_sleep(0.05)");
            waiting.add(number(WAITING));
        } while (!end.isDone());
        return new Cost(
                BATCH * 1e9 / (end.join() - start),
                (cpu(server) - serverBefore) / BATCH,
                (cpu(backends) - databaseBefore) / BATCH,
                (double) (number(LOG_WRITTEN) - logBefore) / BATCH,
                waiting.median());
    }

    private static void share(Job job, int client, int clients) {
        try {
            for (int item = client; item < BATCH; item += clients) {
                job.run(client, item);
            }
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private static double cpu(List<Long> processes) {
        return processes.stream()
                .flatMap(pid ->
                        ProcessHandle.of(pid).flatMap(process -> process.info().totalCpuDuration()).stream())
                .mapToLong(Duration::toMillis)
                .sum();
    }

    private long number(String query) throws SQLException {
        return InventedRegister.numbers(statement, query).get(0);
    }
}
