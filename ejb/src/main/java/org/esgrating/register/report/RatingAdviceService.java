package org.esgrating.register.report;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import org.esgrating.access.Roles;
import org.esgrating.advice.Advice;
import org.esgrating.advice.Adviser;
import org.esgrating.advice.Wishes;
import org.esgrating.register.action.EditionArchive;
import org.esgrating.register.action.Evidence;
import org.esgrating.register.action.EvidenceService;
import org.esgrating.register.rating.Assessment;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.scorecard.Edition;

/** Advice on recorded ratings. It shows answers, so it is not for readers. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE})
public class RatingAdviceService {

    @Inject
    EvidenceService evidence;

    @Inject
    EditionArchive editions;

    /**
     * Advice on the assessment that an action rests on, under that assessment's own edition and date.
     *
     * @throws Refusal if there is none, as after the annulment of a first rating
     */
    public Advice ofAction(long actionId, Wishes wishes) {
        Evidence kept = evidence.evidence(actionId);
        Assessment basis = kept.basis();
        if (basis == null) {
            Text message = Text.of(
                    "Действие № %s не основано на оценке, по которой можно дать рекомендации.",
                    "Action %s rests on no assessment to advise on.", actionId);
            throw new Refusal(Refusal.Kind.NOT_FOUND, "action", Codes.NOT_RATED, message);
        }
        Edition edition = editions.of(kept.action().methodology()).withHash(basis.editionHash());
        return new Adviser(edition, wishes.about(basis.request()), basis.asOf()).advice();
    }
}
