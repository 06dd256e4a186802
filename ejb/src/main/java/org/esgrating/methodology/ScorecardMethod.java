package org.esgrating.methodology;

import java.util.function.Function;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.definition.DefinitionText;
import org.esgrating.scoring.definition.EditionReader;
import org.esgrating.scoring.definition.ProfileDefinition;
import org.esgrating.scoring.scorecard.AgencyRules;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.Lifecycle;

/** A scorecard methodology: its agency's Java, and the edition that ships with the product. */
public final class ScorecardMethod {

    private final String id;
    private final Function<ProfileDefinition, AgencyRules> agency;
    private final Edition builtIn;

    /** Compiles {@code methodologies/<id>/<edition>.yaml}. */
    public ScorecardMethod(String id, String edition, Function<ProfileDefinition, AgencyRules> agency) {
        this.id = id;
        this.agency = agency;
        this.builtIn = EditionReader.read(Definitions.read(id, edition), agency, Lifecycle.PLAIN);
    }

    public String id() {
        return id;
    }

    public Edition builtIn() {
        return builtIn;
    }

    /**
     * Checks and compiles another edition, with every alternative of its rulings.
     *
     * @throws Refusal if it is not a valid definition of this methodology
     */
    public Edition compile(String definition) {
        Edition edition = EditionReader.read(DefinitionText.of(definition), agency, builtIn.lifecycle());
        if (!edition.about().id().equals(id)) {
            Text message = Text.of(
                    "В определении указан id %s, а нужен %s.",
                    "The definition has the id %s, but %s is needed.",
                    edition.about().id(),
                    id);
            throw new Refusal(Refusal.Kind.INVALID, "definition", Codes.INVALID_DEFINITION, message);
        }
        edition.about().rulings().forEach(ruling -> {
            for (int i = 0; i < ruling.alternatives().size(); i++) {
                edition.underAlternative(ruling.id(), i);
            }
        });
        return edition;
    }
}
