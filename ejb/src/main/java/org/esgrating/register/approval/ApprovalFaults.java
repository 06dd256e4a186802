package org.esgrating.register.approval;

import java.util.List;
import org.esgrating.register.proposal.ProposalStatus;
import org.esgrating.scoring.Codes;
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
        Text message = Text.of("Предложение № %s уже %s.", "Proposal %s has already been %s.", id, status.label());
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

    static Refusal conflictOfInterest() {
        Text message = new Text(
                "Вы заявили о конфликте интересов с этим объектом или его группой, поэтому не можете участвовать в решениях по нему.",
                "You have declared a conflict of interest with this entity or its group, so you cannot take part in decisions on it.");
        return new Refusal(Refusal.Kind.FORBIDDEN, "entity", "conflict-of-interest", message);
    }

    static Refusal voteNeedsReason(int quorum) {
        Text message = Text.of(
                "Решение принимается голосованием (кворум — %s), поэтому голос нужно обосновать в поле reason.",
                "The committee decides by vote, with a quorum of %s, so a vote needs its reason.", quorum);
        return new Refusal(Refusal.Kind.INVALID, "reason", Codes.REQUIRED, message);
    }

    static Refusal noConflict(long id) {
        Text message = Text.of("Нет заявления о конфликте с номером %s.", "There is no declared conflict %s.", id);
        return new Refusal(Refusal.Kind.NOT_FOUND, "conflict", "unknown-conflict", message);
    }

    static Refusal ownConflict() {
        Text message = new Text(
                "Свой конфликт интересов снять нельзя: это делает другой администратор.",
                "Nobody lifts their own conflict of interest: another admin does.");
        return new Refusal(Refusal.Kind.FORBIDDEN, "conflict", "own-conflict", message);
    }

    static Refusal conflictLifted(long id) {
        Text message = Text.of("Конфликт № %s уже снят.", "Conflict %s has already been lifted.", id);
        return new Refusal(Refusal.Kind.CONFLICT, "conflict", "conflict-lifted", message);
    }

    static Refusal notTheAuthor() {
        Text message = new Text("Снять предложение может только его автор.", "Only its author can cancel a proposal.");
        return new Refusal(Refusal.Kind.FORBIDDEN, FIELD, "not-the-author", message);
    }

    // It does not name the entity: that one has a proposal is not for this account to know.
    static Refusal outOfScope(long id) {
        Text message = Text.of(
                "Учётной записи доступны только отдельные объекты, и предложение № %s к ним не относится.",
                "The account is limited to its own entities, and proposal %s is about none of them.", id);
        return new Refusal(Refusal.Kind.FORBIDDEN, "entity", "forbidden", message);
    }
}
