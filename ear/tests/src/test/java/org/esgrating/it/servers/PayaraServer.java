package org.esgrating.it.servers;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.Project;

/** Payara Server on 127.0.0.1, with a new domain under target. */
record PayaraServer(ChildProcess process, EmbeddedPostgres database, int httpPort) implements AutoCloseable {

    private static final Path INSTALLATION = Project.file("ear/tests/target/payara6/glassfish");
    private static final Path STOCK_DOMAIN = INSTALLATION.resolve("domains/domain1");

    static PayaraServer start() throws Exception {
        int httpPort = Ports.next();
        int adminPort = Ports.next();
        Path domains = Files.createTempDirectory(Project.file("ear/tests/target"), "payara-domain-");
        createDomain(domains.resolve("domain1"), httpPort, adminPort);

        // With --watchdog the server stays a descendant of this JVM, and so cannot be lost.
        ProcessBuilder command = new ProcessBuilder(
                INSTALLATION.resolve("bin/asadmin").toString(),
                "--host",
                "127.0.0.1",
                "start-domain",
                "--watchdog",
                "--domaindir",
                domains.toString(),
                "domain1");
        command.environment().keySet().removeIf(variable -> variable.startsWith("ESG_"));
        command.environment().put("AS_JAVA", System.getProperty("java.home"));
        EmbeddedPostgres database = EmbeddedPostgres.builder()
                .setServerConfig("listen_addresses", "127.0.0.1")
                .setOverrideWorkingDirectory(
                        Project.file("ear/tests/target/postgresql").toFile())
                .setLocaleConfig("locale-provider", "builtin")
                .setLocaleConfig("builtin-locale", "C.UTF-8")
                .start();
        command.environment().put("ESG_DB_URL", "jdbc:postgresql://127.0.0.1:" + database.getPort() + "/postgres");
        command.environment().put("ESG_DB_USER", "postgres");
        command.environment().put("ESG_DB_PASSWORD", "not-checked");
        command.environment().putAll(SuiteServer.SETTINGS);
        ChildProcess process = new ChildProcess(command, domains.resolve("asadmin.out"));
        process.await(() -> takesCommands(adminPort));

        System.setProperty("esg.it.httpPort", String.valueOf(httpPort));
        System.setProperty("esg.it.adminPort", String.valueOf(adminPort));
        return new PayaraServer(process, database, httpPort);
    }

    String url() {
        return "http://127.0.0.1:" + httpPort;
    }

    @Override
    public void close() throws IOException {
        process.close();
        database.close();
    }

    private static void createDomain(Path domain, int httpPort, int adminPort)
            throws IOException, TransformerException {
        try (Stream<Path> tree = Files.walk(STOCK_DOMAIN)) {
            for (Path each : tree.toList()) {
                Files.copy(each, domain.resolve(STOCK_DOMAIN.relativize(each)));
            }
        }
        Transformer loopback = TransformerFactory.newDefaultInstance()
                .newTransformer(new StreamSource(
                        Project.file("config/payara-server/loopback-domain.xsl").toFile()));
        loopback.setParameter("httpPort", String.valueOf(httpPort));
        loopback.setParameter("adminPort", String.valueOf(adminPort));
        loopback.setParameter("iiopPort", String.valueOf(Ports.next()));
        loopback.setParameter("jmsPort", String.valueOf(Ports.next()));
        loopback.setParameter("jvmOption", LaunchedService.QUICK_START);
        loopback.transform(
                new StreamSource(STOCK_DOMAIN.resolve("config/domain.xml").toFile()),
                new StreamResult(domain.resolve("config/domain.xml").toFile()));
    }

    private static boolean takesCommands(int adminPort) {
        try {
            return Http.to(URI.create("http://127.0.0.1:" + adminPort + "/management/domain/version"))
                            .get()
                            .status()
                    == 200;
        } catch (UncheckedIOException e) {
            return false;
        }
    }
}
