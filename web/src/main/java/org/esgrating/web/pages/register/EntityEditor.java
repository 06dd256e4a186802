package org.esgrating.web.pages.register;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.esgrating.access.Permissions;
import org.esgrating.register.entity.Entity;
import org.esgrating.register.entity.EntityDraft;
import org.esgrating.register.entity.EntityService;
import org.esgrating.register.entity.Scheme;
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

    @Inject
    EntityService entities;

    @Inject
    EntityFinder finder;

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
        form.put("parent", parent == null ? null : EntityFinder.numbered(entities.get(parent)));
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
                parent == null ? null : finder.find("parent", parent));
    }
}
