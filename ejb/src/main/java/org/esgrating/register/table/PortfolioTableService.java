package org.esgrating.register.table;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.io.InputStream;
import java.time.LocalDate;
import org.esgrating.access.Roles;
import org.esgrating.register.portfolio.Portfolio;
import org.esgrating.register.portfolio.PortfolioService;
import org.esgrating.scoring.Refusal;
import org.esgrating.table.input.FromTable;
import org.esgrating.table.input.TableCall;
import org.esgrating.table.read.ReadOptions;
import org.esgrating.table.read.TableFile;
import org.esgrating.table.read.TablePreview;
import org.jspecify.annotations.Nullable;

/** Assesses a portfolio in a CSV or an .xlsx. Nothing is stored. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
@RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE, Roles.READER})
public class PortfolioTableService {
    @Inject
    PortfolioService portfolios;

    /**
     * As {@link PortfolioService#assess}; {@link PortfolioSheets} makes a file of the result.
     *
     * @throws Refusal if a sum cannot be read; a bad identifier only marks its own row
     */
    public FromTable<Portfolio> assess(
            InputStream content, ReadOptions options, @Nullable String methodology, @Nullable LocalDate asOf) {
        return TableCall.trial(
                content,
                options,
                PositionTable::read,
                table -> table.placed(portfolios.assess(table.positions(), methodology, asOf)));
    }

    /** How a portfolio's columns and first rows are understood. */
    public TablePreview previewReading(InputStream content, ReadOptions options) {
        try (TableFile file = TableFile.open(content, options)) {
            return file.preview(PositionTable.COLUMNS.headings());
        }
    }
}
