package org.esgrating.web.pages.edition;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.List;
import org.esgrating.methodology.Catalog;
import org.esgrating.register.edition.EditionChangesService;
import org.esgrating.register.edition.EditionProposal;
import org.esgrating.register.edition.EditionRequest;
import org.esgrating.register.edition.EditionService;
import org.esgrating.register.edition.Impact;
import org.esgrating.register.edition.ReleasedEdition;
import org.esgrating.register.proposal.Slice;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.web.pages.shell.Messages;
import org.esgrating.web.pages.shell.Notices;
import org.esgrating.web.pages.shell.Replies;
import org.esgrating.web.pages.shell.RequestParameters;
import org.esgrating.web.request.DefinitionFile;
import org.jspecify.annotations.Nullable;

/** The released editions, the proposed ones, and the form that proposes another. */
@Named
@RequestScoped
public class EditionsPage {

    private static final int PAGE = 50;

    @Inject
    EditionService editions;

    @Inject
    EditionChangesService checks;

    @Inject
    Catalog catalog;

    @Inject
    RequestParameters parameters;

    @Inject
    Notices notices;

    @Inject
    Messages messages;

    private Slice<EditionProposal> proposals = new Slice<>(List.of(), 0);
    private @Nullable String methodology;
    private @Nullable Part file;
    private @Nullable LocalDate effectiveFrom;
    private String reason = "";

    public void prepare() {
        String wanted = parameters.optional("download");
        if (wanted == null) {
            proposals = editions.proposals(null, null, parameters.offset(), PAGE);
        } else {
            String id = parameters.text("methodology");
            download(id, wanted, editions.definition(id, wanted));
        }
    }

    public void propose() {
        notices.attempt(() -> {
            try (InputStream content = RequestParameters.content(file)) {
                String definition = DefinitionFile.read(content);
                String chosen = methodology == null || methodology.isEmpty()
                        ? checks.check(null, definition).edition().about().id()
                        : methodology;
                EditionRequest request = new EditionRequest(chosen, definition, effectiveFrom, reason);
                long id = editions.propose(request, null).id();
                notices.done(messages.get("editions", "proposed"));
                Replies.redirect("/editions/proposal?id=" + id);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    public List<About> getScorecards() {
        return catalog.list().stream()
                .filter(about -> about.kind() == About.Kind.SCORECARD)
                .toList();
    }

    public List<ReleasedEdition> released(About scorecard) {
        return editions.released(scorecard.id());
    }

    public Text nameOf(String id) {
        return catalog.nameOf(id);
    }

    public Slice<EditionProposal> getProposals() {
        return proposals;
    }

    public List<Impact.Effect> getEffects() {
        return List.of(Impact.Effect.values());
    }

    public int getPageSize() {
        return PAGE;
    }

    public @Nullable String getMethodology() {
        return methodology;
    }

    public void setMethodology(@Nullable String methodology) {
        this.methodology = methodology;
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

    public String getReason() {
        return reason;
    }

    public void setReason(String reason) {
        this.reason = reason;
    }

    static void download(String methodology, String edition, String definition) {
        Replies.download(methodology + "-" + edition + ".yaml", DefinitionFile.MEDIA_TYPE, definition.getBytes(UTF_8));
    }
}
