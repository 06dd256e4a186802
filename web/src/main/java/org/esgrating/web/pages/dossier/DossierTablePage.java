package org.esgrating.web.pages.dossier;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.esgrating.access.Roles;
import org.esgrating.register.dossier.DossierTableService;
import org.esgrating.register.dossier.ReceivedFile;
import org.esgrating.register.dossier.StartedDossiers;
import org.esgrating.register.dossier.TableStart;
import org.esgrating.table.read.ReadOptions;
import org.esgrating.web.pages.register.Query;
import org.esgrating.web.pages.shell.Notices;
import org.esgrating.web.pages.shell.RequestParameters;
import org.esgrating.web.pages.shell.Visitor;
import org.jspecify.annotations.Nullable;

/** Starts dossiers from a table, at {@code /dossiers/table}. */
@Named
@RequestScoped
public class DossierTablePage {
    @Inject
    DossierTableService tables;

    @Inject
    PostedFile posted;

    @Inject
    RequestParameters parameters;

    @Inject
    Query query;

    @Inject
    Visitor visitor;

    @Inject
    Notices notices;

    private @Nullable StartedDossiers started;

    public void prepare() {
        Visitor.require(visitor.has(Roles.ANALYST));
        if (parameters.pressed("start")) {
            notices.attempt(this::start);
        }
    }

    public @Nullable StartedDossiers getStarted() {
        return started;
    }

    private void start() {
        String[] questionnaire = parameters.text("questionnaire").split("/", 2);
        TableStart request = new TableStart(
                questionnaire[0],
                questionnaire.length == 2 ? questionnaire[1] : null,
                parameters.optional("source"),
                query.date("dataDate"),
                parameters.optional("addEntities") != null,
                ReadOptions.parse(null, parameters.optional("decimal"), parameters.optional("sheet")));
        try (ReceivedFile content = posted.receive()) {
            started = tables.start(request, content);
        }
    }
}
