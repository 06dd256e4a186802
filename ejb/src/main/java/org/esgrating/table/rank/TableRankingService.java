package org.esgrating.table.rank;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.io.InputStream;
import org.esgrating.methodology.forbes.Forbes;
import org.esgrating.methodology.forbes.ForbesRanking;
import org.esgrating.methodology.forbes.ForbesService;
import org.esgrating.methodology.infragreen.InfragreenRanking;
import org.esgrating.methodology.infragreen.InfragreenService;
import org.esgrating.scoring.Refusal;
import org.esgrating.table.input.FromTable;
import org.esgrating.table.input.TableCall;
import org.esgrating.table.read.ReadOptions;
import org.esgrating.table.read.TableFile;
import org.esgrating.table.read.TablePreview;

/** Trial rankings of a cohort in a CSV or an .xlsx. It stores nothing, and works with the database down. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class TableRankingService {
    @Inject
    ForbesService forbes;

    @Inject
    InfragreenService infragreen;

    /**
     * Ranks the participants of every sheet as one cohort.
     *
     * @throws Refusal with every fault, each at its cell: one company's figures move all the others
     */
    public FromTable<ForbesRanking> forbes(InputStream content, CohortOptions options, boolean withTrace) {
        return TableCall.trial(
                content,
                options.file(),
                (file, reading) -> ForbesTable.read(file, options.profile(), reading),
                request -> forbes.rank(request, withTrace));
    }

    /** How the columns and first rows of a cohort's likeliest sheet are understood. */
    public TablePreview preview(String methodology, InputStream content, ReadOptions options) {
        try (TableFile file = TableFile.open(content, options)) {
            return methodology.equals(Forbes.EDITION.about().id())
                    ? ForbesTable.preview(file)
                    : InfragreenTable.preview(file);
        }
    }

    /** As {@link #forbes}. */
    public FromTable<InfragreenRanking> infragreen(InputStream content, CohortOptions options, boolean withTrace) {
        return TableCall.trial(
                content,
                options.file(),
                (file, reading) -> InfragreenTable.read(file, options, reading),
                request -> infragreen.rank(request, withTrace));
    }
}
