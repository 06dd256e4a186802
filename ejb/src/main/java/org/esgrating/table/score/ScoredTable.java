package org.esgrating.table.score;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.esgrating.advice.GradeRanges;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.Warning;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.ScoreRequest;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.esgrating.table.read.Cell;
import org.esgrating.table.read.Remark;
import org.esgrating.table.read.RowAccount;
import org.esgrating.table.read.TableFile;
import org.esgrating.table.subject.SubjectField;
import org.esgrating.table.subject.SubjectRow;
import org.esgrating.table.subject.SubjectTable;
import org.jspecify.annotations.Nullable;

/** A table that has passed every check of the file as a whole. Its subjects are scored as they are asked for; close it after. */
public final class ScoredTable implements AutoCloseable {
    private final TableFile file;
    private final SubjectTable subjects;
    private final Edition edition;
    private final Function<LocalDate, Edition> editions;
    private final LocalDate asOf;
    private final boolean withTrace;
    private int failed;

    ScoredTable(
            TableFile file,
            SubjectTable subjects,
            Function<LocalDate, Edition> editions,
            LocalDate asOf,
            boolean withTrace) {
        this.file = file;
        this.subjects = subjects;
        this.edition = editions.apply(asOf);
        this.editions = editions;
        this.asOf = asOf;
        this.withTrace = withTrace;
    }

    public About methodology() {
        return edition.about();
    }

    /** For the rows whose answers are incomplete. It is not part of scoring, since only people are shown it. */
    public GradeRanges ranges() {
        return new GradeRanges(edition);
    }

    /** How many subjects there are. */
    public int size() {
        return subjects.size();
    }

    /** All of the file that was not read, such as unknown columns. */
    public List<Remark> warnings() {
        return subjects.warnings();
    }

    /** What became of the file's rows. Those with errors are counted as refused once {@link #forEach} has ended. */
    public RowAccount rowAccount() {
        return subjects.account(failed);
    }

    /** Scores the subjects in order, and keeps none. An exception from the consumer stops it. */
    public void forEach(Consumer<ScoredRow> consumer) {
        forEach(subject -> true, (subject, row) -> consumer.accept(row));
    }

    List<Cell> captions() {
        return subjects.table().captions();
    }

    /** Scores only the wanted subjects. */
    void forEach(Predicate<SubjectRow> wanted, BiConsumer<SubjectRow, ScoredRow> consumer) {
        failed = 0;
        AtomicInteger position = new AtomicInteger();
        // By digest, since 200,000 long keys would fill the heap.
        Map<UUID, Integer> rowsByKey = new HashMap<>();
        subjects.forEach(subject -> {
            if (!wanted.test(subject)) {
                return;
            }
            ScoreRequest request =
                    new ScoreRequest(subject.profile(), subject.date(SubjectField.AS_OF), subject.submission());
            ScoreResult result = request.profile() == null ? null : score(subject, request);
            String key = subject.key();
            Integer earlier = key == null
                    ? null
                    : rowsByKey.putIfAbsent(
                            UUID.nameUUIDFromBytes(key.getBytes(StandardCharsets.UTF_8)), subject.row());
            if (result != null && earlier != null) {
                result = result.withWarning(repeatedKey(subject, earlier));
            }
            List<Remark> errors = subject.faults();
            failed += errors.isEmpty() && result != null ? 0 : 1;
            consumer.accept(
                    subject,
                    new ScoredRow(
                            position.incrementAndGet(),
                            subject.row(),
                            key,
                            subject.name(),
                            request,
                            errors.isEmpty() ? result : null,
                            errors));
        });
    }

    @Override
    public void close() {
        file.close();
    }

    /** It is tried even after a cell could not be read, so that a row's faults all come at once. */
    private @Nullable ScoreResult score(SubjectRow subject, ScoreRequest request) {
        LocalDate own = request.asOf();
        if (own != null
                && !editions.apply(own).about().hash().equals(edition.about().hash())) {
            subject.refuse(List.of(new Fault(
                    SubjectField.AS_OF.id(),
                    Codes.OUT_OF_RANGE,
                    Text.of(
                            "На эту дату действует другая редакция методологии, а таблица считается по одной (%s). Оцените строку отдельно, с параметром asOf.",
                            "Another edition of the methodology is in force on this date, and a table is scored under one (%s). Score the row apart, with the parameter asOf.",
                            edition.about().edition()))));
            return null;
        }
        try {
            return edition.score(request, asOf, withTrace);
        } catch (Refusal refusal) {
            subject.refuse(refusal.faults());
            return null;
        }
    }

    private static Warning repeatedKey(SubjectRow subject, int earlierRow) {
        Text cause = Text.of("Такой ключ уже есть в строке %s.", "Row %s has the same key.", earlierRow);
        return subject.remark(SubjectField.KEY.id(), Codes.DUPLICATE, cause).asWarning();
    }
}
