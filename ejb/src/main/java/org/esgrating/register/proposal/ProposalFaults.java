package org.esgrating.register.proposal;

import org.esgrating.register.rating.LifecycleFaults;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;

/** The refusals of proposals. Clients depend on the codes. */
public final class ProposalFaults {

    private static final String STALE = "stale-proposal";

    private ProposalFaults() {}

    static Refusal notFound(long id) {
        return refusal(
                Refusal.Kind.NOT_FOUND,
                LifecycleFaults.NOT_FOUND,
                Text.of("В реестре нет предложения %s.", "The register has no proposal %s.", id));
    }

    static Refusal noAssessment(long id) {
        return refusal(
                Refusal.Kind.NOT_FOUND,
                LifecycleFaults.NOT_FOUND,
                Text.of("В предложении %s нет ответов для расчёта.", "Proposal %s has no answers to score.", id));
    }

    public static Refusal closed(long id, ProposalStatus status) {
        return refusal(
                Refusal.Kind.CONFLICT,
                "proposal-closed",
                Text.of("Предложение %s уже %s.", "Proposal %s has already been %s.", id, status.label()));
    }

    public static Refusal ownProposal() {
        return refusal(
                Refusal.Kind.FORBIDDEN,
                "own-proposal",
                new Text(
                        "Своё предложение нельзя утвердить или отклонить: это делает другой член комитета (LIF-1).",
                        "An author cannot approve or reject their own proposal: another committee member does (LIF-1)."));
    }

    public static Refusal notTheAuthor() {
        return refusal(
                Refusal.Kind.FORBIDDEN,
                "not-the-author",
                new Text("Снять предложение может только его автор.", "Only its author can cancel a proposal."));
    }

    static Refusal ratingChanged(long actionId) {
        return refusal(
                Refusal.Kind.CONFLICT,
                STALE,
                Text.of(
                        "После подачи предложения рейтинг изменён действием %s. Подайте предложение заново.",
                        "Since this was proposed, action %s has changed the rating. Propose it again.", actionId));
    }

    static Refusal resultChanged() {
        return refusal(
                Refusal.Kind.CONFLICT,
                STALE,
                new Text(
                        "После подачи предложения изменилась редакция методологии или сведения об объекте. Подайте предложение заново.",
                        "Since this was proposed, the methodology's edition or the entity has changed. Propose it again."));
    }

    private static Refusal refusal(Refusal.Kind kind, String code, Text message) {
        return new Refusal(kind, "proposal", code, message);
    }
}
