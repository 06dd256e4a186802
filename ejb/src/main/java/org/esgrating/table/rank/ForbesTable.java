package org.esgrating.table.rank;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.esgrating.methodology.forbes.Forbes;
import org.esgrating.methodology.forbes.ForbesRequest;
import org.esgrating.methodology.forbes.ForbesRequest.Participant;
import org.esgrating.methodology.ranking.CohortFaults;
import org.esgrating.names.Inn;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.table.input.Reading;
import org.esgrating.table.read.Remark;
import org.esgrating.table.read.Sheet;
import org.esgrating.table.read.TableFile;
import org.esgrating.table.read.TablePreview;
import org.esgrating.table.subject.SubjectField;
import org.esgrating.table.subject.SubjectHeadings;
import org.esgrating.table.subject.SubjectRow;
import org.esgrating.table.subject.SubjectTable;
import org.jspecify.annotations.Nullable;

/** Reads a Forbes cohort: the participants of every sheet, in either shape, and the jury's votes. */
public final class ForbesTable {
    static final SubjectField INDUSTRY = new SubjectField("industry", new Text("Отрасль", "Industry"), List.of());

    private static final SubjectHeadings HEADINGS = new SubjectHeadings(
            Forbes.EDITION.about(),
            Forbes.EDITION::questionnaire,
            List.of(INDUSTRY, CompanyKeys.INN),
            Ballots::isJurorsColumn);
    private static final Set<String> FIELDS = Set.of("key", "name", "industry", "profile", "inn", "row");
    private static final String ANSWERS = "answers.";
    private static final Text EXPECTED =
            new Text("key и вопросы анкеты либо juror, key и vote", "key and the questions, or juror, key and vote");

    private ForbesTable() {}

    /**
     * The request that the file stands for.
     *
     * @param profile of the participants that name none
     * @throws Refusal if no participant of it could be read
     */
    public static ForbesRequest read(TableFile file, @Nullable String profile, Reading reading) {
        List<Sheet> chosen = file.candidates();
        List<SubjectTable> tables = new ArrayList<>();
        List<Sheet> jurySheets = new ArrayList<>();
        for (Sheet sheet : file.sheets()) {
            if (SubjectTable.isOn(sheet, HEADINGS)) {
                if (chosen.contains(sheet)) {
                    tables.add(SubjectTable.of(sheet, HEADINGS, profile));
                }
            } else if (Ballots.areOn(sheet)) {
                jurySheets.add(sheet);
            } else {
                UnreadSheets.warn(sheet, EXPECTED, reading);
            }
        }
        if (tables.isEmpty()) {
            tables.add(SubjectTable.of(file, HEADINGS, profile));
        }
        int size = tables.stream().mapToInt(SubjectTable::size).sum();
        if (size == 0) {
            tables.get(0).table().requireRows();
        }
        CohortFaults.limit("participants", size, Forbes.MOST_PARTICIPANTS);

        List<Participant> participants = new ArrayList<>();
        for (SubjectTable table : tables) {
            reading.take(table.table(), table.warnings());
            table.forEach(subject ->
                    participants.add(participant(subject, "participants[" + participants.size() + "]", reading)));
        }
        Ballots ballots = new Ballots(participants, reading);
        tables.forEach(table -> ballots.readColumns(table.table()));
        jurySheets.forEach(ballots::read);
        return new ForbesRequest(participants, ballots.jury());
    }

    /** How the likeliest sheet of participants is read. */
    public static TablePreview preview(TableFile file) {
        return SubjectTable.preview(file, HEADINGS);
    }

    private static Participant participant(SubjectRow subject, String path, Reading reading) {
        String key = subject.key() == null ? subject.checkedIdentifier(CompanyKeys.INN, Inn::holds) : subject.key();
        Participant participant =
                new Participant(key, subject.name(), subject.name(INDUSTRY), subject.profile(), subject.submission());
        subject.faults().forEach(fault -> reading.refuse(under(path, fault)));
        subject.warnings().forEach(warning -> reading.warn(under(path, warning)));
        reading.origin(path, field -> {
            boolean byInn = field.equals("key") && subject.key() == null && key != null;
            String id = field.startsWith(ANSWERS) ? field.substring(ANSWERS.length()) : field;
            return subject.placeOf(byInn ? CompanyKeys.INN.id() : id);
        });
        return participant;
    }

    private static Remark under(String path, Remark remark) {
        String id = path + "." + (FIELDS.contains(remark.id()) ? "" : ANSWERS) + remark.id();
        return new Remark(id, remark.code(), remark.cause(), remark.place());
    }
}
