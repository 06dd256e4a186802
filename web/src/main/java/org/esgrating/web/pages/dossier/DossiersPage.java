package org.esgrating.web.pages.dossier;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.esgrating.register.audit.AuditFileService;
import org.esgrating.register.dossier.DossierService;
import org.esgrating.register.dossier.DossierSummary;
import org.esgrating.register.dossier.Download;
import org.esgrating.register.dossier.Stage;
import org.esgrating.register.proposal.Slice;
import org.esgrating.web.pages.register.Query;
import org.esgrating.web.pages.shell.Replies;
import org.esgrating.web.pages.shell.RequestParameters;
import org.esgrating.web.pages.shell.Visitor;

/** The list of dossiers, {@code /dossiers?stage=&entity=&offset=}, and the auditor's download, {@code ?archive=} an action. */
@Named
@RequestScoped
public class DossiersPage {
    private static final int PAGE_SIZE = 50;

    @Inject
    DossierService dossiers;

    @Inject
    AuditFileService archives;

    @Inject
    RequestParameters parameters;

    @Inject
    Query query;

    @Inject
    Visitor visitor;

    private Slice<DossierSummary> found = Slice.empty();

    public void prepare() {
        Long action = query.id("archive");
        if (action == null) {
            found = dossiers.list(
                    query.id("entity"), null, query.choice("stage", Stage.values()), parameters.offset(), PAGE_SIZE);
        } else {
            Download archive = archives.of(action, visitor.getLanguage());
            Replies.download(archive.name(), "application/zip", archive.content());
        }
    }

    public Slice<DossierSummary> getFound() {
        return found;
    }

    public List<Stage> getStages() {
        return List.of(Stage.values());
    }

    public int getPageSize() {
        return PAGE_SIZE;
    }
}
