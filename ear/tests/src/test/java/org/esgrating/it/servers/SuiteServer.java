package org.esgrating.it.servers;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Map;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.User;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Starts the packaging that {@code esg.it.packaging} names, once, before the first test class; JUnit stops it after the
 * last. With {@code -Desg.url} it starts nothing, and the tests go to the service at that address.
 */
public final class SuiteServer implements BeforeAllCallback {

    /** What both packagings are started with. */
    static final Map<String, String> SETTINGS = Map.of(
            "ESG_ADMIN_PASSWORD", User.ADMIN.password(),
            "ESG_ALLOWED_ORIGINS", "https://portal.example",
            "ESG_WEBHOOK_HOSTS", "http://127.0.0.1:*",
            "ESG_SOAP_REFUSE_REPLAYS", "true",
            "ESG_TRUSTED_PROXIES", "127.0.0.1");

    private static final boolean STARTED_ELSEWHERE = System.getProperty(Http.URL_PROPERTY) != null;

    /** Skips a test against a service at {@code -Desg.url}, unless the tests' own environment has the setting too. */
    public static void assumeSetting(String name) {
        assumeTrue(!STARTED_ELSEWHERE || SETTINGS.get(name).equals(System.getenv(name)), "needs " + name);
    }

    @Override
    public void beforeAll(ExtensionContext context) {
        boolean startsItsOwn = context.getTags().contains("launcher");
        if (startsItsOwn || System.getProperty(Http.URL_PROPERTY) != null) {
            return;
        }
        // The store remembers a failure too, so a broken deployment is tried only once.
        context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .getOrComputeIfAbsent(SuiteServer.class, key -> start(context));
    }

    private static AutoCloseable start(ExtensionContext context) {
        try {
            return "micro".equals(System.getProperty("esg.it.packaging")) ? startMicro() : deployEar(context);
        } catch (Exception e) {
            throw new IllegalStateException("The service did not start; its logs are in ear/tests/target", e);
        }
    }

    private static AutoCloseable startMicro() throws Exception {
        LaunchedService service = LaunchedService.start("suite", Ports.next(), SETTINGS);
        service.awaitReady();
        System.setProperty(Http.URL_PROPERTY, service.url());
        return service;
    }

    private static AutoCloseable deployEar(ExtensionContext context) throws Exception {
        PayaraServer server = PayaraServer.start();
        // Arquillian deploys before a class, and DeployOnce keeps that deployment for all the others.
        ArquillianExtension arquillian = new ArquillianExtension();
        arquillian.beforeAll(context);
        arquillian.afterAll(context);
        System.setProperty(Http.URL_PROPERTY, server.url());
        return server;
    }
}
