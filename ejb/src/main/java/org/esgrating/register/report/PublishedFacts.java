package org.esgrating.register.report;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.esgrating.register.action.PublishedAction;
import org.esgrating.register.action.PublishedRating;
import org.esgrating.register.action.RatingService;
import org.esgrating.register.action.TimelineEntry;
import org.esgrating.register.entity.Scheme;
import org.esgrating.register.rating.Qualifications;
import org.esgrating.register.rating.RatingState;
import org.esgrating.register.rating.Status;
import org.esgrating.report.Figures;
import org.esgrating.report.Report.Fact;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.jspecify.annotations.Nullable;

/** What both reports say of a rating. All of it comes from what any reader may see. */
@ApplicationScoped
public class PublishedFacts {

    @Inject
    RatingService ratings;

    /** The organisation that issues the reports, if the installation names one. */
    public @Nullable Text issuer() {
        return issuer(System.getenv());
    }

    static @Nullable Text issuer(Map<String, String> environment) {
        String name = environment.getOrDefault("ESG_ISSUER", "").strip();
        String english = environment.getOrDefault("ESG_ISSUER_EN", "").strip();
        return name.isEmpty() && english.isEmpty()
                ? null
                : new Text(name.isEmpty() ? english : name, english.isEmpty() ? name : english);
    }

    static Fact seal(PublishedAction action) {
        return new Fact(
                new Text("Запись в реестре", "Register entry"),
                Text.of("№ %s, SHA-256 %s", "No. %s, SHA-256 %s", action.id(), action.hash()));
    }

    static Refusal onlyAnnuls(long actionId) {
        Text message = Text.of(
                "Действие № %s лишь аннулирует другое, и отчёта по нему нет.",
                "Action %s only annuls another, and has no report.", actionId);
        return new Refusal(Refusal.Kind.NOT_FOUND, "action", Codes.NOT_RATED, message);
    }

    /** Says so if this is no longer the rating in force. */
    public @Nullable Text caution(PublishedAction action, RatingState state) {
        PublishedRating today = ratings.ratings(action.entityId()).stream()
                .filter(rating -> rating.methodology().equals(action.methodology()))
                .findFirst()
                .orElse(null);
        if (today == null) {
            return new Text("Этот рейтинг аннулирован.", "This rating has been annulled.");
        }
        RatingState now = today.state();
        if (now.status() != Status.ACTIVE) {
            return Text.of(
                    "На %s рейтинг %s; уровень приведён для справки.",
                    "On %s the rating is %s; the grade is shown for the record.",
                    Figures.date(today.asOf()),
                    status(now));
        }
        return today.actionId() == action.id() && now.equals(state)
                ? null
                : Text.of(
                        "Есть более поздние решения. На %s действует уровень %s.",
                        "There are later decisions. On %s the grade in force is %s.",
                        Figures.date(today.asOf()),
                        now.lastGrade());
    }

    public List<Fact> facts(PublishedAction action, RatingState state, Map<Scheme, String> identifiers) {
        List<Fact> facts = new ArrayList<>();
        identifiers.forEach((scheme, code) -> facts.add(new Fact(scheme.label(), Text.same(code))));
        facts.add(new Fact(
                new Text("Решение", "Decision"),
                Text.of("%s, %s", "%s, %s", action.type().label(), Figures.date(action.date()))));
        if (action.reason() != null) {
            facts.add(new Fact(new Text("Обоснование", "Reason"), Text.same(action.reason())));
        }
        facts.add(new Fact(new Text("Предыдущий уровень", "Previous grade"), previous(action)));
        facts.add(new Fact(new Text("Статус", "Status"), status(state)));
        facts.add(new Fact(
                new Text("Прогноз", "Outlook"),
                state.outlook() == null
                        ? new Text("нет", "none")
                        : state.outlook().explained()));
        if (state.isLive()) {
            facts.add(new Fact(new Text("Действует до", "Valid until"), Figures.date(state.validUntil())));
        } else {
            facts.add(new Fact(
                    new Text("Основание отзыва", "Ground"),
                    requireNonNull(state.withdrawalGround()).meaning()));
        }
        Qualifications qualifications = action.qualifications();
        qualifications
                .incidents()
                .forEach(incident ->
                        facts.add(new Fact(new Text("Учитываемое событие", "Standing incident"), incident.describe())));
        qualifications
                .warnings()
                .forEach(warning -> facts.add(new Fact(new Text("Оговорка", "Qualification"), warning.message())));
        return facts;
    }

    private static Text status(RatingState state) {
        return state.isLive()
                ? state.status().label()
                : Text.of(
                        "%s (%s)",
                        "%s (%s)",
                        state.status().label(),
                        requireNonNull(state.withdrawalGround()).label());
    }

    /** The grade that the action found. One that a correction took out of force never counts. */
    private Text previous(PublishedAction action) {
        for (TimelineEntry earlier : ratings.timeline(action.entityId(), action.methodology()).stream()
                .dropWhile(entry -> entry.action().id() != action.id())
                .skip(1)
                .toList()) {
            RatingState state = earlier.action().state();
            if (earlier.replacedBy() == null && state != null) {
                return Text.of(
                        "%s, решение от %s%s",
                        "%s, decided on %s%s",
                        state.lastGrade(),
                        Figures.date(earlier.action().date()),
                        state.status() == Status.ACTIVE
                                ? Text.same("")
                                : Text.same("; ").then(status(state)));
            }
        }
        return new Text("нет: рейтинг присвоен впервые", "none: this is the first rating");
    }
}
