package org.esgrating.bench.rig;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/**
 * An empty database, and nodes on it, in a temporary folder. All of it goes when the rig is closed or the JVM ends.
 *
 * <pre>{@code
 * try (Rig rig = Rig.start()) {
 *     Node node = rig.node("-Xmx1g").start().awaitReady();
 *     JsonObject me = node.admin().get("/api/v1/me").expect(200).json();
 * }
 * }</pre>
 *
 * <p>System properties, with paths from the folder {@code bench}: {@code esg.launcher} is the launcher's jar, beside
 * its {@code lib}; {@code esg.home} is the folder with the WAR and Payara Micro; {@code esg.ear} is the EAR, and
 * {@code esg.payara} Payara Server's folder; {@code esg.firstPort} asks for
 * consecutive ports in place of free ones; {@code esg.keep=true} keeps the folder, with its logs.
 */
public final class Rig implements AutoCloseable {

    private final Path folder;
    private final Postgres database;
    private final List<Node> nodes = new CopyOnWriteArrayList<>();
    private final List<Program> programs = new CopyOnWriteArrayList<>();
    private boolean kept = Boolean.getBoolean("esg.keep");
    private boolean closed;

    private static int portsGiven;

    private Rig(Path folder) throws IOException {
        this.folder = folder.toRealPath();
        database = new Postgres(folder, nextPort());
    }

    public static Rig start() throws IOException {
        Rig rig = withNoDatabase();
        rig.database.start();
        return rig;
    }

    /** For nodes that are given a {@link Cluster}. */
    public static Rig withNoDatabase() throws IOException {
        return open(Files.createTempDirectory("esg-rig-"));
    }

    /** A rig whose folder stays, so that the next run finds the database as this one left it. */
    public static Rig in(Path folder) throws IOException {
        Rig rig = open(Files.createDirectories(folder));
        rig.keep();
        rig.database.start();
        return rig;
    }

    private static Rig open(Path folder) throws IOException {
        Rig rig = new Rig(folder);
        Runtime.getRuntime().addShutdownHook(new Thread(rig::close));
        return rig;
    }

    public Postgres database() {
        return database;
    }

    /** A further node, not yet started, whose server's JVM gets these options. */
    public Node node(String javaOptions) throws IOException {
        return node(javaOptions, database.variables(database.port()));
    }

    /** The WAR on Payara Micro, with these settings. */
    public Node node(String javaOptions, Map<String, String> variables) throws IOException {
        return add(new MicroNode(newFolder("micro-" + (nodes.size() + 1)), nextPort(), javaOptions, variables));
    }

    /** The EAR on Payara Server, with these settings. */
    public Node earNode(Map<String, String> variables) throws IOException {
        return add(new EarNode(newFolder("ear-" + (nodes.size() + 1)), nextPort(), variables));
    }

    /** A program, not yet started, with a folder of its own. */
    Program program(String name) throws IOException {
        Program program = new Program(newFolder(name));
        programs.add(program);
        return program;
    }

    /** A folder that goes with the rig. */
    public Path newFolder(String name) throws IOException {
        return Files.createDirectories(folder.resolve(name));
    }

    /** Leaves the folder in place on closing, and says where it is. */
    public synchronized Path keep() {
        kept = true;
        return folder;
    }

    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        nodes.forEach(Node::kill);
        programs.forEach(Program::kill);
        database.kill();
        if (!kept) {
            try (Stream<Path> tree = Files.walk(folder)) {
                for (Path each : tree.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(each);
                }
            } catch (IOException e) {
                System.err.println("Could not remove " + folder + ": " + e);
            }
        }
    }

    private Node add(Node node) {
        nodes.add(node);
        return node;
    }

    static synchronized int nextPort() throws IOException {
        Integer first = Integer.getInteger("esg.firstPort");
        if (first != null) {
            return first + portsGiven++;
        }
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return free.getLocalPort();
        }
    }
}
