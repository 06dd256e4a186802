package org.esgrating.register.rating;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esgrating.scoring.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Everything recorded about one entity under one methodology. Rows are only ever added: a correction takes another
 * row out of force, and what is left in force, in the order of dates, is the rating's past.
 */
public final class History {

    private static final Comparator<Entry> BY_EFFECT =
            Comparator.comparing(Entry::date).thenComparingInt(Entry::ordinal);

    private final List<Action> actions;
    private final Map<Long, Long> replacedBy = new HashMap<>();
    private final List<Action> inForce;

    /** The history made of these actions, in the order in which they were recorded. */
    public History(List<Action> actions) {
        this.actions = List.copyOf(actions);
        for (Action action : actions) {
            Entry.Correction correction = action.entry().correction();
            if (correction != null) {
                replacedBy.put(correction.replaces(), action.id());
            }
        }
        inForce = actions.stream()
                .filter(action -> action.entry().outcome() != null && !replacedBy.containsKey(action.id()))
                .sorted(Comparator.comparing(Action::entry, BY_EFFECT))
                .toList();
    }

    public List<Action> actions() {
        return actions;
    }

    public Optional<Action> action(long id) {
        return actions.stream().filter(action -> action.id() == id).findFirst();
    }

    /** The history as it stood when this action had just been recorded. */
    public History through(long actionId) {
        return new History(
                actions.stream().filter(action -> action.id() <= actionId).toList());
    }

    /** The rating on a day; empty before the first one. */
    public Optional<RatingState> on(LocalDate day) {
        return latestOn(day).map(action -> action.outcome().state().on(day));
    }

    /** The action that the state on a day rests on. */
    public Optional<Action> latestOn(LocalDate day) {
        return last(action -> !action.entry().date().isAfter(day));
    }

    public Optional<Action> latest() {
        return last(action -> true);
    }

    /** The latest action in force that scored answers. */
    public Optional<Action> lastAssessed() {
        return last(action -> action.entry().assessment() != null);
    }

    /** The action whose assessment this one rests on: itself, or the last before it that scored answers. */
    public Optional<Action> basisOf(Action action) {
        if (action.entry().assessment() != null) {
            return Optional.of(action);
        }
        return last(each -> each.entry().assessment() != null && BY_EFFECT.compare(each.entry(), action.entry()) < 0);
    }

    /** The same for the action with this id; empty too if the history lacks it. */
    public Optional<Action> basisOf(long actionId) {
        return action(actionId).flatMap(this::basisOf);
    }

    /** The assessment that the action with this id rests on. */
    public Optional<Assessment> assessmentBehind(long actionId) {
        return basisOf(actionId).map(assessed -> assessed.entry().assessment());
    }

    /** The action whose answers an assessed one has: itself, or for a report of an incident the review before it. */
    public Action fullAssessmentBehind(Action assessed) {
        return assessed.outcome().carriedAnswersOver()
                ? last(each -> each.entry().assessment() != null
                                && !each.outcome().carriedAnswersOver()
                                && precedes(each.entry(), assessed.entry()))
                        .orElse(assessed)
                : assessed;
    }

    /** The dossier that an assessed action's answers come from. */
    public Optional<DossierSeal> dossierBehind(Action assessed) {
        return Optional.ofNullable(fullAssessmentBehind(assessed).entry().decision())
                .map(Decision::dossier);
    }

    /** The assessment that an entry rests on, recorded or proposed. */
    Optional<Assessment> basisOf(Entry entry) {
        return Optional.ofNullable(entry.assessment())
                .or(() -> last(each -> each.entry().assessment() != null && precedes(each.entry(), entry))
                        .map(action -> action.entry().assessment()));
    }

    boolean wasSuspended() {
        return last(action -> action.outcome().type() == ActionType.SUSPENDED).isPresent();
    }

    /** The incidents after every action in force. */
    public Incidents incidents() {
        return incidents(entry -> true);
    }

    /** The incidents just before an entry, recorded or proposed. */
    public Incidents incidentsBefore(Entry entry) {
        return incidents(each -> precedes(each, entry));
    }

    /** The id of the last row that a committee approved, or 0. A proposal is stale once this has changed. */
    public long version() {
        return actions.stream()
                .filter(action -> action.signatures() != null)
                .mapToLong(Action::id)
                .max()
                .orElse(0);
    }

    /**
     * The rows that a new action adds.
     *
     * @throws Refusal if the rules do not allow it
     */
    public Recording decide(Decision decision, Assessor assessor) {
        List<Outcome> past = outcomes(approved());
        Outcome outcome =
                Rating.of(approved(), Incidents.none(actions), assessor).decide(decision);
        int ordinal =
                actions.stream().mapToInt(each -> each.entry().ordinal()).max().orElse(0) + 1;
        Entry entry = new Entry(outcome.date(), ordinal, outcome, null);
        past.add(outcome);
        return recording(entry, List.of(entry), past, null);
    }

    /**
     * The rows that replace an action, or annul it. The actions after it are taken again, and each whose outcome
     * changes is corrected too.
     *
     * @throws Refusal if the replacement, or an action after it, could then not have been taken
     */
    public Recording correct(long actionId, String reason, @Nullable Decision replacement, Assessor assessor) {
        Entry wrong = correctable(actionId, replacement == null).entry();
        List<Action> earlier = approved().stream()
                .filter(action -> action.entry().ordinal() < wrong.ordinal())
                .toList();
        List<Outcome> past = outcomes(earlier);
        Rating rating = Rating.of(earlier, Incidents.none(actions), assessor);
        Outcome right = replacement == null ? null : rating.decide(replacement);
        LocalDate date = right == null ? wrong.date() : right.date();
        Entry entry = new Entry(date, wrong.ordinal(), right, new Entry.Correction(actionId, reason));
        List<Entry> entries = new ArrayList<>(List.of(entry));
        if (right != null) {
            past.add(right);
            rating = rating.after(wrong.ordinal(), right);
        }
        for (Action later : approved()) {
            if (later.entry().ordinal() > wrong.ordinal()) {
                Outcome again = repeat(rating, later);
                if (!again.equals(later.outcome())) {
                    entries.add(restated(later, again, reason));
                }
                past.add(again);
                rating = rating.after(later.entry().ordinal(), again);
            }
        }
        return recording(entry, entries, past, reason);
    }

    /** The row of an expiry that has happened by today and is not yet recorded. */
    public Optional<Entry> expire(LocalDate today) {
        return latest().map(action -> action.outcome().state())
                .filter(state -> state.lapsesBy(today))
                .map(state -> newExpiry(Outcome.expiryOf(state)));
    }

    private Incidents incidents(Predicate<Entry> counted) {
        Incidents incidents = Incidents.none(actions);
        for (Action action : approved()) {
            if (counted.test(action.entry())) {
                incidents = incidents.after(
                        action.entry().ordinal(), requireNonNull(action.entry().decision()));
            }
        }
        return incidents;
    }

    // By ordinal, since a correction may move its action past the date of the row that it replaces.
    private static boolean precedes(Entry approved, Entry entry) {
        return entry.concernsExpiry() ? approved.date().isBefore(entry.date()) : approved.ordinal() < entry.ordinal();
    }

    private Action correctable(long id, boolean annulling) {
        Action action = action(id).orElseThrow(() -> LifecycleFaults.notOfThisRating(id));
        if (action.entry().concernsExpiry()) {
            throw LifecycleFaults.expiryNotCorrectable(id);
        }
        Long successor = replacedBy.get(id);
        if (successor != null) {
            throw LifecycleFaults.alreadyCorrected(id, successor);
        }
        if (annulling && action.entry().outcome() == null) {
            throw LifecycleFaults.annulsAnAnnulment(id);
        }
        return action;
    }

    private static Outcome repeat(Rating rating, Action later) {
        try {
            return rating.repeat(later.outcome());
        } catch (Refusal refusal) {
            throw LifecycleFaults.blockedBy(later, refusal);
        }
    }

    // Annulments go first, so that the last row of an approval is the latest news.
    private Recording recording(Entry proposed, List<Entry> decided, List<Outcome> past, @Nullable String reason) {
        return new Recording(
                proposed,
                Stream.concat(decided.stream(), reconcileExpiries(past, reason).stream())
                        .sorted(Comparator.comparing((Entry entry) -> entry.outcome() != null)
                                .thenComparing(BY_EFFECT))
                        .toList());
    }

    /** The rows that bring the recorded expiries into line with the approved actions. */
    private List<Entry> reconcileExpiries(List<Outcome> past, @Nullable String reason) {
        Map<LocalDate, Action> recorded = new TreeMap<>();
        inForce.stream()
                .filter(action -> action.entry().concernsExpiry())
                .forEach(action -> recorded.put(action.entry().date(), action));
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < past.size(); i++) {
            RatingState state = past.get(i).state();
            boolean isLast = i == past.size() - 1;
            if (!state.lapsesBy(isLast ? LocalDate.MAX : past.get(i + 1).date())) {
                continue;
            }
            Outcome expiry = Outcome.expiryOf(state);
            Action known = recorded.remove(expiry.date());
            // An expiry with no action after it is left to the timer: a back-dated review may be on its way.
            if (known == null && !isLast) {
                entries.add(newExpiry(expiry));
            } else if (known != null && !known.outcome().equals(expiry)) {
                entries.add(restated(known, expiry, reason));
            }
        }
        recorded.values().forEach(neverHappened -> entries.add(restated(neverHappened, null, reason)));
        return entries;
    }

    private static Entry newExpiry(Outcome expiry) {
        return new Entry(expiry.date(), Entry.EXPIRY, expiry, null);
    }

    private static Entry restated(Action action, @Nullable Outcome outcome, @Nullable String reason) {
        Entry was = action.entry();
        return new Entry(was.date(), was.ordinal(), outcome, new Entry.Correction(action.id(), reason));
    }

    private List<Action> approved() {
        return inForce.stream().filter(each -> !each.entry().concernsExpiry()).toList();
    }

    private static List<Outcome> outcomes(List<Action> actions) {
        return actions.stream().map(Action::outcome).collect(Collectors.toCollection(ArrayList::new));
    }

    private Optional<Action> last(Predicate<Action> wanted) {
        return inForce.stream().filter(wanted).reduce((earlier, later) -> later);
    }
}
