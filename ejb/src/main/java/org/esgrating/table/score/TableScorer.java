package org.esgrating.table.score;

import java.io.InputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.esgrating.capacity.Footprint;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.table.read.Assignment;
import org.esgrating.table.read.ReadOptions;
import org.esgrating.table.read.TableFile;
import org.esgrating.table.read.TablePreview;
import org.esgrating.table.subject.SubjectField;
import org.esgrating.table.subject.SubjectHeadings;
import org.esgrating.table.subject.SubjectTable;

/** Opens tables of subjects under a methodology's editions. */
public final class TableScorer {
    private static final int MOST_REMEMBERED = 16;

    private final Map<String, SubjectHeadings> headingsByEdition = new ConcurrentHashMap<>();

    /**
     * Takes the whole of a CSV or an .xlsx, and checks it.
     *
     * @param editions the edition in force on each date
     * @throws Refusal if no subject of it can be scored
     */
    public ScoredTable open(
            Function<LocalDate, Edition> editions, LocalDate today, InputStream content, TableRequest request) {
        LocalDate asOf = Objects.requireNonNullElse(request.asOf(), today);
        TableFile file = TableFile.open(content, request.options());
        try {
            SubjectTable subjects = SubjectTable.of(file, headings(editions.apply(asOf)), request.profile());
            Footprint.STREAMED_ROW.claim(subjects.size());
            return new ScoredTable(file, subjects, editions, asOf, request.withTrace());
        } catch (RuntimeException refused) {
            file.close();
            throw refused;
        }
    }

    /**
     * Opens one row of a table, with its places among the others.
     *
     * @param row as a spreadsheet shows it
     * @throws Refusal if no subject stands there
     */
    public RowDetails openRow(
            Function<LocalDate, Edition> editions,
            LocalDate today,
            InputStream content,
            TableRequest request,
            int row) {
        Assignment assignment = request.options().assignment();
        TableRequest whole = new TableRequest(
                request.profile(),
                request.asOf(),
                true,
                request.options().with(RowComparison.inAllPeriods(assignment)));
        try (ScoredTable table = open(editions, today, content, whole)) {
            Edition edition = editions.apply(Objects.requireNonNullElse(request.asOf(), today));
            return new RowComparison(table, edition, assignment).of(row);
        }
    }

    /** How a table is read under an edition. */
    public TablePreview preview(Edition edition, InputStream content, ReadOptions options) {
        try (TableFile file = TableFile.open(content, options)) {
            return SubjectTable.preview(file, headings(edition));
        }
    }

    private SubjectHeadings headings(Edition edition) {
        if (headingsByEdition.size() > MOST_REMEMBERED) {
            headingsByEdition.clear();
        }
        return headingsByEdition.computeIfAbsent(
                edition.about().hash(),
                hash -> new SubjectHeadings(
                        edition.about(),
                        profile -> edition.scorecard(profile).questionnaire(),
                        List.of(SubjectField.AS_OF),
                        heading -> false));
    }
}
