package org.esgrating.register.edition;

import static java.util.Objects.requireNonNull;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.esgrating.access.Caller;
import org.esgrating.capacity.Footprint;
import org.esgrating.methodology.Catalog;
import org.esgrating.methodology.ScorecardMethod;
import org.esgrating.register.action.ApprovedEditions;
import org.esgrating.register.action.EditionArchive;
import org.esgrating.register.action.Ledger;
import org.esgrating.register.action.WholeRegister;
import org.esgrating.register.proposal.ProposalFaults;
import org.esgrating.register.proposal.ProposalStatus;
import org.esgrating.register.rating.Editions;
import org.esgrating.register.rating.LifecycleFaults;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.definition.Yaml;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.storage.Fingerprint;
import org.esgrating.storage.Idempotency;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** The transactions of {@link EditionService}, which checks the roles. */
@Stateless
public class EditionWriter {

    @Inject
    EditionRows rows;

    @Inject
    Catalog catalog;

    @Inject
    EditionArchive archive;

    @Inject
    ApprovedEditions approved;

    @Inject
    Ledger ledger;

    @Inject
    Idempotency idempotency;

    @Inject
    Caller caller;

    @Inject
    BusinessClock clock;

    public EditionProposal propose(EditionRequest request, @Nullable String key) {
        WholeRegister.require(caller);
        return rows.get(idempotency.once(key, "propose-edition", Fingerprint.of(request), () -> store(request)));
    }

    public EditionProposal close(long id, ProposalStatus outcome, @Nullable String reason, @Nullable String key) {
        WholeRegister.require(caller);
        EditionProposal proposal = rows.get(id);
        boolean own = proposal.author().equals(caller.name());
        if (own != (outcome == ProposalStatus.CANCELLED)) {
            throw own ? ProposalFaults.ownProposal() : ProposalFaults.notTheAuthor();
        }
        Refusal.ifAny(LifecycleFaults.ofText("reason", reason, false).stream().toList());
        String comment = reason == null || reason.isBlank() ? null : reason;
        idempotency.once(key, "close-edition", Fingerprint.of(id, outcome, comment == null ? "" : comment), () -> {
            decide(proposal, outcome, comment);
            return id;
        });
        return rows.get(id);
    }

    private long store(EditionRequest request) {
        List<Fault> faults = new ArrayList<>();
        archive.faultOf(request.methodology()).ifPresent(faults::add);
        String definition = request.definition();
        Edition edition = null;
        if (definition == null || definition.isBlank()) {
            faults.add(Fault.required("definition"));
        } else if (faults.isEmpty()) {
            edition = checked(
                    catalog.scorecard(requireNonNull(request.methodology())).method(), definition, faults);
        }
        LocalDate from = request.effectiveFrom();
        if (from == null) {
            faults.add(Fault.required("effectiveFrom"));
        } else if (from.isBefore(clock.today())) {
            faults.add(EditionFaults.inThePast(from, clock.today()));
        }
        LifecycleFaults.ofText("reason", request.reason(), true).ifPresent(faults::add);
        Refusal.ifAny(faults);
        String name = requireNonNull(edition).about().edition();
        return rows.insert(edition, requireNonNull(from), requireNonNull(request.reason()), caller.name())
                .orElseThrow(() -> new Refusal(Refusal.Kind.INVALID, List.of(EditionFaults.nameTaken(name))));
    }

    private @Nullable Edition checked(ScorecardMethod method, String definition, List<Fault> faults) {
        Footprint.DEFINITION_CHARACTER.claim(Math.min(definition.length(), Yaml.LONGEST));
        Edition edition;
        try {
            edition = method.compile(definition);
        } catch (Refusal refusal) {
            if (refusal.kind() != Refusal.Kind.INVALID) {
                throw refusal;
            }
            faults.addAll(refusal.faults());
            return null;
        }
        String name = edition.about().edition();
        if (name.equalsIgnoreCase(method.builtIn().about().edition()) || rows.isTaken(method.id(), name)) {
            faults.add(EditionFaults.nameTaken(name));
        }
        faults.addAll(Compatibility.faults(edition, released(method)));
        return edition;
    }

    private void decide(EditionProposal proposal, ProposalStatus outcome, @Nullable String comment) {
        ScorecardMethod method = catalog.scorecard(proposal.methodology()).method();
        // Compiled before the lock, which every rating's approval waits for.
        Edition edition = outcome == ProposalStatus.APPROVED ? method.compile(rows.definition(proposal.id())) : null;
        // A rating is approved under the same lock, so it is recorded either before this edition or knowing of it.
        ledger.lock();
        ProposalStatus status = rows.get(proposal.id()).status();
        if (status != ProposalStatus.PENDING) {
            throw ProposalFaults.closed(proposal.id(), status);
        }
        LocalDate today = clock.today();
        if (edition != null) {
            if (proposal.effectiveFrom().isBefore(today)) {
                throw EditionFaults.firstDayPassed(proposal.effectiveFrom());
            }
            // Another edition may have released questions since this one was proposed.
            List<Fault> faults = Compatibility.faults(edition, released(method));
            if (!faults.isEmpty()) {
                throw new Refusal(Refusal.Kind.CONFLICT, faults);
            }
        }
        rows.close(proposal.id(), outcome, caller.name(), today, comment);
    }

    private List<Edition> released(ScorecardMethod method) {
        List<EditionProposal> earlier = rows.approved(method.id());
        approved.refresh();
        Editions editions = archive.of(method.id());
        return Stream.concat(Stream.of(method.builtIn()), earlier.stream().map(each -> editions.withHash(each.hash())))
                .toList();
    }
}
