package org.esgrating.web.pages.register;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.esgrating.register.entity.EntityKind;
import org.esgrating.register.listing.RatingFilter;
import org.esgrating.register.listing.RatingList;
import org.esgrating.register.listing.RatingListService;
import org.esgrating.register.listing.RatingScope;
import org.esgrating.register.listing.RatingSheet;
import org.esgrating.register.listing.StatusFilter;
import org.esgrating.web.pages.shell.Notices;
import org.esgrating.web.pages.shell.RequestParameters;
import org.jspecify.annotations.Nullable;

/** The list of ratings: {@code /register/ratings}, with the parameters of {@code GET /ratings}. */
@Named
@RequestScoped
public class RatingsPage {
    private static final int PAGE_SIZE = 50;

    @Inject
    RatingListService ratings;

    @Inject
    Downloads downloads;

    @Inject
    RequestParameters parameters;

    @Inject
    Query query;

    @Inject
    Notices notices;

    private @Nullable RatingFilter filter;
    private @Nullable RatingList list;

    public void prepare() {
        notices.attempt(() -> {
            RatingFilter asked = readFilter();
            filter = asked;
            String after = parameters.optional("after");
            if (!downloads.send(() -> RatingSheet.of(ratings.forFile(asked, after, null)))) {
                list = ratings.filled(asked, after, PAGE_SIZE);
            }
        });
    }

    public @Nullable RatingFilter getFilter() {
        return filter;
    }

    public @Nullable RatingList getList() {
        return list;
    }

    public List<StatusFilter> getStatuses() {
        return List.of(StatusFilter.values());
    }

    public List<String> getGrades() {
        return ratings.grades(null);
    }

    public List<String> getIndustries() {
        return ratings.industries();
    }

    private RatingFilter readFilter() {
        RatingScope scope = new RatingScope(
                parameters.optional("methodology"),
                query.id("entity"),
                query.choice("kind", EntityKind.values()),
                parameters.optional("industry"),
                query.id("parent"));
        return new RatingFilter(
                scope,
                query.date("asOf"),
                query.choice("status", StatusFilter.values()),
                parameters.optional("grade"),
                query.date("expiresBy"),
                parameters.optional("wasGrade"),
                query.date("wasOn"));
    }
}
