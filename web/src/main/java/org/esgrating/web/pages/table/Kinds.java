package org.esgrating.web.pages.table;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.esgrating.methodology.Catalog;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.scorecard.About;
import org.jspecify.annotations.Nullable;

/** The kinds of table that the visitor may upload. */
@Named
@RequestScoped
public class Kinds {

    @Inject
    Catalog catalog;

    @Inject
    Scoring scoring;

    public List<Kind> getAll() {
        return catalog.list().stream()
                .filter(about -> about.kind() == About.Kind.SCORECARD)
                .map(about -> new Kind(about.id(), "scorecard", about.name(), profiles(about), scoring))
                .toList();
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

    /** The bare id if the visitor has lost the right to that kind since. */
    public Text nameOf(Upload upload) {
        String id = upload.getOrder().kind();
        return getAll().stream()
                .filter(kind -> kind.id().equals(id))
                .map(Kind::name)
                .findFirst()
                .orElse(Text.same(id));
    }

    private static List<Kind.Choice> profiles(About methodology) {
        return methodology.profiles().stream()
                .map(profile -> new Kind.Choice(profile.id(), profile.label()))
                .toList();
    }
}
