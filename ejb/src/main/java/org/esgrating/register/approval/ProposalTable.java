package org.esgrating.register.approval;

import java.util.List;
import java.util.function.LongFunction;
import org.esgrating.scoring.Refusal;

/**
 * Where one kind of proposal is kept, and who may make it. The table has the columns of {@link ProposalHeader}.
 *
 * @param subject what the journal calls such a proposal
 * @param proposers the roles that may propose, and so cancel
 * @param perEntity whether a row is about the entity in its {@code entity_id}; if not, it is about the whole register
 * @param notFound the refusal of an id that the table does not have
 */
public record ProposalTable(
        String name, String subject, List<String> proposers, boolean perEntity, LongFunction<Refusal> notFound) {}
