package org.esgrating.methodology.forbes;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.esgrating.scoring.Interval;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.definition.ProfileView;
import org.esgrating.scoring.definition.QuestionnaireReader;
import org.esgrating.scoring.definition.YamlNode;
import org.esgrating.scoring.question.AnswerType;
import org.esgrating.scoring.question.Condition;
import org.esgrating.scoring.question.Group;
import org.esgrating.scoring.question.Presence;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Section;

/** Compiles the definition for one profile. */
final class FormReader {
    private static final List<String> KEYS = List.of(
            "id",
            "label",
            "clause",
            "weight",
            "questions",
            "figures",
            "checks",
            "rulings",
            "applies-when",
            "fixed",
            "mean",
            "z-score",
            "trend",
            "count",
            "bands");

    private final YamlNode document;
    private final ProfileView view;
    private final QuestionnaireReader questions;
    private final List<ZScore> zScores = new ArrayList<>();

    FormReader(YamlNode document, ProfileView view, List<String> rulingIds) {
        this.document = document;
        this.view = view;
        this.questions = new QuestionnaireReader(view.profile(), Presence.EXPECTED, rulingIds);
    }

    Form read(Map<String, List<String>> profilesByQuestion) {
        YamlNode subject = view.of(document.get("subject"));
        YamlNode score = view.of(document.get("score"));
        questions.declare(subject, false);
        tree(score).forEach(node -> questions.declare(node, true));
        tree(score).forEach(questions::resolve);

        List<Section> sections = new ArrayList<>();
        sections.add(Section.subject(List.of(questions.group(subject))));
        score.get("mean").list().forEach(component -> sections.add(section(component)));
        Metric root = metric(score, score.get("clause").clause());
        String basis = questions.question(view.parameter("basis", document)).id();
        return new Form(questions.build(sections, profilesByQuestion), root, List.copyOf(zScores), basis);
    }

    private static Stream<YamlNode> tree(YamlNode node) {
        return Stream.concat(
                Stream.of(node), node.each("mean", Function.identity()).stream().flatMap(FormReader::tree));
    }

    private Section section(YamlNode component) {
        List<Group> groups = component.each(
                "mean",
                metric -> new Group(
                        metric.get("id").id(),
                        metric.get("label").text(),
                        component.get("clause").clause(),
                        tree(metric)
                                .flatMap(node -> questions.declaredIn(node).stream())
                                .toList(),
                        tree(metric)
                                .flatMap(node -> questions.rulings(node).stream())
                                .distinct()
                                .toList()));
        return new Section(component.get("id").id(), component.get("label").text(), groups);
    }

    private Metric metric(YamlNode node, Text outerClause) {
        Text clause = node.only(KEYS).find("clause").map(YamlNode::clause).orElse(outerClause);
        return new Metric(
                node.get("id").id(),
                node.get("label").text(),
                clause,
                node.find("weight").map(YamlNode::positive).orElse(Rational.ONE),
                node.orNull("applies-when", questions::condition),
                node.each("fixed", this::band),
                node.find("mean").isPresent() ? null : rule(node),
                node.each("mean", part -> metric(part, clause)),
                questions.rulings(node));
    }

    private PointRule rule(YamlNode node) {
        if (node.find("z-score").isPresent()) {
            ZScore rule = zScore(node.get("id").id(), node.get("z-score"));
            zScores.add(rule);
            return rule;
        }
        if (node.find("trend").isPresent()) {
            return trend(node.get("trend"));
        }
        if (node.find("count").isPresent()) {
            return count(node.get("count"));
        }
        YamlNode rule = node.get("bands").only("list", "otherwise");
        List<Band> bands = rule.each("list", this::band);
        return new PointBands(Band.questions(bands), bands, points(rule.get("otherwise")));
    }

    private ZScore zScore(String id, YamlNode rule) {
        rule.only("of", "stand-in", "per", "better", "among");
        YamlNode spread = document.get("z-score").only("centre", "step", "least", "most");
        return new ZScore(
                id,
                rule.each("of", questions::question),
                rule.orNull("stand-in", questions::question),
                rule.each("per", questions::question),
                better(rule),
                rule.each("among", this::peerGroup),
                new ZScore.Spread(
                        points(spread.get("centre")),
                        points(spread.get("step")),
                        points(spread.get("least")),
                        points(spread.get("most"))));
    }

    private ZScore.PeerGroup peerGroup(YamlNode group) {
        group.only("id", "label", "when", "by-industry");
        return new ZScore.PeerGroup(
                group.get("id").id(),
                group.get("label").text(),
                group.find("when").map(questions::condition).orElse(new Condition.All(List.of())),
                group.flag("by-industry", false));
    }

    private Trend trend(YamlNode rule) {
        YamlNode points =
                rule.only("of", "from", "better", "points").get("points").only("improved", "equal", "worsened");
        return new Trend(
                questions.question(rule.get("of")),
                questions.question(rule.get("from")),
                better(rule),
                points(points.get("improved")),
                points(points.get("equal")),
                points(points.get("worsened")));
    }

    private ItemCount count(YamlNode rule) {
        Question list = questions.question(rule.only("of", "points").get("of"), AnswerType.LIST);
        Rational all = Rational.of(list.options().size());
        return new ItemCount(list, rule.each("points", step -> {
            YamlNode items = step.only("items", "value", "rulings").get("items");
            Interval counts = items.string().equals("all") ? Interval.closed(all, all) : items.interval();
            return new ItemCount.Step(
                    counts,
                    Text.of(
                            "Пунктов в списке — %s, из них отмечено: %s.",
                            "Items out of %s: %s.", all, counts.describe()),
                    points(step.get("value")),
                    questions.rulings(step));
        }));
    }

    private Band band(YamlNode band) {
        Condition when =
                questions.condition(band.only("when", "value", "rulings").get("when"));
        return new Band(when, when.describe(), points(band.get("value")), questions.rulings(band));
    }

    private static Better better(YamlNode rule) {
        return rule.get("better").oneOf(List.of("more", "less")).equals("more")
                ? Better.MORE_IS_BETTER
                : Better.LESS_IS_BETTER;
    }

    private static BigDecimal points(YamlNode value) {
        return value.number().shown();
    }
}
