package org.esgrating.authoring;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.esgrating.advice.AdviceCost;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.definition.ProfileView;
import org.esgrating.scoring.definition.YamlNode;
import org.esgrating.scoring.question.Check;
import org.esgrating.scoring.question.Condition;
import org.esgrating.scoring.question.Figure;
import org.esgrating.scoring.question.Questionnaire;
import org.esgrating.scoring.question.Switch;
import org.esgrating.scoring.rule.LinearRule;
import org.esgrating.scoring.rule.Node;
import org.esgrating.scoring.rule.Plan;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.Profile;
import org.esgrating.scoring.scorecard.Scorecard;

/** Refuses a new definition that would take too long to load, to score or to advise on. Stored ones are not held to it. */
final class CostLimits {

    private static final String CODE = "too-costly";
    private static final Set<String> CONDITIONS = Set.of("when", "ignored-when", "columns", "require");
    private static final int LONGEST_LABEL = 1000;
    private static final long MOST_TESTS_IN_ALL = 100_000;
    private static final long MOST_ENTRIES = 2_000_000;
    private static final int MOST_NODES = 500;
    private static final int MOST_TESTS = 5000;
    private static final int MOST_GRADES = 50;
    private static final int MOST_DIGITS = 600;
    // A derived figure brings its divisor, which a request chooses, into the score's denominator.
    private static final String AN_ANSWER = "9".repeat(12);

    private CostLimits() {}

    /** Before it is compiled: each alternative compiles each profile anew. */
    static void requireQuickToLoad(YamlNode document) {
        try {
            measure(document);
        } catch (Refusal refusal) {
            // Compiling will name any other fault, with all the rest.
            if (refusal.faults().stream().anyMatch(fault -> fault.code().equals(CODE))) {
                throw refusal;
            }
        }
    }

    private static void measure(YamlNode document) {
        List<String> profiles = List.copyOf(document.get("profiles").map().keySet());
        Map<String, YamlNode> parameters =
                document.find("parameters").map(YamlNode::map).orElse(Map.of());
        List<Map<String, YamlNode>> readings = new ArrayList<>(List.of(Map.of()));
        for (YamlNode ruling :
                document.find("rulings").map(YamlNode::map).orElse(Map.of()).values()) {
            readings.addAll(
                    ruling.each("alternatives", each -> each.get("parameters").map()));
        }
        long entries = 0;
        long tests = 0;
        for (Map<String, YamlNode> reading : readings) {
            Map<String, YamlNode> changed = new HashMap<>(parameters);
            changed.putAll(reading);
            for (String profile : profiles) {
                ProfileView view = new ProfileView(profile, profiles, changed);
                for (String key : List.of("subject", "score", "grading", "grade-rules")) {
                    tests += document.find(key)
                            .map(entry -> tests(view.of(entry), false))
                            .orElse(0L);
                }
                entries += 1 + view.entries();
                limit(
                        entries,
                        MOST_ENTRIES,
                        new Text(
                                "элементов во всех профилях и альтернативах",
                                "entries over all its profiles and alternatives"));
                limit(
                        tests,
                        MOST_TESTS_IN_ALL,
                        new Text(
                                "проверок во всех профилях и альтернативах",
                                "tests over all its profiles and alternatives"));
            }
        }
    }

    /** Counts the tests of all conditions. Each is put into words with its question's label, so labels are held short. */
    private static long tests(YamlNode entry, boolean inCondition) {
        if (entry.scalar() != null) {
            return inCondition ? 1 : 0;
        }
        if (entry.items() != null) {
            return entry.list().stream()
                    .mapToLong(item -> tests(item, inCondition))
                    .sum();
        }
        entry.find("label")
                .ifPresent(label -> limit(
                        label.inline().length(),
                        LONGEST_LABEL,
                        new Text("знаков в одном названии", "characters in one label")));
        return entry.map().entrySet().stream()
                .mapToLong(field -> tests(field.getValue(), inCondition || CONDITIONS.contains(field.getKey())))
                .sum();
    }

    static void requireQuickToUse(Edition edition) {
        limit(edition.scale().grades().size(), MOST_GRADES, new Text("уровней шкалы", "grades"));
        for (Profile profile : edition.about().profiles()) {
            Scorecard scorecard = edition.scorecard(profile.id());
            List<Node> nodes = scorecard.root().tree().toList();
            limit(nodes.size(), MOST_NODES, Text.of("узлов в профиле %s", "nodes in the profile %s", profile.id()));
            limit(
                    Condition.testsOf(conditions(scorecard, nodes)).size(),
                    MOST_TESTS,
                    Text.of(
                            "проверок в условиях профиля %s",
                            "tests in the conditions of the profile %s", profile.id()));
            limit(
                    nodes.stream()
                            .flatMap(CostLimits::divisors)
                            .distinct()
                            .mapToInt(String::length)
                            .sum(),
                    MOST_DIGITS,
                    Text.of(
                            "цифр в знаменателе точного балла профиля %s (округлите веса и концы отрезков line)",
                            "digits in the denominator of the exact score of the profile %s (round the weights and the ends of lines)",
                            profile.id()));
            AdviceCost.excess(scorecard).ifPresent(cause -> {
                throw tooCostly(Text.of("в профиле %s %s", "in the profile %s, %s", profile.id(), cause));
            });
        }
    }

    private static List<Condition> conditions(Scorecard scorecard, List<Node> nodes) {
        Questionnaire questionnaire = scorecard.questionnaire();
        return Stream.of(
                        nodes.stream().flatMap(node -> node.conditions().stream()),
                        nodes.stream().flatMap(node -> node.notes().stream()).map(Node.Note::when),
                        questionnaire.checks().stream().map(Check::when),
                        questionnaire.switches().stream().map(Switch::ignoredWhen),
                        scorecard.agency().conditions().stream())
                .flatMap(each -> each)
                .toList();
    }

    /** The digits of what the node divides by. Equal divisors do not pile up in a sum. */
    private static Stream<String> divisors(Node node) {
        if (node.rule() instanceof LinearRule line) {
            String span = line.slope()
                    .to()
                    .minus(line.slope().from())
                    .abs()
                    .numerator()
                    .toString();
            return line.input() instanceof Figure figure
                    ? Stream.of(span, AN_ANSWER + figure.divisor().index())
                    : Stream.of(span);
        }
        Stream<Rational> weights = node.rule() instanceof Plan plan
                ? plan.items().stream().map(Plan.Item::weight)
                : node.rule().parts().stream().map(Node::weight);
        Stream<Rational> span = node.rule() instanceof Plan plan
                ? Stream.of(plan.slope().to().minus(plan.slope().from()).abs())
                : Stream.empty();
        return Stream.concat(weights.reduce(Rational::plus).stream(), span)
                .map(each -> each.numerator().toString());
    }

    private static void limit(long count, long most, Text what) {
        if (count > most) {
            throw tooCostly(Text.of("число %2$s в нём больше %1$s", "it has more than %s %s", most, what));
        }
    }

    private static Refusal tooCostly(Text cause) {
        return new Refusal(
                Refusal.Kind.INVALID,
                "definition",
                CODE,
                Text.of("Определение слишком сложно для расчёта: %s.", "The definition is too costly: %s.", cause));
    }
}
