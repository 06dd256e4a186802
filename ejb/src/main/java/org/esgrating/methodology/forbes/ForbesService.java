package org.esgrating.methodology.forbes;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import org.esgrating.methodology.ranking.RankingService;
import org.esgrating.scoring.question.Questionnaire;
import org.esgrating.scoring.scorecard.About;
import org.jspecify.annotations.Nullable;

/** Ranks employers under the methodology of Forbes and KPMG. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class ForbesService extends RankingService {
    @Override
    public About about() {
        return Forbes.EDITION.about();
    }

    @Override
    public Questionnaire questionnaire(@Nullable String profile) {
        return Forbes.EDITION.questionnaire(profile);
    }

    /**
     * Scores, grades and ranks a cohort.
     *
     * @throws Refusal with every fault of the request
     */
    public ForbesRanking rank(ForbesRequest request, boolean withTrace) {
        return Forbes.EDITION.rank(request, withTrace);
    }
}
