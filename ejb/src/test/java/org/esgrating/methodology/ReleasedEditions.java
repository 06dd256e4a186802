package org.esgrating.methodology;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.Edition;

/** The revisions of the built-in editions that have been released: their hashes, and their whole texts. */
public final class ReleasedEditions {

    private static final Path FOLDER = Requests.projectRoot().resolve("ejb/src/test/resources/released-editions");
    private static final Path INDEX = FOLDER.resolve("index.csv");

    public record Revision(String methodology, String edition, int number, String hash) {

        public String text() {
            try (InputStream in = new GZIPInputStream(Files.newInputStream(file()))) {
                return new String(in.readAllBytes(), StandardCharsets.UTF_8);
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
        }

        private Path file() {
            return FOLDER.resolve(methodology + "-" + edition + "-r" + number + ".yaml.gz");
        }
    }

    private ReleasedEditions() {}

    /** Oldest first. */
    public static List<Revision> all() {
        try {
            return Files.readAllLines(INDEX).stream()
                    .map(line -> line.split(","))
                    .map(cells -> new Revision(cells[0], cells[1], Integer.parseInt(cells[2]), cells[3]))
                    .toList();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    public static List<Revision> of(String methodology) {
        return all().stream()
                .filter(each -> each.methodology().equals(methodology))
                .toList();
    }

    /** The first revision of a scorecard, as today's Java reads its stored text. */
    public static Edition first(ScorecardMethod method) {
        return method.compile(of(method.id()).get(0).text());
    }

    static void add(About about, String text) throws IOException {
        Revision revision = new Revision(about.id(), about.edition(), about.revision(), about.hash());
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(revision.file()))) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        String line = String.join(",", about.id(), about.edition(), String.valueOf(about.revision()), about.hash());
        Files.writeString(INDEX, line + "\n", StandardOpenOption.APPEND);
    }
}
