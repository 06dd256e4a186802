package org.esgrating.authoring;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.esgrating.methodology.ScorecardMethod;
import org.esgrating.methodology.bik.Bik;
import org.esgrating.methodology.expertra.ExpertRa;
import org.esgrating.methodology.forbes.Forbes;
import org.esgrating.methodology.infragreen.Infragreen;
import org.esgrating.methodology.nkr.Nkr;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.UserText;
import org.esgrating.scoring.definition.DefinitionText;
import org.esgrating.scoring.definition.Extension;
import org.esgrating.scoring.definition.Yaml;
import org.esgrating.scoring.definition.YamlNode;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.Profile;

/** {@code ./run --check FILE [--resolved FILE]}: checks a definition, and says what it changes. */
public final class CheckCommand {

    private static final List<ScorecardMethod> BUILT_IN = List.of(Bik.METHOD, ExpertRa.METHOD, Nkr.METHOD);
    private static final Text USAGE = new Text(
            "Укажите файл: ./run --check ФАЙЛ [--resolved ФАЙЛ_ДЛЯ_ПОЛНОГО_ТЕКСТА].",
            "Name a file: ./run --check FILE [--resolved FILE_FOR_THE_WHOLE_TEXT].");
    private static final int MOST_BYTES_IN_A_CHARACTER = 4;
    private static final int LONGEST_CHAIN = 20;

    private final PrintStream out;
    private final Language language;
    private final List<ScorecardMethod> methods = new ArrayList<>(BUILT_IN);
    private final Deque<Edition> editions =
            new ArrayDeque<>(BUILT_IN.stream().map(ScorecardMethod::builtIn).toList());
    private final Set<Path> opened = new HashSet<>();
    private final DefinitionCheck check = new DefinitionCheck(new DefinitionCheck.Known() {
        @Override
        public List<ScorecardMethod> builtIn() {
            return BUILT_IN;
        }

        @Override
        public boolean has(String id) {
            return scorecard(id).isPresent()
                    || Stream.of(Forbes.EDITION.about(), Infragreen.EDITION.about())
                            .anyMatch(about -> about.id().equals(id));
        }

        @Override
        public Optional<ScorecardMethod> scorecard(String id) {
            return methods.stream().filter(method -> method.id().equals(id)).findFirst();
        }

        @Override
        public List<Edition> editions(ScorecardMethod method) {
            return editions.stream()
                    .filter(each -> each.about().id().equals(method.id()))
                    .toList();
        }
    });

    CheckCommand(PrintStream out, Language language) {
        this.out = out;
        this.language = language;
    }

    public static void main(String[] arguments) {
        Language language = Locale.getDefault().getLanguage().equals("ru") ? Language.RU : Language.EN;
        System.exit(new CheckCommand(new PrintStream(System.out, true, StandardCharsets.UTF_8), language)
                .run(List.of(arguments)));
    }

    /** The exit status: 0 if the definition passes, 1 if it does not, 2 if the arguments are wrong. */
    int run(List<String> arguments) {
        if (arguments.size() != 1 && !(arguments.size() == 3 && arguments.get(1).equals("--resolved"))) {
            say(USAGE);
            return 2;
        }
        try {
            DefinitionCheck.Checked checked = checkFile(Path.of(arguments.get(0)));
            report(checked);
            if (arguments.size() == 3) {
                Files.writeString(
                        Path.of(arguments.get(2)), checked.edition().definition(), StandardOpenOption.CREATE_NEW);
            }
            return 0;
        } catch (Refusal refusal) {
            refusal.faults().forEach(fault -> say(fault.message()));
            say(Text.of(
                    "Определение не принято. Ошибок: %s.",
                    "The definition is refused. Faults: %s.", refusal.faults().size()));
        } catch (IOException | InvalidPathException unusable) {
            say(Text.of(
                    "Не удалось открыть файл; для --resolved укажите ещё не существующий: %s",
                    "A file could not be opened; --resolved needs one that does not exist yet: %s",
                    String.valueOf(unusable.getMessage())));
        }
        return 1;
    }

    private DefinitionCheck.Checked checkFile(Path file) {
        Path folder = requireNonNull(file.toAbsolutePath().normalize().getParent());
        String text =
                read(file).orElseThrow(() -> unreadable(file, new Text("такого файла нет", "there is no such file")));
        DefinitionText definition =
                DefinitionText.join(String.valueOf(file.getFileName()), text, name -> read(folder.resolve(name)));
        YamlNode document = definition.parse();
        YamlNode base = document.map().get(Extension.EXTENDS);
        if (base == null || !base.string().endsWith(".yaml")) {
            return compatible(check.check(definition, null));
        }
        if (!opened.add(file.toAbsolutePath().normalize()) || opened.size() > LONGEST_CHAIN) {
            throw base.wrong(
                    "определение расширяет само себя или цепочка длиннее %s {файла|файлов|файлов}",
                    "the definition extends itself, or a chain of more than %s {file|files}", LONGEST_CHAIN);
        }
        DefinitionCheck.Checked earlier = checkFile(folder.resolve(base.string()));
        methods.add(earlier.method());
        editions.addFirst(earlier.edition());
        Map<String, YamlNode> fields = new LinkedHashMap<>(document.map());
        fields.put(Extension.EXTENDS, base.withScalar(earlier.method().id()));
        return compatible(check.check(definition.with(document.withFields(fields)), null));
    }

    private DefinitionCheck.Checked compatible(DefinitionCheck.Checked checked) {
        Refusal.ifAny(Compatibility.faults(
                checked.edition(), check.edition(checked.method().id()).stream().toList()));
        return checked;
    }

    private void report(DefinitionCheck.Checked checked) {
        About about = checked.edition().about();
        say(Text.of(
                "%s (%s), редакция %s: ошибок нет.",
                "%s (%s), edition %s: no faults.", about.name(), about.id(), about.edition()));
        for (Profile profile : about.profiles()) {
            int questions = checked.edition()
                    .scorecard(profile.id())
                    .questionnaire()
                    .questions()
                    .size();
            say(Text.of("  профиль %s, вопросов: %s", "  profile %s, questions: %s", profile.id(), questions));
        }
        checked.cases().forEach(name -> say(Text.of("  пример пройден: %s", "  case passed: %s", name)));
        check.predecessor(checked.edition()).ifPresent(before -> {
            List<DefinitionChange> changes = check.changes(before, checked.method(), checked.edition());
            String name = before.about().id() + "/" + before.about().edition();
            say(
                    changes.isEmpty()
                            ? Text.of("Ничем не отличается от %s.", "Nothing differs from %s.", name)
                            : Text.of("Отличия от %s:", "What differs from %s:", name));
            changes.forEach(change -> say(Text.same("  ").then(change.describe())));
        });
    }

    private static Optional<String> read(Path file) {
        try {
            if (!Files.isRegularFile(file)) {
                return Optional.empty();
            }
            if (Files.size(file) > (long) Yaml.LONGEST * MOST_BYTES_IN_A_CHARACTER) {
                throw unreadable(
                        file,
                        Text.of(
                                "допускается не более %s {знака|знаков|знаков}",
                                "at most %s {character is|characters are} allowed", Yaml.LONGEST));
            }
            return Optional.of(Files.readString(file));
        } catch (CharacterCodingException notUtf8) {
            throw unreadable(file, new Text("сохраните его в кодировке UTF-8", "save it as UTF-8"));
        } catch (IOException failure) {
            throw unreadable(file, new Text("файл не читается", "it cannot be read"));
        }
    }

    private static Refusal unreadable(Path file, Text cause) {
        return new Refusal(
                Refusal.Kind.INVALID,
                "definition",
                Codes.INVALID_DEFINITION,
                Text.of("%s: %s.", "%s: %s.", file, cause));
    }

    private void say(Text line) {
        out.println(UserText.printable(line.in(language)));
    }
}
