package org.esgrating.bench.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Runs Jazzer on each target: {@code bench/run fuzz [seconds each] [target…]}. Findings stay in target/fuzz. */
public final class Fuzz {

    // Tracing each comparison of a wide header's letters leaves time for only a few inputs a second.
    private static final List<String> WITHOUT_COMPARISONS = List.of(
            "--trace=indir",
            "--disabled_hooks=com.code_intelligence.jazzer.runtime.TraceCmpHooks" + File.pathSeparator
                    + "com.code_intelligence.jazzer.sanitizers.RegexRoadblocks");

    private Fuzz() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        int seconds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 60;
        List<Targets> targets = arguments.length > 1
                ? Stream.of(arguments)
                        .skip(1)
                        .map(name -> Targets.valueOf(name.toUpperCase(Locale.ROOT)))
                        .toList()
                : List.of(Targets.values());
        boolean clean = true;
        for (Targets target : targets) {
            clean &= fuzz(target, seconds);
        }
        System.exit(clean ? 0 : 1);
    }

    private static boolean fuzz(Targets target, int seconds) throws IOException, InterruptedException {
        Path folder = Path.of("target/fuzz", target.name().toLowerCase(Locale.ROOT));
        Path corpus = Files.createDirectories(folder.resolve("corpus"));
        int number = 0;
        for (byte[] seed : target.seeds.get()) {
            Files.write(corpus.resolve("seed-" + ++number), seed);
        }
        Path log = folder.resolve("jazzer.log");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dfile.encoding=UTF-8",
                "-XX:+UseSerialGC",
                "-Xmx1g",
                "-Dfuzz.target=" + target,
                "-cp",
                System.getProperty("java.class.path"),
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + Targets.class.getName(),
                "--instrumentation_includes=org.esgrating.**",
                "--custom_hook_includes=org.esgrating.**",
                "--reproducer_path=" + folder,
                "--keep_going=10",
                "-artifact_prefix=" + folder + "/",
                "-max_total_time=" + seconds,
                "-timeout=30",
                corpus.toString()));
        if (target == Targets.COHORTS) {
            command.addAll(WITHOUT_COMPARISONS);
        }
        int status = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        List<String> lines = new String(Files.readAllBytes(log), UTF_8).lines().toList();
        List<String> findings = lines.stream()
                .filter(line -> line.startsWith("== ") && !line.startsWith("== libFuzzer crashing input"))
                .toList();
        String runs = lines.stream()
                .filter(line -> line.startsWith("Done "))
                .findFirst()
                .orElse("Stopped early");
        System.out.printf("%-12s %s; %d findings; see %s%n", target, runs, findings.size(), log);
        return status == 0 && findings.isEmpty();
    }
}
