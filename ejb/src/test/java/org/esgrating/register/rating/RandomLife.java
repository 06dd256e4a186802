package org.esgrating.register.rating;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.esgrating.register.rating.Model.Kind;
import org.esgrating.register.rating.Model.Step;

/** Takes a rating and the {@link Model} through the same random actions, corrections and timer runs. */
public final class RandomLife {

    private static final List<Kind> NKR =
            List.of(Kind.RATE, Kind.RATE, Kind.OUTLOOK, Kind.SUSPEND, Kind.REINSTATE, Kind.REINSTATE, Kind.WITHDRAW);
    private static final List<Kind> EXPERT_RA =
            List.of(Kind.RATE, Kind.RATE, Kind.OUTLOOK, Kind.OPEN, Kind.PROVEN, Kind.CLEARED, Kind.WITHDRAW);
    // Mostly short, and often just either side of a year.
    private static final int[] DAYS = {0, 0, 0, 1, 1, 5, 30, 30, 90, 180, 364, 365, 366};

    private final RatingUnderTest rating;
    private final boolean nkr;
    private final Random random;
    private List<Step> steps = new ArrayList<>();
    private LocalDate today = LocalDate.of(2024, 2, 28);

    public RandomLife(RatingUnderTest rating, boolean nkr, long seed) {
        this.rating = rating;
        this.nkr = nkr;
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
                            Model.on(steps, today).orElseThrow().timeline());
        }
        if (!steps.isEmpty() && random.nextInt(4) == 0) {
            correct();
        } else {
            Step step = randomStep(random.nextBoolean() ? today : today.minusDays(days()));
            List<Step> next = new ArrayList<>(steps);
            next.add(step);
            attempt(request(step), next);
        }
        for (LocalDate day : daysWorthReading()) {
            assertThat(rating.on(day))
                    .as("on %s after %s", day, steps)
                    .isEqualTo(Model.on(steps, day).orElseThrow().describe());
        }
    }

    private void correct() {
        int index = random.nextInt(steps.size());
        long id = inForce().stream()
                .filter(action -> !action.entry().concernsExpiry())
                .toList()
                .get(index)
                .id();
        List<Step> next = new ArrayList<>(steps);
        LocalDate date = next.remove(index).date().minusDays(random.nextInt(3) == 0 ? days() : 0);
        if (random.nextInt(3) == 0) {
            attempt(Asks.annul(id), next);
        } else {
            next.add(index, randomStep(date));
            attempt(Asks.replace(id, request(next.get(index))), next);
        }
    }

    private void attempt(ActionRequest.Builder request, List<Step> next) {
        boolean allowed = Model.on(next, today).isPresent();
        String result = Asks.refusalOf(() -> rating.approve(request.build()));
        assertThat(result.equals("accepted")).as("%s for %s", result, next).isEqualTo(allowed);
        if (allowed) {
            steps = next;
        }
    }

    private Step randomStep(LocalDate date) {
        Kind kind = (nkr ? NKR : EXPERT_RA).get(random.nextInt(NKR.size()));
        boolean scores = kind == Kind.RATE || (kind == Kind.REINSTATE && random.nextBoolean());
        boolean looks = kind == Kind.OUTLOOK || (kind != Kind.SUSPEND && kind != Kind.WITHDRAW && random.nextBoolean());
        return new Step(
                kind,
                date,
                scores ? random.nextInt(5) : Model.NONE,
                looks ? Outlook.values()[random.nextInt(4)].id() : null,
                date.minusDays(days()),
                random.nextBoolean());
    }

    private ActionRequest.Builder request(Step step) {
        String grade = step.grade() == Model.NONE ? null : Asks.FIVE_GRADES.get(step.grade());
        ActionRequest.Builder request = switch (step.kind()) {
            case RATE -> nkr ? Asks.nkr(grade) : Asks.expertRa(grade);
            case OUTLOOK -> Asks.outlook(step.outlook());
            case SUSPEND -> Asks.suspend(step.incident().toString(), step.failure());
            case REINSTATE -> grade == null ? Asks.reinstate() : Asks.reinstate(grade);
            case WITHDRAW -> Asks.withdraw("sanctions");
            case OPEN -> Asks.trigger("trigger=responsibility-open");
            case PROVEN -> Asks.trigger("trigger=responsibility-proven");
            case CLEARED -> Asks.trigger("trigger=none");
        };
        return request.date(step.date()).outlook(step.outlook());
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
