package org.esgrating.register.complaint;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import org.esgrating.register.dossier.DossierAccess;
import org.esgrating.register.dossier.DossierKey;
import org.esgrating.register.dossier.Opened;
import org.esgrating.register.rating.LifecycleFaults;
import org.esgrating.scoring.Refusal;
import org.esgrating.storage.Sql;
import org.jspecify.annotations.Nullable;

/** The entity's complaints about the action that its dossier became. {@link DossierAccess} checks who calls. */
@Stateless
@PermitAll
public class RespondentComplaintService {

    // An approval can record corrections of other actions too.
    private static final String ACTION = """
            select id from rating_action
            where proposal_id = cast(? as bigint) and replaces is null and edition is not null order by id""";

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    DossierAccess access;

    @Inject
    Complaints complaints;

    /** Those filed through this dossier, oldest first, as the respondent sees them. */
    public List<Complaint> list(DossierKey key) {
        long id = access.read(key).dossier().id();
        return Sql.rows(em, "select * from " + Complaints.ALL + " where dossier_id = ? order by id", id).stream()
                .map(row -> Complaint.of(row, false, false))
                .toList();
    }

    /** The same words are one complaint, so a retry is safe. */
    public Complaint file(DossierKey key, @Nullable String text) {
        access.readAsRespondent(key);
        Opened opened = access.lock(key);
        long action = Sql.first(em, ACTION, opened.dossier().proposalId())
                .orElseThrow(ComplaintFaults::notPublished)
                .number("id");
        Refusal.ifAny(LifecycleFaults.ofText("text", text, true).stream().toList());
        Complaints.Filer filer = new Complaints.Filer(opened.editor().name(), null, key.id());
        return list(key).stream()
                .filter(earlier -> earlier.text().equals(text))
                .findFirst()
                .orElseGet(() -> {
                    long id =
                            complaints.file(action, filer, requireNonNull(text), event -> access.record(opened, event));
                    return Complaint.of(complaints.row(id), false, false);
                });
    }
}
