package org.esgrating.authoring;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.esgrating.scoring.Decimals;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.definition.Extension;
import org.esgrating.scoring.definition.NodeReader;
import org.esgrating.scoring.definition.ProfileView;
import org.esgrating.scoring.definition.YamlNode;
import org.esgrating.scoring.scorecard.Profile;
import org.jspecify.annotations.Nullable;

/** Says in words how one edition differs from another, as each profile sees it, with parameters filled in. */
final class Differences {

    private static final int MOST = 500;
    private static final int LONGEST_VALUE = 200;
    private static final int CONTEXT = 30;
    // These say where a text came from or how it is tested, and change no result and nothing that a user reads.
    private static final Set<String> UNSEEN =
            Set.of("id", "edition", "revision", "new-questions", Extension.DERIVED_FROM, "cases");
    private static final List<String> BY_PROFILE = List.of("levels", "subject", "score", "grading", "grade-rules");
    private static final Set<String> OF_PARTS =
            Set.of("questions", "options", "levels", "profiles", "rulings", "figures", "parameters");
    private static final Set<String> ORDERED = Set.of("questions", "options", "levels");

    private record Line(Text subject, Text detail) {}

    /** A named part of the definition, and the way from it to one of its values. */
    private record Where(Text subject, List<Text> path) {

        Where at(Text step) {
            return new Where(
                    subject, Stream.concat(path.stream(), Stream.of(step)).toList());
        }

        Text then(Text what) {
            return path.isEmpty() ? what : Text.of("%s %s", "%s %s", Text.join(Text.same(", "), path), what);
        }
    }

    private final Map<Line, Set<Profile>> lines = new LinkedHashMap<>();
    private @Nullable Profile profile;
    private boolean more;

    private Differences() {}

    /**
     * Empty if the two give the same results and read the same.
     *
     * @param before as {@link ScorecardMethod#document} gives it, as is {@code after}
     * @param profiles those of {@code after}
     */
    static List<DefinitionChange> between(YamlNode before, YamlNode after, List<Profile> profiles) {
        Differences found = new Differences();
        Where top = new Where(new Text("Методология", "Methodology"), List.of());
        found.fields(top, common(before), common(after));
        List<Profile> shared = profiles.stream()
                .filter(each -> before.get("profiles").find(each.id()).isPresent())
                .toList();
        for (Profile each : shared) {
            found.profile = each;
            found.fields(top, seenBy(each, before), seenBy(each, after));
        }
        List<DefinitionChange> changes = new ArrayList<>();
        found.lines.forEach((line, concerned) -> changes.add(new DefinitionChange(
                line.subject,
                line.detail,
                concerned.size() == shared.size()
                        ? List.of()
                        : concerned.stream().map(Profile::label).toList())));
        if (found.more) {
            changes.add(new DefinitionChange(
                    top.subject,
                    Text.of(
                            "изменений больше %s; остальные смотрите в тексте",
                            "there are more than %s {change|changes}; see the text for the rest", MOST),
                    List.of()));
        }
        return List.copyOf(changes);
    }

    private static YamlNode common(YamlNode document) {
        Map<String, YamlNode> fields = new LinkedHashMap<>(document.map());
        fields.keySet().removeIf(key -> UNSEEN.contains(key) || BY_PROFILE.contains(key));
        // A built-in methodology is its own agency, whether or not the text says so.
        fields.putIfAbsent("agency", document.get("id"));
        return document.withFields(fields);
    }

    private static YamlNode seenBy(Profile profile, YamlNode document) {
        ProfileView view = ProfileView.of(profile.id(), document);
        Map<String, YamlNode> fields = new LinkedHashMap<>();
        BY_PROFILE.forEach(key -> document.find(key).ifPresent(entry -> fields.put(key, view.of(entry))));
        return document.withFields(fields);
    }

    private void fields(Where where, YamlNode before, YamlNode after) {
        for (String key : union(before.map(), after.map())) {
            YamlNode was = before.map().get(key);
            YamlNode now = after.map().get(key);
            if (key.equals("mean") && was != null && now != null) {
                // The total follows from the weights.
                parts(where, key, byId(was.get("of")), byId(now.get("of")), true);
            } else if (key.equals("score") && was != null && now != null && now.fields() != null) {
                part(where, key, "score", was, now);
            } else if (OF_PARTS.contains(key) && isMap(was) && isMap(now)) {
                parts(
                        where,
                        key,
                        was == null ? Map.of() : was.map(),
                        now == null ? Map.of() : now.map(),
                        ORDERED.contains(key));
            } else if (hasIds(was) && hasIds(now)) {
                parts(where, key, byId(was), byId(now), true);
            } else if (!key.equals("weight") || !(isMean(before) || isMean(after))) {
                value(where.at(KeyNames.of(key)), was, now);
            }
        }
    }

    private void parts(
            Where where, String key, Map<String, YamlNode> before, Map<String, YamlNode> after, boolean ordered) {
        for (String id : union(before, after)) {
            YamlNode was = before.get(id);
            YamlNode now = after.get(id);
            if (was != null && now != null) {
                part(where, key, id, was, now);
            } else if (now != null) {
                add(subject(where, key, id, now), new Text("добавлено", "added").then(facts(key, now)));
            } else {
                add(subject(where, key, id, requireNonNull(was)), new Text("удалено", "removed"));
            }
        }
        List<String> order = after.keySet().stream().filter(before::containsKey).toList();
        if (ordered
                && !before.keySet().stream().filter(after::containsKey).toList().equals(order)) {
            add(
                    where.subject,
                    where.at(KeyNames.of(key))
                            .then(Text.of("— новый порядок: %s", "in a new order: %s", String.join(", ", order))));
        }
    }

    private void part(Where parent, String key, String id, YamlNode was, YamlNode now) {
        Where where = new Where(subject(parent, key, id, now), List.of());
        if (key.equals("parameters")) {
            value(where, was, now);
            return;
        }
        if (key.equals("mean") && (isMean(was) || isMean(now))) {
            value(where.at(KeyNames.of("weight")), weight(was), weight(now));
        }
        fields(where, was, now);
    }

    private void value(Where where, @Nullable YamlNode was, @Nullable YamlNode now) {
        if (was != null && now != null && was.fields() != null && now.fields() != null) {
            // Its keys may be the author's own, such as an option called "mean".
            for (String key : union(was.map(), now.map())) {
                value(where.at(KeyNames.of(key)), was.map().get(key), now.map().get(key));
            }
        } else if (was != null
                && now != null
                && was.items() != null
                && now.items() != null
                && was.list().size() == now.list().size()) {
            for (int i = 0; i < was.list().size(); i++) {
                value(
                        where.at(Text.of("№ %s", "no. %s", i + 1)),
                        was.list().get(i),
                        now.list().get(i));
            }
        } else if (was == null || now == null || !same(was, now)) {
            int from = was == null || now == null ? 0 : firstDifference(was.inline(), now.inline());
            add(where.subject, where.then(Text.of("%s → %s", "%s → %s", shown(was, from), shown(now, from))));
        }
    }

    private void add(Text subject, Text detail) {
        Line line = new Line(subject, detail);
        if (lines.size() == MOST && !lines.containsKey(line)) {
            more = true;
            return;
        }
        Set<Profile> concerned = lines.computeIfAbsent(line, first -> new LinkedHashSet<>());
        if (profile != null) {
            concerned.add(profile);
        }
    }

    private static Text subject(Where parent, String key, String id, YamlNode part) {
        Text label = part.fields() == null || key.equals("parameters")
                ? Text.same(id)
                : part.find("label").map(YamlNode::text).orElse(Text.same(id));
        return switch (key) {
            case "questions" -> Text.of("Вопрос «%s»", "Question \"%s\"", label);
            case "options" -> Text.of("%s, вариант «%s»", "%s, option \"%s\"", parent.subject, label);
            case "levels" -> Text.of("Оценка «%s»", "Level \"%s\"", label);
            case "profiles" -> Text.of("Профиль «%s»", "Profile \"%s\"", label);
            case "scale" -> Text.of("Уровень %s", "Grade %s", id);
            case "rulings" -> Text.of("Толкование %s", "Ruling %s", id);
            case "parameters" -> Text.of("Параметр %s", "Parameter %s", id);
            case "grade-rules" -> Text.of("Правило уровня для группы %s", "Grade rule of the group %s", id);
            default -> label;
        };
    }

    /** What matters most of a part that is new. */
    private static Text facts(String key, YamlNode part) {
        return switch (key) {
            case "mean" -> Text.of(", вес %s", ", weight %s", shown(weight(part), 0));
            case "scale" ->
                part.find("score")
                        .map(edge -> Text.of(", балл %s", ", score %s", edge.inline()))
                        .orElse(Text.same(""));
            case "parameters", "grade-rules" -> Text.of(", %s", ", %s", shown(part, 0));
            default -> Text.same("");
        };
    }

    private static YamlNode weight(YamlNode node) {
        return node.withScalar(
                NodeReader.weight(node).rounded(MathContext.UNLIMITED).toPlainString());
    }

    private static Text shown(@Nullable YamlNode value, int differsFrom) {
        if (value == null) {
            return Text.same("—");
        }
        if (value.isNumber()) {
            return Decimals.text(new BigDecimal(value.string()));
        }
        String whole = value.inline();
        int[] points = whole.codePoints().toArray();
        int from = points.length <= LONGEST_VALUE
                ? 0
                : Math.max(0, whole.codePointCount(0, Math.min(differsFrom, whole.length())) - CONTEXT);
        int length = Math.min(LONGEST_VALUE, points.length - from);
        String part =
                (from > 0 ? "…" : "") + new String(points, from, length) + (from + length < points.length ? "…" : "");
        return value.scalar() != null && part.contains(" ")
                ? new Text("«" + part + "»", "\"" + part + "\"")
                : Text.same(part);
    }

    private static int firstDifference(String first, String second) {
        return Math.max(0, Arrays.mismatch(first.toCharArray(), second.toCharArray()));
    }

    private static boolean same(YamlNode was, YamlNode now) {
        return (was.isNumber() && now.isNumber())
                ? was.number().equals(now.number())
                : was.inline().equals(now.inline());
    }

    /** Its weight may be its own or its total, so it is compared as it works out. */
    private static boolean isMean(YamlNode node) {
        return node.find("mean").isPresent();
    }

    private static boolean isMap(@Nullable YamlNode entry) {
        return entry == null || entry.fields() != null;
    }

    /** Whether it is a list of nodes, groups, grades or grade rules, each with an id of its own. */
    private static boolean hasIds(@Nullable YamlNode entry) {
        return entry != null
                && entry.items() != null
                && !entry.list().isEmpty()
                && entry.list().stream().allMatch(item -> idOf(item).isPresent())
                && byId(entry).size() == entry.list().size();
    }

    private static Optional<String> idOf(YamlNode item) {
        if (item.fields() == null) {
            return Optional.empty();
        }
        Optional<YamlNode> id =
                item.find("label").isPresent() ? item.find("id").or(() -> item.find("grade")) : item.find("group");
        return id.map(YamlNode::inline);
    }

    private static Map<String, YamlNode> byId(@Nullable YamlNode list) {
        Map<String, YamlNode> items = new LinkedHashMap<>();
        requireNonNull(list).list().forEach(item -> items.put(idOf(item).orElseThrow(), item));
        return items;
    }

    private static Set<String> union(Map<String, YamlNode> before, Map<String, YamlNode> after) {
        Set<String> keys = new LinkedHashSet<>(after.keySet());
        keys.addAll(before.keySet());
        return keys;
    }
}
