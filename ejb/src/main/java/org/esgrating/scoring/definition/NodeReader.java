package org.esgrating.scoring.definition;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.esgrating.scoring.Interval;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.question.AnswerType;
import org.esgrating.scoring.question.Condition;
import org.esgrating.scoring.question.Figure;
import org.esgrating.scoring.question.Input;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.rule.Adjustments;
import org.esgrating.scoring.rule.Criterion;
import org.esgrating.scoring.rule.LowestOf;
import org.esgrating.scoring.rule.Node;
import org.esgrating.scoring.rule.Rule;
import org.esgrating.scoring.rule.WeightedMean;

/** Reads the tree of nodes that gives the score. */
final class NodeReader {

    private static final List<String> KINDS =
            List.of("choice", "bands", "line", "checklist", "plan", "ladder", "matrix", "mean", "lowest");
    private static final List<String> KEYS = Stream.concat(
                    Stream.of(
                            "id",
                            "label",
                            "clause",
                            "weight",
                            "questions",
                            "figures",
                            "checks",
                            "rulings",
                            "ignored-when",
                            "adjustments",
                            "caps"),
                    KINDS.stream())
            .toList();

    private final QuestionnaireReader questions;
    private final RuleReader rules;
    private final Set<String> ids = new HashSet<>();

    NodeReader(QuestionnaireReader questions, RuleReader rules) {
        this.questions = questions;
        this.rules = rules;
    }

    /** The entries of a node's parts. */
    static List<YamlNode> partsOf(YamlNode node) {
        return node.find("mean")
                .map(mean -> mean.get("of"))
                .or(() -> node.find("lowest"))
                .map(YamlNode::list)
                .orElse(List.of());
    }

    /** The entries of a node and all below it, parents first. */
    static Stream<YamlNode> tree(YamlNode node) {
        return Stream.concat(Stream.of(node), partsOf(node).stream().flatMap(NodeReader::tree));
    }

    List<Question> questionsUnder(YamlNode node) {
        return tree(node).flatMap(each -> questions.declaredIn(each).stream()).toList();
    }

    Node read(YamlNode entry) {
        entry.only(KEYS);
        String id = entry.get("id").id();
        if (!ids.add(id)) {
            throw entry.wrong("узел %s уже есть", "there already is a node %s", id);
        }
        Criterion ignoredWhen = entry.orNull("ignored-when", when -> switchOff(entry, questions.condition(when)));
        List<Node.Note> notes = questions.resolve(entry);
        Rule rule = rule(entry);
        return new Node(
                id,
                entry.get("label").text(),
                entry.get("clause").clause(),
                entry.find("weight")
                        .or(() -> entry.find("mean").flatMap(mean -> mean.find("total")))
                        .map(YamlNode::positive)
                        .orElse(Rational.ZERO),
                rule,
                entry.orNull("adjustments", adjustments -> adjustments(entry, adjustments)),
                entry.each("caps", rules::cap),
                ignoredWhen,
                inputsOf(rule),
                questions.rulings(entry),
                notes);
    }

    private Criterion switchOff(YamlNode node, Condition when) {
        Criterion criterion = Criterion.of(when);
        questionsUnder(node).stream()
                .filter(question -> !criterion.questions().contains(question.id()))
                .forEach(question -> questions.switchOff(question, when));
        return criterion;
    }

    private Rule rule(YamlNode node) {
        List<String> kinds = KINDS.stream().filter(node.map()::containsKey).toList();
        if (kinds.size() != 1) {
            throw node.wrong(
                    "узлу нужно ровно одно правило из: %s",
                    "a node needs exactly one of: %s", String.join(", ", KINDS));
        }
        YamlNode entry = node.get(kinds.get(0));
        return switch (kinds.get(0)) {
            case "choice" -> rules.choice(entry);
            case "bands" -> rules.bands(entry);
            case "line" -> rules.line(entry);
            case "checklist" -> rules.checklist(entry);
            case "plan" -> rules.plan(entry);
            case "ladder" -> rules.ladder(entry);
            case "matrix" -> rules.matrix(entry);
            case "mean" -> mean(entry.only("total", "of"), parts(node));
            default -> new LowestOf(parts(node));
        };
    }

    private List<Node> parts(YamlNode node) {
        List<Node> parts = partsOf(node).stream().map(this::read).toList();
        if (parts.stream().allMatch(part -> part.ignoredWhen() != null)) {
            throw node.wrong("нужна часть, которая применяется всегда", "a part that always applies is needed");
        }
        return parts;
    }

    private static WeightedMean mean(YamlNode entry, List<Node> parts) {
        Rational sum = Rational.ZERO;
        for (Node part : parts) {
            if (part.weight().signum() == 0) {
                throw entry.wrong("у части %s нет веса", "the part %s has no weight", part.id());
            }
            sum = sum.plus(part.weight());
        }
        Rational total = entry.find("total").map(YamlNode::number).orElse(Rational.HUNDRED);
        if (!sum.equals(total)) {
            throw entry.wrong("сумма весов равна %s, а не %s", "the weights add up to %s, not %s", sum, total);
        }
        return new WeightedMean(parts);
    }

    private Adjustments adjustments(YamlNode node, YamlNode entry) {
        entry.only("within", "sum-within", "rulings");
        List<Question> own = questions.declaredIn(node).stream()
                .filter(question -> question.type() == AnswerType.ADJUSTMENT)
                .map(question -> questions.question(entry.withScalar(question.id())))
                .toList();
        return new Adjustments(
                own,
                entry.find("sum-within").map(YamlNode::interval).orElse(Interval.ANY),
                rules.span(entry.get("within")),
                questions.rulings(entry));
    }

    /** What the rule reads, with the answers behind each figure before the figure itself. */
    private static List<Input> inputsOf(Rule rule) {
        return Stream.concat(
                        rule.operands().stream(),
                        Condition.testsOf(rule.conditions()).stream().map(Condition.Test::input))
                .flatMap(input -> input instanceof Figure
                        ? Stream.concat(input.questions().stream(), Stream.of(input))
                        : Stream.of(input))
                .distinct()
                .toList();
    }
}
