package org.esgrating.launcher;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Runs the application's check of a definition in a JVM of its own, with no server and no database. */
final class DefinitionChecker {

    private static final Pattern NEEDED =
            Pattern.compile("WEB-INF/lib/(?:[\\w.-]*esg-rating-ejb|snakeyaml-engine)[\\w.-]*\\.jar");

    private DefinitionChecker() {}

    /** The check's exit status. */
    static int run(Path home, List<String> arguments) throws IOException, InterruptedException {
        List<String> classPath = new ArrayList<>();
        try (ZipFile war = new ZipFile(home.resolve("esg-rating.war").toFile())) {
            for (ZipEntry entry : Collections.list(war.entries())) {
                if (NEEDED.matcher(entry.getName()).matches()) {
                    Path jar = Files.createTempFile("esg-check", ".jar");
                    jar.toFile().deleteOnExit();
                    try (OutputStream out = Files.newOutputStream(jar)) {
                        war.getInputStream(entry).transferTo(out);
                    }
                    classPath.add(jar.toString());
                }
            }
        }
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                String.join(File.pathSeparator, classPath),
                "org.esgrating.authoring.CheckCommand"));
        command.addAll(arguments);
        return new ProcessBuilder(command).inheritIO().start().waitFor();
    }
}
