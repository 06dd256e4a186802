package org.esgrating.scoring.definition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.esgrating.scoring.Suggestion;
import org.esgrating.scoring.Text;
import org.jspecify.annotations.Nullable;

/** Turns a definition that states only how it differs from another into a whole one. */
public final class Extension {

    public static final String EXTENDS = "extends";
    public static final String DERIVED_FROM = "derived-from";

    private static final List<String> BY_ID = List.of("nodes", "questions", "grades");
    private static final int MOST_CHANGES = 2000;

    private final YamlNode changes;
    private final DefinitionFaults faults = new DefinitionFaults();
    private final Map<String, YamlNode> nodeChanges;
    private final Map<String, YamlNode> questionChanges;
    private final Set<String> nodeIds = new LinkedHashSet<>();
    private final Set<String> questionIds = new LinkedHashSet<>();
    private final Set<YamlNode> applied = Collections.newSetFromMap(new IdentityHashMap<>());
    private Map<String, YamlNode> parameters = Map.of();

    private Extension(YamlNode changes) {
        this.changes = changes;
        this.nodeChanges = byId("nodes");
        this.questionChanges = byId("questions");
    }

    /**
     * The whole definition. Its faults name the places in the two texts that it was made from.
     *
     * @throws Refusal if a change names something that the base lacks
     */
    public static DefinitionText resolve(YamlNode changes, YamlNode base) {
        YamlNode whole = new Extension(changes).over(base);
        String text = YamlWriter.write(whole);
        // What is stored must load again, and an addition may have made it too deep.
        Yaml.parse(text);
        return DefinitionText.of(text).with(whole);
    }

    private YamlNode over(YamlNode base) {
        Map<String, YamlNode> fields = new LinkedHashMap<>(
                Overlay.FOR_ALL.over(inherited(base), plainChanges()).map());
        YamlNode merged = changes.withFields(fields);
        parameters = merged.find("parameters").map(YamlNode::map).orElse(Map.of());
        List<String> profiles = AboutReader.keys(merged, "profiles");
        for (String key : List.of("subject", "grading")) {
            merged.find(key).ifPresent(groups -> fields.put(key, each(groups, profiles)));
        }
        fields.put("score", node(merged.get("score"), profiles).orElse(merged.get("score")));
        fields.put("scale", scale(merged.get("scale")));
        requireFound(nodeChanges, nodeIds);
        requireFound(questionChanges, questionIds);
        requireParametersUsed(base, merged);
        faults.refuseIfAny();
        return merged;
    }

    /** The base without what is true only of it. Its cases expect its own results. */
    private YamlNode inherited(YamlNode base) {
        String baseId = base.get("id").id();
        Map<String, YamlNode> fields = new LinkedHashMap<>();
        fields.put("id", base.get("id"));
        fields.put("edition", changes.get("edition"));
        fields.put(
                DERIVED_FROM,
                changes.withScalar(baseId + "/" + base.get("edition").id()));
        base.map().forEach(fields::putIfAbsent);
        fields.remove("cases");
        if (changes.find("id").filter(id -> !id.id().equals(baseId)).isPresent()) {
            fields.remove("revision");
            fields.remove("new-questions");
            for (String own : List.of("name", "publisher")) {
                faults.attempt(() -> changes.get(own).text());
            }
        }
        return base.withFields(fields);
    }

    private YamlNode plainChanges() {
        Map<String, YamlNode> plain = new LinkedHashMap<>(changes.map());
        plain.remove(EXTENDS);
        BY_ID.forEach(plain::remove);
        return changes.withFields(plain);
    }

    private Map<String, YamlNode> byId(String key) {
        Map<String, YamlNode> listed = changes.find(key).map(YamlNode::map).orElse(Map.of());
        if (listed.values().stream().mapToInt(each -> variants(each).size()).sum() > MOST_CHANGES) {
            throw changes.get(key)
                    .wrong(
                            "допускается не более %s {изменения|изменений|изменений}",
                            "at most %s {change is|changes are} allowed", MOST_CHANGES);
        }
        return listed;
    }

    private YamlNode scale(YamlNode scale) {
        Map<String, YamlNode> gradeChanges = byId("grades");
        Set<String> ids = new LinkedHashSet<>();
        List<YamlNode> grades = new ArrayList<>();
        for (YamlNode grade : scale.list()) {
            ids.add(grade.get("grade").string());
            changed(grade, gradeChanges.get(grade.get("grade").string()), List.of())
                    .ifPresent(grades::add);
        }
        requireFound(gradeChanges, ids);
        return scale.withItems(grades);
    }

    private YamlNode each(YamlNode nodes, List<String> profiles) {
        return nodes.items() == null
                ? nodes
                : nodes.withItems(nodes.list().stream()
                        .flatMap(node -> node(node, profiles).stream())
                        .toList());
    }

    /** A node or a group with its changes, and those of all that is below it; nothing if it is removed. */
    private Optional<YamlNode> node(YamlNode base, List<String> inherited) {
        if (base.fields() == null || base.find("id").isEmpty()) {
            return Optional.of(base);
        }
        String id = base.get("id").string();
        nodeIds.add(id);
        List<String> profiles = profilesOf(base, inherited);
        return changed(base, nodeChanges.get(id), profiles).map(node -> {
            Map<String, YamlNode> fields = new LinkedHashMap<>(node.map());
            fields.computeIfPresent("questions", (key, questions) -> questions(questions, profiles));
            fields.computeIfPresent("lowest", (key, parts) -> each(parts, profiles));
            fields.computeIfPresent(
                    "mean", (key, mean) -> mean(mean, base.find("mean").orElse(mean), profiles));
            return node.withFields(fields);
        });
    }

    /** A total follows the weights under it, unless the changes give it themselves. */
    private YamlNode mean(YamlNode mean, YamlNode before, List<String> profiles) {
        if (mean.fields() == null || before.fields() == null || mean.find("of").isEmpty()) {
            return mean;
        }
        Map<String, YamlNode> fields = new LinkedHashMap<>(mean.map());
        YamlNode parts = each(mean.get("of"), profiles);
        fields.put("of", parts);
        if (mean.find("total").equals(before.find("total")) && !weights(parts).equals(weights(before.get("of")))) {
            fields.put("total", mean.withScalar(NodeReader.SUM));
        }
        return mean.withFields(fields);
    }

    private static List<String> weights(YamlNode parts) {
        if (parts.items() == null) {
            return List.of(parts.inline());
        }
        return parts.list().stream()
                .filter(part -> part.fields() != null)
                .map(part -> part.find("weight")
                        .or(() -> part.find("mean").flatMap(mean -> mean.find("total")))
                        .map(YamlNode::inline)
                        .orElse(""))
                .toList();
    }

    private YamlNode questions(YamlNode questions, List<String> profiles) {
        if (questions.fields() == null) {
            return questions;
        }
        Map<String, YamlNode> fields = new LinkedHashMap<>();
        questions.map().forEach((id, question) -> {
            questionIds.add(id);
            changed(question, questionChanges.get(id), profilesOf(question, profiles))
                    .ifPresent(kept -> fields.put(id, kept));
        });
        return questions.withFields(fields);
    }

    private Optional<YamlNode> changed(YamlNode base, @Nullable YamlNode given, List<String> profiles) {
        YamlNode result = base;
        for (YamlNode change : given == null ? List.<YamlNode>of() : variants(given)) {
            if (Overlay.removes(change)) {
                applied.add(change);
                return Optional.empty();
            }
            List<String> chosen = profilesOf(change, profiles);
            if (!chosen.isEmpty() || profiles.isEmpty()) {
                applied.add(change);
                Map<String, YamlNode> fields = new LinkedHashMap<>(change.map());
                fields.remove("profiles");
                Overlay overlay =
                        chosen.size() == profiles.size() ? Overlay.FOR_ALL : new Overlay(String.join(", ", chosen));
                YamlNode before = result;
                result = faults.read(() -> overlay.over(before, change.withFields(fields)))
                        .orElse(before);
            }
        }
        return Optional.of(result);
    }

    /** One change, or several for different profiles. */
    private static List<YamlNode> variants(YamlNode change) {
        return change.items() == null ? List.of(change) : change.list();
    }

    private List<String> profilesOf(YamlNode entry, List<String> among) {
        YamlNode listed = entry.fields() == null ? null : entry.map().get("profiles");
        if (listed != null && listed.scalar() != null) {
            listed = parameters.getOrDefault(listed.string().substring(1), listed);
        }
        if (listed == null) {
            return among;
        }
        List<String> named = listed.list().stream().map(YamlNode::string).toList();
        return among.stream().filter(named::contains).toList();
    }

    /** A new parameter that nothing uses is a misspelt old one, which would silently keep its value. */
    private void requireParametersUsed(YamlNode base, YamlNode merged) {
        List<String> known = AboutReader.keys(base, "parameters");
        Set<String> used = new HashSet<>();
        addScalars(merged, used);
        parameters.forEach((name, value) -> {
            if (!used.contains("$" + name)) {
                faults.attempt(() -> value.oneOf(name, known));
            }
        });
    }

    private static void addScalars(YamlNode entry, Set<String> scalars) {
        if (entry.scalar() != null) {
            scalars.add(entry.scalar());
        } else {
            (entry.items() == null ? entry.map().values() : entry.list()).forEach(each -> addScalars(each, scalars));
        }
    }

    private void requireFound(Map<String, YamlNode> given, Set<String> known) {
        given.forEach((id, change) -> {
            if (!known.contains(id)) {
                faults.add(change.wrong(
                        "в исходном определении нет %s.%s",
                        "the extended definition has no %s.%s", Text.quoted(id), Suggestion.didYouMean(id, known)));
                return;
            }
            for (YamlNode variant : variants(change)) {
                if (!applied.contains(variant)) {
                    faults.add(variant.wrong(
                            "ни у одного из этих профилей нет %s", "none of these profiles has %s", Text.quoted(id)));
                }
            }
        });
    }
}
