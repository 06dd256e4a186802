package org.esgrating.bench.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.esgrating.advice.AdviceRequest;
import org.esgrating.advice.Adviser;
import org.esgrating.authoring.DefinitionCheck;
import org.esgrating.methodology.ScorecardMethod;
import org.esgrating.scoring.definition.DefinitionText;
import org.esgrating.scoring.definition.EditionReader;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.Profile;
import org.esgrating.scoring.scorecard.ScoreRequest;

/** Reads the fuzzer's input as a definition. One that loads must also score and advise. */
final class DefinitionParsers {

    private static final String BASE_TEXT =
            new String(Seeds.own("definition.yaml").get(0), UTF_8);
    private static final ScorecardMethod BASE = new ScorecardMethod(DefinitionText.of(BASE_TEXT), List.of());
    private static final DefinitionCheck CHECK = new DefinitionCheck(new DefinitionCheck.Known() {
        @Override
        public List<ScorecardMethod> builtIn() {
            return List.of();
        }

        @Override
        public boolean has(String id) {
            return scorecard(id).isPresent();
        }

        @Override
        public Optional<ScorecardMethod> scorecard(String id) {
            return Optional.of(BASE).filter(method -> method.id().equals(id));
        }

        @Override
        public List<Edition> editions(ScorecardMethod method) {
            return List.of(BASE.builtIn());
        }
    });

    private DefinitionParsers() {}

    static void whole(byte[] input) {
        use(EditionReader.read(new String(input, UTF_8), EditionReader.NO_AGENCY));
    }

    /** Includes, {@code extends}, worked cases, and the comparison with the edition that it extends. */
    static void extension(byte[] input) {
        DefinitionText text = DefinitionText.join(
                "main.yaml",
                new String(input, UTF_8),
                file -> Optional.of("ru: b\nen: b\n").filter(any -> file.equals("name.yaml")));
        DefinitionCheck.Checked checked = CHECK.check(text, null);
        CHECK.changes(BASE.builtIn(), checked.method(), checked.edition()).forEach(change -> change.describe());
        use(checked.edition());
    }

    private static void use(Edition edition) {
        for (Profile profile : edition.about().profiles()) {
            ScoreRequest empty = new ScoreRequest(profile.id(), Seeds.TODAY, Submission.of(Map.of()));
            new Adviser(edition, AdviceRequest.of(empty, null), Seeds.TODAY).advice();
            edition.score(empty, Seeds.TODAY, true);
        }
    }
}
