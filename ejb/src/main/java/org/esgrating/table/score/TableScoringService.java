package org.esgrating.table.score;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.io.InputStream;
import java.time.LocalDate;
import org.esgrating.methodology.Catalog;
import org.esgrating.table.read.ReadOptions;
import org.esgrating.table.read.TablePreview;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** Trial scores for a table of subjects. It stores nothing, and works with the database down. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class TableScoringService {
    private static final TableScorer SCORER = new TableScorer();

    @Inject
    Catalog catalog;

    @Inject
    BusinessClock clock;

    /**
     * Takes the whole of a CSV or an .xlsx, and checks it. The caller streams the results with
     * {@link ScoredTable#forEach}, on any thread, and closes the table.
     *
     * @throws Refusal if there is no such scorecard, or no subject of the file can be scored
     */
    public ScoredTable score(String methodology, InputStream content, TableRequest request) {
        return SCORER.open(catalog.scorecard(methodology)::edition, clock.today(), content, request);
    }

    /** See {@link TableScorer#openRow}. */
    public RowDetails openRow(String methodology, InputStream content, TableRequest request, int row) {
        return SCORER.openRow(catalog.scorecard(methodology)::edition, clock.today(), content, request, row);
    }

    /** How a table's columns and first rows are understood under the edition of a date, or of today. */
    public TablePreview preview(
            String methodology, InputStream content, ReadOptions options, @Nullable LocalDate asOf) {
        return SCORER.preview(
                catalog.scorecard(methodology).edition(asOf == null ? clock.today() : asOf), content, options);
    }
}
