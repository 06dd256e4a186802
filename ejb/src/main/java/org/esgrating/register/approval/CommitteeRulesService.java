package org.esgrating.register.approval;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import org.esgrating.access.Roles;
import org.esgrating.journal.EventType;
import org.esgrating.journal.Journal;
import org.esgrating.register.action.Ledger;
import org.esgrating.scoring.Refusal;
import org.esgrating.storage.Fingerprint;
import org.esgrating.storage.Idempotency;
import org.jspecify.annotations.Nullable;

/** The quorum and the notice period. A change holds at once, for pending proposals too. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE})
public class CommitteeRulesService {

    @Inject
    StoredRules stored;

    @Inject
    Ledger ledger;

    @Inject
    Idempotency idempotency;

    @Inject
    Journal journal;

    public CommitteeRules get() {
        return stored.get();
    }

    /** Replaces the rules. That closes no proposal, and moves the end of no notice that has been given. */
    @RolesAllowed(Roles.ADMIN)
    public CommitteeRules set(CommitteeRules rules, @Nullable String idempotencyKey) {
        Refusal.ifAny(rules.faults());
        idempotency.once(idempotencyKey, "set-committee-rules", Fingerprint.of(rules), () -> {
            ledger.lock();
            if (!stored.get().equals(rules)) {
                stored.set(rules);
                journal.record(EventType.COMMITTEE_RULES_CHANGED
                        .about("committee-rules", 1)
                        .with("quorum", rules.quorum())
                        .with("noticeDays", rules.noticeDays())
                        .with("holidays", rules.holidays().isEmpty() ? null : rules.holidays())
                        .with("workingWeekends", rules.workingWeekends().isEmpty() ? null : rules.workingWeekends()));
            }
            return 1;
        });
        return stored.get();
    }
}
