package org.esgrating.it.servers;

import java.io.File;
import java.net.URISyntaxException;
import org.assertj.core.api.Assertions;
import org.esgrating.it.support.Project;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.container.test.api.Testable;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.spec.EnterpriseArchive;
import org.jboss.shrinkwrap.api.spec.WebArchive;

/** The EAR that Maven built, with the in-container tests added to its web module. */
public final class BuiltEar {

    private BuiltEar() {}

    @Deployment
    public static EnterpriseArchive withTests() throws URISyntaxException {
        EnterpriseArchive ear = ShrinkWrap.createFromZipFile(
                EnterpriseArchive.class,
                Project.file("ear/server/target/esg-rating.ear").toFile());
        File assertJ = new File(Assertions.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        Testable.archiveToTest(ear.getAsType(WebArchive.class, "/esg-rating-web.war")
                .addPackages(true, "org.esgrating.it.container")
                .addAsLibrary(assertJ));
        return ear;
    }
}
