package org.esgrating.web.pages.edition;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.esgrating.authoring.EditionForm;
import org.esgrating.register.edition.EditionChanges;
import org.esgrating.register.edition.EditionChangesService;
import org.esgrating.register.edition.EditionRequest;
import org.esgrating.register.edition.EditionService;
import org.esgrating.register.edition.Impact;
import org.esgrating.register.edition.ImpactService;
import org.esgrating.register.edition.TableImpact;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.web.pages.shell.Formats;
import org.esgrating.web.pages.shell.InputParser;
import org.esgrating.web.pages.shell.Messages;
import org.esgrating.web.pages.shell.Notices;
import org.esgrating.web.pages.shell.Replies;
import org.esgrating.web.pages.shell.RequestParameters;
import org.esgrating.web.pages.shell.Visitor;
import org.jspecify.annotations.Nullable;

/** The form in which an analyst changes an edition's parameters and weights, tries the result and proposes it. */
@Named
@RequestScoped
public class EditionDraftPage {

    private static final int PAGE = 200;
    private static final String UNNAMED = "draft";

    @Inject
    EditionService editions;

    @Inject
    EditionChangesService checks;

    @Inject
    ImpactService impacts;

    @Inject
    RequestParameters parameters;

    @Inject
    Notices notices;

    @Inject
    Messages messages;

    @Inject
    Visitor visitor;

    @Inject
    Formats formats;

    private @Nullable EditionForm form;
    private @Nullable EditionChanges changes;
    private @Nullable Impact impact;
    private @Nullable TableImpact table;
    private @Nullable Part file;
    private @Nullable LocalDate effectiveFrom;
    private String name = "";
    private String profile = "";
    private String reason = "";

    public EditionForm getForm() {
        if (form == null) {
            form = checks.form(parameters.text("methodology"), parameters.text("edition"));
        }
        return form;
    }

    public String getAddress() {
        return "/editions/draft?methodology=" + getForm().base().id() + "&edition="
                + getForm().base().edition();
    }

    /** As it was typed, or else as the edition has it. */
    public String shown(EditionForm.Figure figure) {
        return Objects.requireNonNullElse(parameters.optional(figure.key()), formats.asGiven(figure.value()));
    }

    public void tryOnRatings() {
        notices.attempt(() -> impact = impacts.trial(checked(), 0, PAGE));
    }

    public void tryOnTable() {
        notices.attempt(() -> {
            Edition edition = checked();
            try (InputStream content = RequestParameters.content(file)) {
                table = impacts.onTable(edition, content, profile.isEmpty() ? null : profile);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    public void download() {
        notices.attempt(() -> {
            About about = checked().about();
            EditionsPage.download(about.id(), about.edition(), definition());
        });
    }

    public void propose() {
        notices.attempt(() -> {
            if (name.isBlank()) {
                throw new Refusal(Refusal.Kind.INVALID, List.of(Fault.required("definition.edition")));
            }
            EditionRequest request = new EditionRequest(getForm().base().id(), definition(), effectiveFrom, reason);
            long id = editions.propose(request, null).id();
            notices.done(messages.get("editions", "proposed"));
            Replies.redirect("/editions/proposal?id=" + id);
        });
    }

    private Edition checked() {
        EditionChangesService.Checked checked = checks.check(getForm().base().id(), definition());
        changes = checked.changes();
        return checked.edition();
    }

    private String definition() {
        Map<String, BigDecimal> values = new HashMap<>();
        List<Fault> faults = new ArrayList<>();
        for (EditionForm.Figure figure : getForm().figures()) {
            try {
                values.put(figure.key(), InputParser.number(figure.key(), shown(figure), visitor.getLanguage()));
            } catch (Refusal refusal) {
                String place = figure.profile() == null ? figure.id() : figure.id() + " (" + figure.profile() + ")";
                refusal.faults()
                        .forEach(fault -> faults.add(new Fault(
                                fault.id(),
                                fault.code(),
                                Text.same(place + ": ").then(fault.message()))));
            }
        }
        Refusal.ifAny(faults);
        String unnamed = getForm().base().edition().equals(UNNAMED) ? UNNAMED + "-2" : UNNAMED;
        return getForm().extension(name.isBlank() ? unnamed : name.strip(), values);
    }

    public @Nullable EditionChanges getChanges() {
        return changes;
    }

    public @Nullable Impact getImpact() {
        return impact;
    }

    public @Nullable TableImpact getTable() {
        return table;
    }

    public @Nullable Part getFile() {
        return file;
    }

    public void setFile(@Nullable Part file) {
        this.file = file;
    }

    public @Nullable LocalDate getEffectiveFrom() {
        return effectiveFrom;
    }

    public void setEffectiveFrom(@Nullable LocalDate effectiveFrom) {
        this.effectiveFrom = effectiveFrom;
    }

    public String getName() {
        return name;
    }

    public void setName(@Nullable String name) {
        this.name = Objects.toString(name, "");
    }

    public String getProfile() {
        return profile;
    }

    public void setProfile(@Nullable String profile) {
        this.profile = Objects.toString(profile, "");
    }

    public String getReason() {
        return reason;
    }

    public void setReason(@Nullable String reason) {
        this.reason = Objects.toString(reason, "");
    }
}
