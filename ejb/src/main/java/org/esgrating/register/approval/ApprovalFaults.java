package org.esgrating.register.approval;

import java.util.List;
import org.esgrating.register.proposal.ProposalStatus;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;

/** The refusals that proposals of every kind share. Clients depend on the codes. */
public final class ApprovalFaults {

    public static final String STALE = "stale-proposal";

    private static final String FIELD = "proposal";
    private static final String OWN = "own-proposal";

    private ApprovalFaults() {}

    /** The staleness of a proposal that was made against a state which has changed since. */
    public static List<Fault> stale(Text message) {
        return List.of(new Fault(FIELD, STALE, message));
    }

    static Refusal closed(long id, ProposalStatus status) {
        Text message = Text.of("Предложение %s уже %s.", "Proposal %s has already been %s.", id, status.label());
        return new Refusal(Refusal.Kind.CONFLICT, FIELD, "proposal-closed", message);
    }

    static Refusal ownProposal() {
        Text message = new Text(
                "Своё предложение нельзя утвердить или отклонить: это делает другой член комитета (LIF-1).",
                "An author cannot approve or reject their own proposal: another committee member does (LIF-1).");
        return new Refusal(Refusal.Kind.FORBIDDEN, FIELD, OWN, message);
    }

    static Refusal ownChange() {
        Text message = new Text(
                "В предложение вошло ваше изменение, поэтому решение принимает другой член комитета (LIF-1).",
                "The proposal includes a change of yours, so another committee member decides on it (LIF-1).");
        return new Refusal(Refusal.Kind.FORBIDDEN, FIELD, OWN, message);
    }

    static Refusal notTheAuthor() {
        Text message = new Text("Снять предложение может только его автор.", "Only its author can cancel a proposal.");
        return new Refusal(Refusal.Kind.FORBIDDEN, FIELD, "not-the-author", message);
    }

    // It does not name the entity: that one has a proposal is not for this account to know.
    static Refusal outOfScope(long id) {
        Text message = Text.of(
                "Учётная запись ограничена своими объектами, а предложение %s относится не к ним.",
                "The account is limited to its own entities, and proposal %s is about none of them.", id);
        return new Refusal(Refusal.Kind.FORBIDDEN, "entity", "forbidden", message);
    }
}
