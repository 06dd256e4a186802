package org.esgrating.web.demo;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.esgrating.access.Roles;
import org.esgrating.methodology.Catalog;
import org.esgrating.methodology.ScorecardService;
import org.esgrating.methodology.forbes.ForbesRequest;
import org.esgrating.methodology.infragreen.InfragreenRequest;
import org.esgrating.register.action.ExpiryService;
import org.esgrating.register.edition.EditionRequest;
import org.esgrating.register.edition.EditionService;
import org.esgrating.register.entity.EntityService;
import org.esgrating.register.proposal.ProposalRequest;
import org.esgrating.register.proposal.ProposalService;
import org.esgrating.register.ranking.RankingProposalService;
import org.esgrating.register.rating.ActionRequest;
import org.esgrating.request.Bodies;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Submission;
import org.esgrating.time.BusinessClock;
import org.esgrating.web.request.DefinitionFile;
import org.esgrating.web.request.Field;
import org.esgrating.web.request.RankRequests;
import org.esgrating.web.request.RequestReader;
import org.esgrating.web.request.ScoreRequests;

/** Plays the stories through the services in the order of their dates: an analyst proposes, the committee approves. */
@Dependent
public class DemoRegister {

    // So that a rating of eleven months ago has under a month left.
    private static final int EXTRA_DAYS = 10;

    private record Event(Story story, Story.Step step) {}

    @Inject
    EntityService entities;

    @Inject
    ProposalService proposals;

    @Inject
    RankingProposalService rankings;

    @Inject
    EditionService editions;

    @Inject
    ExpiryService expiries;

    @Inject
    DemoDossiers dossiers;

    @Inject
    Catalog catalog;

    @Inject
    BusinessClock clock;

    /** Fills the register; {@code actAs} signs in the account of a role. */
    void fill(Consumer<String> actAs) {
        actAs.accept(Roles.ANALYST);
        Map<Cast, Long> ids = new EnumMap<>(Cast.class);
        for (Cast each : Cast.values()) {
            ids.put(each, entities.create(each.draft(ids), null).id());
        }
        approveOwnMethodology(actAs);
        Map<Story, Submission> answers = new HashMap<>();
        for (Event event : events()) {
            Story story = event.story();
            actAs.accept(Roles.ANALYST);
            ProposalRequest request =
                    new ProposalRequest(ids.get(story.entity()), story.methodology(), action(event, answers));
            long id = proposals.propose(request, null).proposal().id();
            if (event.step().monthsAgo() > 0) {
                actAs.accept(Roles.COMMITTEE);
                proposals.approve(id, null, null);
            }
        }
        dossiers.fill(ids, DemoRegister::answers, actAs);
        publishRankings(actAs);
        actAs.accept(Roles.ANALYST);
        proposeEdition();
        actAs.accept(Roles.ADMIN);
        expiries.recordDue();
    }

    private List<Event> events() {
        return Stream.of(Stories.bik(), Stories.expertRa(), Stories.nkr(clock.today()), Stories.borrower())
                .flatMap(List::stream)
                .flatMap(story -> story.steps().stream().map(step -> new Event(story, step)))
                .sorted(Comparator.comparingInt(event -> -event.step().monthsAgo()))
                .toList();
    }

    private ActionRequest action(Event event, Map<Story, Submission> lastAnswers) {
        Story story = event.story();
        Story.Step step = event.step();
        LocalDate date = step.monthsAgo() == 0
                ? clock.today()
                : clock.today().minusMonths(step.monthsAgo()).minusDays(EXTRA_DAYS);
        ActionRequest.Builder request =
                ActionRequest.builder(step.action()).date(date).reason(Stories.INVENTED);
        if (step.grade() != null) {
            Submission start = lastAnswers.computeIfAbsent(story, first -> answers(story.example()));
            ScorecardService service = catalog.scorecard(story.methodology());
            List<Question> questions = service.questionnaire(story.profile()).questions();
            Submission steered = new SteeredAnswers(service.edition(date), story.profile(), questions, start, date)
                    .towards(step.grade(), story.entity().name().hashCode() + (long) step.monthsAgo());
            lastAnswers.put(story, steered);
            request.answers(story.profile(), steered);
        }
        return step.details().apply(request).build();
    }

    private void publishRankings(Consumer<String> actAs) {
        int year = clock.today().getYear();
        ForbesRequest cohort = example("forbes-cohort", RankRequests::forbes);
        InfragreenRequest results = example("infragreen-results", RankRequests::infragreen);
        actAs.accept(Roles.ANALYST);
        List<Long> proposed = List.of(
                rankings.proposeForbes(year - 1, cohort, Stories.INVENTED, null).id(),
                rankings.proposeInfragreen(year - 1, results, Stories.INVENTED, null)
                        .id());
        rankings.proposeForbes(year, cohort, Stories.INVENTED, null);
        actAs.accept(Roles.COMMITTEE);
        proposed.forEach(id -> rankings.approve(id, null, null));
    }

    /** The invented bank's scorecard, which is only a definition. */
    private void approveOwnMethodology(Consumer<String> actAs) {
        try (InputStream yaml =
                requireNonNull(DemoRegister.class.getResourceAsStream("/examples/definitions/borrower.yaml"))) {
            EditionRequest request =
                    new EditionRequest(Stories.BORROWER, DefinitionFile.read(yaml), clock.today(), Stories.INVENTED);
            long id = editions.propose(request, null).id();
            actAs.accept(Roles.COMMITTEE);
            editions.approve(id, null, null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A stricter scale, so that the impact report has ratings to list. It is left for the committee. */
    private void proposeEdition() {
        String definition = """
                extends: nkr
                edition: invented-stricter
                grades:
                  ESG-III: {score: "> 3.25"}
                """;
        editions.propose(new EditionRequest("nkr", definition, clock.today().plusYears(1), Stories.INVENTED), null);
    }

    /** An example's answers. Its own reasons are in English only, and the register is read in both languages. */
    private static Submission answers(String name) {
        Submission given = example(name, ScoreRequests::read).submission();
        Map<String, String> reasons = new LinkedHashMap<>(given.reasons());
        reasons.replaceAll((id, english) -> Stories.INVENTED);
        return new Submission(given.answers(), reasons, given.borrowed());
    }

    private static <T> T example(String name, Function<Field, T> reader) {
        try (InputStream json = requireNonNull(DemoRegister.class.getResourceAsStream("/examples/" + name + ".json"))) {
            return reader.apply(new RequestReader().json(json, Bodies.SMALL));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
