package org.esgrating.methodology;

import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.question.Questionnaire;
import org.esgrating.scoring.scorecard.About;
import org.jspecify.annotations.Nullable;

/** What every methodology's EJB offers. The {@link Catalog} finds each subclass by itself. */
public abstract class MethodologyService {

    /** The edition that is in force today. */
    public abstract About about();

    /**
     * The questions of a profile.
     *
     * @throws Refusal if the methodology has no such profile
     */
    public abstract Questionnaire questionnaire(@Nullable String profile);
}
