package org.esgrating.register.edition;

import static java.util.Objects.requireNonNull;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.esgrating.access.Caller;
import org.esgrating.authoring.Compatibility;
import org.esgrating.register.action.EditionArchive;
import org.esgrating.register.approval.Approvals;
import org.esgrating.register.proposal.ProposalStatus;
import org.esgrating.register.rating.LifecycleFaults;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.storage.Fingerprint;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** The transactions of {@link EditionService}, which checks the roles. */
@Stateless
public class EditionWriter {

    @Inject
    EditionRows rows;

    @Inject
    EditionArchive archive;

    @Inject
    KnownEditions known;

    @Inject
    Approvals approvals;

    @Inject
    EditionDecision decision;

    @Inject
    Caller caller;

    @Inject
    BusinessClock clock;

    public EditionProposal propose(EditionRequest request, @Nullable String key) {
        return rows.get(
                approvals.propose(decision, key, "propose-edition", Fingerprint.of(request), () -> store(request)));
    }

    public EditionProposal close(long id, ProposalStatus outcome, @Nullable String reason, @Nullable String key) {
        approvals.close(decision, id, outcome, reason, key);
        return rows.get(id);
    }

    private long store(EditionRequest request) {
        List<Fault> faults = new ArrayList<>();
        String methodology = request.methodology();
        String definition = request.definition();
        if (methodology == null || known.has(methodology) || !mayStart(methodology, definition)) {
            archive.faultOf(methodology).ifPresent(faults::add);
        }
        Edition edition = null;
        if (definition == null || definition.isBlank()) {
            faults.add(Fault.required("definition"));
        } else if (faults.isEmpty()) {
            edition = checked(requireNonNull(methodology), definition, faults);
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

    /** An unknown id is that of a new methodology if the definition gives it too, and otherwise a slip. */
    private static boolean mayStart(String methodology, @Nullable String definition) {
        return definition != null && definition.contains(methodology) && !methodology.isBlank();
    }

    private @Nullable Edition checked(String methodology, String definition, List<Fault> faults) {

        Edition edition;
        try {
            edition = known.check(methodology, definition).edition();
        } catch (Refusal refusal) {
            if (refusal.kind() != Refusal.Kind.INVALID) {
                throw refusal;
            }
            faults.addAll(refusal.faults());
            return null;
        }
        String name = edition.about().edition();
        List<Edition> released = known.released(methodology);
        if (released.stream().anyMatch(each -> each.about().edition().equalsIgnoreCase(name))
                || rows.isTaken(methodology, name)) {
            faults.add(EditionFaults.nameTaken(name));
        }
        faults.addAll(Compatibility.faults(edition, released));
        return edition;
    }
}
