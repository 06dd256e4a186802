package org.esgrating.register.proposal;

import java.util.List;
import org.esgrating.register.approval.ApprovalFaults;
import org.esgrating.register.rating.LifecycleFaults;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;

/** The refusals of proposed rating actions. Clients depend on the codes. */
final class ProposalFaults {

    private ProposalFaults() {}

    static Refusal notFound(long id) {
        return missing(Text.of("В реестре нет предложения № %s.", "The register has no proposal %s.", id));
    }

    static Refusal noAssessment(long id) {
        return missing(
                Text.of("В предложении № %s нет ответов для расчёта.", "Proposal %s has no answers to score.", id));
    }

    static List<Fault> ratingChanged(long actionId) {
        return ApprovalFaults.stale(Text.of(
                "После подачи предложения рейтинг изменён действием № %s. Подайте предложение заново.",
                "Since this was proposed, action %s has changed the rating. Propose it again.", actionId));
    }

    static List<Fault> resultChanged() {
        return ApprovalFaults.stale(new Text(
                "После подачи предложения изменилась редакция методологии или её правила. Подайте предложение заново.",
                "Since this was proposed, the methodology's edition or its rules have changed. Propose it again."));
    }

    private static Refusal missing(Text message) {
        return new Refusal(Refusal.Kind.NOT_FOUND, "proposal", LifecycleFaults.NOT_FOUND, message);
    }
}
