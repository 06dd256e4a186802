package org.esgrating.web.pages.shell;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import org.esgrating.monitoring.Version;

/** What every page says of the product itself. */
@Named
@ApplicationScoped
public class Product {

    public String getVersion() {
        return Version.OF_PRODUCT;
    }
}
