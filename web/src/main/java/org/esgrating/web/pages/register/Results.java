package org.esgrating.web.pages.register;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.esgrating.register.action.EditionArchive;
import org.esgrating.register.rating.Assessment;
import org.esgrating.scoring.question.Questionnaire;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.esgrating.web.pages.result.ResultView;

/** Makes the views of stored assessments, each under its own edition. */
@Named
@RequestScoped
public class Results {

    @Inject
    EditionArchive editions;

    public ResultView view(ScoreResult result) {
        return ResultView.stored(result, editionOf(result));
    }

    public Edition editionOf(ScoreResult result) {
        return editions.of(result.methodology().id())
                .withHash(result.methodology().hash());
    }

    public About aboutOf(String methodology, Assessment assessment) {
        return editions.of(methodology).withHash(assessment.editionHash()).about();
    }

    public Questionnaire questionnaire(String methodology, Assessment assessment) {
        return editions.of(methodology)
                .withHash(assessment.editionHash())
                .scorecard(assessment.profile())
                .questionnaire();
    }
}
