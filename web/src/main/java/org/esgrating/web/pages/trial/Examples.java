package org.esgrating.web.pages.trial;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ResourceBundle;
import org.esgrating.request.Bodies;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.question.Submission;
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

    static Optional<ScoreRequest> read(About methodology, Profile profile, Language language) {
        try (InputStream json = Examples.class.getResourceAsStream(file(methodology, profile))) {
            return Optional.ofNullable(json)
                    .map(found -> ScoreRequests.read(new RequestReader().json(found, Bodies.SMALL)))
                    .map(example -> language == Language.RU
                            ? inRussian(methodology.id() + "-" + profile.id(), example)
                            : example);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The files give their reasons in English. */
    static ScoreRequest inRussian(String name, ScoreRequest example) {
        ResourceBundle russian = ResourceBundle.getBundle("example-reasons", Locale.forLanguageTag("ru"));
        Submission given = example.submission();
        Map<String, String> reasons = new LinkedHashMap<>(given.reasons());
        reasons.replaceAll((id, english) -> russian.getString(name + "." + id));
        return new ScoreRequest(
                example.profile(), example.asOf(), new Submission(given.answers(), reasons, given.borrowed()));
    }

    private static String file(About methodology, Profile profile) {
        return "/examples/" + methodology.id() + "-" + profile.id() + ".json";
    }
}
