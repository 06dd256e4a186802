package org.esgrating.table.subject;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.UserText;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Questionnaire;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.question.Value;
import org.esgrating.table.read.Place;
import org.esgrating.table.read.Remark;
import org.esgrating.table.read.RowReader;
import org.esgrating.table.read.TableCodes;
import org.jspecify.annotations.Nullable;

/** One subject as a table gives it, and the cells that it came from. */
public final class SubjectRow {
    private static final int LONGEST_FIELD = 500;

    /** A cell, and what its column or row says that it means. */
    record Entry(Meaning meaning, RowReader row, int column) {}

    private final List<RowReader> rows;
    private final List<Entry> entries;
    private final List<Remark> unplaced = new ArrayList<>();
    private final Map<String, Value> answers = new LinkedHashMap<>();
    private final Map<String, String> reasons = new LinkedHashMap<>();
    private final Map<String, String> borrowed = new LinkedHashMap<>();
    private final boolean shifted;
    private final @Nullable String key;
    private final @Nullable String name;
    private @Nullable Questionnaire questionnaire;

    SubjectRow(List<RowReader> rows, List<Entry> entries, SubjectHeadings headings, @Nullable String defaultProfile) {
        this.rows = rows;
        this.entries = entries;
        this.shifted = rows.stream().anyMatch(RowReader::isShifted);
        this.key = identifier(SubjectField.KEY);
        this.name = text(SubjectField.NAME);
        if (shifted) {
            return;
        }
        String profile = text(SubjectField.PROFILE);
        String chosen = profile == null ? defaultProfile : profile;
        questionnaire = chosen == null ? null : headings.questionnaire(chosen).orElse(null);
        if (questionnaire == null) {
            refuse(List.of(headings.about().unknownProfile(SubjectField.PROFILE.id(), chosen)));
            return;
        }
        for (Entry entry : entries) {
            if (entry.meaning.role() != Role.FIELD
                    && !entry.row.row().cell(entry.column).isEmpty()) {
                read(entry, questionnaire);
            }
        }
    }

    /** The number of its first row. */
    public int row() {
        return rows.get(0).row().number();
    }

    /** What its first row has in a column, whether or not that is read. */
    public String textIn(int column) {
        return rows.get(0).row().cell(column).text();
    }

    public @Nullable String key() {
        return key;
    }

    public @Nullable String name() {
        return name;
    }

    /** The profile's id, or null if the answers could not be read; the faults say why. */
    public @Nullable String profile() {
        return questionnaire == null ? null : questionnaire.profile();
    }

    /** The answers that could be read. They are still to be held against their questions. */
    public Submission submission() {
        return new Submission(answers, reasons, borrowed);
    }

    public @Nullable String text(SubjectField field) {
        Entry entry = entry(field);
        return entry == null ? null : checked(field, entry.row.text(field.id(), entry.column));
    }

    /** See {@link RowReader#name}. */
    public @Nullable String name(SubjectField field) {
        Entry entry = entry(field);
        return entry == null ? null : checked(field, entry.row.name(field.id(), entry.column));
    }

    public @Nullable String identifier(SubjectField field) {
        Entry entry = entry(field);
        return entry == null ? null : checked(field, entry.row.identifier(field.id(), entry.column));
    }

    /** See {@link RowReader#checkedIdentifier}. */
    public @Nullable String checkedIdentifier(SubjectField field, Predicate<String> holds) {
        Entry entry = entry(field);
        return entry == null ? null : checked(field, entry.row.checkedIdentifier(field.id(), entry.column, holds));
    }

    public @Nullable LocalDate date(SubjectField field) {
        Entry entry = entry(field);
        return entry == null || shifted ? null : entry.row.date(field.id(), entry.column);
    }

    /**
     * Gives each fault the place of the field or answer with its id. A cell that could not be read counted as empty,
     * so what is said of it again is left out.
     */
    public void refuse(List<Fault> faults) {
        Set<String> reported = faults().stream().map(Remark::id).collect(Collectors.toSet());
        for (Fault fault : faults) {
            if (!reported.contains(fault.id())) {
                unplaced.add(remark(fault.id(), fault.code(), fault.message()));
            }
        }
    }

    /** A remark at the cell of the field or answer with this id, or else at the subject's row. */
    public Remark remark(String id, String code, Text cause) {
        Place place = entries.stream()
                .filter(entry -> entry.meaning.ids().contains(id))
                .min(Comparator.comparing((Entry entry) ->
                                entry.row.row().cell(entry.column).isEmpty())
                        .thenComparing(
                                entry -> (entry.meaning.role() == Role.BORROWED) != code.equals(Codes.NOT_BORROWABLE))
                        .thenComparing(entry -> entry.meaning.role()))
                .map(entry -> entry.row.place(entry.column))
                .orElseGet(() -> rows.size() == 1 ? rows.get(0).place(-1) : null);
        return new Remark(id, code, cause, place);
    }

    /** The cell of the field or answer with this id, or else the subject's first row. */
    public Place placeOf(String id) {
        Place cell = remark(id, "", Text.same("")).place();
        return cell == null ? rows.get(0).place(-1) : cell;
    }

    public List<Remark> warnings() {
        return rows.stream().flatMap(row -> row.warnings().stream()).toList();
    }

    public List<Remark> faults() {
        return Stream.concat(rows.stream().flatMap(row -> row.faults().stream()), unplaced.stream())
                .toList();
    }

    private void read(Entry entry, Questionnaire asked) {
        List<Question> questions = entry.meaning.askedIn(asked);
        String id = questions.isEmpty()
                ? entry.meaning.ids().get(0)
                : questions.get(0).id();
        if (entry.row.row().cell(entry.column).hasNoData()) {
            if (questions.size() != 1 || entry.meaning.role() != Role.ANSWER) {
                return;
            }
        } else if (questions.size() > 1) {
            entry.row.refuse(
                    id,
                    entry.column,
                    TableCodes.AMBIGUOUS_COLUMN,
                    Text.of(
                            "Так называются несколько вопросов: %s. Укажите код нужного.",
                            "Several questions have this label: %s. Use the id of the one that is meant.",
                            questions.stream().map(Question::id).collect(Collectors.joining(", "))));
            return;
        }
        if (entry.meaning.role() == Role.ANSWER && !questions.isEmpty()) {
            put(answers, id, entry.row.answer(questions.get(0), entry.column), entry);
            return;
        }
        String text = entry.row.text(id, entry.column);
        if (text != null && entry.meaning.role() == Role.ANSWER) {
            // The questionnaire refuses it, and names the profiles that do ask it.
            put(answers, id, Value.of(text), entry);
        } else if (text != null) {
            put(entry.meaning.role() == Role.REASON ? reasons : borrowed, id, text, entry);
        }
    }

    private static <T> void put(Map<String, T> values, String id, T value, Entry entry) {
        if (!(value instanceof Value.Blank) && values.putIfAbsent(id, value) != null) {
            entry.row.refuse(
                    id,
                    entry.column,
                    Codes.DUPLICATE,
                    Text.of(
                            "Значение для %s указано второй раз; оставьте одно.",
                            "A value for %s is given a second time; keep one.", id));
        }
    }

    private @Nullable Entry entry(SubjectField field) {
        return entries.stream()
                .filter(entry -> entry.meaning.is(field))
                .findFirst()
                .orElse(null);
    }

    private @Nullable String checked(SubjectField field, @Nullable String text) {
        Optional<Fault> fault = text == null ? Optional.empty() : UserText.check(field.id(), text, LONGEST_FIELD);
        fault.ifPresent(found -> refuse(List.of(found)));
        return text != null && fault.isPresent() ? UserText.excerpt(text) : text;
    }
}
