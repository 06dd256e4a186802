package org.esgrating.authoring;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.esgrating.methodology.ScorecardMethod;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.definition.DefinitionText;
import org.esgrating.scoring.definition.Extension;
import org.esgrating.scoring.definition.Yaml;
import org.esgrating.scoring.definition.YamlNode;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.Edition;
import org.jspecify.annotations.Nullable;

/** All that a new definition must pass before anyone relies on it. It needs no server and no database. */
public final class DefinitionCheck {

    private static final int MOST_CASES = 200;
    private static final int MOST_FAULTS = 100;
    private static final Pattern METHODOLOGY_ID = Pattern.compile("[a-z][a-z0-9-]{1,39}");

    /** The methodologies that there already are. */
    public interface Known {

        /** The scorecards that ship with the product. */
        List<ScorecardMethod> builtIn();

        /** Whether any methodology has this id, be it a scorecard or a ranking. */
        boolean has(String id);

        Optional<ScorecardMethod> scorecard(String id);

        /** A scorecard's editions, the one in force first. */
        List<Edition> editions(ScorecardMethod method);
    }

    /**
     * A definition that has passed.
     *
     * @param edition with the whole resolved text
     * @param cases the names of its cases
     */
    public record Checked(ScorecardMethod method, Edition edition, List<Text> cases) {}

    private final Known known;

    public DefinitionCheck(Known known) {
        this.known = known;
    }

    /**
     * Resolves, compiles and tries a definition.
     *
     * @param methodology the id that it must have; null to take the one that it gives
     * @throws Refusal with every fault
     */
    public Checked check(DefinitionText sent, @Nullable String methodology) {
        YamlNode written = sent.parse();
        DefinitionText whole = written.find(Extension.EXTENDS).isPresent()
                ? Extension.resolve(written, base(written, methodology))
                : sent.with(written);
        YamlNode document = whole.parse();
        Optional<ScorecardMethod> existing = Optional.ofNullable(methodology)
                .or(() -> document.find("id").map(YamlNode::id))
                .flatMap(known::scorecard);
        if (existing.isEmpty() && document.find("id").isPresent()) {
            requireNewId(document.get("id"), methodology);
        }
        CostLimits.requireQuickToLoad(document);
        ScorecardMethod method = existing.orElseGet(() -> new ScorecardMethod(whole, known.builtIn()));
        Edition edition = existing.isPresent() ? method.read(whole) : method.builtIn();
        for (Edition reading : edition.withAlternatives()) {
            CostLimits.requireQuickToUse(reading);
        }
        return new Checked(method, edition, runCases(document, edition));
    }

    /** What a new edition is compared with: its methodology's edition in force, or else the one that it extends. */
    public Optional<Edition> predecessor(Edition edition) {
        return edition(edition.about().id()).or(() -> origin(edition));
    }

    /** The edition that this one was written as an extension of. */
    public Optional<Edition> origin(Edition edition) {
        return Yaml.parse(edition.definition())
                .find(Extension.DERIVED_FROM)
                .map(YamlNode::inline)
                .flatMap(this::edition);
    }

    /** How an edition of this method differs from a known one. */
    public List<DefinitionChange> changes(Edition before, ScorecardMethod method, Edition after) {
        return Differences.between(
                known.scorecard(before.about().id()).orElseThrow().document(DefinitionText.of(before.definition())),
                method.document(DefinitionText.of(after.definition())),
                after.about().profiles());
    }

    /** The edition that a name such as {@code bik} or {@code bik/2022-07-12} stands for. */
    public Optional<Edition> edition(String name) {
        String[] parts = name.split("/", 2);
        return known.scorecard(parts[0]).stream()
                .flatMap(method -> known.editions(method).stream())
                .filter(each -> parts.length == 1 || each.about().edition().equals(parts[1]))
                .findFirst();
    }

    private YamlNode base(YamlNode written, @Nullable String methodology) {
        YamlNode named = written.get(Extension.EXTENDS);
        String name = named.string();
        String id = written.find("id").map(YamlNode::id).orElse(methodology);
        String own = written.get("edition").id();
        Optional<Edition> found = edition(name).or(() -> edition(id + "/" + name));
        boolean itself = found.map(Edition::about)
                .map(about ->
                        about.edition().equals(own) && (id == null || about.id().equals(id)))
                .orElse(name.equals(id) || name.equals(own) || name.equals(id + "/" + own));
        if (itself) {
            throw named.wrong(
                    "определение расширяет само себя; укажите в extends другую, уже утверждённую редакцию, а в edition — новое имя",
                    "the definition extends itself; name another edition, which is approved already, in extends, and give edition a new name");
        }
        About base = found.orElseThrow(() -> named.wrong(
                        "нет утверждённой редакции %s; укажите id методологии, например bik, или id/редакция",
                        "there is no approved edition %s; give a scorecard's id, such as bik, or id/edition",
                        Text.quoted(name)))
                .about();
        ScorecardMethod method = known.scorecard(base.id()).orElseThrow();
        YamlNode document = method.document(DefinitionText.named(
                base.id() + "/" + base.edition(), found.orElseThrow().definition()));
        if (!known.builtIn().contains(method) || id == null || id.equals(base.id())) {
            return document;
        }
        Map<String, YamlNode> fields = new LinkedHashMap<>(document.map());
        fields.putIfAbsent("agency", named.withScalar(base.id()));
        return document.withFields(fields);
    }

    private void requireNewId(YamlNode entry, @Nullable String methodology) {
        String id = entry.id();
        if (methodology != null && !methodology.equals(id)) {
            throw entry.wrong(
                    "указан id %s, а нужен %s", "the id is %s, but %s is needed", id, Text.quoted(methodology));
        }
        if (known.has(id.toLowerCase(Locale.ROOT))) {
            throw entry.wrong(
                    "id %s занят встроенной или утверждённой методологией; выберите другой",
                    "the id %s belongs to a built-in or approved methodology; choose another", id);
        }
        if (!METHODOLOGY_ID.matcher(id).matches()) {
            throw entry.wrong(
                    "в id методологии допускается от 2 до 40 строчных латинских букв, цифр и дефисов, первой идёт буква",
                    "a methodology's id takes 2 to 40 small Latin letters, digits and hyphens, starting with a letter");
        }
    }

    private static List<Text> runCases(YamlNode document, Edition edition) {
        List<YamlNode> entries = document.each("cases", entry -> entry);
        if (entries.size() > MOST_CASES) {
            throw document.get("cases")
                    .wrong(
                            "допускается не более %s {примера|примеров|примеров}",
                            "at most %s {case is|cases are} allowed", MOST_CASES);
        }
        List<Text> names = new ArrayList<>();
        List<Fault> faults = new ArrayList<>();
        for (YamlNode entry : entries) {
            try {
                WorkedCase worked = new WorkedCase(entry);
                worked.run(edition);
                names.add(worked.name());
            } catch (Refusal refusal) {
                faults.addAll(refusal.faults());
            }
        }
        Refusal.ifAny(faults.stream().limit(MOST_FAULTS).toList());
        return List.copyOf(names);
    }
}
