package org.esgrating.it.servers;

import org.jboss.arquillian.container.spi.client.deployment.DeploymentScenario;
import org.jboss.arquillian.container.spi.event.DeployManagedDeployments;
import org.jboss.arquillian.container.spi.event.UnDeployManagedDeployments;
import org.jboss.arquillian.container.test.impl.client.deployment.event.GenerateDeployment;
import org.jboss.arquillian.core.api.Event;
import org.jboss.arquillian.core.api.InstanceProducer;
import org.jboss.arquillian.core.api.annotation.Inject;
import org.jboss.arquillian.core.api.annotation.Observes;
import org.jboss.arquillian.core.spi.EventContext;
import org.jboss.arquillian.core.spi.LoadableExtension;
import org.jboss.arquillian.test.spi.TestClass;
import org.jboss.arquillian.test.spi.annotation.ClassScoped;

/** Makes Arquillian deploy {@link BuiltEar} once for the whole run, where it would deploy once for each class. */
public final class DeployOnce implements LoadableExtension {

    @Inject
    @ClassScoped
    private InstanceProducer<DeploymentScenario> classScenario;

    @Inject
    private Event<GenerateDeployment> generate;

    private DeploymentScenario scenario;
    private boolean deployed;

    @Override
    public void register(ExtensionBuilder builder) {
        builder.observer(DeployOnce.class);
    }

    public void shareScenario(@Observes EventContext<GenerateDeployment> generation) {
        if (generation.getEvent().getTestClass().getJavaClass() == BuiltEar.class) {
            generation.proceed();
            scenario = classScenario.get();
        } else if (scenario == null) {
            generate.fire(new GenerateDeployment(new TestClass(BuiltEar.class)));
        } else {
            classScenario.set(scenario);
        }
    }

    public void deployFirstTimeOnly(@Observes EventContext<DeployManagedDeployments> deployment) {
        if (!deployed) {
            deployed = true;
            deployment.proceed();
        }
    }

    public void keepDeployed(@Observes EventContext<UnDeployManagedDeployments> undeployment) {
        // Not proceeding is what keeps it; the domain is thrown away with the server.
    }
}
