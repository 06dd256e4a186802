package org.esgrating.it.container;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.inject.Inject;
import javax.naming.InitialContext;
import javax.naming.NamingException;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Runs inside Payara Server, in the EAR's web module. */
@ExtendWith(ArquillianExtension.class)
class EarDeploymentIT {

    @Inject
    BeanManager beans;

    @Test
    void theWebModuleBelongsToTheApplication() throws NamingException {
        assertThat(InitialContext.<String>doLookup("java:app/AppName")).isEqualTo("esg-rating");
        assertThat(InitialContext.<String>doLookup("java:module/ModuleName")).isEqualTo("esg-rating-web");
    }

    @Test
    void injectionWorks() {
        assertThat(beans).isNotNull();
    }
}
