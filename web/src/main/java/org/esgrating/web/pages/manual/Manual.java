package org.esgrating.web.pages.manual;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.esgrating.scoring.Language;
import org.jspecify.annotations.Nullable;

/** The packaged docs, by name: {@code guides/bank} is {@code docs/guides/bank.md}, or {@code bank.ru.md} in Russian. */
@ApplicationScoped
public class Manual {
    static final String INDEX = "README";

    private static final Pattern NAME = Pattern.compile("([a-z]{1,30}/)?[A-Za-z0-9-]{1,60}");

    private final Map<String, Chapter> rendered = new ConcurrentHashMap<>();

    /** In English if it has no translation. */
    public Optional<Chapter> find(String name, Language language) {
        if (!NAME.matcher(name).matches()) {
            return Optional.empty();
        }
        Optional<Chapter> russian = language == Language.RU ? file(name + ".ru.md", language) : Optional.empty();
        return russian.or(() -> file(name + ".md", Language.EN));
    }

    private Optional<Chapter> file(String path, Language language) {
        return Optional.ofNullable(rendered.computeIfAbsent(path, absent -> read(path, language)));
    }

    private static @Nullable Chapter read(String path, Language language) {
        try (InputStream file = Manual.class.getResourceAsStream("/manual/" + path)) {
            return file == null ? null : Markdown.render(path, new String(file.readAllBytes(), UTF_8), language);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
