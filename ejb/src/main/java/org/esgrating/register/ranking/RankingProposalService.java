package org.esgrating.register.ranking;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.esgrating.access.Caller;
import org.esgrating.access.Roles;
import org.esgrating.methodology.forbes.ForbesRanking;
import org.esgrating.methodology.forbes.ForbesRequest;
import org.esgrating.methodology.forbes.ForbesService;
import org.esgrating.methodology.infragreen.InfragreenRanking;
import org.esgrating.methodology.infragreen.InfragreenRequest;
import org.esgrating.methodology.infragreen.InfragreenService;
import org.esgrating.register.action.Limits;
import org.esgrating.register.approval.Approvals;
import org.esgrating.register.entity.EntityFaults;
import org.esgrating.register.proposal.ProposalStatus;
import org.esgrating.register.proposal.Slice;
import org.esgrating.register.rating.LifecycleFaults;
import org.esgrating.request.Faults;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Warning;
import org.esgrating.storage.Fingerprint;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/**
 * An analyst proposes a year's ranking, and a committee member who is not its author publishes or rejects it (LIF-1).
 * A ranking spans many entities, so an account that is limited to some has no part in this.
 */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE})
public class RankingProposalService {

    @Inject
    Rankings rankings;

    @Inject
    ForbesService forbes;

    @Inject
    InfragreenService infragreen;

    @Inject
    Approvals approvals;

    @Inject
    RankingDecision decision;

    @Inject
    Caller caller;

    @Inject
    BusinessClock clock;

    /**
     * Ranks a cohort, and stores it with the result for the committee.
     *
     * @param reason published with it; needed to replace a ranking that is already published
     */
    @RolesAllowed(Roles.ANALYST)
    public Ranking proposeForbes(
            int year, ForbesRequest request, @Nullable String reason, @Nullable String idempotencyKey) {
        return proposeForbes(year, request, List.of(), reason, idempotencyKey);
    }

    /** The same, and the warnings of the file that the request was read from are kept for the committee. */
    @RolesAllowed(Roles.ANALYST)
    public Ranking proposeForbes(
            int year,
            ForbesRequest request,
            List<Warning> ofFile,
            @Nullable String reason,
            @Nullable String idempotencyKey) {
        return propose(year, request, reason, idempotencyKey, () -> {
            ForbesRanking ranked = forbes.rank(request, false);
            return new UnsavedRanking(
                    ranked.methodology(),
                    InputJson.of(request),
                    ranked.results().stream().map(Result::of).toList(),
                    ofFile);
        });
    }

    /** As {@link #proposeForbes}. */
    @RolesAllowed(Roles.ANALYST)
    public Ranking proposeInfragreen(
            int year, InfragreenRequest request, @Nullable String reason, @Nullable String idempotencyKey) {
        return proposeInfragreen(year, request, List.of(), reason, idempotencyKey);
    }

    /** The same, with the warnings of a file. */
    @RolesAllowed(Roles.ANALYST)
    public Ranking proposeInfragreen(
            int year,
            InfragreenRequest request,
            List<Warning> ofFile,
            @Nullable String reason,
            @Nullable String idempotencyKey) {
        return propose(year, request, reason, idempotencyKey, () -> {
            InfragreenRanking ranked = infragreen.rank(request, false);
            return new UnsavedRanking(
                    ranked.methodology(),
                    InputJson.of(request),
                    ranked.results().stream().map(Result::of).toList(),
                    Stream.concat(ofFile.stream(), ranked.warnings().stream()).toList());
        });
    }

    /**
     * Publishes the ranking just as it was proposed.
     *
     * @throws Refusal as a conflict if it is closed, or another has been published for its year since
     */
    @RolesAllowed(Roles.COMMITTEE)
    public Ranking approve(long id, @Nullable String comment, @Nullable String idempotencyKey) {
        return close(id, ProposalStatus.APPROVED, comment, idempotencyKey);
    }

    @RolesAllowed(Roles.COMMITTEE)
    public Ranking reject(long id, @Nullable String comment, @Nullable String idempotencyKey) {
        return close(id, ProposalStatus.REJECTED, comment, idempotencyKey);
    }

    /** Takes back one's own pending proposal. */
    @RolesAllowed(Roles.ANALYST)
    public Ranking cancel(long id, @Nullable String comment, @Nullable String idempotencyKey) {
        return close(id, ProposalStatus.CANCELLED, comment, idempotencyKey);
    }

    /** Any ranking, published or not, with its warnings. */
    public RankingPage get(long id, int offset, @Nullable Integer limit) {
        EntityFaults.requireUnlimited(caller);
        return new RankingPage(rankings.get(id), rankings.lines(id, offset, Limits.pageSize("offset", offset, limit)));
    }

    /** As {@link #get}, with all its lines. */
    public RankingPage whole(long id) {
        EntityFaults.requireUnlimited(caller);
        return new RankingPage(rankings.get(id), rankings.lines(id, 0, Integer.MAX_VALUE));
    }

    /** Those with a status, or all, the newest first. */
    public Slice<Ranking> list(@Nullable ProposalStatus status, int offset, @Nullable Integer limit) {
        EntityFaults.requireUnlimited(caller);
        return rankings.list(status, offset, Limits.pageSize("offset", offset, limit));
    }

    /** What was ranked, as the JSON body of a request to rank. */
    public String input(long id) {
        EntityFaults.requireUnlimited(caller);
        return rankings.input(id);
    }

    private Ranking propose(
            int year,
            Record cohort,
            @Nullable String reason,
            @Nullable String key,
            Supplier<UnsavedRanking> calculation) {
        EntityFaults.requireUnlimited(caller);
        Faults faults = new Faults();
        RankingFaults.ofYear(year, clock.today().getYear()).ifPresent(faults::add);
        LifecycleFaults.ofText("reason", reason, false).ifPresent(faults::add);
        UnsavedRanking computed = faults.checkWith(calculation);
        if (computed.results().isEmpty()) {
            throw RankingFaults.empty();
        }
        String kept = reason == null || reason.isBlank() ? null : reason;
        Fingerprint request = Fingerprint.of(year, cohort, kept)
                .formerly(() -> year + " " + computed.input() + Objects.requireNonNullElse(kept, ""));
        return rankings.get(approvals.propose(decision, key, "propose-ranking", request, () -> {
            Long published = rankings.publishedId(computed.about().id(), year).orElse(null);
            if (published != null && kept == null) {
                throw RankingFaults.alreadyPublished(year, published);
            }
            return rankings.add(computed, year, published, kept);
        }));
    }

    private Ranking close(long id, ProposalStatus outcome, @Nullable String comment, @Nullable String key) {
        approvals.close(decision, id, outcome, comment, key);
        return rankings.get(id);
    }
}
