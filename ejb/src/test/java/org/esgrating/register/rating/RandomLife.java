package org.esgrating.register.rating;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.esgrating.register.rating.Model.Kind;
import org.esgrating.register.rating.Model.Step;

/** Takes a rating and the {@link Model} through the same random actions, corrections and timer runs. */
public final class RandomLife {

    private static final List<Kind> NKR =
            List.of(Kind.RATE, Kind.RATE, Kind.OUTLOOK, Kind.SUSPEND, Kind.REINSTATE, Kind.REINSTATE, Kind.WITHDRAW);
    private static final List<Kind> WITH_INCIDENTS = List.of(
            Kind.RATE,
            Kind.RATE,
            Kind.OUTLOOK,
            Kind.WITHDRAW,
            Kind.OPEN,
            Kind.OPEN,
            Kind.OPEN,
            Kind.PROVEN,
            Kind.PROVEN,
            Kind.PROVEN,
            Kind.REMEDIED,
            Kind.REMEDIED,
            Kind.CLEARED);
    // Mostly short, and often just either side of a year.
    private static final int[] DAYS = {0, 0, 0, 1, 1, 5, 30, 30, 90, 180, 364, 365, 366};

    private final RatingUnderTest rating;
    private final boolean nkr;
    private final boolean bik;
    private final Random random;
    private List<Step> steps = new ArrayList<>();
    private int serial;
    private LocalDate today = LocalDate.of(2024, 2, 28);

    public RandomLife(RatingUnderTest rating, String methodology, long seed) {
        this.rating = rating;
        this.nkr = methodology.equals("nkr");
        this.bik = methodology.equals("bik");
        this.random = new Random(seed);
    }

    /** Lets some days pass, tries one action, and compares everything. */
    public void step() {
        today = today.plusDays(days());
        rating.setToday(today);
        if (random.nextBoolean()) {
            rating.runTimer();
            assertThat(inForce().stream().map(RandomLife::describe))
                    .containsExactlyElementsOf(
                            Model.on(bik, steps, today).orElseThrow().timeline());
        }
        if (!steps.isEmpty() && random.nextInt(4) == 0) {
            correct();
        } else {
            Step step = randomStep(++serial, random.nextBoolean() ? today : today.minusDays(days()), steps);
            List<Step> next = new ArrayList<>(steps);
            next.add(step);
            Optional<RatingState> before = rating.history().on(step.date());
            attempt(request(step, steps), next);
            if (step.reportsAnIncident() && steps.contains(step)) {
                requireNoRise(
                        before.orElseThrow(), rating.history().on(step.date()).orElseThrow());
            }
        }
        for (LocalDate day : daysWorthReading()) {
            assertThat(rating.on(day))
                    .as("on %s after %s", day, steps)
                    .isEqualTo(Model.on(bik, steps, day).orElseThrow().describe());
        }
    }

    // ESG-W is in no list, so it is neither above nor below the others; but no report may take a rating off it for
    // better.
    private void requireNoRise(RatingState before, RatingState after) {
        List<String> grades = Model.grades(bik);
        if (before.lastGrade().equals("ESG-W")) {
            assertThat(after.lastGrade()).isIn("ESG-W", "ESG-V");
        } else if (!after.lastGrade().equals("ESG-W")) {
            assertThat(grades.indexOf(after.lastGrade())).isGreaterThanOrEqualTo(grades.indexOf(before.lastGrade()));
        }
    }

    private long idOf(int step) {
        return inForce().stream()
                .filter(action -> !action.entry().concernsExpiry())
                .toList()
                .get(step)
                .id();
    }

    private List<Integer> standing(List<Step> earlier, LocalDate day) {
        return Model.on(bik, earlier, day).orElseThrow().standing(day);
    }

    private void correct() {
        int index = random.nextInt(steps.size());
        long id = idOf(index);
        List<Step> next = new ArrayList<>(steps);
        LocalDate date = next.remove(index).date().minusDays(random.nextInt(3) == 0 ? days() : 0);
        if (random.nextInt(3) == 0) {
            attempt(Asks.annul(id), next);
        } else {
            List<Step> earlier = steps.subList(0, index);
            next.add(index, randomStep(steps.get(index).serial(), date, earlier));
            attempt(Asks.replace(id, request(next.get(index), earlier)), next);
        }
    }

    private void attempt(ActionRequest.Builder request, List<Step> next) {
        boolean allowed = Model.on(bik, next, today).isPresent();
        String result = Asks.refusalOf(() -> rating.approve(request.build()));
        assertThat(result.equals("accepted")).as("%s for %s", result, next).isEqualTo(allowed);
        if (allowed) {
            steps = next;
        }
    }

    private Step randomStep(int number, LocalDate date, List<Step> earlier) {
        List<Kind> kinds = nkr ? NKR : WITH_INCIDENTS;
        Kind kind = earlier.isEmpty() && bik ? Kind.RATE : kinds.get(random.nextInt(kinds.size()));
        List<Integer> standing = standing(earlier, date);
        if (standing.isEmpty() && (kind == Kind.REMEDIED || kind == Kind.CLEARED)) {
            kind = Kind.PROVEN;
        }
        boolean scores = kind == Kind.RATE || (kind == Kind.REINSTATE && random.nextBoolean());
        boolean looks = kind == Kind.OUTLOOK || (kind != Kind.SUSPEND && kind != Kind.WITHDRAW && random.nextBoolean());
        return new Step(
                number,
                kind,
                date,
                scores ? random.nextInt(bik ? 2 : 5) : Model.NONE,
                looks ? Outlook.values()[random.nextInt(4)].id() : null,
                date.minusDays(bik ? random.nextInt(1500) : days()),
                random.nextBoolean(),
                standing.isEmpty() ? 0 : standing.get(random.nextInt(standing.size())));
    }

    private ActionRequest.Builder request(Step step, List<Step> earlier) {
        String grade = step.grade() == Model.NONE ? null : Asks.FIVE_GRADES.get(step.grade());
        String event = "trigger=catastrophe trigger.date=" + step.incident();
        ActionRequest.Builder request = switch (step.kind()) {
            case RATE ->
                bik ? Asks.bik("modifier=" + (1 - step.grade())) : nkr ? Asks.nkr(grade) : Asks.expertRa(grade);
            case OUTLOOK -> Asks.outlook(step.outlook());
            case SUSPEND -> Asks.suspend(step.incident().toString(), step.failure());
            case REINSTATE -> grade == null ? Asks.reinstate() : Asks.reinstate(grade);
            case WITHDRAW -> Asks.withdraw("sanctions");
            case OPEN -> Asks.trigger(bik ? event + " trigger.remedied=yes" : "trigger=responsibility-open");
            case PROVEN -> Asks.trigger(bik ? event : "trigger=responsibility-proven");
            case REMEDIED -> Asks.trigger("trigger.remedied=yes").aboutIncident(named(step, earlier));
            case CLEARED -> Asks.trigger("trigger=none").aboutIncident(named(step, earlier));
        };
        return request.date(step.date()).outlook(step.outlook());
    }

    // The latest that stands need not be named.
    private Long named(Step step, List<Step> earlier) {
        List<Integer> standing = standing(earlier, step.date());
        if (standing.get(standing.size() - 1) == step.about() && random.nextBoolean()) {
            return null;
        }
        return idOf(earlier.stream().map(Step::serial).toList().indexOf(step.about()));
    }

    private List<Action> inForce() {
        List<Action> actions = new ArrayList<>();
        for (Action action : rating.history().actions()) {
            Entry.Correction correction = action.entry().correction();
            actions.removeIf(each -> correction != null && each.id() == correction.replaces());
            if (action.entry().outcome() != null) {
                actions.add(action);
            }
        }
        actions.sort(Comparator.comparing((Action each) -> each.entry().date())
                .thenComparing(each -> each.entry().ordinal()));
        return actions;
    }

    private Set<LocalDate> daysWorthReading() {
        Set<LocalDate> days = new TreeSet<>(Set.of(today));
        for (Step step : steps) {
            LocalDate anniversary = step.date().plusYears(1);
            days.addAll(List.of(step.date().minusDays(1), step.date(), anniversary, anniversary.plusDays(1)));
        }
        return days;
    }

    private static String describe(Action action) {
        return action.outcome().type().id() + " " + action.entry().date();
    }

    private int days() {
        return DAYS[random.nextInt(DAYS.length)];
    }
}
