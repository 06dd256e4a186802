package org.esgrating.authoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.esgrating.methodology.Requests;
import org.esgrating.methodology.ScorecardMethod;
import org.esgrating.methodology.bik.Bik;
import org.esgrating.methodology.expertra.ExpertRa;
import org.esgrating.methodology.nkr.Nkr;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.definition.DefinitionText;
import org.esgrating.scoring.scorecard.Edition;

/** Checks definitions against the built-in methodologies alone. */
public final class Checks {

    private static final List<ScorecardMethod> BUILT_IN = List.of(Bik.METHOD, ExpertRa.METHOD, Nkr.METHOD);

    static final DefinitionCheck CHECK = new DefinitionCheck(new DefinitionCheck.Known() {
        @Override
        public List<ScorecardMethod> builtIn() {
            return BUILT_IN;
        }

        @Override
        public boolean has(String id) {
            return id.equals("forbes") || scorecard(id).isPresent();
        }

        @Override
        public Optional<ScorecardMethod> scorecard(String id) {
            return BUILT_IN.stream().filter(method -> method.id().equals(id)).findFirst();
        }

        @Override
        public List<Edition> editions(ScorecardMethod method) {
            return List.of(method.builtIn());
        }
    });

    private Checks() {}

    /** The text of {@code examples/definitions/<name>.yaml}. */
    public static String example(String name) {
        return read(Requests.projectRoot().resolve("examples/definitions/" + name + ".yaml"));
    }

    /** The borrower scorecard without its cases, and with each first text replaced by the second. */
    public static String borrower(String... replacements) {
        String text = example("borrower");
        return replaced(text.substring(0, text.indexOf("\ncases:") + 1), replacements);
    }

    static String replaced(String text, String... replacements) {
        String changed = text;
        for (int i = 0; i < replacements.length; i += 2) {
            assertThat(changed).contains(replacements[i]);
            changed = changed.replace(replacements[i], replacements[i + 1]);
        }
        return changed;
    }

    public static Edition edition(String definition) {
        return CHECK.check(DefinitionText.of(definition), null).edition();
    }

    /** The messages of its refusal, in English. */
    public static List<String> faults(String definition) {
        Refusal refusal = catchThrowableOfType(Refusal.class, () -> edition(definition));
        assertThat(refusal).as("the refusal").isNotNull();
        return refusal.faults().stream().map(fault -> fault.message().en()).toList();
    }

    static List<Text> changes(String definition) {
        DefinitionCheck.Checked checked = CHECK.check(DefinitionText.of(definition), null);
        return CHECK
                .changes(CHECK.predecessor(checked.edition()).orElseThrow(), checked.method(), checked.edition())
                .stream()
                .map(DefinitionChange::describe)
                .toList();
    }

    static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
