package org.esgrating.table.rank;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esgrating.methodology.forbes.ForbesRequest.Juror;
import org.esgrating.methodology.forbes.ForbesRequest.Participant;
import org.esgrating.methodology.forbes.Vote;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Option;
import org.esgrating.table.input.Columns;
import org.esgrating.table.input.Reading;
import org.esgrating.table.read.Cell;
import org.esgrating.table.read.FixedHeadings;
import org.esgrating.table.read.Headings;
import org.esgrating.table.read.OptionText;
import org.esgrating.table.read.Place;
import org.esgrating.table.read.RowReader;
import org.esgrating.table.read.Sheet;
import org.esgrating.table.read.Spelling;
import org.esgrating.table.read.Table;
import org.esgrating.table.subject.SubjectField;

/** Gathers a jury from a column for each juror, such as {@code vote: Name}, and from sheets with a vote on each row. */
final class Ballots {
    static final SubjectField JUROR = new SubjectField("juror", new Text("Член жюри", "Juror"), List.of());
    static final SubjectField VOTE = new SubjectField("vote", new Text("Голос", "Vote"), List.of());

    private static final String CONFLICT = "conflict";
    static final List<Option> CHOICES = List.of(
            new Option(Vote.UP.id(), new Text("повысить", "up"), null),
            new Option(Vote.KEEP.id(), new Text("оставить", "keep"), null),
            new Option(Vote.DOWN.id(), new Text("понизить", "down"), null),
            new Option(CONFLICT, new Text("конфликт интересов", "conflict of interest"), null));

    private static final String ID = "jury";
    private static final Pattern JURORS_COLUMN = Pattern.compile("(?iusU)(?:vote|голос|jury|жюри)\\s*[:.]\\s*(\\S.*)");
    private static final Columns COLUMNS = new Columns(FixedHeadings.ofForm(
            Stream.of(JUROR, VOTE, SubjectField.KEY, CompanyKeys.INN, SubjectField.NAME)
                    .map(SubjectField::column)
                    .toList(),
            Text.same("juror, key, vote")));
    private static final Headings OWN = Headings.of(
            Stream.of(JUROR, VOTE).flatMap(field -> field.headings().stream()).toList(), List.of(), JUROR.label());

    private record Ballot(String name, Map<String, String> choices) {}

    private final Set<String> keys;
    private final Reading reading;
    private final Map<String, Ballot> ballots = new LinkedHashMap<>();

    Ballots(List<Participant> participants, Reading reading) {
        this.keys = participants.stream()
                .flatMap(participant -> Stream.ofNullable(participant.key()))
                .collect(Collectors.toSet());
        this.reading = reading;
    }

    static boolean isJurorsColumn(String heading) {
        return JURORS_COLUMN.matcher(heading).matches();
    }

    static boolean areOn(Sheet sheet) {
        return sheet.knownHeadings(OWN) > 0 && sheet.knownHeadings(COLUMNS.headings()) > 1;
    }

    /** Reads the jurors' columns of a table of participants. An empty one is a juror who keeps every grade. */
    void readColumns(Table table) {
        Map<Integer, Ballot> byColumn = new LinkedHashMap<>();
        for (Cell heading : table.headings()) {
            Matcher juror = JURORS_COLUMN.matcher(heading.text());
            if (juror.matches()) {
                byColumn.put(heading.column(), ballotOf(juror.group(1), table.placeOf(heading)));
            }
        }
        if (!byColumn.isEmpty()) {
            Columns.Found columns = COLUMNS.in(table);
            table.forEach(row -> {
                byColumn.forEach((column, ballot) -> cast(ballot, row, columns, column));
                reading.collect(row);
            });
        }
    }

    /** Reads a sheet with a vote on each row. A row that only names a juror makes them count. */
    void read(Sheet sheet) {
        Table table = sheet.table(COLUMNS.headings());
        Columns.Found columns = COLUMNS.in(table);
        columns.requireAny(JUROR.id());
        columns.requireAny(VOTE.id());
        columns.requireAny(SubjectField.KEY.id(), CompanyKeys.INN.id());
        reading.take(table, columns.warnings());
        int jurorColumn = columns.of(JUROR.id());
        table.forEach(row -> {
            String juror = row.text(ID, jurorColumn);
            if (juror != null) {
                cast(ballotOf(juror, row.place(jurorColumn)), row, columns, columns.of(VOTE.id()));
            } else if (row.faults().isEmpty()) {
                row.refuse(Fault.required(JUROR.id()), jurorColumn);
            }
            reading.collect(row);
        });
    }

    List<Juror> jury() {
        return ballots.values().stream().map(Ballots::juror).toList();
    }

    private Ballot ballotOf(String name, Place place) {
        return ballots.computeIfAbsent(Spelling.fold(name), first -> {
            reading.origin("jury[" + ballots.size() + "]", field -> place);
            return new Ballot(name, new LinkedHashMap<>());
        });
    }

    private void cast(Ballot ballot, RowReader row, Columns.Found columns, int column) {
        String choice = row.option(ID, column, OptionText.of(CHOICES));
        if (choice == null) {
            return;
        }
        if (CHOICES.stream().noneMatch(option -> option.id().equals(choice))) {
            row.refuse(
                    ID,
                    column,
                    Codes.UNKNOWN_OPTION,
                    new Text(
                            "Такого голоса нет. Допускаются: повысить (up), оставить (keep), понизить (down), конфликт интересов (conflict).",
                            "There is no such vote. Allowed: up, keep, down, conflict."));
        }
        int keyColumn = columns.of(SubjectField.KEY.id());
        int innColumn = columns.of(CompanyKeys.INN.id());
        String key = CompanyKeys.read(row, ID, keyColumn, innColumn);
        if (key == null || !keys.contains(key)) {
            row.refuse(
                    ID,
                    CompanyKeys.column(row, keyColumn, innColumn),
                    "unknown-participant",
                    new Text(
                            "Для голоса нужен ключ одного из участников, а такого участника в файле нет.",
                            "A vote needs the key of a participant, and the file has no such participant."));
        } else if (ballot.choices.putIfAbsent(key, choice) != null) {
            row.refuse(
                    ID,
                    column,
                    Codes.DUPLICATE,
                    Text.of(
                            "У члена жюри %s уже есть голос или конфликт интересов по участнику %s; допускается что-то одно.",
                            "The juror %s already has a vote on the participant %s, or a conflict; one is allowed.",
                            Text.quoted(ballot.name),
                            Text.quoted(key)));
        }
    }

    private static Juror juror(Ballot ballot) {
        List<String> conflicts = new ArrayList<>();
        Map<String, String> votes = new LinkedHashMap<>();
        ballot.choices.forEach((key, choice) -> {
            if (choice.equals(CONFLICT)) {
                conflicts.add(key);
            } else if (CHOICES.stream().anyMatch(option -> option.id().equals(choice))) {
                votes.put(key, choice);
            }
        });
        return new Juror(ballot.name, conflicts, votes);
    }
}
