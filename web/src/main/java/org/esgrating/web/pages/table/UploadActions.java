package org.esgrating.web.pages.table;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.esgrating.methodology.infragreen.InfragreenRanking.NearMatch;
import org.esgrating.register.ranking.Ranking;
import org.esgrating.register.table.RankingTableService;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.time.BusinessClock;
import org.esgrating.web.pages.shell.Messages;
import org.esgrating.web.pages.shell.Notices;
import org.esgrating.web.pages.shell.Replies;
import org.esgrating.web.pages.shell.RequestParameters;

/** What can follow from an upload: ranking it again with names joined, proposing it, or adding its entities. */
@Named
@RequestScoped
public class UploadActions {

    @Inject
    UploadPage page;

    @Inject
    RankingTableService rankings;

    @Inject
    NewEntities entities;

    @Inject
    BusinessClock clock;

    @Inject
    RequestParameters parameters;

    @Inject
    Notices notices;

    @Inject
    Messages messages;

    private String year = "";
    private String reason = "";

    /** A pair of names, under the number that its tick sends. */
    public record Pair(int number, NearMatch match, boolean joined) {}

    @PostConstruct
    void load() {
        year = String.valueOf(clock.today().getYear());
    }

    /** Those that are joined come first. They are listed after a refusal too, since one of them may be its cause. */
    public List<Pair> getPairs() {
        List<Pair> pairs = new ArrayList<>();
        page.getUpload().getOptions().joined().forEach(match -> pairs.add(new Pair(pairs.size(), match, true)));
        Upload.Outcome outcome = page.getOutcome();
        if (outcome != null && outcome.summary() != null) {
            outcome.summary().suggestions().forEach(match -> pairs.add(new Pair(pairs.size(), match, false)));
        }
        return pairs;
    }

    /** Ranks the same file again. */
    public void join() {
        Upload upload = page.getUpload();
        List<NearMatch> ticked = getPairs().stream()
                .filter(pair -> parameters.optional("pair-" + pair.number()) != null)
                .map(Pair::match)
                .toList();
        notices.attempt(() -> page.restart(upload.getOptions().joining(ticked)));
    }

    public void propose() {
        UploadOptions options = page.getUpload().getOptions();
        notices.attempt(() -> {
            int typed = typedYear();
            Ranking proposed = page.getUpload()
                    .read(in -> rankings.propose(
                            options.kind(), typed, in, options.cohort(), reason, parameters.optional("once")))
                    .value();
            notices.done(messages.get("tables", "proposed"));
            Replies.redirect("/committee/ranking?id=" + proposed.id());
        });
    }

    public void addEntities() {
        if (notices.attempt(() -> entities.store(page.getUpload()))) {
            Replies.redirect(page.getUpload().getAddress());
        }
    }

    /** Goes into the form, so that a second click makes no second proposal. */
    public String getOnce() {
        return UUID.randomUUID().toString();
    }

    public String getYear() {
        return year;
    }

    public void setYear(String year) {
        this.year = year;
    }

    public String getReason() {
        return reason;
    }

    public void setReason(String reason) {
        this.reason = reason;
    }

    private int typedYear() {
        if (!year.strip().matches("[0-9]{4}")) {
            Text message = Text.of(
                    "Указано %s, а нужен год из четырёх цифр.",
                    "%s was given, but it takes a year of four digits.", Text.quoted(year));
            throw new Refusal(Refusal.Kind.INVALID, "year", Codes.WRONG_TYPE, message);
        }
        return Integer.parseInt(year.strip());
    }
}
