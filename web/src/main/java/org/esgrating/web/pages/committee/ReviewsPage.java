package org.esgrating.web.pages.committee;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.esgrating.register.worklist.Review;
import org.esgrating.register.worklist.ReviewDue;
import org.esgrating.register.worklist.ReviewService;
import org.esgrating.web.pages.register.Terms;
import org.esgrating.web.pages.shell.Messages;
import org.esgrating.web.pages.shell.Notices;
import org.esgrating.web.pages.shell.Replies;
import org.esgrating.web.pages.shell.RequestParameters;
import org.esgrating.web.pages.shell.TypedForm;

/** The reviews of the methodologies, and the form to record one: {@code /committee/reviews?methodology=}. */
@Named
@RequestScoped
public class ReviewsPage {

    @Inject
    ReviewService service;

    @Inject
    Terms terms;

    @Inject
    TypedForm form;

    @Inject
    RequestParameters parameters;

    @Inject
    Notices notices;

    @Inject
    Messages messages;

    private List<Review> reviews = List.of();
    private List<ReviewDue> due = List.of();

    public void prepare() {
        if (!form.isPosted()) {
            form.put("methodology", parameters.optional("methodology"));
        }
        due = service.due();
        reviews = terms.getScorecards().stream()
                .flatMap(about -> service.reviews(about.id()).stream())
                .sorted(Comparator.comparing(Review::date)
                        .thenComparingLong(Review::id)
                        .reversed())
                .toList();
    }

    public void save() {
        String methodology = Objects.toString(form.text("methodology"), "");
        LocalDate date = form.date("date");
        if (notices.attempt(
                () -> form.write(key -> service.recordReview(methodology, date, form.text("conclusion"), key)))) {
            notices.done(messages.get("committee", "reviewRecorded"));
            Replies.redirect("/committee/reviews");
        }
    }

    public List<Review> getReviews() {
        return reviews;
    }

    public List<ReviewDue> getDue() {
        return due;
    }
}
