package org.esgrating.authoring;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.definition.Extension;
import org.esgrating.scoring.definition.ProfileView;
import org.esgrating.scoring.definition.Yaml;
import org.esgrating.scoring.definition.YamlNode;
import org.esgrating.scoring.definition.YamlWriter;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.Profile;
import org.jspecify.annotations.Nullable;

/**
 * The figures of an edition that an analyst can change without writing YAML.
 *
 * @param parameters those that are single numbers
 * @param weights a row for each node that states a weight of its own
 */
public record EditionForm(About base, List<Figure> parameters, List<Row> weights) {

    /**
     * One number.
     *
     * @param key names it in {@link #extension}
     * @param id of the parameter or the node
     * @param profile null for a parameter
     */
    public record Figure(String key, String id, @Nullable String profile, BigDecimal value) {}

    /** A node's weight in each profile that has it. */
    public record Row(Text parent, Text label, Map<String, Figure> byProfile) {}

    public static EditionForm of(Edition edition) {
        YamlNode document = Yaml.parse(edition.definition());
        List<Figure> parameters = new ArrayList<>();
        document.find("parameters").map(YamlNode::map).orElse(Map.of()).forEach((name, value) -> {
            if (value.isNumber()) {
                parameters.add(new Figure("parameter:" + name, name, null, new BigDecimal(value.string())));
            }
        });
        Map<String, Map<String, Row>> byComponent = new LinkedHashMap<>();
        for (Profile profile : edition.about().profiles()) {
            YamlNode score = ProfileView.of(profile.id(), document).of(document.get("score"));
            for (YamlNode component : score.get("mean").get("of").list()) {
                Map<String, Row> rows =
                        byComponent.computeIfAbsent(component.get("id").id(), id -> new LinkedHashMap<>());
                addWeights(score, component, profile.id(), rows);
            }
        }
        return new EditionForm(
                edition.about(),
                List.copyOf(parameters),
                byComponent.values().stream()
                        .flatMap(rows -> rows.values().stream())
                        .toList());
    }

    private static void addWeights(YamlNode parent, YamlNode node, String profile, Map<String, Row> rows) {
        String id = node.get("id").id();
        Text label = node.get("label").text();
        node.find("weight")
                .ifPresent(weight -> rows.computeIfAbsent(
                                id + " " + label.en(),
                                first -> new Row(parent.get("label").text(), label, new LinkedHashMap<>()))
                        .byProfile()
                        .put(
                                profile,
                                new Figure(
                                        "weight:" + profile + ":" + id, id, profile, new BigDecimal(weight.string()))));
        node.find("mean")
                .ifPresent(mean -> mean.get("of").list().forEach(part -> addWeights(node, part, profile, rows)));
    }

    public List<Figure> figures() {
        return Stream.concat(parameters.stream(), weights.stream().flatMap(row -> row.byProfile().values().stream()))
                .toList();
    }

    /**
     * The short definition that states what differs from the base.
     *
     * @param values by {@link Figure#key}; any other figure stays
     */
    public String extension(String name, Map<String, BigDecimal> values) {
        YamlNode text = Yaml.parse("{}");
        Map<String, YamlNode> changedParameters = new LinkedHashMap<>();
        Map<String, List<YamlNode>> changedWeights = new LinkedHashMap<>();
        for (Figure figure : figures()) {
            BigDecimal value = values.getOrDefault(figure.key(), figure.value());
            if (value.compareTo(figure.value()) == 0) {
                continue;
            }
            YamlNode number = text.withScalar(value.toPlainString());
            if (figure.profile() == null) {
                changedParameters.put(figure.id(), number);
            } else {
                YamlNode profiles = text.withItems(List.of(text.withScalar(figure.profile())));
                changedWeights
                        .computeIfAbsent(figure.id(), id -> new ArrayList<>())
                        .add(text.withFields(new TreeMap<>(Map.of("profiles", profiles, "weight", number))));
            }
        }
        Map<String, YamlNode> nodes = new LinkedHashMap<>();
        changedWeights.forEach((id, changes) -> nodes.put(id, text.withItems(changes)));
        Map<String, YamlNode> fields = new LinkedHashMap<>();
        fields.put(Extension.EXTENDS, text.withScalar(base.id() + "/" + base.edition()));
        fields.put("edition", text.withScalar(name));
        if (!changedParameters.isEmpty()) {
            fields.put("parameters", text.withFields(changedParameters));
        }
        if (!nodes.isEmpty()) {
            fields.put("nodes", text.withFields(nodes));
        }
        return YamlWriter.write(text.withFields(fields));
    }
}
