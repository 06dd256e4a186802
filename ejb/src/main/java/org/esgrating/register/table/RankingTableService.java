package org.esgrating.register.table;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.io.InputStream;
import org.esgrating.access.Roles;
import org.esgrating.methodology.Catalog;
import org.esgrating.methodology.forbes.ForbesService;
import org.esgrating.methodology.infragreen.InfragreenService;
import org.esgrating.methodology.ranking.RankingService;
import org.esgrating.register.ranking.Ranking;
import org.esgrating.register.ranking.RankingProposalService;
import org.esgrating.scoring.Refusal;
import org.esgrating.table.input.FromTable;
import org.esgrating.table.input.TableCall;
import org.esgrating.table.rank.CohortOptions;
import org.esgrating.table.rank.ForbesTable;
import org.esgrating.table.rank.InfragreenTable;
import org.esgrating.table.read.Remark;
import org.jspecify.annotations.Nullable;

/** Proposes a year's ranking from a CSV or an .xlsx. No transaction is open while the file arrives. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
@RolesAllowed(Roles.ANALYST)
public class RankingTableService {
    @Inject
    Catalog catalog;

    @Inject
    RankingProposalService proposals;

    @Inject
    ForbesService forbes;

    @Inject
    InfragreenService infragreen;

    /**
     * As {@link RankingProposalService#proposeForbes}, under either methodology. The file's warnings are stored with
     * the proposal, so that the committee sees what was not read.
     *
     * @throws Refusal with every fault, each at its cell
     */
    public FromTable<Ranking> propose(
            String methodology,
            int year,
            InputStream content,
            CohortOptions options,
            @Nullable String reason,
            @Nullable String idempotencyKey) {
        if (catalog.service(methodology, RankingService.class) instanceof ForbesService) {
            return TableCall.storing(
                    content,
                    options.file(),
                    (file, reading) -> ForbesTable.read(file, options.profile(), reading),
                    request -> forbes.rank(request, false),
                    (request, warnings) -> proposals.proposeForbes(
                            year, request, Remark.asWarnings(warnings), reason, idempotencyKey));
        }
        return TableCall.storing(
                content,
                options.file(),
                (file, reading) -> InfragreenTable.read(file, options, reading),
                request -> infragreen.rank(request, false),
                (request, warnings) -> proposals.proposeInfragreen(
                        year, request, Remark.asWarnings(warnings), reason, idempotencyKey));
    }
}
