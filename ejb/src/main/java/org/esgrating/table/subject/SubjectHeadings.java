package org.esgrating.table.subject;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Option;
import org.esgrating.scoring.question.Presence;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Questionnaire;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.Profile;
import org.esgrating.table.read.Headings;
import org.esgrating.table.read.OptionText;
import org.esgrating.table.read.Spelling;
import org.esgrating.table.read.TableField;

/** The headings of a methodology's table of subjects: its fields, and its questions by id or by label in either language. */
public final class SubjectHeadings implements Headings {
    private final About about;
    private final List<SubjectField> fields =
            new ArrayList<>(List.of(SubjectField.KEY, SubjectField.NAME, SubjectField.PROFILE));
    private final Map<String, Questionnaire> questionnaires = new LinkedHashMap<>();
    private final Map<String, Meaning> byId = new HashMap<>();
    private final Map<String, Meaning> byLabel = new HashMap<>();
    private final Map<String, Meaning> byRunTogetherId = new HashMap<>();
    private final Map<String, TableField> columns = new LinkedHashMap<>();
    private final Set<String> ids = new LinkedHashSet<>();
    private final OptionText profiles;
    private final Predicate<String> readByCaller;

    /**
     * Indexes every profile's questions. It takes a moment, so keep it for as long as its edition is in force.
     *
     * @param otherFields besides key, name and profile
     * @param readByCaller the headings of further columns, which the caller reads from {@link SubjectTable#table}
     */
    public SubjectHeadings(
            About about,
            Function<String, Questionnaire> questionnaireOf,
            List<SubjectField> otherFields,
            Predicate<String> readByCaller) {
        this.readByCaller = readByCaller;
        this.about = about;
        this.profiles = OptionText.of(about.profiles().stream()
                .map(each -> new Option(each.id(), each.label(), null))
                .toList());
        fields.addAll(otherFields);
        for (SubjectField field : fields) {
            ids.add(field.id());
            columns.put(field.id(), field.column());
            field.headings()
                    .forEach(heading -> byId.put(Spelling.fold(heading), new Meaning(Role.FIELD, List.of(field.id()))));
        }
        Set<String> indexed = new HashSet<>();
        for (Profile profile : about.profiles()) {
            Questionnaire questionnaire = questionnaireOf.apply(profile.id());
            questionnaires.put(profile.id(), questionnaire);
            questionnaire.questions().stream()
                    .filter(each -> indexed.add(each.id() + each.label()))
                    .forEach(this::index);
        }
    }

    @Override
    public Optional<TableField> field(String heading) {
        return meaning(heading)
                .map(this::column)
                .or(() -> Optional.of(heading).filter(readByCaller).map(SubjectHeadings::words));
    }

    @Override
    public List<TableField> fields() {
        return List.copyOf(columns.values());
    }

    @Override
    public Text expected() {
        return Text.of(
                "%s и по столбцу на вопрос анкеты %s, с его кодом или названием в заголовке (например, %s); проще всего начать с шаблона",
                "%s and one for each question of %s, headed by its id or label (such as %s); a template is the easiest start",
                "key, name, profile",
                about.id(),
                ids.stream().skip(fields.size()).limit(2).collect(Collectors.joining(", ")));
    }

    /** Only the questions among these headings. */
    Headings questions() {
        return new Headings() {
            @Override
            public Optional<TableField> field(String heading) {
                return meaning(heading)
                        .filter(each -> each.role() == Role.ANSWER)
                        .map(SubjectHeadings.this::column);
            }

            @Override
            public List<TableField> fields() {
                return SubjectHeadings.this.fields();
            }

            @Override
            public Text expected() {
                return SubjectHeadings.this.expected();
            }
        };
    }

    About about() {
        return about;
    }

    Collection<String> ids() {
        return ids;
    }

    Collection<Questionnaire> questionnaires() {
        return questionnaires.values();
    }

    /** Of a profile that is given by its id or label. */
    Optional<Questionnaire> questionnaire(String profile) {
        return profiles.id(profile).map(questionnaires::get);
    }

    Optional<Meaning> meaning(String heading) {
        String folded = Spelling.fold(heading);
        return Spelling.bracketed(folded)
                .map(byId::get)
                .or(() -> Optional.ofNullable(byId.get(folded)))
                .or(() -> Optional.ofNullable(byLabel.get(folded)))
                .or(() -> Optional.ofNullable(byRunTogetherId.get(runTogether(folded))));
    }

    private TableField column(Meaning meaning) {
        String id = meaning.role().columnId(String.join("|", meaning.ids()));
        if (meaning.role() == Role.REASON || meaning.role() == Role.BORROWED) {
            return words(id);
        }
        TableField first = Objects.requireNonNull(columns.get(meaning.ids().get(0)));
        return meaning.ids().size() == 1 ? first : TableField.of(first.content(), List.of(id));
    }

    private static TableField words(String id) {
        return TableField.of(TableField.Content.WORDS, List.of(id));
    }

    /** The figures that every subject must give are those of its size, which a total adds up. */
    private static TableField column(Question question) {
        TableField.Content content = !question.type().isNumeric()
                ? TableField.Content.WORDS
                : question.presence() == Presence.REQUIRED ? TableField.Content.AMOUNT : TableField.Content.FIGURE;
        Text unit = question.unit();
        return TableField.of(content, List.of(question.id()))
                .labelled(unit == null ? question.label() : Text.of("%s, %s", "%s, %s", question.label(), unit));
    }

    private void index(Question question) {
        ids.add(question.id());
        columns.putIfAbsent(question.id(), column(question));
        for (Role role : List.of(Role.ANSWER, Role.REASON, Role.BORROWED)) {
            role.headings(question.id())
                    .forEach(heading -> remember(byRunTogetherId, runTogether(Spelling.fold(heading)), role, question));
        }
        byId.put(Spelling.fold(question.id()), new Meaning(Role.ANSWER, List.of(question.id())));
        for (Role role : List.of(Role.REASON, Role.BORROWED)) {
            role.headings(question.id())
                    .forEach(heading ->
                            byId.putIfAbsent(Spelling.fold(heading), new Meaning(role, List.of(question.id()))));
        }
        List<String> labels =
                new ArrayList<>(List.of(question.label().ru(), question.label().en()));
        labels.addAll(question.formerLabels());
        Text unit = question.unit();
        for (String label : labels) {
            for (Role role : List.of(Role.ANSWER, Role.REASON, Role.BORROWED)) {
                role.headings(label).forEach(heading -> label(heading, role, question));
            }
            for (String written : unit == null ? List.<String>of() : List.of(unit.ru(), unit.en())) {
                label(label + "," + written, Role.ANSWER, question);
                label(label + "(" + written + ")", Role.ANSWER, question);
            }
        }
    }

    private void label(String heading, Role role, Question question) {
        remember(byLabel, Spelling.fold(heading), role, question);
    }

    private static void remember(Map<String, Meaning> meanings, String key, Role role, Question question) {
        Meaning earlier = meanings.getOrDefault(key, new Meaning(role, List.of()));
        List<String> questions = Stream.concat(earlier.ids().stream(), Stream.of(question.id()))
                .distinct()
                .toList();
        meanings.put(key, new Meaning(earlier.role(), questions));
    }

    /** People and databases write area-km2 as Area km2 or area_km2. */
    private static String runTogether(String id) {
        return id.replace("-", "").replace("_", "").replace(".", "");
    }
}
