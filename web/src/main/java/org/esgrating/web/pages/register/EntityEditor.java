package org.esgrating.web.pages.register;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esgrating.access.Permissions;
import org.esgrating.names.CompanyNames;
import org.esgrating.register.entity.Entity;
import org.esgrating.register.entity.EntityDraft;
import org.esgrating.register.entity.EntitySearch;
import org.esgrating.register.entity.EntityService;
import org.esgrating.register.entity.Identifier;
import org.esgrating.register.entity.Scheme;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.web.pages.shell.Messages;
import org.esgrating.web.pages.shell.Notices;
import org.esgrating.web.pages.shell.Replies;
import org.esgrating.web.pages.shell.RequestParameters;
import org.esgrating.web.pages.shell.TypedForm;
import org.esgrating.web.pages.shell.Visitor;

/** Adds an entity at {@code /register/edit}, or amends the one in {@code ?id=}. */
@Named
@RequestScoped
public class EntityEditor {

    private static final Pattern NUMBERED = Pattern.compile("[№#] ?([0-9]{1,18})\\)?$");
    private static final int CANDIDATES = 5;

    @Inject
    EntityService entities;

    @Inject
    TypedForm form;

    @Inject
    Permissions permissions;

    @Inject
    Query query;

    @Inject
    RequestParameters parameters;

    @Inject
    Notices notices;

    @Inject
    Messages messages;

    private int version;

    public void prepare() {
        Long id = query.id("id");
        Visitor.require(id == null ? permissions.mayAddEntities() : permissions.mayAmend(id));
        if (id == null) {
            return;
        }
        if (form.isPosted()) {
            version = sentVersion();
            return;
        }
        Entity entity = entities.get(id);
        version = entity.version();
        form.put("kind", entity.kind().id());
        form.put("name", entity.name());
        form.put("otherNames", String.join("\n", entity.otherNames()));
        form.put("industry", entity.industry());
        entity.identifiers().forEach((scheme, code) -> form.put(scheme.id(), code));
        Long parent = entity.parentId();
        form.put("parent", parent == null ? null : numbered(entities.get(parent)));
    }

    public void save() {
        notices.attempt(() -> {
            Long id = query.id("id");
            EntityDraft draft = draft();
            Entity saved = form.write(
                    key -> id == null ? entities.create(draft, key) : entities.amend(id, draft, sentVersion(), key));
            notices.done(messages.get("register", "entitySaved"));
            Replies.redirect("/register/entity?id=" + saved.id());
        });
    }

    /** The version that the form was filled from. */
    public int getVersion() {
        return version;
    }

    private int sentVersion() {
        return (int) Math.min(parameters.whole("version"), Integer.MAX_VALUE);
    }

    private EntityDraft draft() {
        Map<Scheme, String> identifiers = new EnumMap<>(Scheme.class);
        for (Scheme scheme : Scheme.values()) {
            Optional.ofNullable(form.text(scheme.id())).ifPresent(code -> identifiers.put(scheme, code));
        }
        List<String> otherNames = Objects.toString(form.text("otherNames"), "")
                .lines()
                .filter(line -> !line.isBlank())
                .toList();
        String parent = form.text("parent");
        return new EntityDraft(
                form.text("kind"),
                form.text("name"),
                otherNames,
                identifiers,
                form.text("industry"),
                parent == null ? null : parentId(parent));
    }

    /** The entity with this number, identifier or whole name. A part of a name only brings suggestions. */
    private long parentId(String typed) {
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
                        found.stream().map(EntityEditor::numbered).collect(Collectors.joining("; ")));
        throw new Refusal(Refusal.Kind.INVALID, "parent", Codes.UNKNOWN_OPTION, message);
    }

    private static boolean isCalled(Entity entity, String typed) {
        Optional<Identifier> identifier = Scheme.recognise(typed);
        return identifier.isPresent()
                ? entity.identifiers().values().stream().map(Scheme::recognise).anyMatch(identifier::equals)
                : Stream.concat(Stream.of(entity.name()), entity.otherNames().stream())
                        .map(CompanyNames::normalise)
                        .anyMatch(CompanyNames.normalise(typed)::equals);
    }

    private static String numbered(Entity entity) {
        return entity.name() + " (#" + entity.id() + ")";
    }
}
