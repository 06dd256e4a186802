package org.esgrating.bench.rig;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** The system's nginx before two nodes, with the sample configuration and a certificate made for the occasion. */
public final class Nginx {

    private static final String MAIN = """
            daemon off;
            pid nginx.pid;
            events {}
            http {
                access_log off;
                client_body_temp_path body;
                proxy_temp_path proxy;
                fastcgi_temp_path proxy;
                uwsgi_temp_path proxy;
                scgi_temp_path proxy;
                include site.conf;
            }
            """;

    private final Program program;
    private final Client client;
    private final String site;

    public Nginx(Rig rig, List<Node> nodes) throws IOException {
        program = rig.program("nginx");
        int port = Rig.nextPort();
        program.run(("openssl req -x509 -newkey rsa:2048 -nodes -days 2 -keyout key.pem -out cert.pem"
                        + " -subj /CN=127.0.0.1 -addext subjectAltName=IP:127.0.0.1")
                .split(" "));
        Map<String, String> own = Map.of(
                "10.0.0.11:8080", "127.0.0.1:" + nodes.get(0).port(),
                "10.0.0.12:8080", "127.0.0.1:" + nodes.get(1).port(),
                "listen 443", "listen 127.0.0.1:" + port,
                "/etc/esg/", "",
                "/var/log/nginx/", "");
        site = SampleConfig.read("nginx.conf", own);
        Files.writeString(program.file("site.conf"), site);
        Files.writeString(program.file("nginx.conf"), MAIN);
        program.start(port, "/usr/sbin/nginx", "-p", program.file("") + "/", "-c", "nginx.conf", "-e", "stderr");
        client = Client.of(
                "https://127.0.0.1:" + port,
                Client.builder().sslContext(trustingItsCertificate()).build());
    }

    /** A client with no account. */
    public Client client() {
        return client;
    }

    /** Starts a node as an operator would: it is marked down until it is ready. */
    public void bringBack(Node node) throws IOException {
        String server = ":" + node.port() + " ";
        reload(site.replace(server, server + "down "));
        node.start().awaitReady();
        reload(site);
    }

    /** Both its logs. */
    public String log() throws IOException {
        return Files.readString(program.file("esg.log")) + Files.readString(program.file("esg-error.log"));
    }

    private void reload(String settings) throws IOException {
        Files.writeString(program.file("site.conf"), settings);
        program.signal("HUP");
        // Nothing tells when the old workers have closed their idle connections.
        Wait.pause(Duration.ofSeconds(2));
    }

    private SSLContext trustingItsCertificate() throws IOException {
        try (InputStream pem = Files.newInputStream(program.file("cert.pem"))) {
            KeyStore trusted = KeyStore.getInstance(KeyStore.getDefaultType());
            trusted.load(null, null);
            trusted.setCertificateEntry(
                    "nginx", CertificateFactory.getInstance("X.509").generateCertificate(pem));
            TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init(trusted);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, trust.getTrustManagers(), null);
            return context;
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
