package org.esgrating.web.api.edition;

import java.util.List;
import org.esgrating.register.action.LiveAssessment;
import org.esgrating.register.edition.EditionChangesService;
import org.esgrating.register.edition.Impact;
import org.esgrating.register.edition.ReleasedEdition;
import org.esgrating.register.rating.Assessment;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.web.api.reply.JsonOut;

/** Writes editions and their impact as fields of the current object. */
final class EditionJson {

    private EditionJson() {}

    static void released(JsonOut out, ReleasedEdition edition) {
        out.put("edition", edition.name())
                .put("editionHash", edition.hash())
                .put("builtIn", edition.proposalId() == null)
                .put("effectiveFrom", edition.effectiveFrom())
                .put("proposal", edition.proposalId())
                .put("inForce", edition.inForce());
    }

    static void impact(JsonOut out, Impact impact) {
        effects(out.view("proposal", impact.proposal()), impact);
    }

    static void trial(JsonOut out, EditionChangesService.Checked checked, Impact impact) {
        About about = checked.edition().about();
        out.put("methodology", about.id())
                .put("edition", about.edition())
                .put("editionHash", about.hash())
                .view("changes", checked.changes());
        effects(out, impact);
    }

    private static void effects(JsonOut out, Impact impact) {
        out.put("checked", impact.checked())
                .object(
                        "counts",
                        counts -> List.of(Impact.Effect.values())
                                .forEach(each -> counts.put(each.id(), impact.count(each))))
                .objects("ratings", impact.affected(), EditionJson::affected)
                .put("next", impact.next());
    }

    private static void affected(JsonOut out, Impact.Affected affected) {
        LiveAssessment rating = affected.rating();
        out.put("entity", rating.subject().id())
                .put("name", rating.subject().name())
                .put("action", rating.actionId())
                .view("rating", rating.state())
                .put("effect", affected.effect().id())
                .object("before", rating.assessment(), EditionJson::outcome)
                .object("after", affected.result(), EditionJson::outcome)
                .errors(affected.faults());
    }

    private static void outcome(JsonOut out, Assessment assessment) {
        Assessment.Figures figures = assessment.figures();
        out.put("edition", assessment.edition())
                .put("grade", assessment.grade())
                .put("score", figures == null ? null : figures.score());
    }
}
