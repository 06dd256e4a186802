package org.esgrating.bench.rig;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** The configuration that the documentation gives to operators. The drills change only its addresses and paths. */
final class SampleConfig {

    static final Path CONFIG = Path.of("../config").toAbsolutePath();

    private SampleConfig() {}

    static String read(String name, Map<String, String> replacements) throws IOException {
        String text = Files.readString(CONFIG.resolve("production").resolve(name));
        for (Map.Entry<String, String> each : replacements.entrySet()) {
            // Or a program would be left with an address outside this machine.
            if (!text.contains(each.getKey())) {
                throw new IllegalStateException(name + " no longer has " + each.getKey());
            }
            text = text.replace(each.getKey(), each.getValue());
        }
        return text;
    }
}
