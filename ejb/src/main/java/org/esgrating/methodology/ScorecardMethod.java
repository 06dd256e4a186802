package org.esgrating.methodology;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.definition.DefinitionText;
import org.esgrating.scoring.definition.EditionReader;
import org.esgrating.scoring.definition.ProfileDefinition;
import org.esgrating.scoring.definition.YamlNode;
import org.esgrating.scoring.scorecard.AgencyRules;
import org.esgrating.scoring.scorecard.Edition;

/** A scorecard methodology: its first edition, and how to compile others. */
public final class ScorecardMethod {

    // Texts from before these keys existed, and editions that leave them out, have those of the built-in edition.
    private static final List<String> USUAL_KEYS = List.of("grade-rules", "lifecycle");

    private final String id;
    private final Function<YamlNode, Function<ProfileDefinition, AgencyRules>> agency;
    private final Map<String, YamlNode> usual = new LinkedHashMap<>();
    private final Edition first;

    /** Compiles {@code methodologies/<id>/<edition>.yaml} with its agency's Java. */
    public ScorecardMethod(String id, String edition, Function<ProfileDefinition, AgencyRules> rules) {
        DefinitionText text = Definitions.read(id, edition);
        this.id = id;
        this.agency = document -> {
            document.find("agency").ifPresent(named -> named.oneOf(List.of(id)));
            return rules;
        };
        this.first = EditionReader.read(text, rules);
        YamlNode document = text.parse();
        USUAL_KEYS.forEach(key -> document.find(key).ifPresent(entry -> usual.put(key, entry)));
    }

    /**
     * A methodology that is only a definition. Its key {@code agency} may borrow the Java of a built-in one.
     *
     * @throws Refusal if the definition is not valid
     */
    public ScorecardMethod(DefinitionText firstEdition, List<ScorecardMethod> builtIn) {
        List<String> ids = builtIn.stream().map(ScorecardMethod::id).toList();
        this.agency = document -> document.find("agency")
                .map(named -> builtIn.get(ids.indexOf(named.oneOf(ids))).agency.apply(document))
                .orElse(EditionReader.NO_AGENCY);
        YamlNode document = firstEdition.parse();
        this.first = EditionReader.read(firstEdition.with(document), agency.apply(document));
        this.id = first.about().id();
    }

    public String id() {
        return id;
    }

    /** The edition that ships with the product; of an operator's own methodology, the first that was approved. */
    public Edition builtIn() {
        return first;
    }

    /**
     * Checks and compiles another edition, with every alternative of its rulings.
     *
     * @throws Refusal if it is not a valid definition of this methodology
     */
    public Edition compile(String definition) {
        Edition edition = read(DefinitionText.of(definition));
        edition.withAlternatives();
        return edition;
    }

    /** As {@link #compile}, leaving the alternatives until they are used. */
    public Edition read(DefinitionText definition) {
        YamlNode document = document(definition);
        String given = document.get("id").id();
        if (!given.equals(id)) {
            Text message = Text.of(
                    "В определении указан id %s, а нужен %s.",
                    "The definition has the id %s, but %s is needed.", given, id);
            throw new Refusal(Refusal.Kind.INVALID, "definition", Codes.INVALID_DEFINITION, message);
        }
        return EditionReader.read(definition.with(document), agency.apply(document));
    }

    /** An edition's YAML, with the keys that it leaves to the built-in edition filled in. */
    public YamlNode document(DefinitionText definition) {
        YamlNode document = definition.parse();
        Map<String, YamlNode> fields = new LinkedHashMap<>(document.map());
        usual.forEach(fields::putIfAbsent);
        return document.withFields(fields);
    }
}
