package org.esgrating.methodology;

import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.time.LocalDate;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.question.Questionnaire;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.ScoreRequest;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** The service of a methodology that grades one subject. It stores nothing, and works with the database down. */
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public abstract class ScorecardService extends MethodologyService {

    @Inject
    BusinessClock clock;

    @Inject
    EditionCache cache;

    public abstract ScorecardMethod method();

    /** The edition that is in force on a date, or today if that is null. */
    public Edition edition(@Nullable LocalDate date) {
        return cache.inForce(method(), date == null ? clock.today() : date);
    }

    @Override
    public About about() {
        return edition(null).about();
    }

    @Override
    public Questionnaire questionnaire(@Nullable String profile) {
        return edition(null).scorecard(profile).questionnaire();
    }

    /**
     * A trial score, under the edition in force on the request's date.
     *
     * @throws Refusal with every fault of the request
     */
    public ScoreResult score(ScoreRequest request, boolean withTrace) {
        LocalDate asOf = request.asOf() == null ? clock.today() : request.asOf();
        return edition(asOf).score(request, asOf, withTrace);
    }
}
