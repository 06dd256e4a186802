package org.esgrating.web.health;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.esgrating.methodology.Catalog;
import org.esgrating.monitoring.Drain;
import org.esgrating.monitoring.Version;

/**
 * Tells a working application from a server that is merely up: it calls each methodology's EJB, which fails if its
 * definition does not load. The launcher waits for this check by its name.
 */
@Readiness
@ApplicationScoped
public class ApplicationReadiness implements HealthCheck {

    @Inject
    Catalog catalog;

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("esg-rating")
                .withData("methodologies", catalog.list().size())
                .withData("version", Version.OF_PRODUCT)
                .status(!Drain.OF_NODE.isStopping())
                .build();
    }
}
