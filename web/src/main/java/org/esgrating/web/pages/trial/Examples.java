package org.esgrating.web.pages.trial;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.esgrating.request.Bodies;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.Profile;
import org.esgrating.scoring.scorecard.ScoreRequest;
import org.esgrating.web.request.RequestReader;
import org.esgrating.web.request.ScoreRequests;

/** The invented questionnaires of {@code examples/}, one for each profile. */
final class Examples {

    private Examples() {}

    static boolean has(About methodology, Profile profile) {
        return Examples.class.getResource(file(methodology, profile)) != null;
    }

    static Optional<ScoreRequest> read(About methodology, Profile profile) {
        try (InputStream json = Examples.class.getResourceAsStream(file(methodology, profile))) {
            return Optional.ofNullable(json)
                    .map(found -> ScoreRequests.read(new RequestReader().json(found, Bodies.SMALL)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String file(About methodology, Profile profile) {
        return "/examples/" + methodology.id() + "-" + profile.id() + ".json";
    }
}
