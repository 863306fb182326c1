package org.intergreen.console.live;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Liveness;
import org.eclipse.microprofile.health.Readiness;

/** Anyone may ask these, so they say up or down and nothing more. */
@Singleton
class HealthChecks {
    @Produces
    @Singleton
    @Liveness
    HealthCheck controlLoop(Board board) {
        return () -> HealthCheckResponse.named("control-loop")
                .status(board.live().health().alive())
                .build();
    }

    @Produces
    @Singleton
    @Readiness
    HealthCheck junction(Board board) {
        return () -> HealthCheckResponse.named("junction")
                .status(board.live().health().ready())
                .build();
    }
}
