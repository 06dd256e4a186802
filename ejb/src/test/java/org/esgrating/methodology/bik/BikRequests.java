package org.esgrating.methodology.bik;

import static org.esgrating.methodology.Results.step;

import java.util.List;
import org.esgrating.methodology.Requests;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.ScoreRequest;
import org.esgrating.scoring.scorecard.ScoreResult;

/** Short requests about invented subjects. A territory has 100,000 people on 1,000 km² unless the answers say otherwise. */
final class BikRequests {
    static final Edition EDITION = Bik.METHOD.builtIn();
    static final List<String> LEVELS = List.of("leading", "strong", "normal", "poor", "weak");

    private BikRequests() {}

    static ScoreRequest request(String profile, String answers) {
        String size = List.of("city", "region").contains(profile) ? "population=100000 area-km2=1000 " : "";
        return new ScoreRequest(profile, Requests.TODAY, Submission.of(Requests.answers(size + answers)));
    }

    static ScoreResult score(String profile, String answers) {
        return EDITION.score(request(profile, answers), Requests.TODAY, true);
    }

    /** Scores answers to one factor. An id that starts with a dot takes the factor's prefix. */
    static ScoreResult score(String profile, String factor, String answers) {
        return score(profile, (" " + answers).replace(" .", " " + factor + "."));
    }

    static String level(String profile, String factor, String answers) {
        return step(score(profile, factor, answers), factor).level().id();
    }
}
