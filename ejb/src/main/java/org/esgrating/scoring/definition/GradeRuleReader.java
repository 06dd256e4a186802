package org.esgrating.scoring.definition;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.esgrating.scoring.grading.CapGrade;
import org.esgrating.scoring.grading.GradeRule;
import org.esgrating.scoring.grading.GradeRules;
import org.esgrating.scoring.grading.IncidentGrade;
import org.esgrating.scoring.grading.MoveGrade;
import org.esgrating.scoring.question.AnswerType;
import org.esgrating.scoring.question.Condition;
import org.esgrating.scoring.question.Group;
import org.esgrating.scoring.question.Presence;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Value;
import org.esgrating.scoring.scorecard.AgencyRules;
import org.esgrating.scoring.scorecard.Grade;
import org.esgrating.scoring.scorecard.Scale;

/**
 * Reads the key {@code grade-rules} for one profile.
 *
 * @param strict false for a text from before that key, which must load as it did then
 */
record GradeRuleReader(QuestionnaireReader questions, List<Group> groups, Scale scale, boolean strict) {

    private static final String TRIGGER = "trigger";
    private static final String NONE = "none";
    private static final List<String> KINDS = List.of("move", "caps", "incident");
    private static final Map<String, RoundingMode> ROUNDINGS = Map.of(
            "half-away-from-zero", RoundingMode.HALF_UP,
            "half-towards-zero", RoundingMode.HALF_DOWN,
            "away-from-zero", RoundingMode.UP,
            "towards-zero", RoundingMode.DOWN,
            "towards-worse", RoundingMode.FLOOR);

    AgencyRules read(List<YamlNode> entries, AgencyRules agency) {
        int failures = questions.faults().failures();
        List<GradeRule> steps = new ArrayList<>();
        List<IncidentGrade> incidents = new ArrayList<>();
        for (YamlNode entry : entries) {
            questions.faults().attempt(() -> {
                GradeRule rule = rule(entry);
                if (!(rule instanceof IncidentGrade incident)) {
                    steps.add(rule);
                } else if (incidents.isEmpty()) {
                    incidents.add(incident);
                } else {
                    throw entry.wrong("допускается одно правило incident", "only one incident rule is allowed");
                }
            });
        }
        if (strict && questions.faults().failures() == failures) {
            questions.requireTriggersAmong(incidents.stream()
                    .flatMap(each -> each.group().questions().stream())
                    .toList());
        }
        return entries.isEmpty()
                ? agency
                : new GradeRules(agency, List.copyOf(steps), incidents.isEmpty() ? null : incidents.get(0));
    }

    private GradeRule rule(YamlNode entry) {
        entry.only("group", "move", "caps", "incident");
        List<String> kinds = KINDS.stream().filter(entry.map()::containsKey).toList();
        if (kinds.size() != 1) {
            throw entry.wrong(
                    "нужно ровно одно правило из: %s", "exactly one is needed of: %s", String.join(", ", KINDS));
        }
        List<String> ids = groups.stream().map(Group::id).toList();
        Group group = groups.get(ids.indexOf(entry.get("group").oneOf(ids)));
        YamlNode rule = entry.get(kinds.get(0));
        return switch (kinds.get(0)) {
            case "move" -> move(group, rule);
            case "caps" ->
                new CapGrade(
                        group, rule.list().stream().map(cap -> cap(group, cap)).toList(), scale);
            default -> incident(group, rule);
        };
    }

    private MoveGrade move(Group group, YamlNode entry) {
        entry.only("by", "limit", "rounding", "rounding-rulings");
        List<YamlNode> terms = entry.find("by")
                .map(YamlNode::list)
                .orElseGet(() -> group.questions().stream()
                        .filter(question -> question.type().isNumeric())
                        .map(question -> entry.withScalar(question.id()))
                        .toList());
        List<Question> numbers = new ArrayList<>();
        List<MoveGrade.Shift> shifts = new ArrayList<>();
        for (YamlNode term : terms) {
            if (term.scalar() == null) {
                shifts.add(new MoveGrade.Shift(
                        when(group, term.only("when", "grades")),
                        term.get("grades").number()));
            } else {
                Question number = questions.question(term, AnswerType.NUMBER, AnswerType.COUNT, AnswerType.ADJUSTMENT);
                numbers.add(settled(group, number, term));
            }
        }
        return new MoveGrade(
                group,
                List.copyOf(numbers),
                List.copyOf(shifts),
                entry.orNull("limit", YamlNode::positive),
                entry.find("rounding")
                        .map(name -> ROUNDINGS.get(
                                name.oneOf(ROUNDINGS.keySet().stream().sorted().toList())))
                        .orElse(RoundingMode.HALF_UP),
                entry.each("rounding-rulings", questions::ruling));
    }

    private CapGrade.Cap cap(Group group, YamlNode entry) {
        return new CapGrade.Cap(when(group, entry.only("when", "grade")), grade(entry.get("grade"), scale.scored()));
    }

    private Condition when(Group group, YamlNode entry) {
        Condition when = questions.condition(entry.get("when"));
        when.questions().forEach(question -> settled(group, question, entry));
        return when;
    }

    /** A rule has no worst answer to put in the place of a missing one, and advice takes its answers as fixed. */
    private Question settled(Group group, Question question, YamlNode place) {
        if (strict && !group.questions().contains(question)) {
            throw place.wrong(
                    "правило читает только вопросы своей группы %s, а %s в ней нет",
                    "a rule reads only the questions of its group, %s, and %s is not among them",
                    group.id(),
                    question.id());
        }
        if (strict && question.presence() == Presence.EXPECTED) {
            throw place.wrong(
                    "вопрос %s меняет уровень, поэтому ему нужно required: true или optional: true",
                    "the question %s changes the grade, so it needs required: true or optional: true", question.id());
        }
        return question;
    }

    private IncidentGrade incident(Group group, YamlNode entry) {
        entry.only("gives", "remedied", "calendar-years", "needs-score");
        Question kind = settled(group, questions.question(entry.withScalar(TRIGGER), AnswerType.CHOICE), entry);
        Question remedied =
                settled(group, questions.question(entry.withScalar("trigger.remedied"), AnswerType.YES_NO), entry);
        Integer years = entry.orNull("calendar-years", given -> given.whole(1, 100));
        Question date = years == null && questions.find("trigger.date").isEmpty()
                ? null
                : settled(group, questions.question(entry.withScalar("trigger.date"), AnswerType.DATE), entry);
        boolean needsScore = entry.flag("needs-score", true);
        if (!Value.of(NONE).equals(kind.fallback()) || !Value.NO.equals(remedied.fallback())) {
            throw entry.wrong(
                    "вопросу trigger нужны optional: true и default: none, а вопросу trigger.remedied — optional: true и «нет» по умолчанию",
                    "trigger needs optional: true and default: none, and trigger.remedied must be optional and no by default");
        }
        if (years != null && date != null && (date.presence() != Presence.REQUIRED || !needsScore)) {
            throw entry.wrong(
                    "при calendar-years вопросу trigger.date нужно required: true, а needs-score: false не допускается",
                    "with calendar-years, trigger.date needs required: true, and needs-score cannot be false");
        }
        return new IncidentGrade(
                group,
                kind,
                date,
                remedied,
                gives(kind, entry.get("gives")),
                entry.orNull("remedied", this::incidentGrade),
                years,
                needsScore);
    }

    private Map<String, Grade> gives(Question kind, YamlNode entry) {
        List<String> kinds =
                kind.optionIds().stream().filter(id -> !id.equals(NONE)).toList();
        Map<String, Grade> gives = new HashMap<>();
        if (entry.scalar() == null) {
            entry.only(Stream.concat(kinds.stream(), Stream.of("other")).toList());
        }
        for (String id : kinds) {
            YamlNode grade = entry.scalar() != null
                    ? entry
                    : entry.find(id).or(() -> entry.find("other")).orElseGet(() -> entry.get(id));
            gives.put(id, incidentGrade(grade));
        }
        return Collections.unmodifiableMap(gives);
    }

    /** No score gives less than these, so reporting an incident can never raise a grade. */
    private Grade incidentGrade(YamlNode id) {
        return grade(
                id,
                scale.grades().subList(scale.scored().size() - 1, scale.grades().size()));
    }

    private static Grade grade(YamlNode id, List<Grade> allowed) {
        List<String> ids = allowed.stream().map(Grade::id).toList();
        return allowed.get(ids.indexOf(id.oneOf(ids)));
    }
}
