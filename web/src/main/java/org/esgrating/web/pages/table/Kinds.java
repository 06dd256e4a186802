package org.esgrating.web.pages.table;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.esgrating.access.Roles;
import org.esgrating.methodology.Catalog;
import org.esgrating.methodology.forbes.Forbes;
import org.esgrating.methodology.infragreen.Infragreen;
import org.esgrating.register.entity.EntityKind;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.web.pages.shell.Messages;
import org.esgrating.web.pages.shell.Visitor;
import org.jspecify.annotations.Nullable;

/** The kinds of table that the visitor may upload. */
@Named
@RequestScoped
public class Kinds {

    @Inject
    Catalog catalog;

    @Inject
    Visitor visitor;

    @Inject
    Messages messages;

    @Inject
    Scoring scoring;

    @Inject
    ForbesCohort forbes;

    @Inject
    InfragreenResults infragreen;

    @Inject
    BankPortfolio portfolio;

    @Inject
    NewEntities entities;

    public List<Kind> getAll() {
        List<About> scorecards = catalog.list().stream()
                .filter(about -> about.kind() == About.Kind.SCORECARD)
                .toList();
        List<Kind> all = new ArrayList<>();
        scorecards.forEach(about -> all.add(new Kind(about.id(), "scorecard", about.name(), profiles(about), scoring)));
        About cohort = Forbes.EDITION.about();
        all.add(new Kind(cohort.id(), "forbes", cohort.name(), profiles(cohort), forbes));
        About indicator = Infragreen.EDITION.about();
        List<Kind.Choice> bases = Infragreen.EDITION.baseIds().stream()
                .map(id -> new Kind.Choice(id, Text.same(id)))
                .toList();
        all.add(new Kind(indicator.id(), "infragreen", indicator.name(), bases, infragreen));
        if (visitor.isSignedIn()) {
            List<Kind.Choice> methodologies = scorecards.stream()
                    .map(about -> new Kind.Choice(about.id(), about.name()))
                    .toList();
            all.add(new Kind("portfolio", "portfolio", new Text("Портфель", "Portfolio"), methodologies, portfolio));
        }
        if (visitor.has(Roles.ANALYST) || visitor.has(Roles.ADMIN)) {
            List<Kind.Choice> kinds = Stream.of(EntityKind.values())
                    .map(kind -> new Kind.Choice(kind.id(), kind.label()))
                    .toList();
            all.add(new Kind(
                    "entities", "entities", new Text("Импорт объектов", "Import of entities"), kinds, entities));
        }
        return all;
    }

    /** The first kind if {@code id} is null. */
    public Kind get(@Nullable String id) {
        return getAll().stream()
                .filter(kind -> id == null || kind.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        Refusal.Kind.NOT_FOUND,
                        "kind",
                        Codes.UNKNOWN_OPTION,
                        new Text(
                                "Таких таблиц нет, или для них нужна учётная запись с другими правами.",
                                "There are no such tables, or they need an account with other rights.")));
    }

    /** A name that fits on a tab; the whole name for a kind that has been given none. */
    public String shortName(String id) {
        return messages.area("tables").containsKey("tab-" + id)
                ? messages.get("tables", "tab-" + id)
                : get(id).name().in(visitor.getLanguage());
    }

    private static List<Kind.Choice> profiles(About methodology) {
        return methodology.profiles().stream()
                .map(profile -> new Kind.Choice(profile.id(), profile.label()))
                .toList();
    }
}
