package org.esgrating.web.pages.register;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esgrating.names.CompanyNames;
import org.esgrating.register.entity.Entity;
import org.esgrating.register.entity.EntitySearch;
import org.esgrating.register.entity.EntityService;
import org.esgrating.register.entity.Identifier;
import org.esgrating.register.entity.Scheme;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;

/** Reads a field in which a user names an entity. */
@ApplicationScoped
public class EntityFinder {

    private static final Pattern NUMBERED = Pattern.compile("[№#] ?([0-9]{1,18})\\)?$");
    private static final int CANDIDATES = 5;

    @Inject
    EntityService entities;

    /** The entity with this number, identifier or whole name. A part of a name only brings suggestions. */
    public long find(String field, String typed) {
        Matcher number = NUMBERED.matcher(typed);
        if (number.find() && (number.start() == 0 || typed.startsWith("(", number.start() - 1))) {
            return Long.parseLong(number.group(1));
        }
        List<Entity> found =
                entities.search(EntitySearch.of(typed), 0, CANDIDATES).items();
        List<Entity> meant =
                found.stream().filter(entity -> isCalled(entity, typed)).toList();
        if (meant.size() == 1) {
            return meant.get(0).id();
        }
        Text message = found.isEmpty()
                ? Text.of("В реестре не найден объект %s.", "The register has no entity %s.", Text.quoted(typed))
                : Text.of(
                        "Уточните объект, указав его номер со знаком #. Похожие: %s.",
                        "Say which entity you mean by its number, with the # sign. These are similar: %s.",
                        found.stream().map(EntityFinder::numbered).collect(Collectors.joining("; ")));
        throw new Refusal(Refusal.Kind.INVALID, field, Codes.UNKNOWN_OPTION, message);
    }

    private static boolean isCalled(Entity entity, String typed) {
        Optional<Identifier> identifier = Scheme.recognise(typed);
        return identifier.isPresent()
                ? entity.identifiers().values().stream().map(Scheme::recognise).anyMatch(identifier::equals)
                : Stream.concat(Stream.of(entity.name()), entity.otherNames().stream())
                        .map(CompanyNames::normalise)
                        .anyMatch(CompanyNames.normalise(typed)::equals);
    }

    static String numbered(Entity entity) {
        return entity.name() + " (#" + entity.id() + ")";
    }
}
