package org.esgrating.scoring.definition;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Suggestion;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.grading.IncidentGrade;
import org.esgrating.scoring.question.AnswerType;
import org.esgrating.scoring.question.Check;
import org.esgrating.scoring.question.Condition;
import org.esgrating.scoring.question.Figure;
import org.esgrating.scoring.question.Group;
import org.esgrating.scoring.question.Input;
import org.esgrating.scoring.question.Presence;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Questionnaire;
import org.esgrating.scoring.question.Section;
import org.esgrating.scoring.question.Switch;
import org.esgrating.scoring.rule.Node;

/**
 * Gathers one profile's questions, figures, switches and checks from the groups and nodes that hold them. Everything
 * is declared before anything is resolved, so a condition may name a question that stands further down.
 */
public final class QuestionnaireReader {

    private static final int MOST_QUESTIONS = 1000;
    private static final List<String> REFUSAL_CODES =
            List.of(Codes.CONTRADICTION, Codes.REQUIRED, Codes.OUT_OF_RANGE, Codes.NOT_RATED);

    private final String profile;
    private final Presence usual;
    private final List<String> rulingIds;
    private final Map<String, Question> questions = new LinkedHashMap<>();
    private final Map<String, YamlNode> places = new HashMap<>();
    private final Map<String, YamlNode> figures = new HashMap<>();
    private final Set<String> labels = new HashSet<>();
    private final Set<Question> read = new HashSet<>();
    private final List<Switch> switches = new ArrayList<>();
    private final List<Check> checks = new ArrayList<>();
    private final DefinitionFaults faults;

    /**
     * Starts an empty questionnaire.
     *
     * @param usual the presence of a question that is marked neither optional nor required
     */
    public QuestionnaireReader(String profile, Presence usual, List<String> rulingIds) {
        this(profile, usual, rulingIds, new DefinitionFaults());
    }

    QuestionnaireReader(String profile, Presence usual, List<String> rulingIds, DefinitionFaults faults) {
        this.faults = faults;
        this.profile = profile;
        this.usual = usual;
        this.rulingIds = rulingIds;
    }

    /** Declares the {@code questions} and {@code figures} of a group or node. */
    public void declare(YamlNode holder, boolean mayChange) {
        fieldsOf(holder, "questions").forEach((id, entry) -> {
            claim(id, entry);
            faults.attempt(() -> declare(id, entry, mayChange));
        });
        fieldsOf(holder, "figures").forEach((id, entry) -> {
            claim(id, entry);
            figures.put(entry.id(id), entry);
        });
    }

    private void declare(String id, YamlNode entry, boolean mayChange) {
        Question question = QuestionReader.read(questions.size(), id, entry, usual, mayChange);
        questions.put(id, question);
        for (Language language : Language.values()) {
            String label = question.label().in(language);
            if (!labels.add(language + label.toLowerCase(Locale.ROOT))) {
                throw entry.wrong(
                        "название %s уже занято другим вопросом",
                        "another question already has the label %s", Text.quoted(label));
            }
        }
    }

    /** Reads the switches and checks of a declared group or node, and returns the checks that only name a ruling. */
    public List<Node.Note> resolve(YamlNode holder) {
        fieldsOf(holder, "questions")
                .forEach((id, entry) -> entry.find("ignored-when")
                        .ifPresent(when -> faults.attempt(
                                () -> switchOff(find(id).orElseThrow(DefinitionFaults::noted), condition(when)))));
        List<Node.Note> notes = new ArrayList<>();
        holder.each("checks", check -> faults.attempt(() -> check(check, notes)));
        return List.copyOf(notes);
    }

    private void check(YamlNode check, List<Node.Note> notes) {
        check.only("when", "id", "code", "refuse", "warn", "rulings");
        Condition when = condition(check.get("when"));
        boolean refuses = check.find("refuse").isPresent();
        if (refuses || check.find("warn").isPresent()) {
            String code = refuses
                    ? check.find("code")
                            .map(given -> given.oneOf(REFUSAL_CODES))
                            .orElse(Codes.CONTRADICTION)
                    : check.find("code").map(YamlNode::id).orElse(Codes.DOUBTFUL);
            Text message = check.get(refuses ? "refuse" : "warn").text();
            checks.add(new Check(when, question(check.get("id")).id(), code, message, refuses, rulings(check)));
        }
        if (!refuses && !rulings(check).isEmpty()) {
            notes.add(new Node.Note(when, rulings(check)));
        }
    }

    /** Resolves a declared group that stands outside the score's tree. */
    public Group group(YamlNode entry) {
        entry.only("id", "label", "clause", "questions", "figures", "checks", "rulings");
        resolve(entry);
        return group(entry, declaredIn(entry));
    }

    /** A group with the heading of a group or node. */
    public Group group(YamlNode entry, List<Question> members) {
        return new Group(
                entry.get("id").id(),
                entry.get("label").text(),
                entry.get("clause").clause(),
                members,
                rulings(entry));
    }

    public List<Question> declaredIn(YamlNode holder) {
        return fieldsOf(holder, "questions").keySet().stream()
                .flatMap(id -> find(id).stream())
                .toList();
    }

    public Optional<Question> find(String id) {
        return Optional.ofNullable(questions.get(id));
    }

    /** The question that the entry names, which must have one of the types, if any are given. */
    public Question question(YamlNode id, AnswerType... types) {
        if (places.containsKey(id.string())
                && !figures.containsKey(id.string())
                && find(id.string()).isEmpty()) {
            throw DefinitionFaults.noted();
        }
        Question question = find(id.string())
                .orElseThrow(() -> faults.once(
                        id.place() + id.string(),
                        id.wrong(
                                "у профиля %s нет вопроса %s%s",
                                "the profile %s has no question %s%s",
                                profile,
                                Text.quoted(id.string()),
                                Suggestion.didYouMean(id.string(), questions.keySet()))));
        if (types.length > 0 && !List.of(types).contains(question.type())) {
            throw id.wrong(
                    "вопрос %s типа %s здесь не подходит",
                    "the question %s, of type %s, does not fit here",
                    question.id(),
                    question.type().id());
        }
        read.add(question);
        return question;
    }

    /** The numeric question or the figure that the entry names. */
    public Input number(YamlNode id) {
        YamlNode figure = figures.get(id.string());
        if (figure == null) {
            return numeric(id);
        }
        figure.only("label", "unit", "divide", "by", "times", "unless-given");
        return new Figure(
                id.string(),
                figure.get("label").text(),
                figure.orNull("unit", YamlNode::text),
                numeric(figure.get("divide")),
                numeric(figure.get("by")),
                figure.find("times").map(YamlNode::positive).orElse(Rational.ONE),
                figure.orNull("unless-given", this::numeric));
    }

    public Condition condition(YamlNode entry) {
        return new ConditionReader(this).read(entry);
    }

    /** The entry's optional {@code rulings}. */
    public List<String> rulings(YamlNode entry) {
        return entry.each("rulings", this::ruling);
    }

    public String ruling(YamlNode id) {
        return id.oneOf(rulingIds);
    }

    public Questionnaire build(List<Section> sections, Map<String, List<String>> profilesByQuestion) {
        faults.refuseIfAny();
        questions
                .keySet()
                .forEach(id -> profilesByQuestion
                        .computeIfAbsent(id, first -> new ArrayList<>())
                        .add(profile));
        return new Questionnaire(
                profile, List.copyOf(questions.values()), sections, switches, checks, profilesByQuestion);
    }

    DefinitionFaults faults() {
        return faults;
    }

    void switchOff(Question question, Condition when) {
        switches.add(new Switch(question, when));
    }

    boolean canBeIgnored(Question question) {
        YamlNode place = places.get(question.id());
        return place != null && place.find("ignored-when").isPresent();
    }

    /** Refuses a question that neither a rule nor the agency's Java has looked up. */
    void requireAllRead(List<Question> among) {
        for (Question question : among) {
            YamlNode place = places.get(question.id());
            if (place != null && !read.contains(question)) {
                faults.add(place.wrong(
                        "вопрос %s не читает ни одно правило", "no rule reads the question %s", question.id()));
            }
        }
    }

    /** Refuses a question that the register would take for a report, if no incident rule stands behind it. */
    void requireTriggersAmong(List<Question> ofIncident) {
        questions.forEach((id, question) -> {
            if (IncidentGrade.isAboutTrigger(id) && !ofIncident.contains(question)) {
                faults.add(requireNonNull(places.get(id))
                        .wrong(
                                "имя %s отведено для вопросов группы с правилом incident",
                                "the id %s is kept for the questions of a group that has an incident rule", id));
            }
        });
    }

    private Question numeric(YamlNode id) {
        return question(id, AnswerType.NUMBER, AnswerType.COUNT, AnswerType.ADJUSTMENT);
    }

    private void claim(String id, YamlNode entry) {
        if (places.put(id, entry) != null) {
            throw entry.wrong("%s уже объявлен", "%s has already been declared", Text.quoted(id));
        }
        if (places.size() > MOST_QUESTIONS) {
            throw entry.wrong(
                    "допускается не более %s {вопроса|вопросов|вопросов}",
                    "at most %s {question is|questions are} allowed", MOST_QUESTIONS);
        }
    }

    private static Map<String, YamlNode> fieldsOf(YamlNode holder, String key) {
        return holder.find(key).map(YamlNode::map).orElse(Map.of());
    }
}
