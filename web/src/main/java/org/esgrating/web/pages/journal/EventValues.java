package org.esgrating.web.pages.journal;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.LocalDate;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.esgrating.access.Roles;
import org.esgrating.journal.Event;
import org.esgrating.methodology.Catalog;
import org.esgrating.register.entity.EntityKind;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.time.BusinessClock;
import org.esgrating.web.pages.register.Terms;
import org.esgrating.web.pages.shell.Formats;
import org.esgrating.web.pages.shell.Messages;

/** The journal keeps ids and ISO dates; its page shows labels and local dates. What has no label stays as it is. */
@Named
@RequestScoped
public class EventValues {

    /** One item of a list, or one side of a change. */
    private static final Pattern ITEM = Pattern.compile("[\\w.-]+");

    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

    @Inject
    Catalog catalog;

    @Inject
    BusinessClock clock;

    @Inject
    Terms terms;

    @Inject
    Formats formats;

    @Inject
    Messages messages;

    public String of(Event event, String detail) {
        String value = Objects.toString(event.details().get(detail), "");
        return switch (detail) {
            case "methodology" -> terms.methodology(value);
            case "roles", "was" -> each(value, id -> Roles.ALL.contains(id) ? messages.get("admin", id) : id);
            case "kind" -> each(value, this::kind);
            case "question", "questions" ->
                event.details().containsKey("methodology") ? each(value, questionLabels(event)) : value;
            case "date", "effectiveFrom", "lastDay", "holidays", "workingWeekends" ->
                each(value, day -> DATE.matcher(day).matches() ? formats.date(LocalDate.parse(day)) : day);
            default -> value;
        };
    }

    private String kind(String id) {
        return Stream.of(EntityKind.values())
                .filter(kind -> kind.id().equals(id))
                .map(terms::label)
                .findFirst()
                .orElse(id);
    }

    private UnaryOperator<String> questionLabels(Event event) {
        Edition edition = catalog.scorecard(Objects.toString(event.details().get("methodology"), ""))
                .edition(LocalDate.ofInstant(event.at(), clock.zone()));
        return id -> edition.about().profiles().stream()
                .flatMap(profile -> edition.scorecard(profile.id()).questionnaire().question(id).stream())
                .map(question -> formats.text(question.label()))
                .findFirst()
                .orElse(id);
    }

    private static String each(String value, UnaryOperator<String> words) {
        return ITEM.matcher(value).replaceAll(item -> Matcher.quoteReplacement(words.apply(item.group())));
    }
}
