package org.esgrating.web.pages.register;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.esgrating.methodology.Catalog;
import org.esgrating.register.entity.EntityKind;
import org.esgrating.register.rating.Coded;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Value;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.web.pages.shell.Formats;
import org.esgrating.web.pages.shell.Messages;
import org.esgrating.web.pages.shell.Visitor;
import org.jspecify.annotations.Nullable;

/** The register's methodologies, codes and answers, in words. */
@Named
@RequestScoped
public class Terms {

    private final Map<String, About> known = new HashMap<>();

    @Inject
    Catalog catalog;

    @Inject
    Messages messages;

    @Inject
    Formats formats;

    @Inject
    Visitor visitor;

    public List<About> getScorecards() {
        return catalog.list().stream()
                .filter(about -> about.kind() == About.Kind.SCORECARD)
                .toList();
    }

    public List<EntityKind> getKinds() {
        return List.of(EntityKind.values());
    }

    public About about(String methodology) {
        return known.computeIfAbsent(methodology, id -> catalog.service(id).about());
    }

    /** A methodology's name for a column: its short one if the messages have it, or else its whole name. */
    public String methodology(String id) {
        if (catalog.find(id).isEmpty()) {
            // It is only proposed so far.
            return id;
        }
        String key = "short-" + id;
        return messages.area("register").containsKey(key)
                ? messages.get("register", key)
                : formats.text(about(id).name());
    }

    /** A ranking's grade, whose id is an English word. */
    public String grade(String methodology, String id) {
        return about(methodology).grades().stream()
                .filter(grade -> grade.id().equals(id))
                .map(grade -> formats.text(grade.label()))
                .findFirst()
                .orElse(id);
    }

    /** A dash for null. */
    public String label(@Nullable Coded constant) {
        return constant == null ? "—" : formats.text(constant.label());
    }

    /** The label with a capital, to begin a line. */
    public String title(@Nullable Coded constant) {
        String label = label(constant);
        return label.substring(0, 1).toUpperCase(visitor.getLocale()) + label.substring(1);
    }

    /** An answer, with its options by their labels. The question is null if no questionnaire at hand has it. */
    public String answer(@Nullable Question question, @Nullable Value value) {
        if (value instanceof Value.Day day) {
            return formats.date(day.date());
        }
        if (value instanceof Value.Decimal decimal) {
            String number = formats.number(decimal.number());
            return (number + " " + formats.unit(question == null ? null : question.unit(), number)).strip();
        }
        if (value instanceof Value.Items items) {
            return items.ids().isEmpty()
                    ? messages.get("form", "none")
                    : items.ids().stream()
                            .map(id -> answer(question, Value.of(id)))
                            .collect(Collectors.joining("; "));
        }
        if (value instanceof Value.Word word) {
            return Optional.ofNullable(question)
                    .flatMap(asked -> asked.option(word.text()))
                    .map(option -> formats.text(option.label()))
                    .orElse(word.text());
        }
        return formats.text(Objects.requireNonNullElse(value, Value.BLANK).describe());
    }

    /** A change, with its sign. */
    public String signed(Rational change) {
        return (change.signum() > 0 ? "+" : "") + formats.number(change);
    }
}
