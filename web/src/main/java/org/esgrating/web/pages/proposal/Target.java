package org.esgrating.web.pages.proposal;

import java.time.LocalDate;
import java.util.List;
import org.esgrating.register.action.PublishedAction;
import org.esgrating.register.entity.Entity;
import org.esgrating.register.rating.Assessment;
import org.esgrating.register.rating.Entry;
import org.esgrating.register.rating.ProposalKind;
import org.esgrating.register.rating.RatingState;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.Profile;
import org.jspecify.annotations.Nullable;

/**
 * What a proposal form is about.
 *
 * @param kinds the forms that could be filled in its place
 * @param day the date that the form starts with; null for today
 * @param state the rating on that day
 * @param basis the assessment that it rests on, or that the corrected action does
 * @param replaces the action to correct; null for a new action
 * @param model the entry whose fields the form starts from: an earlier proposal's, or the corrected action's
 */
public record Target(
        Entity entity,
        About methodology,
        ProposalKind kind,
        List<ProposalKind> kinds,
        @Nullable LocalDate day,
        @Nullable RatingState state,
        @Nullable Assessment basis,
        @Nullable PublishedAction replaces,
        @Nullable Entry model) {

    public List<Profile> profiles() {
        return methodology.profilesFor(entity.kind().id());
    }

    /** The assessment whose answers the questionnaire starts from. */
    public @Nullable Assessment start() {
        return model == null || model.assessment() == null ? basis : model.assessment();
    }

    /** The form's address, ready for more parameters. */
    public String addressOf(ProposalKind other) {
        return "/register/propose?entity=" + entity.id() + "&methodology=" + methodology.id() + "&kind=" + other.id()
                + (replaces == null ? "" : "&replaces=" + replaces.id())
                + (replaces != null || day == null ? "" : "&asOf=" + day);
    }
}
