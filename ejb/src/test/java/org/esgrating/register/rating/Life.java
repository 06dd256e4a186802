package org.esgrating.register.rating;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.esgrating.methodology.ScorecardMethod;
import org.esgrating.methodology.bik.Bik;
import org.esgrating.methodology.expertra.ExpertRa;
import org.esgrating.methodology.nkr.Nkr;
import org.esgrating.scoring.scorecard.Edition;

/** A rating's history in memory, with a calendar that the test moves. */
final class Life implements RatingUnderTest, Editions {

    private final ScorecardMethod method;
    private final String kind;
    private final List<Edition> editions = new ArrayList<>();
    private final List<Action> actions = new ArrayList<>();
    private LocalDate today = LocalDate.of(2030, 1, 1);

    Life(ScorecardMethod method, String kind) {
        this.method = method;
        this.kind = kind;
        editions.add(method.builtIn());
    }

    static Life nkr() {
        return new Life(Nkr.METHOD, "region");
    }

    static Life bik() {
        return new Life(Bik.METHOD, "company");
    }

    static Life expertRa() {
        return new Life(ExpertRa.METHOD, "company");
    }

    /** Puts in force an edition that differs from the built-in one by a piece of text. */
    void newEdition(String was, String now) {
        editions.add(method.compile(method.builtIn().definition().replace(was, now)));
    }

    @Override
    public Edition inForce(LocalDate date) {
        return editions.get(editions.size() - 1);
    }

    @Override
    public Edition withHash(String hash) {
        return editions.stream()
                .filter(each -> each.about().hash().equals(hash))
                .findFirst()
                .orElseThrow();
    }

    @Override
    public void setToday(LocalDate day) {
        today = day;
    }

    @Override
    public Entry approve(ActionRequest request) {
        Recording recording = new ProposalEvaluator(kind, history(), this).propose(request, today);
        recording.entries().forEach(entry -> add(entry, new Action.Signatures(1, "author", "approver")));
        return recording.proposed();
    }

    /** Approves an action of that date, and says what it is recorded as, such as {@code "upgraded ESG-I"}. */
    String act(String date, ActionRequest.Builder request) {
        Entry entry = approve(request.date(LocalDate.parse(date)).build());
        return entry.type().id() + " " + entry.outcome().state().lastGrade();
    }

    String refusal(String date, ActionRequest.Builder request) {
        return Asks.refusalOf(() -> act(date, request));
    }

    /** Approves a correction, or says why it is refused. */
    String correct(ActionRequest.Builder request) {
        return Asks.refusalOf(() -> approve(request.build()));
    }

    @Override
    public void runTimer() {
        history().expire(today).ifPresent(entry -> add(entry, null));
    }

    @Override
    public History history() {
        return new History(actions);
    }

    @Override
    public String on(LocalDate day) {
        return history().on(day).map(Asks::describe).orElse("none");
    }

    String on(String day) {
        return on(LocalDate.parse(day));
    }

    String methodology() {
        return method.id();
    }

    Qualifications qualifications(String day) {
        return new Qualifier(history(), this).ofRating(LocalDate.parse(day));
    }

    /** The standing incidents, such as {@code "2 C.esg"}. */
    List<String> incidents(String day) {
        return qualifications(day).incidents().stream()
                .map(each -> each.id() + " " + each.grade())
                .toList();
    }

    /** Records an action as the first release did: a report took the place of whatever incident there was. */
    void actAsReleased(String date, ActionRequest.Builder request, ActionRequest.Builder scored) {
        Life scratch = new Life(method, kind);
        scratch.act(date, scored);
        Assessment assessment = scratch.latest().assessment();
        LocalDate day = LocalDate.parse(date);
        Decision decision = new Decision(
                Verb.RATE, day, null, null, null, request.build().submission(), null, null, null, null, null);
        RatingState state =
                RatingState.active(assessment.grade(), null, latest().state().validUntil());
        ActionType type = assessment.triggered() ? ActionType.TRIGGERED : ActionType.UPGRADED;
        add(
                new Entry(day, actions.size() + 1, new Outcome(type, day, state, decision, assessment, null), null),
                new Action.Signatures(1, "author", "approver"));
    }

    Outcome latest() {
        return history().latest().orElseThrow().outcome();
    }

    /** Each row, such as {@code "assigned 2025-03-15"} or {@code "corrected 2 to nothing"}. */
    List<String> rows() {
        return actions.stream()
                .map(Action::entry)
                .map(entry -> entry.correction() == null
                        ? entry.type().id() + " " + entry.date()
                        : "corrected " + entry.correction().replaces() + " to "
                                + (entry.outcome() == null
                                        ? "nothing"
                                        : entry.outcome().type().id()))
                .toList();
    }

    private void add(Entry entry, Action.Signatures signatures) {
        actions.add(new Action(actions.size() + 1, entry, signatures, Instant.EPOCH));
    }
}
