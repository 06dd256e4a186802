package org.esgrating.scoring.definition;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.esgrating.scoring.Interval;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.AnswerType;
import org.esgrating.scoring.question.Condition;
import org.esgrating.scoring.question.Figure;
import org.esgrating.scoring.question.Input;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.rule.Adjustments;
import org.esgrating.scoring.rule.Cap;
import org.esgrating.scoring.rule.Criterion;
import org.esgrating.scoring.rule.LowestOf;
import org.esgrating.scoring.rule.Node;
import org.esgrating.scoring.rule.Rule;
import org.esgrating.scoring.rule.WeightedMean;

/** Reads the tree of nodes that gives the score. */
public final class NodeReader {

    /** The total of a mean that is whatever its weights add up to. */
    static final String SUM = "sum";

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

    /** Reads each piece of a node even if another has a fault, and fails if any has. */
    Node read(YamlNode entry) {
        DefinitionFaults faults = questions.faults();
        boolean knownKeys = faults.attempt(() -> entry.only(KEYS));
        Optional<String> id = faults.read(() -> newId(entry));
        Optional<Text> label = faults.read(() -> entry.get("label").text());
        Optional<Text> clause = faults.read(() -> entry.get("clause").clause());
        Optional<Criterion> ignoredWhen = entry.find("ignored-when")
                .flatMap(when -> faults.read(() -> switchOff(entry, questions.condition(when))));
        List<Node.Note> notes = questions.resolve(entry);
        // A misspelt rule is one fault, not two.
        Optional<Rule> rule = knownKeys || KINDS.stream().anyMatch(entry.map()::containsKey)
                ? faults.read(() -> rule(entry))
                : Optional.empty();
        Optional<Adjustments> adjustments =
                entry.find("adjustments").flatMap(given -> faults.read(() -> adjustments(entry, given)));
        List<Cap> caps = faults.read(() -> entry.each("caps", rules::cap)).orElse(List.of());
        List<String> rulings = faults.read(() -> questions.rulings(entry)).orElse(List.of());
        Rational weight = weight(entry);
        return new Node(
                id.orElseThrow(DefinitionFaults::noted),
                label.orElseThrow(DefinitionFaults::noted),
                clause.orElseThrow(DefinitionFaults::noted),
                weight,
                rule.orElseThrow(DefinitionFaults::noted),
                adjustments.orElse(null),
                caps,
                ignoredWhen.orElse(null),
                inputsOf(rule.orElseThrow()),
                rulings,
                notes);
    }

    private String newId(YamlNode entry) {
        String id = entry.get("id").id();
        if (!ids.add(id)) {
            throw entry.wrong("узел %s уже есть", "there already is a node %s", id);
        }
        return id;
    }

    /** A node's weight among its siblings; zero if it gives none. */
    public static Rational weight(YamlNode node) {
        return node.find("weight")
                .map(YamlNode::positive)
                .or(() -> node.find("mean")
                        .flatMap(mean -> mean.find("total"))
                        .map(total -> SUM.equals(total.scalar()) ? sumOfParts(node) : total.positive()))
                .orElse(Rational.ZERO);
    }

    private static Rational sumOfParts(YamlNode node) {
        return partsOf(node).stream().map(NodeReader::weight).reduce(Rational.ZERO, Rational::plus);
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
            case "mean" -> mean(node);
            default -> new LowestOf(parts(node));
        };
    }

    private List<Node> parts(YamlNode node) {
        List<Node> parts = partsOf(node).stream()
                .flatMap(part -> questions.faults().read(() -> read(part)).stream())
                .toList();
        if (parts.size() < partsOf(node).size()) {
            throw DefinitionFaults.noted();
        }
        if (parts.stream().allMatch(part -> part.ignoredWhen() != null)) {
            throw node.wrong("нужна часть, которая применяется всегда", "a part that always applies is needed");
        }
        return parts;
    }

    private WeightedMean mean(YamlNode node) {
        YamlNode entry = node.get("mean").only("total", "of");
        Optional<List<Node>> parts = questions.faults().read(() -> parts(node));
        for (YamlNode part : partsOf(node)) {
            if (weight(part).signum() == 0) {
                // A misspelt key has been noted as such.
                throw KEYS.containsAll(part.map().keySet())
                        ? entry.wrong(
                                "у части %s нет веса",
                                "the part %s has no weight", part.get("id").id())
                        : DefinitionFaults.noted();
            }
        }
        Rational sum = sumOfParts(node);
        Rational total = entry.find("total")
                .map(given -> SUM.equals(given.scalar()) ? sum : given.number())
                .orElse(Rational.HUNDRED);
        if (!sum.equals(total)) {
            throw entry.wrong("сумма весов равна %s, а не %s", "the weights add up to %s, not %s", sum, total);
        }
        return new WeightedMean(parts.orElseThrow(DefinitionFaults::noted));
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
