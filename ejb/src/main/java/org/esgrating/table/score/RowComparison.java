package org.esgrating.table.score;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esgrating.names.SameWords;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.UserText;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Value;
import org.esgrating.scoring.rule.Node;
import org.esgrating.scoring.rule.TraceInput;
import org.esgrating.scoring.rule.TraceStep;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.esgrating.scoring.scorecard.Scorecard;
import org.esgrating.table.read.Assignment;
import org.esgrating.table.read.Cell;
import org.esgrating.table.score.RowDetails.Kind;
import org.esgrating.table.score.RowDetails.Measure;
import org.esgrating.table.score.RowDetails.Position;
import org.esgrating.table.subject.SubjectRow;

/** Finds one row's places among the others, in its own period and in every other that the file has for its subject. */
final class RowComparison {
    private static final int MOST_PERIODS = 40;
    private static final Set<String> PERIOD_HEADINGS =
            SameWords.foldAll("год", "отчётный год", "период", "year", "period");
    private static final Pattern YEAR_OR_DATE =
            Pattern.compile("(19|20)\\d\\d([.,]0+)?|\\d{4}-\\d\\d-\\d\\d|\\d\\d\\.\\d\\d\\.\\d{4}");

    private record Key(Kind kind, String id, Text label) {}

    private final ScoredTable table;
    private final Edition edition;
    private final int periodColumn;

    /** The table must have been opened with traces, and with {@link #inAllPeriods} of the user's assignment. */
    RowComparison(ScoredTable table, Edition edition, Assignment assignment) {
        this.table = table;
        this.edition = edition;
        Assignment.Keep kept = keptPeriod(assignment).orElse(null);
        this.periodColumn = table.captions().stream()
                .filter(cell -> kept == null ? PERIOD_HEADINGS.contains(SameWords.fold(cell.text())) : kept.names(cell))
                .mapToInt(Cell::column)
                .findFirst()
                .orElse(-1);
    }

    /** The assignment without its choice of a year, which hides the other years. */
    static Assignment inAllPeriods(Assignment assignment) {
        List<Assignment.Keep> others = new ArrayList<>(assignment.keep());
        keptPeriod(assignment).ifPresent(others::remove);
        return new Assignment(
                assignment.sheet(),
                assignment.headerRow(),
                assignment.columns(),
                others,
                assignment.dataRows(),
                assignment.skippedRows());
    }

    /** @throws Refusal if no subject stands in that row */
    RowDetails of(int number) {
        Map<String, ScoredRow> found = new HashMap<>();
        table.forEach(subject -> subject.row() == number, (subject, row) -> found.put(periodOf(subject, row), row));
        Map.Entry<String, ScoredRow> opened = found.entrySet().stream()
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        Refusal.Kind.NOT_FOUND,
                        "row",
                        Codes.OUT_OF_RANGE,
                        Text.of("В строке %s нет объекта.", "Row %s holds no subject.", number)));
        ScoredRow row = opened.getValue();
        if (row.result() == null || table.size() > RowDetails.MOST_COMPARED) {
            return new RowDetails(row, opened.getKey(), List.of(), List.of());
        }
        NavigableMap<String, Map<Key, Position>> own = new TreeMap<>(Map.of(opened.getKey(), positions(row)));
        table.forEach(subject -> isSame(subject, row), (subject, same) -> {
            if (same.result() != null
                    && own.size() < MOST_PERIODS
                    && !periodOf(subject, same).isEmpty()) {
                own.putIfAbsent(periodOf(subject, same), positions(same));
            }
        });
        table.forEach(subject -> Objects.equals(subject.profile(), row.request().profile()), (subject, other) -> {
            Map<Key, Position> positions = own.get(periodOf(subject, other));
            if (positions != null) {
                values(other)
                        .forEach((key, value) ->
                                positions.computeIfPresent(key, (same, position) -> position.counting(value)));
            }
        });
        List<Measure> measures = new ArrayList<>();
        for (Key key : values(row).keySet()) {
            Map<String, Position> byPeriod = new LinkedHashMap<>();
            own.forEach((period, positions) ->
                    Optional.ofNullable(positions.get(key)).ifPresent(place -> byPeriod.put(period, place)));
            measures.add(new Measure(key.kind, key.id, key.label, byPeriod));
        }
        return new RowDetails(row, opened.getKey(), List.copyOf(own.keySet()), measures);
    }

    private static Optional<Assignment.Keep> keptPeriod(Assignment assignment) {
        return assignment.keep().stream()
                .filter(keep -> YEAR_OR_DATE.matcher(keep.value()).matches())
                .findFirst();
    }

    /** In a form that sorts by time. */
    private String periodOf(SubjectRow subject, ScoredRow row) {
        return periodColumn < 0
                ? Objects.toString(row.request().asOf(), "")
                : UserText.excerpt(subject.textIn(periodColumn))
                        .replaceFirst("^(\\d{4})[.,]0+$", "$1")
                        .replaceFirst("^(\\d\\d)\\.(\\d\\d)\\.(\\d{4})$", "$3-$2-$1");
    }

    private static boolean isSame(SubjectRow subject, ScoredRow row) {
        String name = row.name();
        String other = subject.name();
        boolean same = row.key() != null
                ? row.key().equals(subject.key())
                : name != null && other != null && SameWords.fold(name).equals(SameWords.fold(other));
        return same && Objects.equals(subject.profile(), row.request().profile());
    }

    private Map<Key, Position> positions(ScoredRow row) {
        Map<Key, Position> positions = new HashMap<>();
        values(row).forEach((key, value) -> positions.put(key, Position.alone(value)));
        return positions;
    }

    /** The score, the factors that the row answered, and its figures. */
    private Map<Key, Rational> values(ScoredRow row) {
        Map<Key, Rational> values = new LinkedHashMap<>();
        ScoreResult result = row.result();
        if (result == null) {
            return values;
        }
        Scorecard scorecard = edition.scorecard(result.profile());
        TraceStep root = result.trace() == null ? null : result.trace().score();
        if (root != null && result.score() != null) {
            values.put(
                    new Key(Kind.SCORE, root.id(), new Text("Балл", "Score")),
                    result.score().exact());
            Set<String> ids = scorecard.factors().stream().map(Node::id).collect(Collectors.toSet());
            List<TraceStep> factors =
                    root.tree().filter(step -> ids.contains(step.id())).toList();
            for (TraceStep factor : factors) {
                if (factor.value() != null && isAnswered(factor, factors)) {
                    values.putIfAbsent(new Key(Kind.FACTOR, factor.id(), factor.label()), factor.value());
                }
            }
        }
        for (Question question : scorecard.questionnaire().questions()) {
            if (row.request().submission().answers().get(question.id()) instanceof Value.Decimal given) {
                Text unit = question.unit();
                Text label =
                        unit == null ? question.label() : Text.join(Text.same(", "), List.of(question.label(), unit));
                values.put(new Key(Kind.FIGURE, question.id(), label), Rational.of(given.number()));
            }
        }
        return values;
    }

    /** An answer that other factors read too, such as the population, only divides their figures. */
    private static boolean isAnswered(TraceStep factor, List<TraceStep> all) {
        return given(factor)
                .anyMatch(id -> all.stream()
                        .filter(other -> !other.id().equals(factor.id()))
                        .flatMap(RowComparison::given)
                        .noneMatch(id::equals));
    }

    private static Stream<String> given(TraceStep factor) {
        return factor.tree()
                .flatMap(step -> step.inputs().stream())
                .filter(input -> input.state() == TraceInput.State.GIVEN)
                .map(input -> input.input().id());
    }
}
