package org.esgrating.register.report;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import org.esgrating.access.Roles;
import org.esgrating.register.action.EditionArchive;
import org.esgrating.register.action.Ledger;
import org.esgrating.register.action.PublishedAction;
import org.esgrating.register.action.RatingService;
import org.esgrating.register.entity.EntityDetails;
import org.esgrating.register.entity.EntityService;
import org.esgrating.register.rating.RatingState;
import org.esgrating.report.Pdf;
import org.esgrating.report.PublicReport;
import org.esgrating.report.Report;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.time.BusinessClock;

/** The one-page report on a rating. It is the same whoever asks, so staff can hand it to anyone. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE, Roles.READER, Roles.PUBLIC})
public class PublicReportService {

    @Inject
    RatingService ratings;

    @Inject
    EntityService entities;

    @Inject
    PublishedFacts published;

    @Inject
    Ledger ledger;

    @Inject
    EditionArchive editions;

    @Inject
    BusinessClock clock;

    /**
     * The rating as an action left it. It warns if that is no longer today's rating.
     *
     * @throws Refusal if the action only annuls another
     */
    public byte[] ofAction(long actionId, Language language) {
        PublishedAction action = ratings.action(actionId);
        RatingState state = action.state();
        if (state == null) {
            throw PublishedFacts.onlyAnnuls(actionId);
        }
        Edition edition = editionOf(action);
        EntityDetails details = entities.details(action.entityId());
        List<Report.Fact> facts =
                new ArrayList<>(published.facts(action, state, details.entity().identifiers()));
        // An identifier that nobody has confirmed must not seem to carry the grade.
        details.warnings().stream()
                .filter(warning -> !warning.id().equals("name"))
                .forEach(warning ->
                        facts.add(new Report.Fact(new Text("Оговорка", "Qualification"), warning.message())));
        if (action.deviation() != null) {
            facts.add(new Report.Fact(
                    new Text("Отступление", "Deviation"),
                    Text.same(action.deviation().description())));
        }
        return Pdf.of(
                new PublicReport(
                        published.issuer(),
                        details.entity().name(),
                        edition.about(),
                        edition.scale().grade(state.lastGrade()).orElseThrow(),
                        published.caution(action, state),
                        facts,
                        PublishedFacts.seal(action),
                        clock.today()),
                language);
    }

    private Edition editionOf(PublishedAction action) {
        return ledger.history(action.entityId(), action.methodology())
                .through(action.id())
                .assessmentBehind(action.id())
                .map(basis -> editions.of(action.methodology()).withHash(basis.editionHash()))
                .orElseThrow(() -> PublishedFacts.onlyAnnuls(action.id()));
    }
}
