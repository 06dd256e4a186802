package org.esgrating.web.pages.manual;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Objects;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.web.pages.shell.RequestParameters;
import org.esgrating.web.pages.shell.Visitor;

/** {@code /manual?page=guides/tutorial}; with no page, the index. */
@Named
@RequestScoped
public class ManualPage {
    @Inject
    Manual manual;

    @Inject
    RequestParameters parameters;

    @Inject
    Visitor visitor;

    /** Refuses an unknown page before anything is drawn. */
    public void prepare() {
        getChapter();
    }

    public String getName() {
        return Objects.requireNonNullElse(parameters.optional("page"), Manual.INDEX);
    }

    public Chapter getChapter() {
        return manual.find(getName(), visitor.getLanguage())
                .orElseThrow(() -> new Refusal(
                        Refusal.Kind.NOT_FOUND,
                        "page",
                        "not-found",
                        Text.of(
                                "В руководстве нет страницы %s. Оглавление — по адресу /manual.",
                                "The manual has no page %s. Its contents are at /manual.", Text.quoted(getName()))));
    }

    /** The guides that have a tab. */
    public List<String> getGuides() {
        return List.of("tutorial", "analyst", "respondent", "bank", "portal", "glossary");
    }
}
