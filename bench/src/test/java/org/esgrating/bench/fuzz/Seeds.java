package org.esgrating.bench.fuzz;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/** The valid inputs that the fuzzer starts from. */
final class Seeds {

    static final LocalDate TODAY = LocalDate.of(2026, 12, 1);

    private Seeds() {}

    static List<byte[]> own(String... names) {
        return read("src/test/resources/fuzz", names);
    }

    static List<byte[]> examples(String... names) {
        return read("../examples", names);
    }

    private static List<byte[]> read(String folder, String... names) {
        return Stream.of(names)
                .map(name -> {
                    try {
                        return Files.readAllBytes(Path.of(folder, name));
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                })
                .toList();
    }
}
