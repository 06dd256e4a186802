package org.esgrating.register.action;

import jakarta.persistence.EntityManager;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.esgrating.access.Roles;
import org.esgrating.methodology.EditionCache;
import org.esgrating.register.proposal.ProposalDetails;
import org.esgrating.register.proposal.ProposalRequest;
import org.esgrating.register.proposal.ProposalService;
import org.esgrating.register.worklist.ReviewService;
import org.esgrating.register.worklist.WorkListService;
import org.esgrating.storage.Services;
import org.esgrating.storage.Sql;
import org.esgrating.storage.TestClock;

/** The register's services on a database of their own, each call in its own transaction. */
public final class TestRegister implements AutoCloseable {

    public static final String ANALYST = "analyst";
    public static final String MEMBER = "member";

    private final Services services;

    public final TestClock clock;
    public final EntityManager em;
    public final EditionCache cache;
    public final Ledger ledger;
    public final ProposalService proposals;
    public final RatingService ratings;
    public final EvidenceService evidence;
    public final IntegrityService integrity;
    public final ExpiryRecorder expiries;
    public final ReviewService reviews;
    public final WorkListService workList;

    public TestRegister() {
        this(new Services());
    }

    public TestRegister(Services services) {
        this.services = services;
        clock = services.clock;
        em = services.database.entityManager();
        cache = services.get(EditionCache.class);
        ledger = services.get(Ledger.class);
        proposals = services.get(ProposalService.class);
        ratings = services.get(RatingService.class);
        evidence = services.get(EvidenceService.class);
        integrity = services.get(IntegrityService.class);
        expiries = services.get(ExpiryRecorder.class);
        reviews = services.get(ReviewService.class);
        workList = services.get(WorkListService.class);
    }

    /** Runs the calls at once, each on its own thread, and returns their results in order. */
    public static <T> List<T> together(int threads, Function<Integer, T> call) {
        CompletableFuture<Void> start = new CompletableFuture<>();
        List<CompletableFuture<T>> running = IntStream.range(0, threads)
                .mapToObj(i -> start.thenApplyAsync(go -> call.apply(i), task -> new Thread(task).start()))
                .toList();
        start.complete(null);
        return running.stream().map(CompletableFuture::join).toList();
    }

    public <T> T service(Class<T> type) {
        return services.get(type);
    }

    public void setToday(String day) {
        clock.setToday(LocalDate.parse(day));
    }

    /** A new invented entity that fits {@link Asks}: a region for NKR, otherwise a company. */
    public StoredRating newRating(String methodology) {
        String kind = methodology.equals("nkr") ? "region" : "company";
        long id =
                call(() -> Sql.number(em, "insert into entity (kind, name) values (?, 'Invented') returning id", kind));
        return new StoredRating(this, id, methodology);
    }

    public ProposalDetails propose(ProposalRequest request, String key) {
        return as(ANALYST, () -> proposals.propose(request, key));
    }

    public ProposalDetails approve(long id, String key) {
        return as(MEMBER, () -> proposals.approve(id, null, key));
    }

    public <T> T call(Supplier<T> work) {
        return as(MEMBER, work);
    }

    public <T> T as(String account, Supplier<T> work) {
        services.caller.become(account, Roles.ANALYST, Roles.COMMITTEE);
        return services.database.inTransaction(work);
    }

    public <T> T limitedTo(long entityId, Supplier<T> work) {
        services.caller.become("portal", Roles.ANALYST, Roles.COMMITTEE).limitTo(entityId);
        return services.database.inTransaction(work);
    }

    public void execute(String sql) {
        services.database.execute(sql);
    }

    /** Runs SQL as only the database's owner could. */
    public void executeWithoutTriggers(String sql) {
        execute("set session_replication_role = replica; " + sql);
    }

    public void empty() {
        executeWithoutTriggers("""
                delete from rating_action; select rebuild_states(); delete from proposal; delete from methodology_review;
                update chain_head set action_id = 0, hash = repeat('0', 64), recorded_at = 'epoch'
                """);
    }

    @Override
    public void close() {
        services.close();
    }
}
