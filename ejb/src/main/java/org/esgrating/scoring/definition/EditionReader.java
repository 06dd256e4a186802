package org.esgrating.scoring.definition;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.esgrating.scoring.Interval;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.question.Group;
import org.esgrating.scoring.question.Presence;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Section;
import org.esgrating.scoring.rule.Level;
import org.esgrating.scoring.rule.Node;
import org.esgrating.scoring.rule.WeightedMean;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.AgencyRules;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.Lifecycle;
import org.esgrating.scoring.scorecard.Profile;
import org.esgrating.scoring.scorecard.Ruling;
import org.esgrating.scoring.scorecard.Scale;
import org.esgrating.scoring.scorecard.Scorecard;

/** Checks a scorecard's definition and compiles it for each profile. */
public final class EditionReader {

    private static final int LONGEST_TERM_MONTHS = 120;
    private static final List<String> KEYS = List.of(
            "id",
            "edition",
            "revision",
            "name",
            "publisher",
            "source",
            "caveat",
            "guidance",
            "documents",
            "unanswered",
            "unanswered-ruling",
            "validity-months",
            "range",
            "profiles",
            "scale",
            "scale-clause",
            "scale-rulings",
            "levels",
            "parameters",
            "rulings",
            "subject",
            "score",
            "grading",
            "lifecycle");

    private final String definition;
    private final Function<ProfileDefinition, AgencyRules> agency;
    private final YamlNode document;
    private final About about;
    private final List<String> rulingIds;
    private final Scale scale;
    private final Interval range;
    private final Lifecycle lifecycle;

    private EditionReader(DefinitionText source, Function<ProfileDefinition, AgencyRules> agency, Lifecycle usual) {
        this.definition = source.text();
        this.agency = agency;
        this.document = source.parse().only(KEYS);
        this.about = AboutReader.read(document, About.Kind.SCORECARD, Yaml.hash(definition));
        this.rulingIds = about.rulings().stream().map(Ruling::id).toList();
        this.scale = new Scale(
                about.grades(),
                document.get("scale-clause").clause(),
                document.each("scale-rulings", id -> id.oneOf(rulingIds)));
        this.range = document.get("range").interval();
        this.lifecycle = document.find("lifecycle")
                .map(entry -> LifecycleReader.read(entry, about.grades()))
                .orElse(usual);
    }

    /**
     * Compiles a definition. Its rulings' alternatives are compiled when they are first used.
     *
     * @throws Refusal naming the line of the first fault
     */
    public static Edition read(String definition, Function<ProfileDefinition, AgencyRules> agency) {
        return read(DefinitionText.of(definition), agency, Lifecycle.PLAIN);
    }

    /** The same, with the lifecycle that holds unless the definition states its own. */
    public static Edition read(
            DefinitionText definition, Function<ProfileDefinition, AgencyRules> agency, Lifecycle usual) {
        return new EditionReader(definition, agency, usual).compile(Map.of());
    }

    private Edition compile(Map<String, YamlNode> changedParameters) {
        int validityMonths = document.get("validity-months").whole();
        if (about.profiles().isEmpty()
                || about.grades().isEmpty()
                || range.ends().size() != 2
                || validityMonths < 1
                || validityMonths > LONGEST_TERM_MONTHS) {
            throw document.wrong(
                    "нужны profiles, scale, range с обоими концами и validity-months от 1 до " + LONGEST_TERM_MONTHS,
                    "profiles, a scale, a range with both ends and validity-months from 1 to " + LONGEST_TERM_MONTHS
                            + " are needed");
        }
        Map<String, YamlNode> parameters =
                new HashMap<>(document.find("parameters").map(YamlNode::map).orElse(Map.of()));
        List<String> names = List.copyOf(parameters.keySet());
        changedParameters.forEach((name, value) -> parameters.put(value.oneOf(name, names), value));
        List<String> profiles = about.profiles().stream().map(Profile::id).toList();
        Map<String, List<String>> profilesByQuestion = new HashMap<>();
        Map<String, Scorecard> scorecards = new LinkedHashMap<>();
        for (String profile : profiles) {
            scorecards.put(profile, scorecard(new ProfileView(profile, profiles, parameters), profilesByQuestion));
        }
        return new Edition(about, definition, scale, range, validityMonths, lifecycle, scorecards, this::compile);
    }

    private Edition compile(Edition.Reading reading) {
        YamlNode alternatives = document.get("rulings").get(reading.ruling()).get("alternatives");
        return compile(
                alternatives.list().get(reading.alternative()).get("parameters").map());
    }

    private Scorecard scorecard(ProfileView view, Map<String, List<String>> profilesByQuestion) {
        boolean refused =
                document.get("unanswered").oneOf(List.of("worst", "refused")).equals("refused");
        QuestionnaireReader questions =
                new QuestionnaireReader(view.profile(), refused ? Presence.REQUIRED : Presence.EXPECTED, rulingIds);
        List<YamlNode> subject =
                document.find("subject").map(view::of).map(YamlNode::list).orElse(List.of());
        List<YamlNode> grading =
                document.find("grading").map(view::of).map(YamlNode::list).orElse(List.of());
        YamlNode score = view.of(document.get("score"));
        subject.forEach(group -> questions.declare(group, false));
        NodeReader.tree(score).forEach(node -> questions.declare(node, true));
        grading.forEach(group -> questions.declare(group, false));

        List<Group> before = subject.stream().map(questions::group).toList();
        NodeReader nodes = new NodeReader(questions, new RuleReader(questions, levels(view, questions), range));
        Node root = root(nodes, score);
        List<Group> after = grading.stream().map(questions::group).toList();
        List<Group> groups = Stream.concat(before.stream(), after.stream()).toList();
        AgencyRules rules = agency.apply(new ProfileDefinition(document, view, questions, groups, root, scale));
        questions.requireAllRead(nodes.questionsUnder(score));

        List<Section> sections = new ArrayList<>();
        List<Group> general = new ArrayList<>(before);
        general.add(questions.group(score, questions.declaredIn(score)));
        sections.add(Section.subject(withQuestions(general)));
        NodeReader.partsOf(score).forEach(component -> sections.add(section(component, questions, nodes)));
        sections.add(Section.grading(withQuestions(after)));
        sections.removeIf(section -> section.groups().isEmpty());
        List<String> unansweredRulings = document.find("unanswered-ruling").map(questions::ruling).stream()
                .toList();
        return new Scorecard(
                about, questions.build(sections, profilesByQuestion), root, scale, rules, unansweredRulings);
    }

    private static Node root(NodeReader nodes, YamlNode score) {
        Node root = nodes.read(score);
        List<String> components = root.rule().parts().stream()
                .filter(part -> part.ignoredWhen() == null)
                .map(Node::id)
                .toList();
        if (!(root.rule() instanceof WeightedMean mean)
                || mean.parts().size() != 3
                || !components.equals(List.of("E", "S", "G"))) {
            throw score.wrong("score — это mean из узлов E, S и G", "the score must be a mean of the nodes E, S and G");
        }
        return root;
    }

    /** A group for each factor, then one for the component's own questions. */
    private static Section section(YamlNode component, QuestionnaireReader questions, NodeReader nodes) {
        List<Group> groups = new ArrayList<>();
        boolean hasFactors = component.find("mean").isPresent();
        if (hasFactors) {
            NodeReader.partsOf(component)
                    .forEach(factor -> groups.add(questions.group(factor, nodes.questionsUnder(factor))));
        }
        List<Question> own = hasFactors ? questions.declaredIn(component) : nodes.questionsUnder(component);
        groups.add(questions.group(component, own));
        return new Section(component.get("id").id(), component.get("label").text(), withQuestions(groups));
    }

    private static List<Group> withQuestions(List<Group> groups) {
        return groups.stream().filter(group -> !group.questions().isEmpty()).toList();
    }

    private List<Level> levels(ProfileView view, QuestionnaireReader questions) {
        List<Level> levels = new ArrayList<>();
        document.find("levels")
                .map(view::of)
                .ifPresent(listed -> listed.map().forEach((id, entry) -> {
                    entry.only("value", "label", "rulings");
                    levels.add(new Level(
                            entry.id(id),
                            entry.get("label").text(),
                            entry.get("value").number(),
                            questions.rulings(entry)));
                }));
        return List.copyOf(levels);
    }
}
