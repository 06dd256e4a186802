package org.esgrating.scoring.definition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Sha256;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.UserText;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Parses one YAML document of bounded size and depth, with no anchors and no repeated keys. */
public final class Yaml {

    public static final int LONGEST = 2_000_000;
    private static final int DEEPEST = 40;

    private final Iterator<Event> events;
    private final IntFunction<Place> places;
    private int line = 1;

    private Yaml(Iterator<Event> events, IntFunction<Place> places) {
        this.places = places;
        this.events = events;
    }

    public static YamlNode parse(String document) {
        return parse(document, line -> new Place(null, line));
    }

    static YamlNode parse(String document, IntFunction<Place> places) {
        requireShort(document.length());
        // One buffer for the whole text, so that no surrogate pair is split between two reads.
        LoadSettings settings =
                LoadSettings.builder().setBufferSize(document.length() + 2).build();
        Yaml yaml = new Yaml(new Parse(settings).parseString(document).iterator(), places);
        try {
            return yaml.document();
        } catch (MarkedYamlEngineException broken) {
            int line = broken.getProblemMark().map(Yaml::lineOf).orElse(yaml.line);
            throw places.apply(line).wrong(notYaml(broken.getProblem()));
        } catch (YamlEngineException | NumberFormatException broken) {
            throw places.apply(yaml.line).wrong(notYaml(String.valueOf(broken.getMessage())));
        }
    }

    static void requireShort(int length) {
        if (length > LONGEST) {
            throw new Refusal(
                    Refusal.Kind.TOO_LARGE,
                    "definition",
                    Codes.OVER_LIMIT,
                    Text.of(
                            "В определении %s {знак|знака|знаков}; допускается не более %s.",
                            "The definition has %s {character|characters}; at most %s are allowed.", length, LONGEST));
        }
    }

    /** The document's SHA-256, the same whichever line ends a checkout gave it. */
    public static String hash(String document) {
        return Sha256.of(document.replace("\r\n", "\n"));
    }

    private YamlNode document() {
        next();
        if (next().getEventId() != Event.ID.DocumentStart) {
            throw places.apply(line).wrong(new Text("документ пуст", "the document is empty"));
        }
        YamlNode root = entry(next(), 1);
        next();
        if (next().getEventId() != Event.ID.StreamEnd) {
            throw places.apply(line).wrong(new Text("допускается один документ", "only one document is allowed"));
        }
        return root;
    }

    private YamlNode entry(Event event, int depth) {
        if (depth > DEEPEST) {
            throw places.apply(line)
                    .wrong(Text.of(
                            "вложенность глубже %s {уровня|уровней|уровней}",
                            "nesting is deeper than %s {level|levels}", DEEPEST));
        }
        return switch (event.getEventId()) {
            case Scalar -> scalar(((ScalarEvent) event).getValue());
            case SequenceStart -> list(depth);
            case MappingStart -> map(depth);
            default ->
                throw places.apply(line)
                        .wrong(new Text(
                                "якоря YAML не допускаются; используйте parameters",
                                "YAML anchors are not allowed; use parameters"));
        };
    }

    private YamlNode scalar(String value) {
        UserText.check("definition", value, LONGEST).ifPresent(fault -> {
            throw places.apply(line)
                    .wrong(new Text("управляющие символы не допускаются", "control characters are not allowed"));
        });
        return new YamlNode(places.apply(line), value, null, null);
    }

    private YamlNode list(int depth) {
        Place start = places.apply(line);
        List<YamlNode> items = new ArrayList<>();
        for (Event event = next(); event.getEventId() != Event.ID.SequenceEnd; event = next()) {
            items.add(entry(event, depth + 1));
        }
        return new YamlNode(start, null, List.copyOf(items), null);
    }

    private YamlNode map(int depth) {
        Place start = places.apply(line);
        Map<String, YamlNode> fields = new LinkedHashMap<>();
        for (Event event = next(); event.getEventId() != Event.ID.MappingEnd; event = next()) {
            YamlNode key = entry(event, depth + 1);
            if (fields.put(key.string(), entry(next(), depth + 1)) != null) {
                throw key.wrong("ключ %s повторяется", "the key %s is repeated", Text.quoted(key.string()));
            }
        }
        return new YamlNode(start, null, null, Collections.unmodifiableMap(fields));
    }

    private Event next() {
        Event event = events.next();
        line = event.getStartMark().map(Yaml::lineOf).orElse(line);
        return event;
    }

    private static int lineOf(Mark mark) {
        return mark.getLine() + 1;
    }

    private static Text notYaml(String problem) {
        return Text.of("ошибка синтаксиса YAML (%s)", "this is not valid YAML (%s)", UserText.excerpt(problem));
    }
}
