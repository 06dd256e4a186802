package org.esgrating.bench.rig;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;

/** The EAR on Payara Server, in a domain of its own that is set up as the documentation says. */
final class EarNode extends Node {

    private static final Path EAR = Path.of(System.getProperty("esg.ear", "../ear/server/target/esg-rating.ear"));
    private static final Path PAYARA = Path.of(System.getProperty("esg.payara", "../ear/tests/target/payara6"))
            .toAbsolutePath();
    private static final Path STOCK_DOMAIN = PAYARA.resolve("glassfish/domains/domain1");

    private final Path domain;

    EarNode(Path folder, int port, Map<String, String> variables) throws IOException {
        super(folder, port, variables);
        domain = folder.resolve("domain1");
        try (Stream<Path> tree = Files.walk(STOCK_DOMAIN)) {
            for (Path each : tree.toList()) {
                Files.copy(each, domain.resolve(STOCK_DOMAIN.relativize(each)));
            }
        }
        configure();
        Files.copy(EAR, Files.createDirectories(domain.resolve("autodeploy")).resolve("esg-rating.ear"));
    }

    @Override
    ProcessBuilder command(Path home) {
        // With --watchdog the server stays a child of asadmin, and so cannot be lost.
        ProcessBuilder command = withNoSettings(
                PAYARA.resolve("glassfish/bin/asadmin").toString(),
                "--host",
                "127.0.0.1",
                "start-domain",
                "--watchdog",
                "--domaindir",
                folder.toString(),
                "domain1");
        command.environment().put("AS_JAVA", System.getProperty("java.home"));
        command.environment().put("JAVA_TOOL_OPTIONS", QUICK_START);
        return command;
    }

    @Override
    boolean isReady() {
        try {
            Reply reply = client().get("/health/ready");
            return reply.status() == 200
                    && reply.text().contains("\"esg-rating\"")
                    // A server that is killed before it has noted the deployment would repeat it.
                    && Files.exists(domain.resolve("autodeploy/esg-rating.ear_deployed"));
        } catch (UncheckedIOException closed) {
            return false;
        }
    }

    @Override
    boolean opensPortEarly() {
        return true;
    }

    @Override
    Path logFile() {
        return domain.resolve("logs/server.log");
    }

    @Override
    ProcessHandle mainProcess(Process asadmin) {
        return asadmin.children().findFirst().orElseThrow();
    }

    private void configure() throws IOException {
        try {
            Transformer loopback = TransformerFactory.newDefaultInstance()
                    .newTransformer(new StreamSource(SampleConfig.CONFIG
                            .resolve("payara-server/loopback-domain.xsl")
                            .toFile()));
            loopback.setParameter("httpPort", String.valueOf(port()));
            for (String other : new String[] {"adminPort", "iiopPort", "jmsPort"}) {
                loopback.setParameter(other, String.valueOf(Rig.nextPort()));
            }
            loopback.setParameter("launcher", LAUNCHER.toString());
            loopback.transform(
                    new StreamSource(STOCK_DOMAIN.resolve("config/domain.xml").toFile()),
                    new StreamResult(domain.resolve("config/domain.xml").toFile()));
        } catch (TransformerException e) {
            throw new IllegalStateException(e);
        }
    }
}
