package org.esgrating.methodology.forbes;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import org.esgrating.capacity.Footprint;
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
        int count = Math.min(request.participants().size(), Forbes.MOST_PARTICIPANTS);
        Footprint.FORBES_RESULT.claim(count);
        Footprint.FORBES_TRACE.claim(withTrace ? count : 0);
        return Forbes.EDITION.rank(request, withTrace);
    }
}
