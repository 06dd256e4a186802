package org.esgrating.scoring.definition;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.esgrating.scoring.Text;
import org.jspecify.annotations.Nullable;

/** The whole text of a definition, which is what is stored and hashed, and where each of its lines was written. */
public final class DefinitionText {

    private static final Pattern INCLUDE = Pattern.compile("( *+)(- |[\\w.-]++: )\\{include: ([^}]++)} *+");
    private static final Pattern FILE = Pattern.compile("([\\w-]++/)*+[\\w-][\\w.-]*\\.yaml");
    private static final int MOST_FILES = 500;

    private final String text;
    private final Supplier<YamlNode> document;

    private DefinitionText(String text, Supplier<YamlNode> document) {
        this.text = text;
        this.document = document;
    }

    /** A definition that came as one text. */
    public static DefinitionText of(String text) {
        return named(null, text);
    }

    /** The same, under a name that its faults will give. */
    public static DefinitionText named(@Nullable String name, String text) {
        return new DefinitionText(text, () -> Yaml.parse(text, line -> new Place(name, line)));
    }

    /**
     * Joins a definition's files: {@code {include: name.yaml}} at the end of a line stands for that file's text.
     *
     * @param files gives a file's text by its path from the main file's folder, or nothing if there is no such file
     */
    public static DefinitionText join(String mainFile, String mainText, Function<String, Optional<String>> files) {
        Joiner joiner = new Joiner(files);
        joiner.open.add(mainFile);
        joiner.add(mainFile, mainText, "");
        String text = joiner.text.toString();
        List<Place> places = joiner.places.isEmpty() ? List.of(new Place(mainFile, 1)) : joiner.places;
        return new DefinitionText(text, () -> Yaml.parse(text, line -> places.get(Math.min(line, places.size()) - 1)));
    }

    public String text() {
        return text;
    }

    public YamlNode parse() {
        return document.get();
    }

    /** The same text, read as this document, whose places may lie in other texts. */
    public DefinitionText with(YamlNode parsed) {
        return new DefinitionText(text, () -> parsed);
    }

    private static final class Joiner {

        private final Function<String, Optional<String>> files;
        private final StringBuilder text = new StringBuilder();
        private final List<Place> places = new ArrayList<>();
        private final Set<String> open = new HashSet<>();
        private int included;

        Joiner(Function<String, Optional<String>> files) {
            this.files = files;
        }

        void add(String file, String content, String indent) {
            int number = 0;
            for (String line : content.replaceFirst("^\uFEFF", "").lines().toList()) {
                Place place = new Place(file, ++number);
                Matcher include = INCLUDE.matcher(line);
                if (!include.matches()) {
                    write(line.isEmpty() ? line : indent + line, place);
                    continue;
                }
                String name = include.group(3).strip();
                String part = read(name, place);
                String start = indent + include.group(1);
                int first = text.length();
                boolean onDashLine = include.group(2).equals("- ") && Character.isLetter(part.charAt(0));
                if (!onDashLine) {
                    write(start + include.group(2).strip(), place);
                }
                add(name, part, start + "  ");
                if (onDashLine) {
                    text.setCharAt(first + start.length(), '-');
                }
                open.remove(name);
            }
        }

        private String read(String name, Place place) {
            if (++included > MOST_FILES) {
                throw place.wrong(Text.of(
                        "допускается не более %s {файла|файлов|файлов}",
                        "at most %s {file is|files are} allowed", MOST_FILES));
            }
            if (!open.add(name)) {
                throw place.wrong(
                        Text.of("файл %s включает сам себя", "the file %s includes itself", Text.quoted(name)));
            }
            return Optional.of(name)
                    .filter(FILE.asMatchPredicate())
                    .flatMap(files)
                    .filter(part -> !part.isBlank())
                    .orElseThrow(() -> place.wrong(Text.of(
                            "файла %s нет или он пуст; укажите путь к файлу .yaml от папки главного файла, не выходя из неё",
                            "the file %s is missing or empty; give the path of a .yaml file within the main file's folder",
                            Text.quoted(name))));
        }

        private void write(String line, Place place) {
            text.append(line).append('\n');
            places.add(place);
            Yaml.requireShort(text.length());
        }
    }
}
