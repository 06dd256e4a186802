package org.esgrating.bench.speed;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.esgrating.bench.rig.Node;

/** Adds the empty endpoints to a copy of the WAR. They are compiled here, against the classes generated for it. */
final class EmptyCalls {

    static final String REST = "/api/v1/methodologies/bik/empty";

    /** Outside {@code /ws}, so the product's checks of the envelope and the schema do not slow it. */
    static final String SOAP = "/empty";

    private static final String WAR = "esg-rating.war";
    private static final String SERVER = "payara-micro.jar";
    private static final String ENDPOINT = """
            <endpoint name="empty" implementation="org.esgrating.empty.EmptyEndpoint" url-pattern="%s"/>
            </endpoints>""".formatted(SOAP);

    private EmptyCalls() {}

    /** Makes the folder a home for {@link Node#start(Path)}. */
    static Path install(Path home) throws IOException {
        Files.copy(Node.HOME.resolve(SERVER), home.resolve(SERVER));
        try (FileSystem war = FileSystems.newFileSystem(Files.copy(Node.HOME.resolve(WAR), home.resolve(WAR)))) {
            Path unpacked = home.resolve("unpacked");
            copyTree(war.getPath("WEB-INF"), unpacked);
            copyTree(compile(unpacked, home), war.getPath("WEB-INF/classes"));
            Path endpoints = war.getPath("WEB-INF/sun-jaxws.xml");
            Files.writeString(endpoints, Files.readString(endpoints).replace("</endpoints>", ENDPOINT));
        }
        return home;
    }

    private static Path compile(Path unpacked, Path work) throws IOException {
        List<String> classPath =
                new ArrayList<>(List.of(unpacked.resolve("classes").toString()));
        try (Stream<Path> jars = Files.list(unpacked.resolve("lib"))) {
            jars.forEach(jar -> classPath.add(jar.toString()));
        }
        classPath.add(System.getProperty("java.class.path"));
        Path classes = work.resolve("classes");
        List<String> arguments = new ArrayList<>(
                List.of("-proc:none", "-d", classes.toString(), "-cp", String.join(File.pathSeparator, classPath)));
        for (String name : List.of("EmptyService.java", "EmptyResource.java", "EmptyEndpoint.java")) {
            try (InputStream source = Objects.requireNonNull(EmptyCalls.class.getResourceAsStream("/empty/" + name))) {
                arguments.add(
                        Files.write(work.resolve(name), source.readAllBytes()).toString());
            }
        }
        ToolProvider javac = ToolProvider.findFirst("javac").orElseThrow();
        if (javac.run(System.out, System.err, arguments.toArray(String[]::new)) != 0) {
            throw new IllegalStateException("The empty endpoints do not compile");
        }
        return classes;
    }

    private static void copyTree(Path from, Path to) throws IOException {
        try (Stream<Path> tree = Files.walk(from)) {
            for (Path file : tree.filter(Files::isRegularFile).toList()) {
                Path copy = to.resolve(from.relativize(file).toString());
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
    }
}
