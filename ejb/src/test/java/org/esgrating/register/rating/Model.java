package org.esgrating.register.rating;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The rules once more, as simply as they can be put: grades are numbers, and every question replays every step. */
final class Model {

    static final int WATCH = -1;
    static final int NONE = -2;

    enum Kind {
        RATE,
        OUTLOOK,
        SUSPEND,
        REINSTATE,
        WITHDRAW,
        OPEN,
        PROVEN,
        REMEDIED,
        CLEARED
    }

    /** An approved action. The grade is what its answers score, 0 being the best, or NONE. A remedy or a clearing is about the incident of an earlier step. */
    record Step(
            int serial,
            Kind kind,
            LocalDate date,
            int grade,
            String outlook,
            LocalDate incident,
            boolean failure,
            int about) {
        boolean reportsAnIncident() {
            return kind == Kind.OPEN || kind == Kind.PROVEN;
        }
    }

    /** Under BIK, OPEN is an event that is reported as already remedied, and PROVEN one that is not. */
    private record Event(LocalDate date, boolean grave, boolean remedied) {}

    private final boolean bik;
    // By the serial number of the step that reported each.
    private final Map<Integer, Event> events = new LinkedHashMap<>();

    private final List<String> timeline = new ArrayList<>();
    private final List<LocalDate> barredThrough = new ArrayList<>();
    private final List<Integer> barredGrade = new ArrayList<>();
    private String status = "none";
    private String outlook;
    private LocalDate until;
    private LocalDate latest = LocalDate.MIN;
    private int grade = NONE;
    private int beforeWatch = NONE;
    private int scored = NONE;
    private boolean triggered;

    private Model(boolean bik) {
        this.bik = bik;
    }

    /** The grades that the tests can give, best first. */
    static List<String> grades(boolean bik) {
        return bik ? List.of("CCC.esg", "CC.esg", "C.esg") : Asks.FIVE_GRADES;
    }

    /** The model on a day, or empty if one of the steps up to it is not allowed. */
    static Optional<Model> on(boolean bik, List<Step> steps, LocalDate day) {
        Model model = new Model(bik);
        for (Step step : steps) {
            if (!step.date().isAfter(day) && !model.take(step)) {
                return Optional.empty();
            }
        }
        model.passTo(day);
        return Optional.of(model);
    }

    /** The type and date of everything that has happened. */
    List<String> timeline() {
        return timeline;
    }

    String describe() {
        return status.equals("none")
                ? status
                : status + " " + (grade == WATCH ? "ESG-W" : grades(bik).get(grade))
                        + (outlook == null ? "" : " " + outlook) + " until " + until;
    }

    /** The serial numbers of the steps whose incidents stand on a day. */
    List<Integer> standing(LocalDate day) {
        return events.keySet().stream()
                .filter(serial -> gradeOf(events.get(serial), day) != NONE)
                .toList();
    }

    private int gradeOf(Event event, LocalDate day) {
        if (bik) {
            return event.date().getYear() < day.getYear() - 2 ? NONE : event.remedied() ? 1 : 2;
        }
        return event.remedied() ? NONE : event.grave() ? 4 : WATCH;
    }

    private void passTo(LocalDate day) {
        if (isLive() && day.isAfter(until)) {
            status = "withdrawn expired";
            outlook = null;
            timeline.add("withdrawn " + until.plusDays(1));
        }
    }

    private boolean take(Step step) {
        passTo(step.date());
        boolean allowed = switch (step.kind()) {
            case RATE -> !status.equals("suspended");
            case REINSTATE -> status.equals("suspended");
            case WITHDRAW -> isLive();
            case OUTLOOK, SUSPEND, OPEN, PROVEN -> status.equals("active");
            case REMEDIED, CLEARED -> status.equals("active") && events.containsKey(step.about());
        };
        if (!allowed || step.date().isBefore(latest)) {
            return false;
        }
        latest = step.date();
        outlook = step.outlook();
        if (step.grade() != NONE) {
            until = step.date().plusYears(1);
            scored = step.grade();
        }
        timeline.add(apply(step) + " " + step.date());
        return true;
    }

    private String apply(Step step) {
        return switch (step.kind()) {
            case RATE, OPEN, PROVEN, REMEDIED, CLEARED -> rate(step);
            case OUTLOOK -> "outlook-changed";
            case SUSPEND -> {
                if (step.failure()) {
                    barredThrough.add(step.incident().plusYears(1));
                    barredGrade.add(grade);
                }
                status = "suspended";
                yield "suspended";
            }
            case REINSTATE -> {
                activate(barred(Math.max(grade, step.grade()), step.date()));
                yield "reinstated";
            }
            case WITHDRAW -> {
                status = "withdrawn sanctions";
                yield "withdrawn";
            }
        };
    }

    private String rate(Step step) {
        int before = isLive() ? beforeWatch : NONE;
        switch (step.kind()) {
            case OPEN, PROVEN ->
                events.put(
                        step.serial(),
                        new Event(step.incident(), step.kind() == Kind.PROVEN, bik && step.kind() == Kind.OPEN));
            case REMEDIED -> events.compute(step.about(), (serial, was) -> new Event(was.date(), was.grave(), true));
            case CLEARED -> events.remove(step.about());
            default -> events.clear();
        }
        int worst = events.values().stream()
                .mapToInt(event -> gradeOf(event, step.date()))
                .max()
                .orElse(NONE);
        int next = worst == NONE ? barred(scored, step.date()) : worst;
        boolean eased = triggered && worst == NONE || next != WATCH && next < grade;
        if (!step.reportsAnIncident() || !eased) {
            triggered = worst != NONE;
            activate(next);
        }
        if (triggered || before == NONE) {
            return triggered ? "triggered" : "assigned";
        }
        return grade == before ? "affirmed" : grade < before ? "upgraded" : "downgraded";
    }

    private void activate(int newGrade) {
        status = "active";
        grade = newGrade;
        beforeWatch = newGrade == WATCH ? beforeWatch : newGrade;
    }

    private int barred(int wanted, LocalDate day) {
        int allowed = wanted;
        for (int i = 0; i < barredGrade.size(); i++) {
            while (!day.isAfter(barredThrough.get(i)) && allowed <= barredGrade.get(i) && allowed < 4) {
                allowed++;
            }
        }
        return allowed;
    }

    private boolean isLive() {
        return status.equals("active") || status.equals("suspended");
    }
}
