package org.esgrating.bench.rig;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;

/** The system's PgBouncer before a cluster, with the sample configuration. */
public final class PgBouncer {

    private final Program program;
    private final Cluster cluster;
    private final int port = Rig.nextPort();

    public PgBouncer(Rig rig, Cluster cluster) throws IOException {
        this.program = rig.program("pgbouncer");
        this.cluster = cluster;
        Files.writeString(program.file("userlist.txt"), "\"%s\" \"%s\"%n".formatted(Cluster.NAME, cluster.password()));
        pointAt(cluster.primaryPort());
        program.start(port, "/usr/sbin/pgbouncer", "pgbouncer.ini");
    }

    public Map<String, String> variables() {
        return cluster.variables("127.0.0.1:" + port);
    }

    /** Its clients keep their connections. */
    public void pointAt(int databasePort) throws IOException {
        Map<String, String> own = Map.of(
                "host=10.0.0.21 port=5432",
                "host=127.0.0.1 port=" + databasePort,
                "listen_addr = 10.0.0.20",
                "listen_addr = 127.0.0.1",
                "listen_port = 6432",
                "listen_port = " + port,
                "/etc/pgbouncer/",
                "");
        Files.writeString(program.file("pgbouncer.ini"), SampleConfig.read("pgbouncer.ini", own));
        program.signal("HUP");
    }
}
