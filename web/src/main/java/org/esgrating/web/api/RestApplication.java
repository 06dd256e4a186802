package org.esgrating.web.api;

import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;
import java.util.Map;

/** The root of the REST interface. */
@ApplicationPath("/api/v1")
public class RestApplication extends Application {

    /** OpenAPI describes the routes, so Jersey's own WADL is switched off. */
    @Override
    public Map<String, Object> getProperties() {
        return Map.of("jersey.config.server.wadl.disableWadl", true);
    }
}
