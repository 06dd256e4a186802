package org.esgrating.methodology.infragreen;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import org.esgrating.capacity.Footprint;
import org.esgrating.methodology.ranking.RankingService;
import org.esgrating.scoring.question.Questionnaire;
import org.esgrating.scoring.scorecard.About;
import org.jspecify.annotations.Nullable;

/** Ranks companies by INFRAGREEN's consolidated indicator. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class InfragreenService extends RankingService {
    @Override
    public About about() {
        return Infragreen.EDITION.about();
    }

    /** The fields of a source and of a result. There are no profiles, so any that is given is ignored. */
    @Override
    public Questionnaire questionnaire(@Nullable String profile) {
        return Infragreen.EDITION.questionnaire();
    }

    /**
     * Joins the results into companies, and scores and ranks them.
     *
     * @throws Refusal with every fault of the request
     */
    public InfragreenRanking rank(InfragreenRequest request, boolean withTrace) {
        int count = Math.min(request.results().size(), Infragreen.MOST_RESULTS);
        Footprint.INFRAGREEN_RESULT.claim(count);
        Footprint.INFRAGREEN_TRACE.claim(withTrace ? count : 0);
        return Infragreen.EDITION.rank(request, withTrace);
    }
}
