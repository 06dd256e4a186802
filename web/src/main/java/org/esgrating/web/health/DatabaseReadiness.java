package org.esgrating.web.health;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.esgrating.storage.Availability;

/** Down while the database is down, read-only or out of space. Scoring works even then. */
@Readiness
@ApplicationScoped
public class DatabaseReadiness implements HealthCheck {

    @Inject
    Availability database;

    @Override
    public HealthCheckResponse call() {
        boolean up = database.isUp();
        boolean room = database.hasRoom();
        return HealthCheckResponse.named("database")
                .withData("diskFull", !room)
                .status(up && room)
                .build();
    }
}
