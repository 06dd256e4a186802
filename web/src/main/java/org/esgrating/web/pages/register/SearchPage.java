package org.esgrating.web.pages.register;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Map;
import org.esgrating.register.action.PublishedRating;
import org.esgrating.register.action.RatingService;
import org.esgrating.register.entity.Entity;
import org.esgrating.register.entity.EntityKind;
import org.esgrating.register.entity.EntitySearch;
import org.esgrating.register.entity.EntityService;
import org.esgrating.register.proposal.Slice;
import org.esgrating.web.pages.shell.Notices;
import org.esgrating.web.pages.shell.RequestParameters;
import org.jspecify.annotations.Nullable;

/** Finds entities: {@code /register?q=&kind=&parent=&offset=}. */
@Named
@RequestScoped
public class SearchPage {

    private static final int PAGE_SIZE = 25;

    /** An entity with its ratings today. */
    public record Row(Entity entity, List<PublishedRating> ratings) {}

    @Inject
    EntityService entities;

    @Inject
    RatingService ratings;

    @Inject
    RequestParameters parameters;

    @Inject
    Query query;

    @Inject
    Notices notices;

    private Slice<Row> found = new Slice<>(List.of(), 0);
    private @Nullable Entity parent;

    public void prepare() {
        Long parentId = query.id("parent");
        parent = parentId == null ? null : entities.get(parentId);
        notices.attempt(() -> {
            EntitySearch search = new EntitySearch(
                    parameters.optional("q"), Map.of(), query.choice("kind", EntityKind.values()), parentId);
            Slice<Entity> page = entities.search(search, parameters.offset(), PAGE_SIZE);
            found = new Slice<>(
                    page.items().stream()
                            .map(entity -> new Row(entity, ratings.ratings(entity.id())))
                            .toList(),
                    page.total());
        });
    }

    public Slice<Row> getFound() {
        return found;
    }

    public @Nullable Entity getParent() {
        return parent;
    }

    public int getPageSize() {
        return PAGE_SIZE;
    }
}
