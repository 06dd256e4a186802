package org.esgrating.register.dossier;

import java.util.Map;
import org.esgrating.scoring.question.Submission;
import org.jspecify.annotations.Nullable;

/**
 * A dossier to start. A null entity or methodology is refused.
 *
 * @param profile if null, that of the last assessment, or the only one that fits the entity
 * @param carryOver whether it starts from the last assessment
 * @param answers what it starts with besides, such as a trial's
 */
public record NewDossier(
        @Nullable Long entityId,
        @Nullable String methodology,
        @Nullable String profile,
        boolean carryOver,
        Submission answers) {

    public static NewDossier blank(long entityId, String methodology, @Nullable String profile) {
        return new NewDossier(entityId, methodology, profile, false, Submission.of(Map.of()));
    }
}
