package org.esgrating.scoring.definition;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.esgrating.scoring.Interval;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.AnswerType;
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
import org.esgrating.scoring.scorecard.Scale;
import org.esgrating.scoring.scorecard.Scorecard;

/** Checks a scorecard's definition and compiles it for each profile. */
public final class EditionReader {

    private static final AgencyRules NO_RULES = (grading, answers, asOf) -> {};

    /** For a definition that says everything itself. */
    public static final Function<ProfileDefinition, AgencyRules> NO_AGENCY = definition -> NO_RULES;

    private static final List<String> KEYS = List.of(
            "id",
            "edition",
            "revision",
            "new-questions",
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
            "agency",
            "grade-rules",
            "lifecycle",
            "derived-from",
            "cases");

    private final String definition;
    private final Function<ProfileDefinition, AgencyRules> agency;
    private final YamlNode document;
    private final About about;
    private final List<String> rulingIds;
    private final Scale scale;
    private final Interval range;
    private final int validityMonths;
    private final Presence usual;
    private final Lifecycle lifecycle;

    private EditionReader(
            DefinitionText source, Function<ProfileDefinition, AgencyRules> agency, DefinitionFaults faults) {
        this.definition = source.text();
        this.agency = agency;
        this.document = source.parse();
        faults.attempt(() -> document.only(KEYS));
        this.about = AboutReader.read(document, About.Kind.SCORECARD, Yaml.hash(definition), faults);
        this.rulingIds = AboutReader.keys(document, "rulings");
        this.scale = new Scale(
                about.grades(),
                faults.read(() -> document.get("scale-clause").clause()).orElse(Text.same("")),
                faults.read(() -> document.each("scale-rulings", id -> id.oneOf(rulingIds)))
                        .orElse(List.of()));
        this.range = faults.read(() -> range(document.get("range"))).orElse(Interval.ANY);
        this.validityMonths = faults.read(() -> document.get("validity-months").whole(1, LifecycleReader.MOST_MONTHS))
                .orElse(1);
        this.usual = faults.read(() -> document.get("unanswered").oneOf(List.of("worst", "refused")))
                .filter("worst"::equals)
                .map(worst -> Presence.EXPECTED)
                .orElse(Presence.REQUIRED);
        this.lifecycle = document.find("lifecycle")
                .filter(entry -> !about.grades().isEmpty())
                .flatMap(entry -> faults.read(() -> LifecycleReader.read(entry, about.grades())))
                .orElse(Lifecycle.PLAIN);
        document.find("new-questions")
                .ifPresent(added -> faults.attempt(() -> added.map().forEach((revision, ids) -> {
                    ids.withScalar(revision).whole();
                    ids.list().forEach(YamlNode::id);
                })));
        faults.attempt(() -> document.get("scale"));
        faults.attempt(() -> document.get("score"));
        if (AboutReader.keys(document, "profiles").isEmpty()) {
            faults.add(document.wrong("в profiles нужен хотя бы один профиль", "profiles needs at least one profile"));
        }
    }

    /**
     * Compiles a definition. Its rulings' alternatives are compiled when they are first used.
     *
     * @throws Refusal with every fault and its line
     */
    public static Edition read(String definition, Function<ProfileDefinition, AgencyRules> agency) {
        return read(DefinitionText.of(definition), agency);
    }

    /** The same, for a text that may come from several files. */
    public static Edition read(DefinitionText definition, Function<ProfileDefinition, AgencyRules> agency) {
        DefinitionFaults faults = new DefinitionFaults();
        Optional<Edition> edition =
                faults.read(() -> new EditionReader(definition, agency, faults).compile(Map.of(), faults));
        faults.refuseIfAny();
        return edition.orElseThrow();
    }

    private static Interval range(YamlNode entry) {
        if (entry.interval().ends().size() != 2) {
            throw entry.wrong("нужен диапазон с обоими концами", "a range with both ends is needed");
        }
        return entry.interval();
    }

    private Edition compile(Map<String, YamlNode> changedParameters, DefinitionFaults faults) {
        Map<String, YamlNode> parameters =
                new HashMap<>(document.find("parameters").map(YamlNode::map).orElse(Map.of()));
        List<String> names = List.copyOf(parameters.keySet());
        changedParameters.forEach((name, value) -> parameters.put(value.oneOf(name, names), value));

        List<String> profiles = AboutReader.keys(document, "profiles");
        Map<String, List<String>> profilesByQuestion = new HashMap<>();
        Map<String, Scorecard> scorecards = new LinkedHashMap<>();
        for (String profile : profiles) {
            ProfileView view = new ProfileView(profile, profiles, parameters);
            faults.attempt(() -> scorecards.put(profile, scorecard(view, profilesByQuestion, faults)));
        }
        faults.refuseIfAny();
        return new Edition(about, definition, scale, range, validityMonths, lifecycle, scorecards, this::compile);
    }

    private Edition compile(Edition.Reading reading) {
        YamlNode alternatives = document.get("rulings").get(reading.ruling()).get("alternatives");
        return compile(
                alternatives.list().get(reading.alternative()).get("parameters").map(), new DefinitionFaults());
    }

    private Scorecard scorecard(
            ProfileView view, Map<String, List<String>> profilesByQuestion, DefinitionFaults faults) {
        int failures = faults.failures();
        QuestionnaireReader questions = new QuestionnaireReader(view.profile(), usual, rulingIds, faults);
        List<YamlNode> subject = listed("subject", view);
        List<YamlNode> grading = listed("grading", view);
        YamlNode score = view.of(document.get("score"));

        subject.forEach(group -> questions.declare(group, false));
        NodeReader.tree(score).forEach(node -> questions.declare(node, true));
        grading.forEach(group -> questions.declare(group, false));

        List<Group> before = groups(subject, questions);
        NodeReader nodes = new NodeReader(questions, new RuleReader(questions, levels(view, questions), range));
        Optional<Node> tree = faults.read(() -> root(nodes, score));
        List<Group> after = groups(grading, questions);
        List<Group> groups = Stream.concat(before.stream(), after.stream()).toList();
        if (groups.size() < subject.size() + grading.size() || about.grades().isEmpty()) {
            throw DefinitionFaults.noted();
        }
        AgencyRules java = tree.flatMap(read -> faults.read(
                        () -> agency.apply(new ProfileDefinition(document, view, questions, groups, read, scale))))
                .orElse(NO_RULES);
        boolean strict = agency.equals(NO_AGENCY) || document.find("agency").isPresent();
        AgencyRules rules =
                new GradeRuleReader(questions, groups, scale, strict).read(listed("grade-rules", view), java);
        // A rule with a fault has not looked up its questions.
        if (faults.failures() > failures) {
            throw DefinitionFaults.noted();
        }
        Node root = tree.orElseThrow();
        questions.requireAllRead(nodes.questionsUnder(score));
        if (agency.equals(NO_AGENCY)) {
            questions.requireAllRead(after.stream()
                    .flatMap(group -> group.questions().stream())
                    .filter(question -> question.type() != AnswerType.TEXT && question.type() != AnswerType.DATE)
                    .toList());
        }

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

    private List<YamlNode> listed(String key, ProfileView view) {
        return document.find(key).map(view::of).map(YamlNode::list).orElse(List.of());
    }

    private static List<Group> groups(List<YamlNode> entries, QuestionnaireReader questions) {
        return entries.stream()
                .flatMap(entry -> questions.faults().read(() -> questions.group(entry)).stream())
                .toList();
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
