package org.esgrating.register.approval;

import java.time.LocalDate;
import java.util.List;
import org.esgrating.register.RegisterFixture;
import org.esgrating.register.action.StoredRating;
import org.esgrating.register.action.TestRegister;
import org.esgrating.register.proposal.Proposal;
import org.esgrating.register.rating.ActionRequest;
import org.esgrating.storage.Sql;

/** A register whose committee has rules, and the steps of a decision. */
public abstract class CommitteeFixture extends RegisterFixture {

    protected final TestRegister register = new TestRegister(services);
    protected final StoredRating rating = register.newRating("nkr");

    protected void rules(int quorum, int noticeDays, LocalDate... holidays) {
        CommitteeRules rules = new CommitteeRules(quorum, noticeDays, List.of(holidays), List.of());
        register.as("admin", () -> services.get(CommitteeRulesService.class).set(rules, null));
    }

    protected long propose(ActionRequest.Builder action) {
        return register.propose(rating.request(action), null).proposal().id();
    }

    protected Proposal approve(String member, long id) {
        return register.as(member, () -> register.proposals.approve(id, "Reason of " + member, null))
                .proposal();
    }

    protected Proposal reject(String member, long id) {
        return register.as(member, () -> register.proposals.reject(id, "Doubt of " + member, null))
                .proposal();
    }

    protected ApprovalState seenBy(String member, long id) {
        return register.as(member, () -> register.proposals.get(id)).proposal().approval();
    }

    protected long declare(String member, long entity) {
        return register.as(member, () -> services.get(ConflictService.class).declare(entity, "Holds shares", null))
                .id();
    }

    /** Each event about the kind of subject, as its type and actor. */
    protected List<String> events(String subjectKind) {
        return tx(() -> Sql.rows(
                        register.em, "select type, actor from event where subject_kind = ? order by id", subjectKind))
                .stream()
                .map(row -> row.text("type") + " " + row.text("actor"))
                .toList();
    }
}
