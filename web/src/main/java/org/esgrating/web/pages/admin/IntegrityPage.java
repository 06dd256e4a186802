package org.esgrating.web.pages.admin;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.esgrating.register.action.IntegrityReport;
import org.esgrating.register.action.IntegrityService;
import org.esgrating.web.pages.shell.Notices;
import org.jspecify.annotations.Nullable;

/** Checks the register when asked to, since it recomputes every assessment. */
@Named
@RequestScoped
public class IntegrityPage {

    @Inject
    IntegrityService integrity;

    @Inject
    Notices notices;

    private @Nullable IntegrityReport report;

    public void check() {
        notices.attempt(() -> report = integrity.check());
    }

    public @Nullable IntegrityReport getReport() {
        return report;
    }
}
